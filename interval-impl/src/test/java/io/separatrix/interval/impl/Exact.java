package io.separatrix.interval.impl;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.ToIntFunction;

/** The oracle: exact comparisons, and power series to sixty digits. */
final class Exact {
  static final MathContext DIGITS = new MathContext(60);
  static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** Enough to reduce the largest double modulo 2π. */
  private static final MathContext WIDE = new MathContext(420);

  /** Machin's formula. */
  static final BigDecimal PI =
      atanOfInverse(5).multiply(big(16)).subtract(atanOfInverse(239).multiply(big(4)));

  private Exact() {}

  static BigDecimal big(double x) {
    return new BigDecimal(x);
  }

  static Interval tightest(BigDecimal value) {
    return tightest(value.round(DIGITS).doubleValue(), d -> d.compareTo(value));
  }

  /** The tightest interval around a number, given a guess and the sign of (argument − number). */
  static Interval tightest(double guess, ToIntFunction<BigDecimal> compare) {
    ToIntFunction<Double> side =
        d -> Double.isInfinite(d) ? (int) Math.signum(d) : compare.applyAsInt(big(d));
    double lo = guess;
    while (side.applyAsInt(lo) < 0) {
      lo = Math.nextUp(lo);
    }
    double hi = lo;
    while (side.applyAsInt(lo) > 0) {
      hi = lo;
      lo = Math.nextDown(lo);
    }
    return Interval.of(lo, side.applyAsInt(lo) == 0 ? lo : hi);
  }

  static Interval quotient(double a, double b) {
    return tightest(a / b, q -> q.multiply(big(b)).compareTo(big(a)) * (b > 0 ? 1 : -1));
  }

  static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(big(4096), DIGITS);
    return series(ONE, small, 0, 1).pow(4096, DIGITS);
  }

  /** One step of Halley's method, twice, from the double's value. */
  static BigDecimal log(double x) {
    BigDecimal y = big(Math.log(x));
    for (int i = 0; i < 2; i++) {
      BigDecimal e = exp(y);
      y = y.add(TWO.multiply(big(x).subtract(e)).divide(big(x).add(e), DIGITS), DIGITS);
    }
    return y;
  }

  static BigDecimal sin(BigDecimal x) {
    BigDecimal angle = reduce(x);
    return series(angle, angle.multiply(angle, DIGITS).negate(), 1, 2);
  }

  static BigDecimal cos(BigDecimal x) {
    BigDecimal angle = reduce(x);
    return series(ONE, angle.multiply(angle, DIGITS).negate(), 0, 2);
  }

  static BigDecimal tan(BigDecimal x) {
    return sin(x).divide(cos(x), DIGITS);
  }

  static BigDecimal sinh(BigDecimal x) {
    return exp(x).subtract(exp(x.negate())).divide(TWO);
  }

  static BigDecimal cosh(BigDecimal x) {
    return exp(x).add(exp(x.negate())).divide(TWO);
  }

  static BigDecimal tanh(BigDecimal x) {
    return sinh(x).divide(cosh(x), DIGITS);
  }

  /** Counts the whole quarter turns in x, rounding down. */
  static BigDecimal quarters(double x) {
    return big(x).multiply(TWO).divide(PI, 0, RoundingMode.FLOOR);
  }

  private static BigDecimal reduce(BigDecimal x) {
    BigDecimal turn = PI.multiply(TWO);
    return x.subtract(turn.multiply(x.divide(turn, 0, RoundingMode.HALF_EVEN)), DIGITS);
  }

  /** Sums first · ratioᵏ / (order + k · stride)!. */
  private static BigDecimal series(BigDecimal first, BigDecimal ratio, int order, int stride) {
    BigDecimal sum = ZERO;
    BigDecimal term = first;
    for (int n = order; n < 40 * stride; n += stride) {
      sum = sum.add(term, DIGITS);
      int divisor = stride == 1 ? n + 1 : (n + 1) * (n + 2);
      term = term.multiply(ratio).divide(BigDecimal.valueOf(divisor), DIGITS);
    }
    return sum;
  }

  private static BigDecimal atanOfInverse(int n) {
    BigDecimal sum = ZERO;
    BigDecimal power = ONE.divide(big(n), WIDE);
    for (int k = 1; k < 620; k += 2) {
      sum = sum.add(power.divide(big(k), WIDE), WIDE);
      power = power.divide(big(-n * n), WIDE);
    }
    return sum;
  }
}
