package io.separatrix.paver;

import io.separatrix.contractors.SmoothQuorum.Inequality;
import io.separatrix.interval.Box;
import io.separatrix.interval.Rounding;

/**
 * The boundary of one smooth inequality in a box, as a height over the grid of a walk.
 *
 * <p>Along the columns the function is strictly monotone. Think of it as going on beyond the floor
 * and the ceiling with one of its slopes: then it meets its level at exactly one height over each
 * point. Along any other axis that height rises or falls, or at worst strays the other way by a
 * little. So over a column it is bounded by its values at two opposite vertices, plus that slack.
 *
 * @param atCentre an estimate of the function at the box's centre
 */
record Sheet(Inequality inequality, Box gradient, double atCentre) {
  boolean rises(int axis) {
    return gradient.hi(axis) >= -gradient.lo(axis);
  }

  /** Returns the least size of the derivative along an axis, which is negative if it holds 0. */
  double leastSlope(int axis) {
    return Math.max(gradient.lo(axis), -gradient.hi(axis));
  }

  double mostSlope(int axis) {
    return Math.max(-gradient.lo(axis), gradient.hi(axis));
  }

  double middleSlope(int axis) {
    return 0.5 * gradient.lo(axis) + 0.5 * gradient.hi(axis);
  }

  /** Estimates how much the height changes for each unit along another axis. */
  double tilt(int axis, int across) {
    return (mostSlope(across) + Math.max(leastSlope(across), 0))
        / (2 * Math.abs(middleSlope(axis)));
  }

  /** Estimates by how much the inequality fails at a box's centre, relative to its swing. */
  double failure(Box box) {
    double swing = Double.MIN_NORMAL;
    for (int axis = 0; axis < box.dimension(); axis++) {
      swing += Math.abs(middleSlope(axis)) * (box.hi(axis) - box.lo(axis));
    }
    return (inequality.below() ? 1 : -1) * (atCentre - inequality.level().mid()) / swing;
  }

  /** Bounds how far the height strays, over a column of these widths, beyond its two vertices. */
  double slack(int axis, double[] widths) {
    double stray = 0;
    for (int i = 0; i < widths.length; i++) {
      if (i != axis && leastSlope(i) < 0) {
        stray = Rounding.addUp(stray, Rounding.mulUp(-leastSlope(i), widths[i]));
      }
    }
    return stray == 0 ? 0 : Rounding.divUp(stray, leastSlope(axis));
  }

  /** Prepares heights for this sheet. */
  void placeOn(ColumnGrid grid, Heights heights) {
    heights.reset(grid, rises(grid.axis) == inequality.below());
    for (int i = 0; i < grid.counts.length; i++) {
      if (i != grid.axis) {
        boolean falls = rises(i) == rises(grid.axis);
        heights.toLowest += falls ? grid.strides[i] : 0;
        heights.toHighest += falls ? 0 : grid.strides[i];
      }
    }
  }
}
