package io.separatrix.interval.impl;

import static java.lang.Math.fma;

/**
 * {@link Faithful} inverse trigonometric functions; u is 2⁻⁵³. Each is the angle of a point whose
 * coordinates are known to 2⁻¹⁰⁰ of themselves, an error that the angle does not magnify.
 */
final class ArcKernel {
  private static final DoubleWord HALF_PI = ReducedAngle.HALF_PI;

  /** atan(j/8) for j from 0 to 8, each within 2⁻¹⁰⁹. */
  private static final DoubleWord[] EIGHTHS = {
    DoubleWord.of(0),
    new DoubleWord(0x1.fd5ba9aac2f6ep-4, -0x1.cd37686760c17p-59),
    new DoubleWord(0x1.f5b75f92c80ddp-3, 0x1.8ab6e3cf7afbdp-57),
    new DoubleWord(0x1.6f61941e4def1p-2, -0x1.c63aae6f6e918p-56),
    new DoubleWord(0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56),
    new DoubleWord(0x1.1e00babdefeb4p-1, -0x1.928df287a668fp-58),
    new DoubleWord(0x1.4978fa3269ee1p-1, 0x1.2419a87f2a458p-56),
    new DoubleWord(0x1.700a7c5784634p-1, -0x1.8c34d25aadef6p-56),
    HALF_PI.scaled(0.5)
  };

  /** Below this, asin x and atan x are within x²/3 &lt; 2⁻⁶¹ of x, relatively. */
  private static final double TINY = 0x1p-30;

  private ArcKernel() {}

  static double asin(double x) {
    double size = Math.abs(x);
    return size < TINY ? x : Math.copySign(angle(DoubleWord.of(size), otherLeg(x), false), x);
  }

  static double acos(double x) {
    return angle(otherLeg(x), DoubleWord.of(Math.abs(x)), x < 0);
  }

  static double atan(double x) {
    return Math.copySign(Double.isInfinite(x) ? HALF_PI.hi() : atan2(Math.abs(x), 1), x);
  }

  /** Takes a finite y ≥ 0 and a finite x ≠ 0. */
  static double atan2(double y, double x) {
    if (x > 0 && y / x < TINY) {
      return y / x;
    }
    // The angle is now above 2⁻³¹, so an underflow of the smaller coordinate does not count.
    double larger = Math.max(y, Math.abs(x));
    double scale = larger > 0x1p300 ? 0x1p-600 : larger < 0x1p-300 ? 0x1p600 : 1;
    return angle(DoubleWord.of(y * scale), DoubleWord.of(Math.abs(x) * scale), x < 0);
  }

  /** Returns √(1 − x²). Where the difference cancels, it is exact. */
  private static DoubleWord otherLeg(double x) {
    return DoubleWord.product(-x, x).add(1).sqrt();
  }

  /** Neither difference below cancels: it takes away at most half. */
  private static double angle(DoubleWord y, DoubleWord x, boolean left) {
    boolean steep = y.hi() > x.hi();
    DoubleWord flat = flatAngle(steep ? x : y, steep ? y : x);
    if (steep) {
      return HALF_PI.add(left ? flat : flat.neg()).hi();
    }
    return left ? HALF_PI.scaled(2).add(flat.neg()).hi() : flat.hi();
  }

  /**
   * For y ≤ x, returns atan c + atan t, where c is the eighth nearest to y/x and t = (y − c·x)/(x +
   * c·y), so that |t| is at most 1/16 and hardly above the result. The series for atan t stops at
   * t¹⁵/15, which leaves 2⁻⁶⁸ of it. All but its first term is in plain doubles, errs by under 9u
   * of itself and is under 0.0014 of the result: 0.013u in all.
   */
  private static DoubleWord flatAngle(DoubleWord y, DoubleWord x) {
    int j = (int) Math.rint(8 * (y.hi() / x.hi()));
    DoubleWord t = y.add(x.mul(-0.125 * j)).div(x.add(y.mul(0.125 * j)));
    double z = t.hi() * t.hi();
    double series = fma(z, fma(z, fma(z, -1.0 / 15, 1.0 / 13), -1.0 / 11), 1.0 / 9);
    series = fma(z, fma(z, fma(z, series, -1.0 / 7), 0.2), -1.0 / 3);
    return EIGHTHS[j].add(t.add(t.hi() * z * series));
  }
}
