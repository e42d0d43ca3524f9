package io.separatrix.conic;

import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;

/**
 * The rising root of a·u² + b·u + c in plain doubles, with a proof. It is the cheap filter before
 * {@link Quadratic}, which takes over whenever the proof fails.
 *
 * <p>The proof does not trust the estimate u. Let R bound |f(u)| and g be the computed f'(u). As
 * f(u ± δ) = f(u) ± f'(u)·δ + a·δ² exactly, the sign changes across u ± δ for δ = (1 + 2⁻¹⁰)·R/g,
 * provided that g's own error plus |a|·δ is below 2⁻¹²·g. Then the change in f is at least (1 −
 * 2⁻¹²)(1 + 2⁻¹⁰)·R &gt; (1 + 2⁻¹¹)·R. That excess covers the rounding of R, δ and the test, which
 * are sums and products of positive numbers with under 20 roundings of 2⁻⁵³; the 2⁻¹⁰⁰⁰ added to δ
 * covers its underflow.
 */
final class RootFilter {
  private RootFilter() {}

  /**
   * Bounds what a coefficient can add to the error of a polynomial's value, per unit of its
   * monomial: its own width, the roundings that its term passes through, and any underflow.
   *
   * <p>A term has at most two coordinates, each rounded once by the shift to the local origin, two
   * products and four sums: eight roundings of 2⁻⁵³, which 2⁻⁴⁹ covers twice. An underflow errs by
   * 2⁻¹⁰⁷⁴ and is then multiplied by a monomial, whose coefficient's 2⁻⁹⁰⁰ covers it.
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

  /**
   * Widens a radius so that x ± radius still holds once x and then both bounds are rounded. Those
   * roundings err by 2⁻⁵³·|x| and 2⁻⁵³·(|x| + radius); the radius has room for its own part.
   */
  static double around(double x, double radius) {
    return radius + 0x1p-51 * Math.abs(x);
  }
}
