package io.separatrix.interval.impl;

import static java.lang.Math.fma;

import java.math.BigInteger;

/**
 * An angle as a number of quarter turns, of which only the last two bits count, plus a rest r + t
 * with |r| &lt; 0.7855 and |t| ≤ u·|r|, for u = 2⁻⁵³. The rest is right to 2⁻⁹⁰ of itself. It gives
 * {@link Faithful} values of the periodic functions.
 */
record ReducedAngle(int quarters, double r, double t) {
  /** With {@link #HALF_PI_REST} added, it is within 2⁻¹⁶³ of π/2. */
  static final DoubleWord HALF_PI = new DoubleWord(0x1.921fb54442d18p0, 0x1.1a62633145c07p-54);

  private static final double HALF_PI_REST = -0x1.f1976b7ed8fbcp-110;

  /**
   * Reduces a finite angle by k·π/2, in three parts. The first difference is exact: if k ≠ 0 then
   * |x| &gt; 1/2, so it is a multiple of 2⁻⁵³ below 1. The second is exact as a double word. What
   * is then added is below u·|r| + |k|·2⁻¹⁰⁵ and takes two roundings, so with the error of π/2
   * itself the rest errs by under 2⁻¹⁰⁴·|r| + |k|·2⁻¹⁵⁶. Where that may not do, whole numbers take
   * over.
   */
  static ReducedAngle of(double x) {
    double k = Math.rint(x * (2 / Math.PI));
    double first = fma(-k, HALF_PI.hi(), x);
    double second = -k * HALF_PI.lo();
    double head = first + second;
    double small = fma(-k, HALF_PI_REST, fma(-k, HALF_PI.lo(), -second));
    double tail = FmaArithmetic.sumError(first, second, head) + small;
    int quarters = (int) k;
    if (!(Math.abs(k) < 0x1p30 && Math.abs(head) >= Math.abs(k) * 0x1p-60)) {
      ReducedAngle exact = LongDivision.reduce(x);
      quarters = exact.quarters;
      head = exact.r;
      tail = exact.t;
    }
    double r = head + tail;
    return new ReducedAngle(quarters, r, tail - (r - head));
  }

  /** Returns ⌊x / (π/2)⌋ mod 4, exactly. */
  int quadrant() {
    return (r < 0 ? quarters - 1 : quarters) & 3;
  }

  /** Returns the sine of this angle plus some quarter turns: with one, its cosine. */
  double sin(int moreQuarters) {
    int turned = quarters + moreQuarters;
    double value = (turned & 1) == 0 ? r + sinTail() : cosHead() + cosTail();
    return (turned & 2) == 0 ? value : -value;
  }

  /** The errors of the sine and the cosine add up to under 0.45u. */
  double tan() {
    DoubleWord sin = DoubleWord.sum(r, sinTail());
    DoubleWord cos = DoubleWord.sum(cosHead(), cosTail());
    return (quarters & 1) == 0 ? sin.div(cos).hi() : -cos.div(sin).hi();
  }

  /**
   * Returns sin(r + t) − r, within 0.3u of the sine.
   *
   * <p>sin r = r + r³·p with 0.1615 &lt; −p ≤ 1/6, and r³·p is at most 0.1108 of it. The series
   * stops at r¹⁷/17!, which leaves 0.001u. In p, the coefficient 1/6 is off by u/12, the last sum
   * by u/8, and the rest, below 0.0052, by 4u of itself: 1.42u of p. The error of the cube is
   * recovered but for 3% of its 2u, and the result rounds by u. That makes 0.1108·2.49u &lt;
   * 0.276u. Taking 1 − r²/2 for the slope at r costs |t|·r⁴/24, under 0.018u of the sine. An
   * underflow errs by 2⁻¹⁰⁷⁴, and occurs only where all terms are zero or r is above 2⁻⁵⁴⁰.
   */
  private double sinTail() {
    double z = r * r;
    double cube = r * z;
    double cubeError = fma(r, fma(r, r, -z), fma(r, z, -cube));
    double z2 = z * z;
    double high =
        fma(
            z2,
            fma(z, 1.0 / 355687428096000L, -1.0 / 1307674368000L),
            fma(z, 1.0 / 6227020800L, -1.0 / 39916800));
    double q = fma(z, fma(z2, high, fma(z, 1.0 / 362880, -1.0 / 5040)), 1.0 / 120);
    return fma(cube, fma(z, q, -1.0 / 6), fma(cubeError, -1.0 / 6, t * fma(z, -0.5, 1)));
  }

