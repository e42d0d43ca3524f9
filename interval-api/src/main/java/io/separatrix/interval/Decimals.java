package io.separatrix.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Exact conversion from decimals to intervals, and the text form of intervals. */
final class Decimals {
  /** Whole numbers of this many digits are doubles, and so are the powers of ten up to here. */
  private static final int EXACT_DIGITS = 15;

  /** Every positive double lies between ten to the minus this and ten to this. */
  private static final int BEYOND_DOUBLES = 330;

  /** Reading a number takes time quadratic in its length. */
  private static final int MAX_TEXT_LENGTH = 10_000;

  private Decimals() {}

  static Interval enclose(BigDecimal value) {
    if (value.signum() <= 0) {
      return value.signum() == 0 ? Interval.of(0) : enclose(value.negate()).neg();
    }
    int scale = value.scale();
    if (value.precision() <= EXACT_DIGITS && scale >= 0 && scale <= EXACT_DIGITS) {
      double digits = (double) value.unscaledValue().longValue();
      double power = (double) BigDecimal.TEN.pow(scale).longValue();
      return Interval.of(Rounding.divDown(digits, power), Rounding.divUp(digits, power));
    }
    long magnitude = (long) value.precision() - scale;
    if (magnitude > BEYOND_DOUBLES) {
      return Interval.atLeast(Double.MAX_VALUE);
    }
    if (magnitude < -BEYOND_DOUBLES) {
      return Interval.of(0, Double.MIN_VALUE);
    }
    // Java 17 does not promise that doubleValue() is nearest, so it only starts the search.
    double lo = Math.min(value.doubleValue(), Double.MAX_VALUE);
    while (compare(lo, value) > 0) {
      lo = Math.nextDown(lo);
    }
    double hi = lo;
    while (compare(hi, value) < 0) {
      lo = hi;
      hi = Math.nextUp(hi);
    }
    return Interval.of(compare(hi, value) == 0 ? hi : lo, hi);
  }

  private static int compare(double bound, BigDecimal value) {
    return bound == Double.POSITIVE_INFINITY ? 1 : new BigDecimal(bound).compareTo(value);
  }

  static Interval parse(String text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw refusal(
          text.substring(0, 20) + "...", "longer than " + MAX_TEXT_LENGTH + " characters");
    }
    String body = text.strip().toLowerCase(Locale.ROOT);
    boolean bracketed = body.startsWith("[") && body.endsWith("]");
    if (bracketed) {
      body = body.substring(1, body.length() - 1).strip();
    }
    if (body.equals("empty")) {
      return Interval.empty();
    }
    if (body.equals("entire")) {
      return Interval.entire();
    }
    int comma = body.indexOf(',');
    if (comma < 0 || !bracketed) {
      return enclose(number(body, text));
    }
    return between(body.substring(0, comma).strip(), body.substring(comma + 1).strip(), text);
  }

  private static Interval between(String lower, String upper, String text) {
    BigDecimal lo = isInfinity(lower, "-") ? null : number(lower, text);
    BigDecimal hi = isInfinity(upper, "") || isInfinity(upper, "+") ? null : number(upper, text);
    if (lo != null && hi != null && lo.compareTo(hi) > 0) {
      throw refusal(text, "the lower bound is above the upper bound");
    }
    return Interval.of(
        lo == null ? Double.NEGATIVE_INFINITY : enclose(lo).lo(),
        hi == null ? Double.POSITIVE_INFINITY : enclose(hi).hi());
  }

  private static boolean isInfinity(String word, String sign) {
    return word.equals(sign + "inf") || word.equals(sign + "infinity");
  }

  private static BigDecimal number(String word, String text) {
    try {
      return new BigDecimal(word);
    } catch (NumberFormatException e) {
      throw refusal(text, "expected a form such as 0.3, [1,2], [-inf,3] or empty");
    }
  }

  private static IllegalArgumentException refusal(String text, String reason) {
    return new IllegalArgumentException("'" + text + "' is not an interval: " + reason);
  }

  /** Writes the shortest decimal on one side of a bound that still rounds to it. */
  static String format(double bound, boolean upward) {
    if (Double.isInfinite(bound)) {
      return bound < 0 ? "-inf" : "inf";
    }
    BigDecimal exact = new BigDecimal(bound);
    RoundingMode mode = upward ? RoundingMode.CEILING : RoundingMode.FLOOR;
    // A shorter decimal that will do comes out with trailing zeros; 18 digits always do.
    int digits = Math.abs(bound) < Double.MIN_NORMAL ? 1 : EXACT_DIGITS;
    BigDecimal rounded;
    do {
      rounded = exact.round(new MathContext(digits++, mode));
    } while (Double.parseDouble(rounded.toString()) != bound);
    return inJavaNotation(rounded.stripTrailingZeros());
  }

  private static String inJavaNotation(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    if (exponent >= -3 && exponent < 7) {
      return value.toPlainString();
    }
    String significand = value.scaleByPowerOfTen(-exponent).toPlainString();
    return significand + (value.precision() == 1 ? ".0E" : "E") + exponent;
  }
}
