package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;

/**
 * Sets made from other sets, in any dimension. Intersection, union, complement and the image under
 * a symmetry are on {@link Separator} itself. Dimensions that do not fit raise {@link
 * IllegalArgumentException}.
 */
public final class Separators {
  private Separators() {}

  /**
   * Returns the relaxed intersection: the points in at least {@code k} of the sets. That is
   * everything for k = 0 and nothing for k above their number. No subsets are enumerated.
   *
   * @throws IllegalArgumentException if there is no set, or k is negative
   */
  public static Separator atLeast(int k, List<? extends Separator> sets) {
    if (sets.isEmpty() || k < 0) {
      throw new IllegalArgumentException(
          "atLeast needs a count from 0 up and one or more sets, but got "
              + k
              + " of "
              + sets.size());
    }
    Separator[] members = sets.toArray(new Separator[0]);
    int dimension = members[0].dimension();
    for (Separator member : members) {
      Dimensions.requireSame(dimension, member.dimension());
    }
    if (k == 0 || k > members.length) {
      return k == 0 ? Separator.everything(dimension) : Separator.nothing(dimension);
    }
    return AtLeast.of(k, members);
  }

  /**
   * Returns the Cartesian product, whose variables are those of {@code first}, then those of {@code
   * second}. It is minimal if both are.
   */
  public static Separator product(Separator first, Separator second) {
    int split = first.dimension();
    int dimension = split + second.dimension();
    return new Cylinder(first, Axes.range(0, split), dimension)
        .and(new Cylinder(second, Axes.range(split, dimension), dimension));
  }

  /**
   * Returns the points of a space of {@code dimension} variables whose coordinates on {@code axes},
   * in that order, are in the set; the other coordinates are free. It is minimal if the set's is.
   *
   * @param axes a different axis, counted from 0, for each of the set's variables
   */
  public static Separator onAxes(Separator set, int dimension, int... axes) {
    Dimensions.requireSame(set.dimension(), axes.length);
    return new Cylinder(set, Axes.of(dimension, axes), dimension);
  }

  /**
   * Returns the image of a set under x ↦ matrix·x + offset. A verdict holds for every matrix and
   * offset in the intervals.
   *
   * @param matrix a square matrix, by rows
   * @throws IllegalArgumentException if an entry is empty or unbounded, or the matrix cannot be
   *     proved invertible
   */
  public static Separator affine(Separator set, Interval[][] matrix, Box offset) {
    Dimensions.requireSame(set.dimension(), offset.dimension());
    if (offset.isEmpty() || !offset.isBounded()) {
      throw new IllegalArgumentException("an offset must be bounded and not empty: " + offset);
    }
    IntervalMatrix linear = IntervalMatrix.of(set.dimension(), matrix);
    return new AffineImage(set, linear, linear.inverse(), offset);
  }

  /** Returns the set moved by {@code offset}, as {@link #affine} would. */
  public static Separator translate(Separator set, Box offset) {
    return affine(set, IntervalMatrix.diagonal(set.dimension(), Interval.of(1)), offset);
  }

  /**
   * Returns the set scaled about the origin, as {@link #affine} would.
   *
   * @throws IllegalArgumentException if the factor holds 0, or is empty or unbounded
   */
  public static Separator scale(Separator set, Interval factor) {
    int dimension = set.dimension();
    return affine(
        set, IntervalMatrix.diagonal(dimension, factor), Box.point(new double[dimension]));
  }

  /**
   * Returns the same set with a tighter, slower separator: each of the two boxes is separated again
   * until no side of it shrinks by 1%, or 200 times. This gains nothing on a minimal separator.
   */
  public static Separator fixpoint(Separator set) {
    return set instanceof Fixpoint ? set : new Fixpoint(set);
  }

  /**
   * Returns the projection {x : (x,z) is in the set for some z in {@code quantified}}, where z are
   * the set's last variables. With an empty range it is the empty set.
   *
   * <p>A box is proved inside by values of z that each serve a whole slab of it, so the projection
   * of a curve or a surface is enclosed but has no inside. One call makes a limited number of
   * bisections; its specialization carries on from there. Nested quantifiers multiply those
   * numbers: prefer one range with several sides.
   *
   * @param eps the width below which the range of z is not bisected
   * @throws IllegalArgumentException if the range is unbounded or leaves no free variable, or eps
   *     is not positive
   */
  public static Separator exists(Separator set, Box quantified, double eps) {
    int free = set.dimension() - quantified.dimension();
    if (free < 1) {
      throw new IllegalArgumentException(
          "quantifying "
              + quantified.dimension()
              + " of a set's "
              + set.dimension()
              + " variables leaves none free");
    }
    if (!quantified.isBounded()) {
      throw new IllegalArgumentException("a quantified range must be bounded: " + quantified);
    }
    if (!(eps > 0)) {
      throw new IllegalArgumentException("a quantifier's eps must be positive, not " + eps);
    }
    return Projection.of(set, quantified, eps);
  }

  /**
   * Returns {x : (x,z) is in the set for every z in {@code quantified}}: the complement of {@link
   * #exists} for the set's complement, with the same arguments. With an empty range it is
   * everything.
   */
  public static Separator forall(Separator set, Box quantified, double eps) {
    return exists(set.not(), quantified, eps).not();
  }
}
