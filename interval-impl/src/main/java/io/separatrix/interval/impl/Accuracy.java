package io.separatrix.interval.impl;

import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;

/**
 * The error bounds that the Javadoc of {@link Math} in Java SE 17 requires of every JVM, in units
 * in the last place (ulps) of the exact result, and the enclosures that follow from them.
 */
enum Accuracy {
  /** For exp, log, log1p, pow, sin, cos, tan, asin, acos and atan. */
  ONE_ULP(1),
  /** For atan2. */
  TWO_ULPS(2),
  /** For sinh, cosh and tanh, whose bound is 2.5. */
  THREE_ULPS(3);

  private final int ulps;

  Accuracy(int ulps) {
    this.ulps = ulps;
  }

  /** Encloses the exact result. */
  Interval around(double computed) {
    return Interval.of(down(computed), up(computed));
  }

  private double up(double computed) {
    double bound = computed;
    for (int i = 0; i < ulps; i++) {
      bound = Math.nextUp(bound);
    }
    // Just past a power of two, the exact result has larger ulps than the steps taken here.
    double ulp = Math.ulp(bound);
    return computed > 0 && ulp > Math.ulp(computed) ? Rounding.addUp(computed, ulps * ulp) : bound;
  }

  private double down(double computed) {
    return -up(-computed);
  }

  /**
   * Encloses an increasing function on x, given its computed values at the bounds. One point of its
   * graph, (x0, y0), is known exactly, and the enclosure never strays to the wrong side of it.
   */
  Interval increasing(Interval x, double atLo, double atHi, double x0, double y0) {
    if (x.isEmpty()) {
      return x;
    }
    return Interval.of(
        x.lo() >= x0 ? Math.max(down(atLo), y0) : down(atLo),
        x.hi() <= x0 ? Math.min(up(atHi), y0) : up(atHi));
  }
}
