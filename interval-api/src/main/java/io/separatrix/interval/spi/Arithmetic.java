package io.separatrix.interval.spi;

/**
 * Directed rounding, with the special cases that {@link io.separatrix.interval.Rounding} states.
 * The operations missing here follow by negation. Implementations are stateless, and do no interval
 * arithmetic while they are being constructed.
 */
public interface Arithmetic {
  /** Returns the largest double that is at most a + b. */
  double addDown(double a, double b);

  /** Returns the largest double that is at most a · b, where 0 · ∞ is 0. */
  double mulDown(double a, double b);

  /** Returns the largest double that is at most a / b. */
  double divDown(double a, double b);

  /** Returns the largest double that is at most √a. */
  double sqrtDown(double a);

  /** Returns the smallest double that is at least √a. */
  double sqrtUp(double a);

  /** Returns the elementary functions. It is called for each use, so it returns a constant. */
  Elementary elementary();
}
