package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.Comparison.End;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Offers a comparison that is polynomial in two variables to the shape plugins. */
final class Recognition {
  /** These two keep the exact expansion quick. */
  private static final int MAX_DEGREE = 6;

  private static final int MAX_NODES = 500;

  private Recognition() {}

  /** Returns the set as the plugins see it, or null unless they recognize each of its ends. */
  static @Nullable Separator recognize(
      Comparison comparison, Tape tape, List<String> variables, Shapes shapes) {
    if (tape.axes.length != 2
        || tape.size > MAX_NODES
        || !Polynomials.hasDegreeAtMost(comparison.compared(), MAX_DEGREE)) {
      return null;
    }
    int[] axes = tape.axes.clone();
    Arrays.sort(axes);
    List<String> plane = List.of(variables.get(axes[0]), variables.get(axes[1]));
    List<Separator> sides = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      End end = side == 0 ? comparison.lower() : comparison.upper();
      if (end != null) {
        Polynomial excess = excess(comparison.compared(), end);
        Separator set =
            excess == null
                ? null
                : atMostZero(side == 0 ? excess.neg() : excess, end.strict(), plane, shapes);
        if (set == null) {
          return null;
        }
        sides.add(set);
      }
    }
    if (sides.isEmpty()) {
      return null;
    }
    Separator planar = Separator.allOf(sides);
    return variables.size() == 2 ? planar : Separators.onAxes(planar, variables.size(), axes);
  }

  /** Returns the expression minus the end, or null if that cannot be expanded exactly. */
  private static @Nullable Polynomial excess(Expression compared, End end) {
    Rational limit = end.at().exact();
    try {
      return limit == null ? null : compared.toPolynomial().sub(Polynomial.constant(limit));
    } catch (IllegalArgumentException coefficientsTooLong) {
      return null;
    }
  }

  private static @Nullable Separator atMostZero(
      Polynomial polynomial, boolean strict, List<String> plane, Shapes shapes) {
    // p < 0 is the complement of −p ≤ 0, since a polynomial has a value everywhere.
    Separator set = shapes.recognize(strict ? polynomial.neg() : polynomial, plane).orElse(null);
    return set != null && strict ? set.not() : set;
  }
}
