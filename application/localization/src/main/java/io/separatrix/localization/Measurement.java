package io.separatrix.localization;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One reading about a source p. Values are exact decimals below 1e20, and a double is read as the
 * decimal that it prints as.
 */
public final class Measurement {
  /** What was measured. */
  public enum Kind {
    /**
     * When the signal reached a sensor, on a clock that all share; the emission time is unknown.
     */
    ARRIVAL,
    /** |p − a| − |p − b|, with its sign. */
    DIFFERENCE,
    /** |p − a|. */
    RANGE,
    /** |p − a| + |p − b|. */
    SUM
  }

  private final Kind kind;
  private final List<Sensor> sensors;
  private final BigDecimal value;
  private final boolean seconds;
  private final @Nullable ErrorBound error;

  private Measurement(
      Kind kind,
      List<Sensor> sensors,
      BigDecimal value,
      boolean seconds,
      @Nullable ErrorBound error) {
    this.kind = kind;
    this.sensors = sensors;
    this.value = Checks.moderate("a measurement", value);
    this.seconds = seconds;
    this.error = error;
  }

  /** Returns an arrival. Times are subtracted exactly, so they may count from any epoch. */
  public static Measurement arrival(Sensor sensor, BigDecimal seconds) {
    return new Measurement(Kind.ARRIVAL, List.of(sensor), seconds, true, null);
  }

  /** Returns an arrival. A double has about 16 digits: too few for nanoseconds since 1970. */
  public static Measurement arrival(Sensor sensor, double seconds) {
    return arrival(sensor, Checks.decimal("a time", seconds));
  }

  /** Returns a measurement of |p − a| − |p − b|. The same sensor twice is refused. */
  public static Measurement difference(Sensor a, Sensor b, BigDecimal metres) {
    if (a.id().equals(b.id())) {
      throw new IllegalArgumentException(
          "a difference needs two sensors, but got '" + a + "' twice");
    }
    return new Measurement(Kind.DIFFERENCE, List.of(a, b), metres, false, null);
  }

  /** Returns a measurement of |p − a| − |p − b|. The same sensor twice is refused. */
  public static Measurement difference(Sensor a, Sensor b, double metres) {
    return difference(a, b, Checks.decimal("a difference", metres));
  }

  /** Returns a measurement of the distance to a sensor. Its error may have made it negative. */
  public static Measurement range(Sensor sensor, BigDecimal metres) {
    return new Measurement(Kind.RANGE, List.of(sensor), metres, false, null);
  }

  /** Returns a measurement of the distance to a sensor. Its error may have made it negative. */
  public static Measurement range(Sensor sensor, double metres) {
    return range(sensor, Checks.decimal("a range", metres));
  }

  /** Returns a measurement of |p − a| + |p − b|. For an echo, a and b may be the same. */
  public static Measurement sum(Sensor a, Sensor b, BigDecimal metres) {
    return new Measurement(Kind.SUM, List.of(a, b), metres, false, null);
  }

  /** Returns a measurement of |p − a| + |p − b|. For an echo, a and b may be the same. */
  public static Measurement sum(Sensor a, Sensor b, double metres) {
    return sum(a, b, Checks.decimal("a sum", metres));
  }

  /** Returns this measurement with its value read as a travel time, as an arrival's always is. */
  public Measurement inSeconds() {
    return new Measurement(kind, sensors, value, true, error);
  }

  /** Returns this measurement with a bound in place of its sensor's or the locator's. */
  public Measurement withError(ErrorBound error) {
    return new Measurement(kind, sensors, value, seconds, error);
  }

  /** Returns what was measured. */
  public Kind kind() {
    return kind;
  }

  /** Returns the one sensor of an arrival or a range, or a and b of a difference or a sum. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** Returns the measured value. */
  public BigDecimal value() {
    return value;
  }

  /** Tells whether the value is in seconds and not in metres. */
  public boolean isInSeconds() {
    return seconds;
  }

  /** Returns the measurement's own bound, if it has one. */
  public Optional<ErrorBound> error() {
    return Optional.ofNullable(error);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measurement that
        && kind == that.kind
        && sensors.equals(that.sensors)
        && value.compareTo(that.value) == 0
        && seconds == that.seconds
        && Objects.equals(error, that.error);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, sensors, value.doubleValue());
  }

  /** Returns a text such as {@code difference(a, b) = 12.5 m}. */
  @Override
  public String toString() {
    String name = kind.name().toLowerCase(Locale.ROOT);
    String second = sensors.size() == 2 ? ", " + sensors.get(1) : "";
    return name
        + "("
        + sensors.get(0)
        + second
        + ") = "
        + value.toPlainString()
        + (seconds ? " s" : " m");
  }
}
