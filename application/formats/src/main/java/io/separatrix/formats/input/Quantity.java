package io.separatrix.formats.input;

import io.separatrix.formats.tables.Amount;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.List;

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
    ANGLE;

    private PhysicalQuantity quantity() {
      return switch (this) {
        case LENGTH -> PhysicalQuantity.LENGTH;
        case TIME -> PhysicalQuantity.TIME;
        case SPEED -> PhysicalQuantity.SPEED;
        case TEMPERATURE -> PhysicalQuantity.TEMPERATURE;
        case ANGLE -> PhysicalQuantity.ANGLE;
      };
    }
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
    Amount amount = Amount.parse(text, List.of(kind.quantity()), kind.quantity().base());
    return new Quantity(amount.lo(), amount.hi(), kind);
  }

  /**
   * Reads an error bound, which is a length or a time: {@code 15m} means {@code [-15,15]m}.
   *
   * @param needsUnit whether to refuse a bare number, which is otherwise in metres
   */
  public static ErrorBound parseBound(String text, boolean needsUnit) {
    return parseBound(text, ColumnKind.ERROR.quantities, needsUnit);
  }

  /**
   * Reads an error bound in any of these quantities.
   *
   * @param needsUnit whether to refuse a bare number, which is otherwise in the first quantity
   * @since 0.2
   */
  public static ErrorBound parseBound(
      String text, List<PhysicalQuantity> quantities, boolean needsUnit) {
    return Amount.parse(text, quantities, needsUnit ? null : quantities.get(0).base()).asBound();
  }

  /** The narrowest interval of doubles that holds both ends. */
  public Interval interval() {
    return Interval.of(lo).hull(Interval.of(hi));
  }
}
