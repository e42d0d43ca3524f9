package io.separatrix.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as text: exact for files, rounded outward for people. */
public final class Numbers {
  private static final int MOST_DIGITS_SHOWN = 12;

  private Numbers() {}

  /** Returns the shortest decimal whose nearest double is {@code x}: 0.1, 2.0 or 1.0E-5. */
  public static String exact(double x) {
    return NumberOutput.toString(x, true);
  }

  /** Returns a decimal of so many significant digits that is at most {@code x}. */
  public static String down(double x, int digits) {
    return rounded(x, digits, RoundingMode.FLOOR);
  }

  /** Returns a decimal of so many significant digits that is at least {@code x}. */
  public static String up(double x, int digits) {
    return rounded(x, digits, RoundingMode.CEILING);
  }

  /** Returns the nearest decimal of so many significant digits. It is not a bound. */
  public static String nearest(double x, int digits) {
    return rounded(x, digits, RoundingMode.HALF_EVEN);
  }

  /**
   * Returns "[lo, hi]" rounded outward, with enough digits to show about {@code digits} of the
   * width: a narrow range far from zero stays narrow.
   */
  public static String outward(double lo, double hi, int digits) {
    double ratio = Math.max(Math.abs(lo), Math.abs(hi)) / (hi - lo);
    int shared = ratio > 1 ? (int) Math.min(MOST_DIGITS_SHOWN, Math.ceil(Math.log10(ratio))) : 0;
    int shown = Math.max(digits, Math.min(MOST_DIGITS_SHOWN, digits + shared));
    return "[" + down(lo, shown) + ", " + up(hi, shown) + "]";
  }

  /** Returns how many decimals, from 0 to 12, tell apart numbers that are a step apart. */
  public static int decimalsFor(double step) {
    return (int) Math.max(0, Math.min(MOST_DIGITS_SHOWN, Math.ceil(-Math.log10(step))));
  }

  /** Returns a decimal without trailing zeros, and with an exponent only if it is extreme. */
  public static String plain(BigDecimal x) {
    BigDecimal stripped = x.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    return exponent >= -6 && exponent < 12
        ? stripped.toPlainString()
        : stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static String rounded(double x, int digits, RoundingMode mode) {
    return Double.isFinite(x)
        ? plain(new BigDecimal(x).round(new MathContext(digits, mode)))
        : Double.toString(x);
  }
}
