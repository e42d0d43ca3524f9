package io.separatrix.sector.provider;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.sector.Sectors;
import java.util.List;

/** Provides {@code sector}. */
public final class SectorProvider implements ShapeProvider {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("a", Parameter.Kind.VECTOR, "the apex, in 2-D or 3-D"),
          Parameter.required(
              "bearing", Parameter.Kind.BAND, "degrees clockwise from +y; [350,370] spans north"));

  @Override
  public String id() {
    return "sector";
  }

  @Override
  public String description() {
    return "the direction from a to p is in bearing";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public Separator create(Arguments arguments) {
    return Sectors.sector(arguments.vector("a"), arguments.band("bearing"));
  }
}
