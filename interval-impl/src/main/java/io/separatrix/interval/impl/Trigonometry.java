package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Ranges.TWO;
import static io.separatrix.interval.impl.Ranges.UNIT;

import io.separatrix.interval.Interval;

/**
 * The periodic functions. Each is monotone within a quadrant, so an interval's image follows from
 * its bounds and from the multiples of π/2 that lie between them.
 */
final class Trigonometry {
  private static final Interval PI = Interval.pi();
  private static final Interval TWO_PI = PI.mul(TWO);

  // Sets of multiples k·π/2, with bit k mod 4 for each.
  private static final int COS_MAX = 1;
  private static final int SIN_MAX = 2;
  private static final int COS_MIN = 4;
  private static final int SIN_MIN = 8;
  private static final int ALL = 15;

  private Trigonometry() {}

  static Interval sin(Interval x) {
    return wave(x, 0, SIN_MIN, SIN_MAX);
  }

  static Interval cos(Interval x) {
    return wave(x, 1, COS_MIN, COS_MAX);
  }

  private static Interval wave(Interval x, int phase, int minimum, int maximum) {
    if (x.isEmpty() || !x.isBounded()) {
      return x.isEmpty() ? x : UNIT;
    }
    ReducedAngle from = ReducedAngle.of(x.lo());
    double value = from.sin(phase);
    double lo = below(x.lo(), value);
    double hi = above(x.lo(), value);
    if (!x.isPoint()) {
      ReducedAngle to = ReducedAngle.of(x.hi());
      int crossed = crossings(x, from.quadrant(), to.quadrant());
      value = to.sin(phase);
      lo = (crossed & minimum) != 0 ? -1 : Math.min(lo, below(x.hi(), value));
      hi = (crossed & maximum) != 0 ? 1 : Math.max(hi, above(x.hi(), value));
    }
    return Interval.of(lo < -1 ? -1 : lo, hi > 1 ? 1 : hi);
  }

  /** Bounds sin, cos or tan at x from a faithful value. All three are exact at zero. */
  private static double below(double x, double faithful) {
    return x == 0 ? faithful : Math.nextDown(faithful);
  }

  private static double above(double x, double faithful) {
    return x == 0 ? faithful : Math.nextUp(faithful);
  }

  static Interval tan(Interval x) {
    if (x.isEmpty() || !x.isBounded()) {
      return x.isEmpty() ? x : Interval.entire();
    }
    ReducedAngle from = ReducedAngle.of(x.lo());
    ReducedAngle to = ReducedAngle.of(x.hi());
    if ((crossings(x, from.quadrant(), to.quadrant()) & (SIN_MAX | SIN_MIN)) != 0) {
      return Interval.entire();
    }
    return Interval.of(below(x.lo(), from.tan()), above(x.hi(), to.tan()));
  }

  /** Returns the set of multiples of π/2 in (lo, hi], given the quadrants of both bounds. */
  private static int crossings(Interval x, int first, int last) {
    int count = (last - first) & 3;
    // The width is under count + 1 quarter turns or, after a whole turn more, over count + 3.
    if (x.hi() - x.lo() > (count + 2) * (Math.PI / 2)) {
      return ALL;
    }
    int bits = ((1 << count) - 1) << (first + 1);
    return (bits | (bits >> 4)) & ALL;
  }

  static Interval sinRev(Interval x, Interval c) {
    Interval rising = Angles.asin(c);
    return repeats(x, rising, TWO_PI).hull(repeats(x, PI.sub(rising), TWO_PI));
  }

  static Interval cosRev(Interval x, Interval c) {
    Interval falling = Angles.acos(c);
    return repeats(x, falling, TWO_PI).hull(repeats(x, falling.neg(), TWO_PI));
  }

  static Interval tanRev(Interval x, Interval c) {
    return repeats(x, Angles.atan(c), PI);
  }

  /** Contracts x to the points that differ from a point of the arc by a whole number of periods. */
  private static Interval repeats(Interval x, Interval arc, Interval period) {
    Interval turns = x.sub(arc).div(period);
    double first = Math.ceil(turns.lo());
    double last = Math.floor(turns.hi());
    if (first > last) {
      return Interval.empty();
    }
    return x.intersect(arc.add(Interval.of(first, last).mul(period)));
  }
}