  private double cosHead() {
    return 1 - 0.5 * (r * r);
  }

  /**
   * Returns cos(r + t) minus {@link #cosHead}, within 0.14u of the cosine.
   *
   * <p>cos r = 1 − r²/2 + r⁴·p, and r⁴·p is at most 0.022 of it. The series stops at r¹⁸/18!, which
   * leaves 2⁻⁶⁷. Both roundings of the head are recovered. The power r⁴ errs by 3u, p by 1.5u and
   * the result by u, which makes 0.121u. Taking r − r³/6 for the slope at r costs under 0.003u.
   */
  private double cosTail() {
    double z = r * r;
    double z2 = z * z;
    double high =
        fma(
            z2,
            fma(z, -1.0 / 6402373705728000L, 1.0 / 20922789888000L),
            fma(z, -1.0 / 87178291200L, 1.0 / 479001600));
    double q = fma(z, fma(z2, high, fma(z, -1.0 / 3628800, 1.0 / 40320)), -1.0 / 720);
    double headError = fma(-0.5, fma(r, r, -z), (1 - cosHead()) - 0.5 * z);
    return fma(z2, fma(z, q, 1.0 / 24), fma(t * r, fma(z, 1.0 / 6, -1), headError));
  }

  /**
   * Reduction in whole numbers, for huge angles and those next to a multiple of π/2. The product
   * with 2/π errs by under 2¹⁰²⁴ · 2⁻¹²⁹⁹ quarter turns, and no double but 0 is within 2⁻⁶³ of a
   * whole number of them, as a test proves by continued fractions.
   */
  private static final class LongDivision {
    private static final int BITS = 1300;

    /** Each term of Machin's formula errs by a unit or two, and these bits absorb them all. */
    private static final int GUARD = 32;

    private static final BigInteger TWO_OVER_PI =
        BigInteger.ONE
            .shiftLeft(2 * BITS + GUARD + 1)
            .divide(atanOfInverse(5).shiftLeft(4).subtract(atanOfInverse(239).shiftLeft(2)));

    static ReducedAngle reduce(double x) {
      int exponent = Math.getExponent(x) - 52;
      BigInteger turns = BigInteger.valueOf((long) Math.scalb(x, -exponent)).multiply(TWO_OVER_PI);
      int point = BITS - exponent;
      BigInteger whole = turns.shiftRight(point - 1).add(BigInteger.ONE).shiftRight(1);
      BigInteger rest = turns.subtract(whole.shiftLeft(point));
      // Keep 106 bits, as two whole numbers that doubles hold exactly.
      int dropped = rest.bitLength() - 106;
      double hi = (double) rest.shiftRight(dropped + 53).longValue();
      double lo = (double) (rest.shiftRight(dropped).longValue() & ((1L << 53) - 1));
      DoubleWord angle =
          DoubleWord.sum(hi * 0x1p53, lo).scaled(Math.scalb(1.0, dropped - point)).mul(HALF_PI);
      return new ReducedAngle(whole.intValue(), angle.hi(), angle.lo());
    }

    private static BigInteger atanOfInverse(int n) {
      BigInteger sum = BigInteger.ZERO;
      BigInteger power = BigInteger.ONE.shiftLeft(BITS + GUARD).divide(BigInteger.valueOf(n));
      for (int k = 1; power.signum() != 0; k += 2) {
        sum = sum.add(power.divide(BigInteger.valueOf(k)));
        power = power.divide(BigInteger.valueOf((long) -n * n));
      }
      return sum;
    }
  }
}
