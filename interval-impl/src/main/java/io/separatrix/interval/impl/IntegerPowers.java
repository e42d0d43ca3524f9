package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Ranges.NON_NEGATIVE;
import static io.separatrix.interval.impl.Ranges.ONE;
import static io.separatrix.interval.impl.Ranges.ZERO;
import static java.lang.Double.POSITIVE_INFINITY;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;

/**
 * Tightest integer powers and roots. A power is computed in twice the precision, which nearly
 * always shows the two doubles around it; exact arithmetic settles the rest.
 */
final class IntegerPowers {
  /** Above this exponent, a power too close to call gets one more double instead of exact work. */
  private static final int MAX_EXACT_EXPONENT = 1024;

  /**
   * Bounds the relative error for each unit of the exponent. With u = 2⁻⁵³ and |tail| ≤ u·head, a
   * squaring leaves out tail² ≤ u² and rounds a term of 3u, and the product with the base rounds
   * one of 4u: a step errs by under 8u² = 2⁻¹⁰³. Each later squaring doubles that, so all steps
   * together give under n·2⁻¹⁰³. The reciprocal adds under 2⁻¹⁰². A factor of 16 is spare.
   */
  private static final double ERROR_PER_UNIT = 0x1p-98;

  private static final long INFINITY_BITS = Double.doubleToRawLongBits(POSITIVE_INFINITY);

  private IntegerPowers() {}

  static Interval pown(Interval x, int n) {
    if (n == 0) {
      return x.isEmpty() ? x : ONE;
    }
    if (n == 1 || n == 2) {
      return n == 1 ? x : x.sqr();
    }
    if (n % 2 == 0) {
      return overNonNegative(x.abs(), n);
    }
    return overNonNegative(x, n).hull(overNonNegative(x.neg(), n).neg());
  }

  private static Interval overNonNegative(Interval x, int n) {
    if (x.hi() < 0 || (x.hi() == 0 && n < 0)) {
      return Interval.empty();
    }
    return power(Math.max(x.lo(), 0), n).hull(power(x.hi(), n));
  }

  /** Encloses xⁿ, or its limit, for x in [0, ∞] and n ≠ 0. */
  static Interval power(double x, int n) {
    if (x == 0 || x == POSITIVE_INFINITY) {
      return (x == 0) == (n > 0) ? ZERO : Interval.atLeast(Double.MAX_VALUE);
    }
    int exponent = x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p52) - 52 : Math.getExponent(x);
    double base = Math.scalb(x, -exponent);
    long count = Math.abs((long) n);

    // The power of the base so far is (head + tail) · 2^shift.
    double head = base;
    double tail = 0;
    long shift = 0;
    boolean exact = true;
    for (long bit = Long.highestOneBit(count) >> 1; bit != 0; bit >>= 1) {
      double product = head * head;
      double error = Math.fma(2 * head, tail, Math.fma(head, head, -product));
      exact &= error == 0;
      if ((count & bit) != 0) {
        double square = product;
        product = square * base;
        error = Math.fma(error, base, Math.fma(square, base, -product));
        exact &= error == 0;
      }
      head = product + error;
      tail = error - (head - product);
      shift *= 2;
      while (head > 0x1p256) {
        head *= 0x1p-256;
        tail *= 0x1p-256;
        shift += 256;
      }
    }
    if (n < 0) {
      double quotient = 1 / head;
      double error = quotient * (Math.fma(-quotient, head, 1) - quotient * tail);
      exact &= error == 0;
      head = quotient + error;
      tail = error - (head - quotient);
      shift = -shift;
    }

    double side = tail;
    if (!exact && Math.abs(tail) <= head * ERROR_PER_UNIT * (double) count) {
      side = count <= MAX_EXACT_EXPONENT ? exactSide(base, n, head, (int) shift) : Double.NaN;
    }
    Interval significand =
        Interval.of(side >= 0 ? head : Math.nextDown(head), side <= 0 ? head : Math.nextUp(head));
    return timesPowerOfTwo(significand, shift + (long) exponent * n);
  }

  /** Returns the sign of baseⁿ − head · 2^shift, where the shift has the sign of n or is zero. */
  private static int exactSide(double base, int n, double head, int shift) {
    BigDecimal power = new BigDecimal(base).pow(Math.abs(n));
    BigDecimal scale = BigDecimal.valueOf(2).pow(Math.abs(shift));
    BigDecimal guess = new BigDecimal(head);
    return n > 0 ? power.compareTo(guess.multiply(scale)) : scale.compareTo(guess.multiply(power));
  }

  /** Takes x within 2^±257. Rounding twice in one direction is the same as rounding once. */
  private static Interval timesPowerOfTwo(Interval x, long exponent) {
    int clamped = (int) Math.max(-1500, Math.min(1500, exponent));
    int first = Math.abs(clamped) > 1000 ? clamped / 2 : 0;
    Interval part = first == 0 ? x : x.mul(Interval.of(Math.scalb(1.0, first)));
    return part.mul(Interval.of(Math.scalb(1.0, clamped - first)));
  }

  static Interval pownRev(Interval x, Interval c, int n) {
    if (n == 0) {
      return c.contains(1) ? x : Interval.empty();
    }
    if (n == 1 || n == 2) {
      return n == 1 ? x.intersect(c) : x.sqrRev(c);
    }
    Interval negative = nonNegativeRoots(x.neg(), n % 2 == 0 ? c : c.neg(), n).neg();
    return negative.hull(nonNegativeRoots(x, c, n));
  }

  private static Interval nonNegativeRoots(Interval x, Interval c, int n) {
    // Going forward first skips an empty side, and every root that would not move a bound.
    Interval image = overNonNegative(x, n);
    if (!image.intersects(c) || (n < 0 && c.hi() <= 0)) {
      return Interval.empty();
    }
    boolean cutsBelow = c.lo() > image.lo();
    boolean cutsAbove = c.hi() < image.hi();
    Interval result = x.intersect(NON_NEGATIVE);
    if (n > 0 ? cutsBelow : cutsAbove) {
      result = result.intersect(Interval.atLeast(root(n > 0 ? c.lo() : c.hi(), n, false)));
    }
    if (n > 0 ? cutsAbove : cutsBelow) {
      result = result.intersect(Interval.atMost(root(n > 0 ? c.hi() : c.lo(), n, true)));
    }
    return result;
  }

  /**
   * Rounds the n-th root of a finite c. Non-negative doubles are ordered like their bits, so this
   * gallops over the bits from a guess, then bisects.
   */
  private static double root(double c, int n, boolean up) {
    if (c == 0) {
      return 0;
    }
    long below = 0;
    long above = INFINITY_BITS;
    long probe = Double.doubleToRawLongBits(LogKernel.pow(c, 1.0 / n));
    probe = Math.max(below + 1, Math.min(above - 1, probe));
    for (long step = 1; above - below > 1; step = Math.min(2 * step, (above - below) / 2)) {
      Interval power = power(Double.longBitsToDouble(probe), n);
      // Only the end that is returned needs a proof of being on its side of the root.
      boolean proved = up == (n > 0) ? power.lo() >= c : power.hi() <= c;
      if (proved == up) {
        above = probe;
        probe = above - Math.min(step, (above - below) / 2);
      } else {
        below = probe;
        probe = below + Math.min(step, (above - below) / 2);
      }
    }
    return Double.longBitsToDouble(up ? above : below);
  }
}
