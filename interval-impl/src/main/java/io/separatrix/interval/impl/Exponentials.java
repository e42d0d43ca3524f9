package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Ranges.NON_NEGATIVE;
import static io.separatrix.interval.impl.Ranges.ONE;
import static io.separatrix.interval.impl.Ranges.ZERO;

import io.separatrix.interval.Interval;

/** The exponential, the logarithm and real powers. */
final class Exponentials {
  private Exponentials() {}

  static Interval exp(Interval x) {
    double atLo = ExpKernel.exp(x.lo());
    double atHi = x.isPoint() ? atLo : ExpKernel.exp(x.hi());
    // The neighbour below must not be negative.
    return Faithful.increasing(x, atLo > 0 ? atLo : Double.MIN_VALUE, atHi, 0, 1);
  }

  static Interval log(Interval x) {
    if (x.hi() <= 0) {
      return Interval.empty();
    }
    double atLo = LogKernel.log(Math.max(x.lo(), 0));
    return Faithful.increasing(x, atLo, x.isPoint() ? atLo : LogKernel.log(x.hi()), 1, 0);
  }

  /** Returns log(1 + x) for a bounded x ≥ 0. */
  static Interval log1p(Interval x) {
    return Faithful.increasing(x, LogKernel.log1p(x.lo()), LogKernel.log1p(x.hi()), 0, 0);
  }

  static Interval pow(Interval x, Interval y) {
    if (x.hi() < 0 || y.isEmpty()) {
      return Interval.empty();
    }
    if (x.hi() == 0) {
      return y.hi() > 0 ? ZERO : Interval.empty();
    }
    // The power is monotone in each argument, so its extremes are at the corners.
    Interval atLo = alongExponent(Math.max(x.lo(), 0), y);
    return x.isPoint() ? atLo : atLo.hull(alongExponent(x.hi(), y));
  }

  private static Interval alongExponent(double x, Interval y) {
    Interval atLo = corner(x, y.lo());
    return y.isPoint() ? atLo : atLo.hull(corner(x, y.hi()));
  }

  /** Encloses the power, or its limit where the corner is not in the domain. */
  private static Interval corner(double x, double y) {
    if (x == 1 || y == 0) {
      return ONE;
    }
    boolean aboveOne = (x > 1) == (y > 0);
    if (x == 0 || Double.isInfinite(x) || Double.isInfinite(y)) {
      return aboveOne ? Interval.atLeast(Double.MAX_VALUE) : ZERO;
    }
    if (y == (int) y) {
      return IntegerPowers.power(x, (int) y);
    }
    Interval power = Faithful.around(LogKernel.pow(x, y));
    return power.intersect(aboveOne ? Interval.atLeast(1) : Interval.of(0, 1));
  }

  static Interval powRev1(Interval x, Interval y, Interval c) {
    Interval positive = x.intersect(exp(log(x).mulRev(y, log(c))));
    return zeroBaseFits(x, y, c) ? positive.hull(ZERO) : positive;
  }

  static Interval powRev2(Interval y, Interval x, Interval c) {
    Interval forPositiveBase = y.mulRev(log(x), log(c));
    return zeroBaseFits(x, y, c)
        ? forPositiveBase.hull(y.intersect(NON_NEGATIVE))
        : forPositiveBase;
  }

  /** The one solution that taking logarithms loses. */
  private static boolean zeroBaseFits(Interval x, Interval y, Interval c) {
    return x.contains(0) && y.hi() > 0 && c.contains(0);
  }
}
