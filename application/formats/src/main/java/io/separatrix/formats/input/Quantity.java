package io.separatrix.formats.input;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number or an interval with a unit, such as {@code 2km} or {@code [-0.1,0.6]m}, as exact
 * decimals in the base unit of its kind.
 *
 * @param lo the lower end
 * @param hi the upper end, equal to {@code lo} for a single number
 * @param kind what it measures
 */
public record Quantity(BigDecimal lo, BigDecimal hi, Kind kind) {
  /** What a quantity measures, and so its base unit. */
  public enum Kind {
    /** Metres. */
    LENGTH,
    /** Seconds. */
    TIME,
    /** Metres per second. */
    SPEED,
    /** Degrees Celsius. */
    TEMPERATURE,
    /** Degrees. */
    ANGLE
  }

  /** Refuses reversed ends. */
  public Quantity {
    if (lo.compareTo(hi) > 0) {
      throw new IllegalArgumentException(
          "the ends of [" + lo.toPlainString() + "," + hi.toPlainString() + "] are reversed");
    }
  }

  /** Reads a quantity of one kind; without a unit it is in the base unit. */
  public static Quantity parse(String text, Kind kind) {
    return parse(text, List.of(kind), Unit.base(kind));
  }

  /**
   * Reads an error bound, which is a length or a time: {@code 15m} means {@code [-15,15]m}.
   *
   * @param needsUnit whether to refuse a bare number, which is otherwise in metres
   */
  public static ErrorBound parseBound(String text, boolean needsUnit) {
    String unsigned = text.startsWith("±") ? text.substring(1) : text;
    Quantity given = parse(unsigned, Role.ERROR.kinds(), needsUnit ? null : Unit.METRE);
    return given.asBound(text.contains("["));
  }

  static Quantity parse(String text, List<Kind> kinds, @Nullable Unit assumed) {
    String plain = Text.trim(Text.plain(text));
    int comma = plain.indexOf(',');
    int close = plain.indexOf(']');
    if (!plain.startsWith("[")) {
      return single(plain, text, kinds, assumed);
    }
    if (comma < 0 || close < comma) {
      throw malformed(text);
    }
    String symbol = Text.trim(plain.substring(close + 1));
    Unit shared = symbol.isEmpty() ? assumed : unit(symbol, text, kinds);
    String upper = Text.trim(plain.substring(comma + 1, close));
    String lower = Text.trim(plain.substring(1, comma));
    Quantity hi = single(upper, text, kinds, shared);
    Quantity lo = single(lower, text, kinds, shared);
    boolean oneUnitLeftOut = symbol.isEmpty() && hasUnit(lower) != hasUnit(upper);
    if (lo.kind != hi.kind || oneUnitLeftOut) {
      throw malformed(text);
    }
    return new Quantity(lo.lo, hi.hi, lo.kind);
  }

  private static Quantity single(
      String part, String whole, List<Kind> kinds, @Nullable Unit assumed) {
    int end = endOfNumber(part);
    BigDecimal value = Decimals.plain(part.substring(0, end));
    if (value == null) {
      throw malformed(whole);
    }
    Unit unit = hasUnit(part) ? unit(part.substring(end), whole, kinds) : assumed;
    if (unit == null) {
      throw new IllegalArgumentException(
          Text.quote(whole) + " needs a unit, as in 15m or 2ms (" + Unit.symbols(kinds) + ")");
    }
    return of(value, unit);
  }

  private static boolean hasUnit(String part) {
    return endOfNumber(part) < part.length();
  }

  private static int endOfNumber(String part) {
    int end = 0;
    while (end < part.length() && "0123456789+-.,eE".indexOf(part.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private static Unit unit(String symbol, String whole, List<Kind> kinds) {
    Unit unit = Unit.find(symbol, kinds);
    if (unit == null) {
      throw new IllegalArgumentException(
          "the unit of " + Text.quote(whole) + " must be one of " + Unit.symbols(kinds));
    }
    return unit;
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        Text.quote(text)
            + " is neither a number like 1.5 nor an interval like [1,2.5]"
            + ", with its unit after it");
  }

  static Quantity of(BigDecimal value, Unit unit) {
    return new Quantity(
        unit.toBase(value, RoundingMode.FLOOR),
        unit.toBase(value, RoundingMode.CEILING),
        unit.kind);
  }

  /** These ends as an error bound or, unless written as an interval, this much either way. */
  ErrorBound asBound(boolean writtenAsInterval) {
    if (!writtenAsInterval && lo.signum() < 0) {
      throw new IllegalArgumentException(
          "an error bound cannot be negative; write a one-sided one as an interval, like [-0.1,0.6]");
    }
    BigDecimal least = writtenAsInterval ? lo : hi.negate();
    return kind == Kind.TIME ? ErrorBound.seconds(least, hi) : ErrorBound.metres(least, hi);
  }

  /** The narrowest interval of doubles that holds both ends. */
  public Interval interval() {
    return Interval.of(lo).hull(Interval.of(hi));
  }
}
