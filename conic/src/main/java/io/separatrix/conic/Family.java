package io.separatrix.conic;

import io.separatrix.symmetry.ConjugatePairs;
import io.separatrix.symmetry.Polynomial;
import java.util.ArrayList;
import java.util.List;

/** The conjugate pairs of the general conic and the general quadric, each derived once. */
final class Family {
  private Family() {}

  static ConjugatePairs pairs(int dimension) {
    return dimension == 2 ? Plane.PAIRS : Space.PAIRS;
  }

  /** Numbers the parameters as {@link Quadric} does: 1, x, y, x², xy, y² in the plane. */
  private static ConjugatePairs derive(List<String> variables) {
    List<Polynomial> factors = new ArrayList<>(List.of(Polynomial.constant(1)));
    for (String variable : variables) {
      factors.add(Polynomial.variable(variable));
    }
    List<String> parameters = new ArrayList<>();
    Polynomial f = Polynomial.constant(0);
    for (int i = 0; i < factors.size(); i++) {
      for (int j = i; j < factors.size(); j++) {
        String parameter = "q" + parameters.size();
        parameters.add(parameter);
        f = f.add(Polynomial.variable(parameter).mul(factors.get(i)).mul(factors.get(j)));
      }
    }
    return ConjugatePairs.of(f, variables, parameters);
  }

  private static final class Plane {
    static final ConjugatePairs PAIRS = derive(List.of("x", "y"));
  }

  private static final class Space {
    static final ConjugatePairs PAIRS = derive(List.of("x", "y", "z"));
  }
}
