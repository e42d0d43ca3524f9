package io.separatrix.localization;

import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One reading about a source p. Values are exact decimals below 1e20, and a double is read as the
 * decimal that it prints as.
 */
public final class Measurement {
  /** The four sums of distances. {@link MeasurementKind} stands for these and any other kind. */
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

  private final MeasurementKind kind;
  private final List<Sensor> sensors;
  private final BigDecimal value;
  private final PhysicalQuantity quantity;
  private final @Nullable ErrorBound error;
  private final @Nullable String phase;
  private final @Nullable Interval speed;
  private final @Nullable ErrorBound clockError;

  private Measurement(
      MeasurementKind kind,
      List<Sensor> sensors,
      BigDecimal value,
      PhysicalQuantity quantity,
      @Nullable ErrorBound error,
      @Nullable String phase,
      @Nullable Interval speed,
      @Nullable ErrorBound clockError) {
    this.kind = kind;
    this.sensors = sensors;
    this.value = Checks.moderate("a measurement", value);
    this.quantity = quantity;
    this.error = error;
    this.phase = phase;
    this.speed = speed;
    this.clockError = clockError;
  }

  /**
   * Returns a measurement of any kind, in the base unit of one of the kind's quantities.
   *
   * @throws IllegalArgumentException if the sensors or the quantity do not suit the kind
   * @since 0.2
   */
  public static Measurement of(
      MeasurementKind kind, List<Sensor> sensors, BigDecimal value, PhysicalQuantity quantity) {
    int count = MeasurementKinds.requireWellFormed(kind).sensorCount();
    if (sensors.size() != count) {
      throw refusal(kind, (count == 1 ? "one sensor" : "two sensors") + ", but got " + sensors);
    }
    if (count == 2 && !kind.allowsSameSensor() && sensors.get(0).id().equals(sensors.get(1).id())) {
      throw refusal(kind, "two sensors, but got '" + sensors.get(0) + "' twice");
    }
    return new Measurement(
            kind, List.copyOf(sensors), value, kind.quantity(), null, null, null, null)
        .in(quantity);
  }

  /**
   * Returns a measurement of any kind, in the base unit of the kind's quantity.
   *
   * @since 0.2
   */
  public static Measurement of(MeasurementKind kind, List<Sensor> sensors, BigDecimal value) {
    return of(kind, sensors, value, kind.quantity());
  }

  /**
   * Returns a measurement of any kind, in the base unit of the kind's quantity.
   *
   * @since 0.2
   */
  public static Measurement of(MeasurementKind kind, List<Sensor> sensors, double value) {
    return of(kind, sensors, Checks.decimal("a measurement", value));
  }

  /** Returns an arrival. Times are subtracted exactly, so they may count from any epoch. */
  public static Measurement arrival(Sensor sensor, BigDecimal seconds) {
    return of(MeasurementKinds.ARRIVAL, List.of(sensor), seconds);
  }

  /** Returns an arrival. A double has about 16 digits: too few for nanoseconds since 1970. */
  public static Measurement arrival(Sensor sensor, double seconds) {
    return arrival(sensor, Checks.decimal("a time", seconds));
  }

  /** Returns a measurement of |p − a| − |p − b|. The same sensor twice is refused. */
  public static Measurement difference(Sensor a, Sensor b, BigDecimal metres) {
    return of(MeasurementKinds.DIFFERENCE, List.of(a, b), metres);
  }

  /** Returns a measurement of |p − a| − |p − b|. The same sensor twice is refused. */
  public static Measurement difference(Sensor a, Sensor b, double metres) {
    return difference(a, b, Checks.decimal("a difference", metres));
  }

  /** Returns a measurement of the distance to a sensor. Its error may have made it negative. */
  public static Measurement range(Sensor sensor, BigDecimal metres) {
    return of(MeasurementKinds.RANGE, List.of(sensor), metres);
  }

  /** Returns a measurement of the distance to a sensor. Its error may have made it negative. */
  public static Measurement range(Sensor sensor, double metres) {
    return range(sensor, Checks.decimal("a range", metres));
  }

  /** Returns a measurement of |p − a| + |p − b|. For an echo, a and b may be the same. */
  public static Measurement sum(Sensor a, Sensor b, BigDecimal metres) {
    return of(MeasurementKinds.SUM, List.of(a, b), metres);
  }

  /** Returns a measurement of |p − a| + |p − b|. For an echo, a and b may be the same. */
  public static Measurement sum(Sensor a, Sensor b, double metres) {
    return sum(a, b, Checks.decimal("a sum", metres));
  }

  /**
   * Returns the direction from a sensor to the source, in degrees clockwise from north. North is
   * +y, or true north at a geodetic sensor.
   *
   * @since 0.2
   */
  public static Measurement bearing(Sensor sensor, double degrees) {
    return of(MeasurementKinds.BEARING, List.of(sensor), Checks.decimal("a bearing", degrees));
  }

  /**
   * Returns this measurement with its value read as a travel time, as an arrival's always is.
   *
   * @throws IllegalArgumentException if its kind has no values in seconds
   */
  public Measurement inSeconds() {
    return in(PhysicalQuantity.TIME);
  }

  private Measurement in(PhysicalQuantity other) {
    if (other.equals(quantity)) {
      return this;
    }
    if (!kind.quantities().contains(other)) {
      throw refusal(kind, "a value in " + kind.quantity().base() + ", not in " + other.base());
    }
    return new Measurement(kind, sensors, value, other, error, phase, speed, clockError);
  }

  /**
   * Returns this measurement with a bound in place of its sensor's or the locator's.
   *
   * @throws IllegalArgumentException if the bound is of a quantity that does not suit the value
   */
  public Measurement withError(ErrorBound error) {
    if (suited(List.of(error)) == null) {
      throw refusal(kind, "an error bound in " + quantity.base() + ", but got " + error);
    }
    return new Measurement(kind, sensors, value, quantity, error, phase, speed, clockError);
  }

