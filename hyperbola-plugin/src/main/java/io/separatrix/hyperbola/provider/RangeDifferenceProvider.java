package io.separatrix.hyperbola.provider;

import io.separatrix.conic.Foci;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import java.util.List;

/** Provides {@code rangeDifference}. */
public final class RangeDifferenceProvider implements ShapeProvider {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("a", Parameter.Kind.VECTOR, "a point in 2-D or 3-D"),
          Parameter.required("b", Parameter.Kind.VECTOR, "the point whose distance is subtracted"),
          Parameter.required("d", Parameter.Kind.BAND, "the difference, with its sign"));

  @Override
  public String id() {
    return "rangeDifference";
  }

  @Override
  public String description() {
    return "|p-a| - |p-b| in d";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public Separator create(Arguments arguments) {
    return Foci.of(arguments).difference(arguments.band("d"));
  }
}
