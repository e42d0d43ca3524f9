package io.separatrix.interval.impl;

import static java.lang.Math.fma;

/** {@link Faithful} values of the exponential and the hyperbolic functions; u is 2⁻⁵³. */
final class ExpKernel {
  /** Within 2⁻¹¹⁰ of log 2. */
  static final DoubleWord LOG_2 = new DoubleWord(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);

  /** From here on, each function has overflowed or underflowed, or is within 2⁻¹⁰⁰ of its limit. */
  private static final double FAR = 750;

  /** Below this, sinh x and tanh x are within x²/3 &lt; 2⁻⁶¹ of x, relatively. */
  private static final double TINY = 0x1p-30;

  private ExpKernel() {}

  static double exp(double x) {
    return exp(x, 0);
  }

  /** Returns exp(x + t) for |t| ≤ 2⁻⁴³. The error before the last rounding is under 0.3u. */
  static double exp(double x, double t) {
    double near = x > FAR ? FAR : x < -FAR ? -FAR : x;
    double k = doublings(near);
    double r = fma(-k, LOG_2.hi(), near);
    return timesPowerOfTwo((1 + r) + tail(r, fma(-k, LOG_2.lo(), t)), (int) k);
  }

  /**
   * Returns k with |x − k·log 2| &lt; 0.3467. The r that fma makes of it with the head of log 2 is
   * exact: if k ≠ 0 then |x| &gt; 1/4, so r is a multiple of 2⁻⁵⁴ below 1/2.
   */
  private static double doublings(double x) {
    return Math.rint(x * 0x1.71547652b82fep0);
  }

  /**
   * Returns exp(r + c) minus the double 1 + r, for |r| &lt; 0.3467 and |c| &lt; 2⁻⁴².
   *
   * <p>exp r = 1 + r + z·p, with z = r² &lt; 0.1203, p = 1/2 + r·q &lt; 0.564 and q &lt; 0.183. The
   * series stops at r¹⁴/14!, which leaves 0.001u. In q, the coefficient 1/6 is off by u/12, and its
   * three largest sums by u/8 each; all the rest is under a tenth of q and has at most five
   * roundings, so q errs by under 0.56u. Then p errs by 0.3467·0.56u + u/2 &lt; 0.7u. Both z and
   * the result are below 1/8 and so round by u/16. The total is 0.1203·0.7u + 0.564·u/16 + u/16 +
   * 0.001u &lt; 0.19u, or 0.27u of exp r &gt; 0.707. The error of 1 + r is recovered exactly, and
   * taking 1 + c for exp c costs under 2⁻⁸⁴.
   */
  private static double tail(double r, double c) {
    double z = r * r;
    double z2 = z * z;
    double low = fma(z, fma(r, 1.0 / 720, 1.0 / 120), fma(r, 1.0 / 24, 1.0 / 6));
    double middle = fma(z, fma(r, 1.0 / 3628800, 1.0 / 362880), fma(r, 1.0 / 40320, 1.0 / 5040));
    double high =
        fma(
            z,
            fma(r, 1.0 / 87178291200L, 1.0 / 6227020800L),
            fma(r, 1.0 / 479001600, 1.0 / 39916800));
    double p = fma(r, fma(z2, fma(z2, high, middle), low), 0.5);
    double head = 1 + r;
    return fma(z, p, fma(c, fma(z, p, head), (1 - head) + r));
  }

  /** Takes |k| ≤ 1100 and a value near 1, so that only the second product can round. */
  private static double timesPowerOfTwo(double value, int k) {
    return value * powerOfTwo(k >> 1) * powerOfTwo(k - (k >> 1));
  }

  static double powerOfTwo(int k) {
    return Double.longBitsToDouble((k + 1023L) << 52);
  }

  /** An error of 0.27u in exp x changes sinh x by coth x &lt; 1.32 times that, from x = 1 on. */
  static double sinh(double x) {
    double size = Math.abs(x);
    if (size < 1) {
      return size < TINY ? x : smallSinh(x).hi();
    }
    return Math.copySign(halfSum(size, -1), x);
  }

  /** An error of 0.27u in exp x changes cosh x by tanh x &lt; 1 times that. */
  static double cosh(double x) {
    return halfSum(Math.abs(x), 1);
  }

  /**
   * Below 1 it is s/√(1 + s²), which does not magnify the error of s = sinh x. From there on, an
   * error of 0.27u in exp x changes it by 2/sinh 2x &lt; 0.56 times that.
   */
  static double tanh(double x) {
    double size = Math.min(Math.abs(x), FAR);
    if (size < TINY) {
      return x;
    }
    if (size < 1) {
      DoubleWord sinh = smallSinh(x);
      return sinh.div(sinh.mul(sinh).add(1).sqrt()).hi();
    }
    return Math.copySign(scaledSum(size, -1).div(scaledSum(size, 1)).hi(), x);
  }

  private static double halfSum(double size, double sign) {
    double near = Math.min(size, FAR);
    return timesPowerOfTwo(scaledSum(near, sign).hi(), (int) doublings(near) - 1);
  }

  /** Returns (eˣ ± e⁻ˣ)/2ᵏ for x ≥ 0. A second term below 2⁻²⁰⁰ is as good as any such. */
  private static DoubleWord scaledSum(double x, double sign) {
    double k = doublings(x);
    double r = fma(-k, LOG_2.hi(), x);
    DoubleWord rising = DoubleWord.sum(1 + r, tail(r, -k * LOG_2.lo()));
    return rising.add(DoubleWord.of(sign * powerOfTwo(-2 * (int) Math.min(k, 100))).div(rising));
  }

  /**
   * For |x| &lt; 1, returns x + x³/6·(1 + t). The series stops at x¹⁹/19!, which leaves 2⁻⁶⁵. Only
   * t &lt; 0.052 is in plain doubles; it errs by under 5u of itself and is 0.0073 of the result, so
   * the error is under 0.04u.
   */
  private static DoubleWord smallSinh(double x) {
    DoubleWord square = DoubleWord.product(x, x);
    double t = 0;
    for (int n = 18; n >= 4; n -= 2) {
      t = square.hi() / (n * (n + 1)) * (1 + t);
    }
    return square.mul(x).mul(DoubleWord.sum(1, t)).div(DoubleWord.of(6)).add(x);
  }
}
