package io.separatrix.conic;

import io.separatrix.interval.Interval;

/** a·x² + b·x + c, where any coefficient may be zero, tiny or of unknown sign. */
record Quadratic(Interval a, Interval b, Interval c) {
  private static final Interval NOT_NEGATIVE = Interval.atLeast(0);

  Interval value(Interval x) {
    return a.mul(x).add(b).mul(x).add(c);
  }

  Interval discriminant() {
    return b.sqr().sub(Quadric.FOUR.mul(a).mul(c));
  }

  Quadratic neg() {
    return new Quadratic(a.neg(), b.neg(), c.neg());
  }

  /**
   * Contracts x to the root at which the polynomial rises. That root solves both 2a·x = √Δ - b and
   * (√Δ + b)·x = -2c. One of them is always free of cancellation, and as relations neither needs a
   * divisor other than zero. If the polynomial may vanish altogether, x is unchanged.
   */
  Interval risingRoot(Interval discriminant, Interval x) {
    Interval root = discriminant.sqrt();
    Interval difference = root.sub(b);
    Interval sum = root.add(b);
    if (a.mul(c).hi() <= 0) {
      // Then √Δ ≥ |b|, which rounding can hide.
      difference = difference.intersect(NOT_NEGATIVE);
      sum = sum.intersect(NOT_NEGATIVE);
    }
    return x.mulRev(a.add(a), difference).mulRev(sum, c.add(c).neg());
  }

  /** Contracts x to where the derivative vanishes. */
  Interval vertex(Interval x) {
    return x.mulRev(a.add(a), b.neg());
  }
}
