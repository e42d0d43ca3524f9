package io.separatrix.symmetry;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  private static final int MAX_DECIMAL_SCALE = 2_000;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** An integer. */
  public static Rational of(long value) {
    return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
  }

  /** Exactly this decimal. One whose scale is beyond ±2,000 is refused; every double is within. */
  public static Rational of(BigDecimal value) {
    int scale = value.scale();
    if (scale > MAX_DECIMAL_SCALE || scale < -MAX_DECIMAL_SCALE) {
      throw new IllegalArgumentException(
          value + " needs a power of ten beyond the limit of " + MAX_DECIMAL_SCALE);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    return scale > 0
        ? of(value.unscaledValue(), power)
        : of(value.unscaledValue().multiply(power), BigInteger.ONE);
  }

  /** The quotient of two integers; a zero denominator is refused. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return new Rational(numerator, denominator);
    }
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("division by zero: " + numerator + "/0");
    }
    BigInteger common = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Rational(numerator.divide(common), denominator.divide(common));
  }

  /** The numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** The denominator, at least 1. */
  public BigInteger denominator() {
    return denominator;
  }

  /** -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** The sum. */
  public Rational add(Rational other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** The difference. */
  public Rational sub(Rational other) {
    return add(other.neg());
  }

  /** The product. */
  public Rational mul(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** The quotient; division by zero is refused. */
  public Rational div(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** The opposite. */
  public Rational neg() {
    return new Rational(numerator.negate(), denominator);
  }

  /** The absolute value. */
  public Rational abs() {
    return signum() < 0 ? neg() : this;
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Such as {@code 3} or {@code -1/2}. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
