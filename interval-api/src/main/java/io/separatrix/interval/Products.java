package io.separatrix.interval;

import static io.separatrix.interval.Rounding.divDown;
import static io.separatrix.interval.Rounding.divUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * Multiplication and division, by cases on the signs. Each method allocates at one place, which
 * lets the JIT compiler keep the result in registers.
 */
final class Products {
  private Products() {}

  static Interval mul(Interval x, Interval y) {
    double a = x.lo();
    double b = x.hi();
    double c = y.lo();
    double d = y.hi();
    double lo;
    double hi;
    if (a > b || c > d) {
      lo = POSITIVE_INFINITY;
      hi = NEGATIVE_INFINITY;
    } else if (c >= 0) {
      lo = mulDown(a, a >= 0 ? c : d);
      hi = mulUp(b, b >= 0 ? d : c);
    } else if (d <= 0) {
      lo = mulDown(b, b >= 0 ? c : d);
      hi = mulUp(a, a >= 0 ? d : c);
    } else {
      lo = Math.min(mulDown(a, d), mulDown(b, c));
      hi = Math.max(mulUp(a, c), mulUp(b, d));
    }
    return new Interval(lo, hi);
  }

  static Interval div(Interval x, Interval y) {
    double a = x.lo();
    double b = x.hi();
    double c = y.lo();
    double d = y.hi();
    double lo;
    double hi;
    if (a > b || c > d || (c == 0 && d == 0)) {
      lo = POSITIVE_INFINITY;
      hi = NEGATIVE_INFINITY;
    } else if (c >= 0) {
      lo = divDown(a, a >= 0 ? d : c);
      hi = divUp(b, b > 0 ? c : d);
    } else if (d <= 0) {
      // A divisor that ends at zero approaches it from below.
      double nearZero = -Math.abs(d);
      lo = divDown(b, b > 0 ? nearZero : c);
      hi = divUp(a, a >= 0 ? c : nearZero);
    } else {
      hi = a == 0 && b == 0 ? 0 : POSITIVE_INFINITY;
      lo = -hi;
    }
    return new Interval(lo, hi);
  }

  static Interval mulRev(Interval x, Interval b, Interval c) {
    if (!b.contains(0)) {
      return x.intersect(div(c, b));
    }
    if (c.contains(0)) {
      return x;
    }
    // The quotient is two half-lines, and x may miss one of them or end in the gap.
    Interval byNegative = x.intersect(div(c, new Interval(b.lo(), 0)));
    return byNegative.hull(x.intersect(div(c, new Interval(0, b.hi()))));
  }
}
