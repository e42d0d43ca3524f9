package io.separatrix.formats.tables;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number or an interval with its unit, in an option or a cell, as decimals in the base unit.
 *
 * @param isInterval whether it was written in brackets
 */
public record Amount(BigDecimal lo, BigDecimal hi, PhysicalQuantity quantity, boolean isInterval) {
  /** Reads a text; a bare number is in the assumed unit, and is refused without one. */
  public static Amount parse(
      String text, List<PhysicalQuantity> quantities, @Nullable Unit assumed) {
    String plain = CellText.trim(CellText.plain(text));
    int comma = plain.indexOf(',');
    int close = plain.indexOf(']');
    if (!plain.startsWith("[")) {
      return single(plain.startsWith("±") ? plain.substring(1) : plain, text, quantities, assumed);
    }
    if (comma < 0 || close < comma) {
      throw malformed(text);
    }
    String symbol = CellText.trim(plain.substring(close + 1));
    Unit shared = symbol.isEmpty() ? assumed : unit(symbol, text, quantities);
    String upper = CellText.trim(plain.substring(comma + 1, close));
    String lower = CellText.trim(plain.substring(1, comma));
    Amount hi = single(upper, text, quantities, shared);
    Amount lo = single(lower, text, quantities, shared);
    boolean oneUnitLeftOut = symbol.isEmpty() && hasUnit(lower) != hasUnit(upper);
    if (!lo.quantity.equals(hi.quantity) || oneUnitLeftOut) {
      throw malformed(text);
    }
    if (lo.lo.compareTo(hi.hi) > 0) {
      throw new IllegalArgumentException("the ends of " + CellText.quote(text) + " are reversed");
    }
    return new Amount(lo.lo, hi.hi, lo.quantity, true);
  }

  private static Amount single(
      String part, String whole, List<PhysicalQuantity> quantities, @Nullable Unit assumed) {
    int end = endOfNumber(part);
    BigDecimal value = DecimalReader.plain(part.substring(0, end));
    if (value == null) {
      throw malformed(whole);
    }
    Unit unit = hasUnit(part) ? unit(part.substring(end), whole, quantities) : assumed;
    if (unit == null) {
      throw new IllegalArgumentException(
          CellText.quote(whole)
              + " needs a unit, as in 15m or 2ms ("
              + PhysicalQuantity.symbols(quantities)
              + ")");
    }
    return of(value, unit);
  }

  private static boolean hasUnit(String part) {
    return endOfNumber(part) < part.length();
  }

  static int endOfNumber(String part) {
    int end = 0;
    while (end < part.length() && "0123456789+-.,eE".indexOf(part.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private static Unit unit(String symbol, String whole, List<PhysicalQuantity> quantities) {
    Unit unit = PhysicalQuantity.findUnit(symbol, quantities).orElse(null);
    if (unit == null) {
      throw new IllegalArgumentException(
          "the unit of "
              + CellText.quote(whole)
              + " must be one of "
              + PhysicalQuantity.symbols(quantities));
    }
    return unit;
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        CellText.quote(text)
            + " is neither a number like 1.5 nor an interval like [1,2.5]"
            + ", with its unit after it");
  }

  public static Amount of(BigDecimal value, Unit unit) {
    return new Amount(
        unit.toBase(value, RoundingMode.FLOOR),
        unit.toBase(value, RoundingMode.CEILING),
        unit.quantity(),
        false);
  }

  /** These ends as an error bound or, unless written as an interval, this much either way. */
  public ErrorBound asBound() {
    if (!isInterval && lo.signum() < 0) {
      throw new IllegalArgumentException(
          "an error bound cannot be negative; write a one-sided one as an interval, like [-0.1,0.6]");
    }
    BigDecimal least = isInterval ? lo : hi.negate();
    return ErrorBound.of(least, hi, quantity);
  }

  public Interval interval() {
    return Interval.of(lo).hull(Interval.of(hi));
  }
}
