package io.separatrix.conic;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.Arrays;

/**
 * A polynomial of degree at most two with interval coefficients, in one to three variables.
 *
 * <p>It is written in coordinates relative to an origin near the curve, since squares of map
 * coordinates would cancel. Methods take ordinary coordinates.
 */
final class Quadric {
  static final Interval ZERO = Interval.of(0);
  static final Interval TWO = Interval.of(2);
  static final Interval FOUR = Interval.of(4);

  /** Stands for the factor 1 where {@link #q} takes an axis. */
  static final int ONE = -1;

  private final Box coefficients;
  private final double[] origin;

  /** Takes the coefficients of 1, x, y, z, x², xy, xz, y², yz, z², without the absent variables. */
  Quadric(Box coefficients, double[] origin) {
    this.coefficients = coefficients;
    this.origin = origin;
  }

  static int termCount(int dimension) {
    return (dimension + 1) * (dimension + 2) / 2;
  }

  Box coefficients() {
    return coefficients;
  }

  int dimension() {
    return origin.length;
  }

  double origin(int axis) {
    return axis < origin.length ? origin[axis] : 0;
  }

  /** The coefficient of the product of two factors; zero for an axis that is absent. */
  Interval q(int i, int j) {
    int row = Math.min(i, j) + 1;
    int column = Math.max(i, j) + 1;
    int n = origin.length;
    return column > n ? ZERO : coefficients.get(row * (2 * n + 1 - row) / 2 + column);
  }

  /** The polynomial whose zeros are σ of these: f(γq, σx) = f(q, x). */
  Quadric image(SignedPermutation sigma) {
    SignedPermutation gamma = Family.pairs(dimension()).gamma(sigma);
    return new Quadric(gamma.apply(coefficients), sigma.apply(origin));
  }

  /** The paper's choice function ψσ: the polynomial whose zeros σ carries to these. */
  Quadric psi(SignedPermutation sigma) {
    return image(sigma.inverse());
  }

  /** The same polynomial with only those values of the coefficient of x² that are given. */
  Quadric withLeading(Interval leading) {
    return new Quadric(coefficients.with(dimension() + 1, leading), origin);
  }

  /** The same polynomial relative to another origin, with this one's known only to lie in a box. */
  Quadric rebased(Box presentOrigin, double[] newOrigin) {
    Interval[] shift = new Interval[dimension()];
    for (int axis = 0; axis < shift.length; axis++) {
      shift[axis] = Interval.of(newOrigin[axis]).sub(presentOrigin.get(axis));
    }
    Box rebased = coefficients.with(0, value(shift));
    for (int axis = 0; axis < shift.length; axis++) {
      rebased = rebased.with(axis + 1, slope(axis, shift));
    }
    return new Quadric(rebased, newOrigin);
  }

  /** The discriminant in the last variable, a polynomial in the others. */
  Quadric discriminant() {
    int last = dimension() - 1;
    Interval fourA = FOUR.mul(q(last, last));
    Interval[] terms = new Interval[termCount(last)];
    int index = 0;
    for (int i = ONE; i < last; i++) {
      for (int j = i; j < last; j++) {
        Interval bSquared = i == j ? q(i, last).sqr() : TWO.mul(q(i, last)).mul(q(j, last));
        terms[index++] = bSquared.sub(fourA.mul(q(i, j)));
      }
    }
    return new Quadric(Box.of(terms), Arrays.copyOf(origin, last));
  }

  /** Encloses the values on a box. Further sides of the box are ignored. */
  Interval value(Box box) {
    return value(local(box));
  }

  /** Encloses a partial derivative on a box; being affine, it is tight. */
  Interval slope(int axis, Box box) {
    return slope(axis, local(box));
  }

  /** The polynomial along an axis, in the relative coordinate, for the other sides of a box. */
  Quadratic along(int axis, Box box) {
    Interval[] local = local(box);
    local[axis] = ZERO;
    return new Quadratic(q(axis, axis), slope(axis, local), value(local));
  }

  Interval toLocal(int axis, Interval coordinate) {
    return coordinate.sub(Interval.of(origin[axis]));
  }

  Interval fromLocal(int axis, Interval coordinate) {
    return coordinate.add(Interval.of(origin[axis]));
  }

  private Interval[] local(Box box) {
    Interval[] local = new Interval[dimension()];
    for (int axis = 0; axis < local.length; axis++) {
      local[axis] = toLocal(axis, box.get(axis));
    }
    return local;
  }

  private Interval value(Interval[] local) {
    Interval value = q(ONE, ONE);
    for (int i = 0; i < local.length; i++) {
      Interval factor = q(ONE, i);
      for (int j = i + 1; j < local.length; j++) {
        factor = factor.add(q(i, j).mul(local[j]));
      }
      value = value.add(factor.mul(local[i])).add(q(i, i).mul(local[i].sqr()));
    }
    return value;
  }

  private Interval slope(int axis, Interval[] local) {
    Interval slope = q(ONE, axis);
    for (int j = 0; j < local.length; j++) {
      Interval term = q(axis, j).mul(local[j]);
      slope = slope.add(j == axis ? term.add(term) : term);
    }
    return slope;
  }
}