  /**
   * Returns this measurement with another value, in the same unit.
   *
   * @since 0.2
   */
  public Measurement withValue(BigDecimal value) {
    return new Measurement(kind, sensors, value, quantity, error, phase, speed, clockError);
  }

  /**
   * Returns this measurement as one of a named wave, such as P or S, which may have its own speed.
   *
   * @since 0.2
   */
  public Measurement withPhase(String phase) {
    return new Measurement(
        kind, sensors, value, quantity, error, Objects.requireNonNull(phase), speed, clockError);
  }

  /**
   * Returns this measurement with its own speed in m/s, in place of any other.
   *
   * @since 0.2
   */
  public Measurement withSpeed(Interval speed) {
    return new Measurement(
        kind, sensors, value, quantity, error, phase, Checks.speed(speed), clockError);
  }

  /**
   * Returns this measurement with the error that is left after its clock was corrected. It is added
   * to whichever bound applies.
   *
   * @throws IllegalArgumentException unless the value and the bound are both in seconds
   * @since 0.2
   */
  public Measurement withClockError(ErrorBound bound) {
    if (!isInSeconds() || !bound.isInSeconds()) {
      throw new IllegalArgumentException(
          "a clock's error is a time added to a time, but got " + bound + " for " + this);
    }
    return new Measurement(kind, sensors, value, quantity, error, phase, speed, bound);
  }

  /**
   * Returns which of the four sums of distances was measured.
   *
   * @throws IllegalStateException for any other kind; {@link #measurementKind} serves all
   */
  public Kind kind() {
    for (Kind constant : Kind.values()) {
      if (MeasurementKinds.of(constant).name().equals(kind.name())) {
        return constant;
      }
    }
    throw new IllegalStateException(
        "Measurement.Kind has no constant for " + this + "; use measurementKind()");
  }

  /**
   * Returns what was measured.
   *
   * @since 0.2
   */
  public MeasurementKind measurementKind() {
    return kind;
  }

  /** Returns the one sensor, or a and b. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** Returns the measured value. */
  public BigDecimal value() {
    return value;
  }

  /**
   * Returns the quantity in whose base unit the value is.
   *
   * @since 0.2
   */
  public PhysicalQuantity quantity() {
    return quantity;
  }

  /** Tells whether the value is in seconds. */
  public boolean isInSeconds() {
    return quantity.equals(PhysicalQuantity.TIME);
  }

  /** Returns the measurement's own bound, if it has one. */
  public Optional<ErrorBound> error() {
    return Optional.ofNullable(error);
  }

  /**
   * Returns the bound that holds at one of the sensors, counted from 0: the measurement's own, or
   * else the sensor's, or else one of the defaults. Each time, a bound of the value's quantity
   * comes first; a sum of distances also takes a length for a time, and the reverse.
   *
   * @since 0.2
   */
  public Optional<ErrorBound> errorAt(int sensor, List<ErrorBound> defaults) {
    ErrorBound own = error != null ? error : suited(sensors.get(sensor).errors());
    return Optional.ofNullable(own != null ? own : suited(defaults));
  }

  private @Nullable ErrorBound suited(List<ErrorBound> bounds) {
    ErrorBound converted = null;
    for (ErrorBound bound : bounds) {
      if (bound.quantity().equals(quantity)) {
        return bound;
      }
      if (bound.isLengthOrTime() && !kind.distanceSigns().isEmpty()) {
        converted = bound;
      }
    }
    return converted;
  }

  /**
   * Returns what those delays of the sensors that are stated in a quantity have added to the value.
   * A sum of distances has both its length and its time to take off.
   *
   * @since 0.2
   */
  public BigDecimal delay(PhysicalQuantity statedIn) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < sensors.size(); i++) {
      if (sensors.get(i).hasDelay()) {
        sum = sum.add(sensors.get(i).delay(statedIn).multiply(new BigDecimal(kind.delaySign(i))));
      }
    }
    return sum;
  }

  /**
   * Returns the name of the wave, if it has one.
   *
   * @since 0.2
   */
  public Optional<String> phase() {
    return Optional.ofNullable(phase);
  }

  /**
   * Returns the measurement's own speed, if it has one.
   *
   * @since 0.2
   */
  public Optional<Interval> speed() {
    return Optional.ofNullable(speed);
  }

  /**
   * Returns the error of the measurement's clock, if it has one.
   *
   * @since 0.2
   */
  public Optional<ErrorBound> clockError() {
    return Optional.ofNullable(clockError);
  }

  private static IllegalArgumentException refusal(MeasurementKind kind, String needed) {
    String article = "aeiou".indexOf(kind.name().charAt(0)) < 0 ? "a " : "an ";
    return new IllegalArgumentException(article + kind.name() + " needs " + needed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measurement that
        && kind.name().equals(that.kind.name())
        && sensors.equals(that.sensors)
        && value.compareTo(that.value) == 0
        && quantity.equals(that.quantity)
        && Objects.equals(error, that.error)
        && Objects.equals(phase, that.phase)
        && Objects.equals(speed, that.speed)
        && Objects.equals(clockError, that.clockError);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), sensors, value.doubleValue());
  }

  /** Returns a text such as {@code difference(a, b) = 12.5 m} or {@code P arrival(a) = 3.1 s}. */
  @Override
  public String toString() {
    String name = phase == null ? kind.name() : phase + " " + kind.name();
    String names = sensors.get(0) + (sensors.size() == 2 ? ", " + sensors.get(1) : "");
    return name + "(" + names + ") = " + value.toPlainString() + " " + quantity.base();
  }
}
