package io.separatrix.interval.impl;

/**
 * The exact sum hi + lo, where hi is the double nearest to it, so that |lo| ≤ u·|hi| for u = 2⁻⁵³.
 *
 * <p>Each operation finds the error of its leading double exactly, with a two-sum or an fma. What
 * it then adds is at most 3u of the result and takes at most five roundings, and what it leaves out
 * is at most 3u². So it errs by under 18u² &lt; 2⁻¹⁰¹ of the result or, for a sum, of |a| + |b|.
 * Callers keep clear of overflow, and of results so small that an underflow would count.
 */
record DoubleWord(double hi, double lo) {
  static DoubleWord of(double value) {
    return new DoubleWord(value, 0);
  }

  /** Returns a + b exactly. */
  static DoubleWord sum(double a, double b) {
    double sum = a + b;
    return new DoubleWord(sum, FmaArithmetic.sumError(a, b, sum));
  }

  /** Returns a · b exactly. */
  static DoubleWord product(double a, double b) {
    double product = a * b;
    return new DoubleWord(product, Math.fma(a, b, -product));
  }

  /** As {@link #sum}, for a second term that is not the larger. */
  private static DoubleWord corrected(double head, double tail) {
    double sum = head + tail;
    return new DoubleWord(sum, tail - (sum - head));
  }

  DoubleWord neg() {
    return new DoubleWord(-hi, -lo);
  }

  /** Multiplies exactly by a power of two. */
  DoubleWord scaled(double power) {
    return new DoubleWord(hi * power, lo * power);
  }

  DoubleWord add(double other) {
    double sum = hi + other;
    return sum(sum, FmaArithmetic.sumError(hi, other, sum) + lo);
  }

  DoubleWord add(DoubleWord other) {
    double sum = hi + other.hi;
    return sum(sum, FmaArithmetic.sumError(hi, other.hi, sum) + (lo + other.lo));
  }

  DoubleWord mul(double other) {
    double product = hi * other;
    return corrected(product, Math.fma(lo, other, Math.fma(hi, other, -product)));
  }

  DoubleWord mul(DoubleWord other) {
    double product = hi * other.hi;
    double error = Math.fma(hi, other.hi, -product);
    return corrected(product, Math.fma(hi, other.lo, Math.fma(lo, other.hi, error)));
  }

  DoubleWord div(DoubleWord other) {
    double quotient = hi / other.hi;
    double rest = Math.fma(-quotient, other.lo, Math.fma(-quotient, other.hi, hi) + lo);
    return corrected(quotient, rest / other.hi);
  }

  DoubleWord sqrt() {
    double root = Math.sqrt(hi);
    return corrected(root, root == 0 ? 0 : (Math.fma(-root, root, hi) + lo) / (2 * root));
  }
}
