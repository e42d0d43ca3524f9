package io.separatrix.interval;

import io.separatrix.interval.spi.Arithmetic;

/**
 * Arithmetic on doubles, rounded down or up, for loops that must not allocate.
 *
 * <p>Every result is the nearest double on the stated side, overflow and underflow included: a
 * positive result too large for a double rounds down to {@link Double#MAX_VALUE} and up to +∞.
 * Infinite operands, division by zero and NaN behave as in Java, except that 0 · ∞ is 0, as the
 * bounds of an interval need. A zero result may have either sign.
 */
public final class Rounding {
  static final Arithmetic ARITHMETIC = Providers.load();

  private Rounding() {}

  /** Returns the largest double that is at most a + b. */
  public static double addDown(double a, double b) {
    return ARITHMETIC.addDown(a, b);
  }

  /** Returns the smallest double that is at least a + b. */
  public static double addUp(double a, double b) {
    return 0.0 - ARITHMETIC.addDown(-a, -b);
  }

  /** Returns the largest double that is at most a − b. */
  public static double subDown(double a, double b) {
    return ARITHMETIC.addDown(a, -b);
  }

  /** Returns the smallest double that is at least a − b. */
  public static double subUp(double a, double b) {
    return 0.0 - ARITHMETIC.addDown(-a, b);
  }

  /** Returns the largest double that is at most a · b. */
  public static double mulDown(double a, double b) {
    return ARITHMETIC.mulDown(a, b);
  }

  /** Returns the smallest double that is at least a · b. */
  public static double mulUp(double a, double b) {
    return 0.0 - ARITHMETIC.mulDown(-a, b);
  }

  /** Returns the largest double that is at most a / b. */
  public static double divDown(double a, double b) {
    return ARITHMETIC.divDown(a, b);
  }

  /** Returns the smallest double that is at least a / b. */
  public static double divUp(double a, double b) {
    return 0.0 - ARITHMETIC.divDown(-a, b);
  }

  /** Returns the largest double that is at most √a; NaN if a is negative. */
  public static double sqrtDown(double a) {
    return ARITHMETIC.sqrtDown(a);
  }

  /** Returns the smallest double that is at least √a; NaN if a is negative. */
  public static double sqrtUp(double a) {
    return ARITHMETIC.sqrtUp(a);
  }
}
