package io.separatrix.ellipse.provider;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.ellipse.Ellipses;
import java.util.List;

/** Provides {@code range}. */
public final class RangeProvider implements ShapeProvider {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("a", Parameter.Kind.VECTOR, "the centre, in 2-D or 3-D"),
          Parameter.required("d", Parameter.Kind.BAND, "the distance"));

  @Override
  public String id() {
    return "range";
  }

  @Override
  public String description() {
    return "|p-a| in d";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public Separator create(Arguments arguments) {
    return Ellipses.range(arguments.vector("a"), arguments.band("d"));
  }
}
