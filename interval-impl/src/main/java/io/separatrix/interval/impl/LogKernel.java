package io.separatrix.interval.impl;

import static java.lang.Math.fma;

/**
 * {@link Faithful} logarithms and powers; u is 2⁻⁵³.
 *
 * <p>With x = 2ᵏ·m and m between √½ and √2, log x = k·log 2 + 2s·(1 + z/3 + z²/5 + …), where s = (m
 * − 1)/(m + 1) and z = s² &lt; 0.02944. The difference m − 1 is exact. The series stops at z¹³/27,
 * which leaves 2⁻⁷⁵. As |log m| ≤ |log x|, the sum with k·log 2 magnifies no error. So what counts
 * is the part of the series that is summed in plain doubles.
 */
final class LogKernel {
  private static final DoubleWord THIRD = DoubleWord.of(1).div(DoubleWord.of(3));
  private static final DoubleWord FIFTH = DoubleWord.of(1).div(DoubleWord.of(5));

  private LogKernel() {}

  /** Takes x from 0 to ∞. */
  static double log(double x) {
    if (x > 0 && x < Double.POSITIVE_INFINITY) {
      return log(x, 0);
    }
    return x == 0 ? Double.NEGATIVE_INFINITY : x;
  }

  /** Returns log(1 + x) for a finite x ≥ 0. For a tiny x, that is within x/2 of x, relatively. */
  static double log1p(double x) {
    DoubleWord sum = DoubleWord.sum(1, x);
    return x < 0x1p-60 ? x : log(sum.hi(), sum.lo());
  }

  /**
   * The plain part is s·z·(1/3 + …), under 0.01 of the result. It errs by 3u from using the head of
   * s three times, 3u from the products and 2u from the sum: under 0.1u in all.
   */
  private static double log(double hi, double lo) {
    int k = exponent(hi);
    DoubleWord s = ratio(hi, lo, k);
    double z = s.hi() * s.hi();
    double excess = s.hi() * z * fma(z, fma(z, seventhOn(z), 0.2), 1.0 / 3);
    // Both sums are exact but for their small terms, which round by under 0.03u of the result.
    DoubleWord whole = ExpKernel.LOG_2.mul(k);
    double head = whole.hi() + 2 * s.hi();
    double error = (whole.hi() - head) + 2 * s.hi();
    return head + fma(2, excess, error + fma(2, s.lo(), whole.lo()));
  }

  /**
   * Returns xʸ for a finite x &gt; 0 and a finite y, as exp(y·log x).
   *
   * <p>Here the plain part is z³·(1/7 + …), under 3.8·10⁻⁶ of the logarithm, and it errs by under
   * 5u of itself. Where the power is neither 0 nor ∞, |y·log x| &lt; 750, so with the rest of the
   * series the exponent errs by under 0.015u. The exponential adds 0.3u.
   */
  static double pow(double x, double y) {
    int k = exponent(x);
    DoubleWord s = ratio(x, 0, k);
    DoubleWord z = s.mul(s);
    DoubleWord series = z.mul(THIRD.add(z.mul(FIFTH.add(z.hi() * seventhOn(z.hi()))))).add(1);
    DoubleWord log = ExpKernel.LOG_2.mul(k).add(s.mul(series).scaled(2));
    if (Math.abs(log.hi() * y) > 1000) {
      return ExpKernel.exp(log.hi() * y);
    }
    DoubleWord exponent = log.mul(y);
    return ExpKernel.exp(exponent.hi(), exponent.lo());
  }

  private static int exponent(double x) {
    boolean subnormal = x < Double.MIN_NORMAL;
    long bits = Double.doubleToRawLongBits(subnormal ? x * 0x1p54 : x);
    long sqrtHalf = 0x3FE6A09E667F3BCDL;
    return (int) ((bits - sqrtHalf) >> 52) - (subnormal ? 54 : 0);
  }

  /** Returns s, scaling in two steps since 2⁻ᵏ may not be a double. */
  private static DoubleWord ratio(double hi, double lo, int k) {
    double first = ExpKernel.powerOfTwo(-(k >> 1));
    double second = ExpKernel.powerOfTwo((k >> 1) - k);
    DoubleWord m = new DoubleWord(hi * first * second, lo * first * second);
    return DoubleWord.sum(m.hi() - 1, m.lo()).div(m.add(1));
  }

  /** Returns 1/7 + z/9 + … + z¹⁰/27, within 3u of itself. */
  private static double seventhOn(double z) {
    double z2 = z * z;
    double odd =
        fma(z2, fma(z2, fma(z2, fma(z2, 1.0 / 25, 1.0 / 21), 1.0 / 17), 1.0 / 13), 1.0 / 9);
    double even =
        fma(z2, fma(z2, fma(z2, fma(z2, 1.0 / 27, 1.0 / 23), 1.0 / 19), 1.0 / 15), 1.0 / 11);
    return fma(z, fma(z, even, odd), 1.0 / 7);
  }
}
