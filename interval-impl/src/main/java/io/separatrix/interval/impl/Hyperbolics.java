package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Exponentials.log;
import static io.separatrix.interval.impl.Exponentials.log1p;
import static io.separatrix.interval.impl.Ranges.ONE;
import static io.separatrix.interval.impl.Ranges.TWO;
import static io.separatrix.interval.impl.Ranges.UNIT;

import io.separatrix.interval.Interval;

/**
 * The hyperbolic functions. Their inverses are formulas without cancellation, evaluated in interval
 * arithmetic at each bound.
 */
final class Hyperbolics {
  /**
   * From here on, asinh and acosh are within 1/(2x²) &lt; 2⁻⁶⁰ of log 2x; squaring may overflow.
   */
  private static final double LARGE = 0x1p30;

  private Hyperbolics() {}

  static Interval sinh(Interval x) {
    return Faithful.increasing(x, ExpKernel.sinh(x.lo()), ExpKernel.sinh(x.hi()), 0, 0);
  }

  static Interval cosh(Interval x) {
    Interval size = x.abs();
    return Faithful.increasing(size, ExpKernel.cosh(size.lo()), ExpKernel.cosh(size.hi()), 0, 1);
  }

  static Interval tanh(Interval x) {
    return Faithful.increasing(x, ExpKernel.tanh(x.lo()), ExpKernel.tanh(x.hi()), 0, 0)
        .intersect(UNIT);
  }

  static Interval sinhRev(Interval x, Interval c) {
    return c.isEmpty() ? c : x.intersect(asinh(c.lo()).hull(asinh(c.hi())));
  }

  static Interval coshRev(Interval x, Interval c) {
    if (c.hi() < 1) {
      return Interval.empty();
    }
    return x.absRev(acosh(Math.max(c.lo(), 1)).hull(acosh(c.hi())));
  }

  static Interval tanhRev(Interval x, Interval c) {
    if (c.hi() <= -1 || c.lo() >= 1) {
      return Interval.empty();
    }
    return x.intersect(atanh(c.lo()).hull(atanh(c.hi())));
  }

  private static Interval asinh(double c) {
    if (c < 0) {
      return asinh(-c).neg();
    }
    if (c >= LARGE) {
      return nearLogOfTwice(c);
    }
    Interval point = Interval.of(c);
    Interval square = point.sqr();
    return log1p(point.add(square.div(ONE.add(ONE.add(square).sqrt()))));
  }

  private static Interval acosh(double c) {
    if (c >= LARGE) {
      return nearLogOfTwice(c);
    }
    Interval excess = Interval.of(c).sub(ONE);
    return log1p(excess.add(excess.mul(excess.add(TWO)).sqrt()));
  }

  private static Interval atanh(double c) {
    if (c < 0) {
      return atanh(-c).neg();
    }
    if (c >= 1) {
      return Interval.atLeast(Double.MAX_VALUE);
    }
    Interval point = Interval.of(c);
    return log1p(TWO.mul(point).div(ONE.sub(point))).div(TWO);
  }

  private static Interval nearLogOfTwice(double c) {
    if (c == Double.POSITIVE_INFINITY) {
      return Interval.atLeast(Double.MAX_VALUE);
    }
    return log(Interval.of(c)).add(log(TWO).add(Interval.of(-0x1p-60, 0x1p-60)));
  }
}
