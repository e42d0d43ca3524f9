package io.separatrix.interval.impl;

import io.separatrix.interval.Interval;

/**
 * Enclosures from a <em>faithful</em> result: a double whose two neighbours enclose the true value.
 *
 * <p>The kernels of this package use only + − × ÷, sqrt and fma, so they give the same bits on
 * every platform. Each forms an exact sum or quotient v of two doubles with |v − f| ≤ u/2 · |f|,
 * where f is the true value and u = 2⁻⁵³ bounds the relative error of one rounding. It then rounds
 * v to y. That y is faithful: v is within half a gap of y, and every gap next to y is at least u ·
 * |y|, so f is within the other half. (Each kernel keeps a tenth of u/2 spare, which covers the
 * difference between |f| and |y|, and all products of two errors.) Scaling y by a power of two
 * keeps it faithful: an underflow adds half of a gap that is at least twice as wide, and an
 * overflow shows that f is at least the largest double.
 */
final class Faithful {
  private Faithful() {}

  static Interval around(double faithful) {
    return Interval.of(Math.nextDown(faithful), Math.nextUp(faithful));
  }

  /**
   * Encloses an increasing function on x, given its faithful values at the bounds. One point of its
   * graph, (x0, y0), is known exactly, and the enclosure never strays to the wrong side of it.
   */
  static Interval increasing(Interval x, double atLo, double atHi, double x0, double y0) {
    if (x.isEmpty()) {
      return x;
    }
    double lo = Math.nextDown(atLo);
    double hi = Math.nextUp(atHi);
    return Interval.of(x.lo() >= x0 && lo < y0 ? y0 : lo, x.hi() <= x0 && hi > y0 ? y0 : hi);
  }
}
