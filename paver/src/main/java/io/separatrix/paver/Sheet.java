package io.separatrix.paver;

import io.separatrix.contractors.SmoothFunction.Sampler;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;

/**
 * The boundary of one smooth inequality in a box, as a height over the grid of a walk.
 *
 * <p>Along the columns the function is strictly monotone. Think of it as going on beyond the floor
 * and the ceiling with one of its slopes: then it meets its level at exactly one height over each
 * point. Along any other axis that height rises or falls, or at worst strays the other way by a
 * little. So over a column it is bounded by its values at two opposite vertices, plus that slack.
 */
final class Sheet {
  final Sampler sampler;
  final Box gradient;
  final Interval level;
  private final boolean holdsBelowLevel;

  /** An estimate of the function at the box's centre. */
  final double atCentre;

  /** Bounds on the height at each vertex, slack included. */
  double[] lows = {};

  double[] highs = {};

  /** From a column's first vertex to the one where the sheet is lowest, and highest. */
  int toLowest;

  int toHighest;

  /** Whether the inequality holds beneath the sheet, and not over it. */
  boolean holdsBeneath;

  Sheet(Sampler sampler, Box gradient, double atCentre, Interval level, boolean holdsBelowLevel) {
    this.sampler = sampler;
    this.gradient = gradient;
    this.atCentre = atCentre;
    this.level = level;
    this.holdsBelowLevel = holdsBelowLevel;
  }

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

  void placeOn(ColumnGrid grid) {
    holdsBeneath = rises(grid.axis) == holdsBelowLevel;
    for (int i = 0; i < grid.counts.length; i++) {
      if (i != grid.axis) {
        boolean falls = rises(i) == rises(grid.axis);
        toLowest += falls ? grid.strides[i] : 0;
        toHighest += falls ? 0 : grid.strides[i];
      }
    }
  }
}
