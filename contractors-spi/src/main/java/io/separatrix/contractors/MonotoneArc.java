package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;

/**
 * A planar set that lies on one side of a single monotone arc: along each axis, a line passes from
 * inside to outside (or the reverse) at most once, and always in the same direction.
 *
 * <p>A separator hands one out through {@link Separation#specializedTo}; all that follows is
 * promised within that box only. The paver then walks along the arc and pays one crossing for each
 * undecided box, instead of separating and bisecting.
 */
public interface MonotoneArc extends Separator {
  /**
   * Returns true if lowering the coordinate {@code axis} (0 or 1) never leaves the set, and false
   * if raising it never does.
   */
  boolean insideBelow(int axis);

  /**
   * Encloses where the line parallel to {@code axis}, with the finite other coordinate {@code at},
   * changes sides. Points of the box strictly below the result are on the lower side, and those
   * strictly above it on the upper side. The result is never empty. It may lie beyond the box or be
   * unbounded, as when the line misses the arc.
   */
  Interval crossing(int axis, double at);

  /**
   * Stores the bounds of {@link #crossing}, or others that are as valid, for the first {@code
   * count} values of {@code at}, which it leaves unchanged. Override it to avoid allocation.
   */
  default void crossings(int axis, double[] at, int count, double[] lo, double[] hi) {
    for (int i = 0; i < count; i++) {
      Interval crossing = crossing(axis, at[i]);
      lo[i] = crossing.lo();
      hi[i] = crossing.hi();
    }
  }

  @Override
  default int dimension() {
    return 2;
  }

  /** Separates by the crossings on the box's four edges, which is minimal if they are tight. */
  @Override
  default Separation separate(Box box) {
    return Arcs.separate(this, box);
  }

  @Override
  default MonotoneArc not() {
    return new Arcs.OtherSide(this);
  }

  @Override
  default MonotoneArc image(SignedPermutation sigma) {
    Dimensions.requireSame(2, sigma.dimension());
    return new Arcs.Image(this, sigma);
  }
}
