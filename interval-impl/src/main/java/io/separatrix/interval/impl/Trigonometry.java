package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Accuracy.ONE_ULP;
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
    return wave(x, true, SIN_MIN, SIN_MAX);
  }

  static Interval cos(Interval x) {
    return wave(x, false, COS_MIN, COS_MAX);
  }

  private static Interval wave(Interval x, boolean sine, int minimum, int maximum) {
    if (x.isEmpty()) {
      return x;
    }
    int crossed = crossings(x);
    if (crossed == ALL) {
      return UNIT;
    }
    Interval ends = waveAt(x.lo(), sine).hull(waveAt(x.hi(), sine));
    return Interval.of(
        (crossed & minimum) != 0 ? -1 : Math.max(ends.lo(), -1),
        (crossed & maximum) != 0 ? 1 : Math.min(ends.hi(), 1));
  }

  private static Interval waveAt(double x, boolean sine) {
    return at(x, sine ? Math.sin(x) : Math.cos(x));
  }

  /** Encloses sin, cos or tan at a point. All three are exact at zero. */
  private static Interval at(double x, double computed) {
    return x == 0 ? Interval.of(computed) : ONE_ULP.around(computed);
  }

  static Interval tan(Interval x) {
    if (x.isEmpty()) {
      return x;
    }
    if ((crossings(x) & (SIN_MAX | SIN_MIN)) != 0) {
      return Interval.entire();
    }
    return at(x.lo(), Math.tan(x.lo())).hull(at(x.hi(), Math.tan(x.hi())));
  }

  /** Returns the set of multiples of π/2 in (lo, hi]. */
  private static int crossings(Interval x) {
    if (!x.isBounded()) {
      return ALL;
    }
    int first = quadrant(x.lo());
    int count = (quadrant(x.hi()) - first) & 3;
    // The width is under count + 1 quarter turns or, after a whole turn more, over count + 3.
    if (x.hi() - x.lo() > (count + 2) * (Math.PI / 2)) {
      return ALL;
    }
    int bits = ((1 << count) - 1) << (first + 1);
    return (bits | (bits >> 4)) & ALL;
  }

  /** Returns ⌊x / (π/2)⌋ mod 4, exactly. */
  private static int quadrant(double x) {
    double quarters = x * (2 / Math.PI);
    double whole = Math.floor(quarters);
    // Three roundings leave the count of quarters within 2⁻²¹ here.
    if (Math.abs(quarters) < 0x1p30 && Math.abs(quarters - whole - 0.5) < 0.5 - 0x1p-20) {
      return (int) whole & 3;
    }
    // Results within one ulp have the right sign, whatever the size of x.
    boolean right = Math.cos(x) > 0;
    if (x == 0 || (Math.abs(x) < 1 ? x : Math.sin(x)) > 0) {
      return right ? 0 : 1;
    }
    return right ? 3 : 2;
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
