package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Ranges.HALF_PI;
import static io.separatrix.interval.impl.Ranges.NON_NEGATIVE;
import static io.separatrix.interval.impl.Ranges.UNIT;
import static io.separatrix.interval.impl.Ranges.ZERO;

import io.separatrix.interval.Interval;

/** The inverse trigonometric functions. */
final class Angles {
  private static final Interval FIRST_QUADRANT = ZERO.hull(HALF_PI);
  private static final Interval SECOND_QUADRANT = HALF_PI.hull(Interval.pi());
  private static final Interval RIGHT_HALF = HALF_PI.neg().hull(HALF_PI);
  private static final Interval UPPER_HALF = ZERO.hull(Interval.pi());

  private Angles() {}

  static Interval asin(Interval x) {
    Interval sine = x.intersect(UNIT);
    if (sine.isEmpty()) {
      return sine;
    }
    return Faithful.increasing(sine, ArcKernel.asin(sine.lo()), ArcKernel.asin(sine.hi()), 0, 0)
        .intersect(RIGHT_HALF);
  }

  static Interval acos(Interval x) {
    Interval cosine = x.intersect(UNIT);
    if (cosine.isEmpty()) {
      return cosine;
    }
    return Faithful.increasing(
            cosine, -ArcKernel.acos(cosine.lo()), -ArcKernel.acos(cosine.hi()), 1, 0)
        .neg()
        .intersect(UPPER_HALF);
  }

  static Interval atan(Interval x) {
    return Faithful.increasing(x, ArcKernel.atan(x.lo()), ArcKernel.atan(x.hi()), 0, 0)
        .intersect(RIGHT_HALF);
  }

  static Interval atan2(Interval y, Interval x) {
    Interval upper = upperAngles(y, x);
    // The negative x axis has the angle π, so the lower half counts only if y goes below it.
    return y.lo() < 0 ? upper.hull(upperAngles(y.neg(), x).neg()) : upper;
  }

  /** Returns the angles of the points with y ≥ 0. */
  private static Interval upperAngles(Interval y, Interval x) {
    if (y.hi() < 0 || x.isEmpty()) {
      return Interval.empty();
    }
    if (y.hi() == 0) {
      Interval right = x.hi() > 0 ? ZERO : Interval.empty();
      return x.lo() < 0 ? right.hull(Interval.pi()) : right;
    }
    double bottom = Math.max(y.lo(), 0);
    return angle(x.hi() > 0 ? bottom : y.hi(), x.hi())
        .hull(angle(x.lo() < 0 ? bottom : y.hi(), x.lo()));
  }

  private static Interval angle(double y, double x) {
    if (y == 0 || Double.isInfinite(x)) {
      return x > 0 ? ZERO : Interval.pi();
    }
    if (x == 0 || Double.isInfinite(y)) {
      return HALF_PI;
    }
    return Faithful.around(ArcKernel.atan2(y, x))
        .intersect(x > 0 ? FIRST_QUADRANT : SECOND_QUADRANT);
  }

  static Interval atan2Rev1(Interval y, Interval x, Interval c) {
    return sector(y, x, c, true);
  }

  static Interval atan2Rev2(Interval x, Interval y, Interval c) {
    return sector(y, x, c, false);
  }

  /** Projects on one axis the points of a box whose angle is in c, a quadrant at a time. */
  private static Interval sector(Interval y, Interval x, Interval c, boolean onY) {
    Interval result = Interval.empty();
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      boolean left = (quadrant & 1) != 0;
      boolean lower = (quadrant & 2) != 0;
      Interval angles = negIf(lower, c).intersect(left ? SECOND_QUADRANT : FIRST_QUADRANT);
      Interval absX = negIf(left, x).intersect(NON_NEGATIVE);
      Interval absY = negIf(lower, y).intersect(NON_NEGATIVE);
      if (angles.isEmpty() || absX.isEmpty() || absY.isEmpty() || (lower && y.lo() >= 0)) {
        continue;
      }
      // Along a ray, |y| · |cos θ| = |x| · |sin θ|.
      Interval sin = Trigonometry.sin(angles).intersect(NON_NEGATIVE);
      Interval cos = negIf(left, Trigonometry.cos(angles)).intersect(NON_NEGATIVE);
      Interval newY = absY.mulRev(cos, absX.mul(sin));
      Interval newX = absX.mulRev(sin, absY.mul(cos));
      boolean moreThanOrigin = newX.hi() > 0 || newY.hi() > 0;
      if (moreThanOrigin) {
        result = result.hull(onY ? negIf(lower, newY) : negIf(left, newX));
      }
    }
    return result;
  }

  private static Interval negIf(boolean negate, Interval x) {
    return negate ? x.neg() : x;
  }
}
