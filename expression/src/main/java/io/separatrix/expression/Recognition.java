package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.contractors.SmoothSet;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.Comparison.End;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Offers the comparisons of one text that are polynomial in two variables to the shape plugins.
 * Exact arithmetic has no bound on its cost, so the offers end when an allowance of work is spent.
 */
final class Recognition {
  private static final int MAX_DEGREE = 6;

  /** What a plugin is taken to spend on an offer, in operations on small fractions. */
  private static final int COST_OF_OFFER = 1000;

  private final Shapes shapes;
  private double allowance = 2e6;

  Recognition(Shapes shapes) {
    this.shapes = shapes;
  }

  /** Returns the set as the plugins see it, or null unless they recognize each of its ends. */
  @Nullable Separator recognize(Comparison comparison, Tape tape, List<String> variables) {
    Polynomial polynomial = tape.axes.length == 2 ? expand(comparison.compared()) : null;
    if (polynomial == null) {
      return null;
    }
    int[] axes = tape.axes.clone();
    Arrays.sort(axes);
    List<String> plane = List.of(variables.get(axes[0]), variables.get(axes[1]));
    List<Separator> sides = new ArrayList<>();
    for (boolean upper : new boolean[] {false, true}) {
      End end = upper ? comparison.upper() : comparison.lower();
      if (end != null) {
        Separator side = side(polynomial, end, upper, plane);
        if (side == null) {
          return null;
        }
        sides.add(side);
      }
    }
    if (sides.isEmpty()) {
      return null;
    }
    Separator planar = Separator.allOf(sides);
    if (variables.size() == 2) {
      return planar;
    }
    // Beyond the plane there is no arc to walk, but the paver can follow the function itself.
    Separator cylinder = Separators.onAxes(planar, variables.size(), axes);
    Band band = comparison.band();
    return band == null ? cylinder : SmoothSet.of(new TapeFunction(tape), band, cylinder, true);
  }

  private @Nullable Polynomial expand(Expression expression) {
    double cost = COST_OF_OFFER + Polynomials.cost(expression, MAX_DEGREE);
    if (cost > allowance) {
      return null;
    }
    allowance -= cost;
    return expression.toPolynomial();
  }

  private @Nullable Separator side(
      Polynomial polynomial, End end, boolean upper, List<String> plane) {
    Rational limit = end.at().exact();
    if (limit == null) {
      return null;
    }
    // p < c is the complement of c − p ≤ 0, since a polynomial has a value everywhere.
    Polynomial excess = polynomial.sub(Polynomial.constant(limit));
    Separator set =
        shapes.recognize(upper == end.strict() ? excess.neg() : excess, plane).orElse(null);
    return set != null && end.strict() ? set.not() : set;
  }
}
