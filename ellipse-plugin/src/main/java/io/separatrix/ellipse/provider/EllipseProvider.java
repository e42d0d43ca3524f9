package io.separatrix.ellipse.provider;

import io.separatrix.conic.Conic;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.symmetry.Polynomial;
import java.util.List;
import java.util.Optional;

/** Provides {@code ellipse}. */
public final class EllipseProvider implements ShapeProvider {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("q", Parameter.Kind.VECTOR, "six coefficients with 4*q3*q5 > q4^2"));

  @Override
  public String id() {
    return "ellipse";
  }

  @Override
  public String description() {
    return "q0 + q1*x + q2*y + q3*x^2 + q4*x*y + q5*y^2 <= 0, bounded by an ellipse";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public Separator create(Arguments arguments) {
    return Conic.of(arguments).require(Conic.Kind.ELLIPSE).area();
  }

  @Override
  public Optional<Separator> recognize(Polynomial polynomial, List<String> variables) {
    return Conic.of(polynomial, variables)
        .filter(conic -> conic.kind().equals(Optional.of(Conic.Kind.ELLIPSE)))
        .map(Conic::area);
  }
}
