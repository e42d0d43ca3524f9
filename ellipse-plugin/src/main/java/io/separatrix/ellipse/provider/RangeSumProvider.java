package io.separatrix.ellipse.provider;

import io.separatrix.conic.Foci;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import java.util.List;

/** Provides {@code rangeSum}. */
public final class RangeSumProvider implements ShapeProvider {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("a", Parameter.Kind.VECTOR, "one focus, in 2-D or 3-D"),
          Parameter.required("b", Parameter.Kind.VECTOR, "the other focus"),
          Parameter.required("d", Parameter.Kind.BAND, "the sum of both distances"));

  @Override
  public String id() {
    return "rangeSum";
  }

  @Override
  public String description() {
    return "|p-a| + |p-b| in d";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public Separator create(Arguments arguments) {
    return Foci.of(arguments).sum(arguments.band("d"));
  }
}
