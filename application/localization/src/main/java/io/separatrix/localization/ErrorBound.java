package io.separatrix.localization;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The range of <em>measured minus true</em> for one measurement, in metres or in seconds. The speed
 * converts between the two. A double is read as the decimal that it prints as. Reversed ends and a
 * negative two-sided bound raise {@link IllegalArgumentException}; zero means exact measurements.
 */
public final class ErrorBound {
  private static final int SHOWN_DIGITS = 3;

  private final BigDecimal lower;
  private final BigDecimal upper;
  private final boolean seconds;
  private final Length least;
  private final Length greatest;

  private ErrorBound(BigDecimal lower, BigDecimal upper, boolean seconds) {
    this.lower = Checks.moderate("an error bound", lower).stripTrailingZeros();
    this.upper = Checks.moderate("an error bound", upper).stripTrailingZeros();
    this.seconds = seconds;
    if (lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException(
          "the error bound " + this + " is negative or has its ends reversed");
    }
    this.least = Length.of(lower, seconds);
    this.greatest = Length.of(upper, seconds);
  }

  /** Returns ±bound metres. */
  public static ErrorBound metres(double bound) {
    return metres(-bound, bound);
  }

  /** Returns the errors from lower to upper metres; (0, 0.5) means never too short. */
  public static ErrorBound metres(double lower, double upper) {
    return metres(Checks.decimal("an error bound", lower), Checks.decimal("an error bound", upper));
  }

  /** Returns the errors from lower to upper metres. */
  public static ErrorBound metres(BigDecimal lower, BigDecimal upper) {
    return new ErrorBound(lower, upper, false);
  }

  /** Returns ±bound seconds. */
  public static ErrorBound seconds(double bound) {
    return seconds(-bound, bound);
  }

  /** Returns the errors from lower to upper seconds; (0, 0.002) means never too early. */
  public static ErrorBound seconds(double lower, double upper) {
    return seconds(
        Checks.decimal("an error bound", lower), Checks.decimal("an error bound", upper));
  }

  /** Returns the errors from lower to upper seconds. */
  public static ErrorBound seconds(BigDecimal lower, BigDecimal upper) {
    return new ErrorBound(lower, upper, true);
  }

  /**
   * Reads a text such as {@code 15m}, {@code 2ms} or {@code [-0.1,0.6]m}, exactly. The unit is one
   * of km, m, cm, mm, s, ms, us, µs and ns, and is required.
   */
  public static ErrorBound parse(String text) {
    String stripped = text.strip();
    int end = stripped.length();
    while (end > 0 && Character.isLetter(stripped.charAt(end - 1))) {
      end--;
    }
    String unit = stripped.substring(end);
    int exponent =
        switch (unit) {
          case "km" -> 3;
          case "m", "s" -> 0;
          case "cm" -> -2;
          case "mm", "ms" -> -3;
          case "us", "µs", "μs" -> -6;
          case "ns" -> -9;
          default -> throw unreadable(text);
        };
    String ends = stripped.substring(0, end).strip();
    int comma = ends.indexOf(',');
    boolean range = ends.startsWith("[") && ends.endsWith("]") && comma > 0;
    BigDecimal upper = number(range ? ends.substring(comma + 1, ends.length() - 1) : ends, text);
    BigDecimal lower = range ? number(ends.substring(1, comma), text) : upper.negate();
    return new ErrorBound(
        lower.scaleByPowerOfTen(exponent), upper.scaleByPowerOfTen(exponent), unit.endsWith("s"));
  }

  /** Returns the least error. */
  public BigDecimal lower() {
    return lower;
  }

  /** Returns the greatest error. */
  public BigDecimal upper() {
    return upper;
  }

  /** Tells whether the ends are in seconds and not in metres. */
  public boolean isInSeconds() {
    return seconds;
  }

  Length least() {
    return least;
  }

  Length greatest() {
    return greatest;
  }

  /** Returns this bound with at least this much more at each end, in its own unit. */
  ErrorBound widened(double amount) {
    BigDecimal more = BigDecimal.valueOf(Math.nextUp(amount));
    BigDecimal width = upper.subtract(lower).add(more);
    int scale = width.scale() - width.precision() + SHOWN_DIGITS;
    return new ErrorBound(
        lower.subtract(more).setScale(scale, RoundingMode.FLOOR),
        upper.add(more).setScale(scale, RoundingMode.CEILING),
        seconds);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ErrorBound that
        && seconds == that.seconds
        && lower.compareTo(that.lower) == 0
        && upper.compareTo(that.upper) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, upper, seconds);
  }

  /** Returns a text that {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    String unit = seconds ? "s" : "m";
    return lower.negate().compareTo(upper) == 0
        ? upper.toPlainString() + unit
        : "[" + lower.toPlainString() + "," + upper.toPlainString() + "]" + unit;
  }

  private static BigDecimal number(String digits, String text) {
    if (digits.length() > 1000) {
      throw unreadable(text.substring(0, 40) + "...");
    }
    try {
      return Checks.moderate("an error bound", new BigDecimal(digits.strip()));
    } catch (NumberFormatException e) {
      throw unreadable(text);
    }
  }

  private static IllegalArgumentException unreadable(String text) {
    return new IllegalArgumentException(
        "'"
            + text
            + "' is not an error bound: write a number or a range with its unit (km, m, cm,"
            + " mm, s, ms, us or ns), such as 15m, 2ms or [-0.1,0.6]m");
  }
}
