package io.separatrix.expression;

import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import io.separatrix.symmetry.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** One real number: always enclosed, and kept as an exact fraction while that is cheap. */
record Constant(Interval enclosure, @Nullable Rational exact) {
  /** Enough to write any double in full. */
  static final int MAX_SCALE = 1100;

  private static final int MAX_FOLDED_BITS = 2400;
  private static final int DOUBLE_BITS = 53;
  private static final int ENCLOSING_DIGITS = 40;

  static Constant of(BigDecimal decimal) {
    return new Constant(Interval.of(decimal), isModerate(decimal) ? Rational.of(decimal) : null);
  }

  static boolean isModerate(BigDecimal decimal) {
    return Math.abs((long) decimal.scale()) <= MAX_SCALE;
  }

  static Constant of(Interval enclosure) {
    if (enclosure.isEmpty()) {
      throw new IllegalArgumentException("a constant is a value, not the empty interval");
    }
    return new Constant(
        enclosure, enclosure.isPoint() ? Rational.of(new BigDecimal(enclosure.lo())) : null);
  }

  /** Returns the result of an operation, or null unless it is proved defined. */
  static @Nullable Constant fold(Operation operation, Constant a, Constant b) {
    Rational exact = a.exact == null || b.exact == null ? null : fold(operation, a.exact, b.exact);
    if (exact != null) {
      return new Constant(enclose(exact), exact);
    }
    Interval result = operation.apply(a.enclosure, b.enclosure);
    return operation.isDefinedOn(a.enclosure, b.enclosure, result) ? of(result) : null;
  }

  private static @Nullable Rational fold(Operation operation, Rational a, Rational b) {
    if (operation != Operation.NEG && bits(a) + bits(b) > MAX_FOLDED_BITS) {
      return null;
    }
    return switch (operation) {
      case NEG -> a.neg();
      case ADD -> a.add(b);
      case SUB -> a.sub(b);
      case MUL -> a.mul(b);
      case DIV -> b.signum() == 0 ? null : a.div(b);
      case SQR -> a.mul(a);
      case POWN -> power(a, b.numerator().intValue());
      case ABS -> a.abs();
      case FLOOR -> floor(a);
      case CEIL -> floor(a.neg()).neg();
      case SIGN -> Rational.of(BigInteger.valueOf(a.signum()), BigInteger.ONE);
      case MIN -> a.compareTo(b) <= 0 ? a : b;
      case MAX -> a.compareTo(b) >= 0 ? a : b;
      default -> null;
    };
  }

  private static Rational floor(Rational value) {
    BigInteger excess = value.numerator().mod(value.denominator());
    return Rational.of(value.numerator().subtract(excess), value.denominator());
  }

  private static @Nullable Rational power(Rational base, int exponent) {
    long size = Math.abs((long) exponent);
    if (base.signum() == 0 || size * bits(base) > MAX_FOLDED_BITS) {
      return null;
    }
    BigInteger numerator = base.numerator().pow((int) size);
    BigInteger denominator = base.denominator().pow((int) size);
    Rational power = Rational.of(numerator, denominator);
    return exponent < 0 ? Rational.ONE.div(power) : power;
  }

  static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }

  private static Interval enclose(Rational value) {
    BigInteger numerator = value.numerator();
    BigInteger denominator = value.denominator();
    if (numerator.bitLength() <= DOUBLE_BITS && denominator.bitLength() <= DOUBLE_BITS) {
      double top = numerator.doubleValue();
      double bottom = denominator.doubleValue();
      return Interval.of(Rounding.divDown(top, bottom), Rounding.divUp(top, bottom));
    }
    // Only a fraction over a power of two can be a double, and then rounding must not blur it.
    BigDecimal decimal = denominator.bitCount() == 1 ? toDecimal(value) : null;
    if (decimal != null) {
      return Interval.of(decimal);
    }
    return rounded(value, RoundingMode.FLOOR).hull(rounded(value, RoundingMode.CEILING));
  }

  private static Interval rounded(Rational value, RoundingMode mode) {
    return Interval.of(
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(ENCLOSING_DIGITS, mode)));
  }

  private static @Nullable BigDecimal toDecimal(Rational value) {
    BigInteger denominator = value.denominator();
    // If any power of ten is a multiple of the denominator, this one is: 5 exceeds 2².
    int twos = denominator.getLowestSetBit();
    int scale = Math.max(twos, (denominator.bitLength() - twos) / 2);
    BigInteger[] division = BigInteger.TEN.pow(scale).divideAndRemainder(denominator);
    return division[1].signum() == 0
        ? new BigDecimal(value.numerator().multiply(division[0]), scale)
        : null;
  }

  /** Returns this number as a decimal, or null if it is not known to be one. */
  @Nullable BigDecimal decimal() {
    return exact == null ? null : toDecimal(exact);
  }

  /** Returns this number as an integer, or null if it is not known to be one. */
  @Nullable BigInteger whole() {
    return exact != null && exact.denominator().equals(BigInteger.ONE) ? exact.numerator() : null;
  }

  boolean isProvedAbove(Constant other) {
    return (exact != null && other.exact != null)
        ? exact.compareTo(other.exact) > 0
        : enclosure.lo() > other.enclosure.hi();
  }
}
