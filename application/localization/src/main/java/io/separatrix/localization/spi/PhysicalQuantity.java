package io.separatrix.localization.spi;

import io.separatrix.localization.spi.Unit.Definition;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Something that is measured, such as length, with its units. The first unit is the base unit, in
 * which values are kept. Quantities are equal if their names are.
 *
 * @since 0.2
 */
public final class PhysicalQuantity {
  /** In metres. */
  public static final PhysicalQuantity LENGTH =
      standard(
          "length",
          0,
          new Definition("m metre metres meter meters", "1"),
          new Definition("km kilometres kilometers", "1e3"),
          new Definition("cm centimetres centimeters", "1e-2"),
          new Definition("mm millimetres millimeters", "1e-3"),
          new Definition("ft foot feet", "0.3048"),
          new Definition("in inch inches", "0.0254"),
          new Definition("yd yards", "0.9144"),
          new Definition("mi miles", "1609.344"),
          new Definition("nmi", "1852"));

  /** In seconds. */
  public static final PhysicalQuantity TIME =
      standard(
          "time",
          0,
          new Definition("s sec secs second seconds", "1"),
          new Definition("ms msec millis milliseconds", "1e-3"),
          new Definition("us μs usec μsec micros microseconds", "1e-6"),
          new Definition("ns nsec nanos nanoseconds", "1e-9"),
          new Definition("ps picoseconds", "1e-12"),
          new Definition("min minutes", "60"),
          new Definition("h hr hour hours", "3600"),
          new Definition("day days", "86400"));

  /** In metres per second. */
  public static final PhysicalQuantity SPEED =
      standard(
          "speed",
          0,
          new Definition("m/s mps ms-1 m/sec m/per/s", "1"),
          new Definition("km/s", "1e3"),
          new Definition("ft/s fps", "0.3048"));

  /** In degrees Celsius. */
  public static final PhysicalQuantity TEMPERATURE =
      standard(
          "temperature",
          0,
          new Definition("C degc deg/c celsius", "1"),
          new Definition("F degf deg/f fahrenheit", "1", "32", "1.8"),
          new Definition("K kelvin", "1", "273.15", "1"));

  /** In degrees, which repeat after 360. A radian is taken to 40 digits. */
  public static final PhysicalQuantity ANGLE =
      standard(
          "angle",
          360,
          new Definition("deg ° degree degrees dd decimaldegrees n e", "1"),
          new Definition("rad radian radians", "57.29577951308232087679815481410517033241"),
          new Definition("mrad milliradians", "57.29577951308232087679815481410517033241e-3"));

  private final String name;
  private final double period;
  private final List<Definition> definitions;
  private final List<Unit> units;

  private PhysicalQuantity(String name, double period, List<Definition> definitions) {
    this.name = name;
    this.period = period;
    this.definitions = definitions;
    List<Unit> all = new ArrayList<>();
    for (Definition definition : definitions) {
      all.add(new Unit(this, definition));
    }
    this.units = List.copyOf(all);
  }

  private static PhysicalQuantity standard(String name, double period, Definition... units) {
    return new PhysicalQuantity(name, period, List.of(units));
  }

  /**
   * Returns a new quantity with one unit, its base unit.
   *
   * @throws IllegalArgumentException unless the symbol is a letter, then letters, digits or '/'
   */
  public static PhysicalQuantity of(String name, String symbol) {
    return standard(name, 0).withUnit(symbol, BigDecimal.ONE);
  }

  /**
   * Returns this quantity with one more unit, which is so many base units.
   *
   * @throws IllegalArgumentException if the symbol is malformed or taken, in any case of letters,
   *     or the factor is not positive
   */
  public PhysicalQuantity withUnit(String symbol, BigDecimal factor) {
    if (!symbol.matches("\\p{L}[\\p{L}0-9/]*")
        || findUnit(symbol).isPresent()
        || factor.signum() <= 0) {
      throw new IllegalArgumentException(
          "a unit needs a new symbol that starts with a letter, and a positive factor, but got '"
              + symbol
              + "' and "
              + factor);
    }
    List<Definition> all = new ArrayList<>(definitions);
    all.add(new Definition(symbol.replace('µ', 'μ'), factor.toString()));
    return new PhysicalQuantity(name, period, List.copyOf(all));
  }

  /** Returns the name, such as {@code length}. */
  public String name() {
    return name;
  }

  /** Returns the unit in which values are kept. */
  public Unit base() {
    return units.get(0);
  }

  /** Returns the units, the base unit first. */
  public List<Unit> units() {
    return units;
  }

  /** Returns the amount after which values repeat, if they do. */
  public OptionalDouble period() {
    return period == 0 ? OptionalDouble.empty() : OptionalDouble.of(period);
  }

  /** Returns a difference of two values, the short way round if values repeat. */
  public double wrap(double difference) {
    return period == 0 ? difference : Math.IEEEremainder(difference, period);
  }

  /** Returns the unit that is spelled so, in any case of letters. */
  public Optional<Unit> findUnit(String text) {
    // The micro sign and the Greek letter look alike.
    String word =
        text.toLowerCase(Locale.ROOT).replace(" ", "").replace('_', '/').replace('µ', 'μ');
    if (word.length() > 1 && word.charAt(0) == '°') {
      word = word.substring(1);
    }
    for (Unit unit : units) {
      if (unit.isSpelled(word)) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /** Returns the unit that is spelled so in the first of these quantities that has one. */
  public static Optional<Unit> findUnit(String text, List<PhysicalQuantity> quantities) {
    for (PhysicalQuantity quantity : quantities) {
      Optional<Unit> unit = quantity.findUnit(text);
      if (unit.isPresent()) {
        return unit;
      }
    }
    return Optional.empty();
  }

  /** Returns the symbols of all the units of these quantities, for a message. */
  public static String symbols(List<PhysicalQuantity> quantities) {
    StringJoiner symbols = new StringJoiner(", ");
    for (PhysicalQuantity quantity : quantities) {
      for (Unit unit : quantity.units) {
        symbols.add(unit.symbol());
      }
    }
    return symbols.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhysicalQuantity that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
