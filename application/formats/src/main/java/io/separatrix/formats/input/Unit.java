package io.separatrix.formats.input;

import io.separatrix.formats.input.Quantity.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units of options and headers. The first of each kind is its base unit. */
enum Unit {
  METRE(Kind.LENGTH, "1", "m metre metres meter meters"),
  KILOMETRE(Kind.LENGTH, "1e3", "km kilometres kilometers"),
  CENTIMETRE(Kind.LENGTH, "1e-2", "cm centimetres centimeters"),
  MILLIMETRE(Kind.LENGTH, "1e-3", "mm millimetres millimeters"),
  FOOT(Kind.LENGTH, "0.3048", "ft foot feet"),
  INCH(Kind.LENGTH, "0.0254", "in inch inches"),
  YARD(Kind.LENGTH, "0.9144", "yd yards"),
  MILE(Kind.LENGTH, "1609.344", "mi miles"),
  NAUTICAL_MILE(Kind.LENGTH, "1852", "nmi"),
  SECOND(Kind.TIME, "1", "s sec secs second seconds"),
  MILLISECOND(Kind.TIME, "1e-3", "ms msec millis milliseconds"),
  MICROSECOND(Kind.TIME, "1e-6", "us μs usec μsec micros microseconds"),
  NANOSECOND(Kind.TIME, "1e-9", "ns nsec nanos nanoseconds"),
  PICOSECOND(Kind.TIME, "1e-12", "ps picoseconds"),
  MINUTE(Kind.TIME, "60", "min minutes"),
  METRE_PER_SECOND(Kind.SPEED, "1", "m/s mps ms-1 m/sec m/per/s"),
  KILOMETRE_PER_SECOND(Kind.SPEED, "1e3", "km/s"),
  FOOT_PER_SECOND(Kind.SPEED, "0.3048", "ft/s fps"),
  CELSIUS(Kind.TEMPERATURE, "1", "c degc deg/c celsius"),
  FAHRENHEIT(Kind.TEMPERATURE, "1", "f degf deg/f fahrenheit"),
  KELVIN(Kind.TEMPERATURE, "1", "k kelvin"),
  DEGREE(Kind.ANGLE, "1", "deg ° degree degrees dd decimaldegrees n e");

  private static final int FAHRENHEIT_DIGITS = 34;

  final Kind kind;
  private final BigDecimal factor;
  private final String spellings;

  Unit(Kind kind, String factor, String spellings) {
    this.kind = kind;
    this.factor = new BigDecimal(factor);
    this.spellings = " " + spellings + " ";
  }

  /** The unit of one of these kinds that is spelled so, in any case. */
  static @Nullable Unit find(String text, List<Kind> kinds) {
    String word = Text.plain(text).toLowerCase(Locale.ROOT).replace(" ", "").replace('_', '/');
    if (word.length() > 1 && word.charAt(0) == '°') {
      word = word.substring(1);
    }
    for (Unit unit : values()) {
      if (kinds.contains(unit.kind) && unit.spellings.contains(" " + word + " ")) {
        return unit;
      }
    }
    return null;
  }

  static Unit base(Kind kind) {
    return switch (kind) {
      case LENGTH -> METRE;
      case TIME -> SECOND;
      case SPEED -> METRE_PER_SECOND;
      case TEMPERATURE -> CELSIUS;
      case ANGLE -> DEGREE;
    };
  }

  /** The symbols of these kinds, for a message. */
  static String symbols(List<Kind> kinds) {
    List<String> symbols = new ArrayList<>();
    for (Unit unit : values()) {
      if (kinds.contains(unit.kind)) {
        String symbol = unit.spellings.substring(1, unit.spellings.indexOf(' ', 1));
        symbols.add(unit.kind == Kind.TEMPERATURE ? symbol.toUpperCase(Locale.ROOT) : symbol);
      }
    }
    return String.join(", ", symbols);
  }

  /** A length, time, speed or angle in its base unit, exactly. */
  BigDecimal scale(BigDecimal value) {
    return value.multiply(factor);
  }

  /** Any value in its base unit. Only Fahrenheit needs rounding. */
  BigDecimal toBase(BigDecimal value, RoundingMode direction) {
    return switch (this) {
      case KELVIN -> value.subtract(new BigDecimal("273.15"));
      case FAHRENHEIT ->
          value
              .subtract(BigDecimal.valueOf(32))
              .divide(new BigDecimal("1.8"), new MathContext(FAHRENHEIT_DIGITS, direction));
      default -> scale(value);
    };
  }
}
