package io.separatrix.localization;

import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The range of <em>measured minus true</em> for one measurement, in the base unit of a quantity.
 * The speed converts between metres and seconds. A double is read as the decimal that it prints as.
 * Reversed ends and a negative two-sided bound raise {@link IllegalArgumentException}; zero means
 * exact measurements.
 */
public final class ErrorBound {
  private static final int SHOWN_DIGITS = 3;

  private final BigDecimal lower;
  private final BigDecimal upper;
  private final PhysicalQuantity quantity;

  private ErrorBound(BigDecimal lower, BigDecimal upper, PhysicalQuantity quantity) {
    this.lower = Checks.moderate("an error bound", lower).stripTrailingZeros();
    this.upper = Checks.moderate("an error bound", upper).stripTrailingZeros();
    this.quantity = Objects.requireNonNull(quantity);
    if (lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException(
          "the error bound " + this + " is negative or has its ends reversed");
    }
  }

  /**
   * Returns the errors from lower to upper, in the base unit of any quantity.
   *
   * @since 0.2
   */
  public static ErrorBound of(BigDecimal lower, BigDecimal upper, PhysicalQuantity quantity) {
    return new ErrorBound(lower, upper, quantity);
  }

  /**
   * Returns ±bound degrees.
   *
   * @since 0.2
   */
  public static ErrorBound degrees(double bound) {
    BigDecimal upper = Checks.decimal("an error bound", bound);
    return of(upper.negate(), upper, PhysicalQuantity.ANGLE);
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
    return new ErrorBound(lower, upper, PhysicalQuantity.LENGTH);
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
    return new ErrorBound(lower, upper, PhysicalQuantity.TIME);
  }

  /**
   * Reads a text such as {@code 15m}, {@code ±2ms}, {@code 5deg} or {@code [-0.1,0.6]m}, exactly.
   * It needs a unit of length, time or angle.
   */
  public static ErrorBound parse(String text) {
    return parse(
        text, List.of(PhysicalQuantity.LENGTH, PhysicalQuantity.TIME, PhysicalQuantity.ANGLE));
  }

  /**
   * Reads a bound with a unit of one of these quantities.
   *
   * @since 0.2
   */
  public static ErrorBound parse(String text, List<PhysicalQuantity> quantities) {
    String stripped = text.strip();
    int start = stripped.startsWith("±") ? 1 : 0;
    int end = Math.max(start, stripped.indexOf(']') + 1);
    while (end < stripped.length() && isInNumber(stripped, end)) {
      end++;
    }
    Unit unit = PhysicalQuantity.findUnit(stripped.substring(end), quantities).orElse(null);
    String ends = stripped.substring(start, end);
    int comma = ends.indexOf(',');
    boolean range = start == 0 && ends.startsWith("[") && ends.endsWith("]") && comma > 0;
    BigDecimal upper = number(range ? ends.substring(comma + 1, ends.length() - 1) : ends);
    BigDecimal lower = range ? number(ends.substring(1, comma)) : upper;
    if (unit == null || lower == null || upper == null) {
      throw new IllegalArgumentException(
          "'"
              + (text.length() > 1000 ? text.substring(0, 40) + "..." : text)
              + "' is not an error bound: write a number or a range with its unit ("
              + PhysicalQuantity.symbols(quantities)
              + "), such as 15m, 2ms or [-0.1,0.6]m");
    }
    return of(unit.toBase(range ? lower : lower.negate()), unit.toBase(upper), unit.quantity());
  }

  /** Returns the least error. */
  public BigDecimal lower() {
    return lower;
  }

  /** Returns the greatest error. */
  public BigDecimal upper() {
    return upper;
  }

  /**
   * Returns the quantity in whose base unit the ends are.
   *
   * @since 0.2
   */
  public PhysicalQuantity quantity() {
    return quantity;
  }

  /** Tells whether the ends are in seconds. */
  public boolean isInSeconds() {
    return quantity.equals(PhysicalQuantity.TIME);
  }

  boolean isLengthOrTime() {
    return isInSeconds() || quantity.equals(PhysicalQuantity.LENGTH);
  }

  /** Returns this bound with at least this much more at each end, in its own unit. */
  ErrorBound widened(double amount) {
    BigDecimal more = BigDecimal.valueOf(Math.nextUp(amount));
    BigDecimal width = upper.subtract(lower).add(more);
    int scale = width.scale() - width.precision() + SHOWN_DIGITS;
    return new ErrorBound(
        lower.subtract(more).setScale(scale, RoundingMode.FLOOR),
        upper.add(more).setScale(scale, RoundingMode.CEILING),
        quantity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ErrorBound that
        && quantity.equals(that.quantity)
        && lower.compareTo(that.lower) == 0
        && upper.compareTo(that.upper) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, upper, quantity);
  }

  /** Returns a text that {@link #parse(String, List)} reads back exactly. */
  @Override
  public String toString() {
    String unit = quantity.base().symbol();
    return lower.negate().compareTo(upper) == 0
        ? upper.toPlainString() + unit
        : "[" + lower.toPlainString() + "," + upper.toPlainString() + "]" + unit;
  }

  /** An e belongs to the number if an exponent follows it, and otherwise starts the unit. */
  private static boolean isInNumber(String text, int index) {
    char c = text.charAt(index);
    return (c == 'e' || c == 'E')
        ? index + 1 < text.length() && "0123456789+-".indexOf(text.charAt(index + 1)) >= 0
        : "0123456789+-.".indexOf(c) >= 0;
  }

  private static @Nullable BigDecimal number(String digits) {
    try {
      return digits.length() > 1000
          ? null
          : Checks.moderate("an error bound", new BigDecimal(digits.strip()));
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
