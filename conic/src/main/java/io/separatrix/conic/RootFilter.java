package io.separatrix.conic;

import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;

/**
 * The rising root of a·u² + b·u + c in plain doubles, with a proof. It is the cheap filter before
 * {@link Quadratic}, which takes over whenever the proof fails.
 *
 * <p>The proof does not trust the estimate u. Let R bound |f(u)| and g be the computed f'(u). As
 * f(u ± δ) = f(u) ± f'(u)·δ + a·δ² exactly, the sign changes across u ± δ for δ = (1 + 2⁻¹⁰)·R/g,
 * provided that g's own error plus |a|·δ is below 2⁻¹²·g. The slack between those two powers covers
 * the rounding of this test.
 */
final class RootFilter {
  private RootFilter() {}

  /**
   * Bounds what a coefficient can add to the error of a polynomial's value, per unit of its
   * monomial: its own width, fewer than 16 roundings of 2⁻⁵³ each, and any underflow.
   */
  static double error(Interval coefficient) {
    double mid = coefficient.mid();
    double radius =
        Math.max(Rounding.subUp(coefficient.hi(), mid), Rounding.subUp(mid, coefficient.lo()));
    return radius + 0x1p-49 * Math.abs(mid) + 0x1p-900;
  }

  static double estimate(double a, double b, double c) {
    double root = Math.sqrt(b * b - 4 * a * c);
    return b >= 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
  }

  /** A proved bound on the distance from u to the root, or NaN. Takes the coefficients' errors. */
  static double radius(
      double u, double a, double b, double c, double aError, double bError, double cError) {
    double size = Math.abs(u);
    double residual = Math.abs((a * u + b) * u + c) + (cError + (bError + aError * size) * size);
    double slope = 2 * a * u + b;
    double radius = (1 + 0x1p-10) * residual / slope + 0x1p-1000;
    double doubt = bError + 2 * aError * size + (Math.abs(a) + aError) * Math.abs(radius);
    return 0x1p12 * doubt < slope && slope <= Double.MAX_VALUE ? radius : Double.NaN;
  }

  /** Widens a radius so that x ± radius still holds once x and then both bounds are rounded. */
  static double around(double x, double radius) {
    return radius + 0x1p-51 * Math.abs(x);
  }
}
