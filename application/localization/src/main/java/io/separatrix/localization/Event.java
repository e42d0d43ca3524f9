package io.separatrix.localization;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The measurements of one emission, of any mix of kinds. If a sensor has several readings, all of
 * them are used.
 */
public final class Event {
  private static final int MAX_MEASUREMENTS = 500;

  private final String id;
  private final List<Measurement> measurements;
  private final List<Sensor> sensors;
  private final @Nullable Interval speed;
  private final @Nullable Interval height;
  private final @Nullable String transmitter;
  private final @Nullable BigDecimal time;
  private final boolean dates;

  private Event(
      String id,
      List<Measurement> measurements,
      List<Sensor> sensors,
      @Nullable Interval speed,
      @Nullable Interval height,
      @Nullable String transmitter,
      @Nullable BigDecimal time,
      boolean dates) {
    this.id = Objects.requireNonNull(id);
    this.measurements = measurements;
    this.sensors = sensors;
    this.speed = speed;
    this.height = height;
    this.transmitter = transmitter;
    this.time = time;
    this.dates = dates;
  }

  /** Returns {@link #of(String, List)} of these measurements. */
  public static Event of(String id, Measurement... measurements) {
    return of(id, List.of(measurements));
  }

  /**
   * Returns an event.
   *
   * @throws IllegalArgumentException unless there are 1 to 500 measurements, whose sensors are all
   *     Cartesian or all geodetic, and differ in id if they differ at all
   */
  public static Event of(String id, List<Measurement> measurements) {
    if (measurements.isEmpty() || measurements.size() > MAX_MEASUREMENTS) {
      throw refusal(id, "it needs 1 to 500 measurements, but has " + measurements.size());
    }
    Map<String, Sensor> byId = new LinkedHashMap<>();
    Sensor first = measurements.get(0).sensors().get(0);
    for (Measurement measurement : measurements) {
      for (Sensor sensor : measurement.sensors()) {
        Sensor earlier = byId.putIfAbsent(sensor.id(), sensor);
        if (earlier != null && !earlier.equals(sensor)) {
          throw refusal(id, "two different sensors have the id '" + sensor + "'");
        }
        if (sensor.position().isGeodetic() != first.position().isGeodetic()) {
          throw refusal(
              id, "of the sensors '" + first + "' and '" + sensor + "', only one is geodetic");
        }
      }
    }
    return new Event(
        id, List.copyOf(measurements), List.copyOf(byId.values()), null, null, null, null, false);
  }

  /** Returns this event with its own speed in m/s, in place of the locator's. */
  public Event withSpeed(double speed) {
    return withSpeed(Interval.of(speed));
  }

  /** Returns this event with its own {@link Locator#speed(Interval)}. */
  public Event withSpeed(Interval speed) {
    return new Event(
        id, measurements, sensors, Checks.speed(speed), height, transmitter, time, dates);
  }

  /** Returns this event with its own {@link Locator#temperature(double)}. */
  public Event withTemperature(double celsius) {
    return withTemperature(Interval.of(celsius));
  }

  /** Returns this event with its own {@link Locator#temperature(Interval)}. */
  public Event withTemperature(Interval celsius) {
    return withSpeed(Checks.speedInAir(celsius));
  }

  /**
   * Returns this event with a range that holds its source's z, or height above the ellipsoid.
   *
   * @since 0.2
   */
  public Event withHeight(Interval metres) {
    return new Event(
        id, measurements, sensors, speed, Checks.heights(metres), transmitter, time, dates);
  }

  /**
   * Returns this event with the name of its source.
   *
   * @since 0.2
   */
  public Event withTransmitter(String name) {
    return new Event(
        id, measurements, sensors, speed, height, Objects.requireNonNull(name), time, dates);
  }

  /**
   * Returns this event with the instant of its measurements, in seconds.
   *
   * @since 0.2
   */
  public Event withTime(BigDecimal seconds) {
    return new Event(
        id,
        measurements,
        sensors,
        speed,
        height,
        transmitter,
        Checks.moderate("a time", seconds),
        dates);
  }

  /**
   * Returns this event with its times marked as dates, in seconds since 1970 UTC, or not.
   *
   * @since 0.2
   */
  public Event withDates(boolean dates) {
    return new Event(id, measurements, sensors, speed, height, transmitter, time, dates);
  }

  /**
   * Returns this event with other measurements, checked as by {@link #of(String, List)}.
   *
   * @since 0.2
   */
  public Event withMeasurements(List<Measurement> others) {
    Event checked = of(id, others);
    return new Event(
        id, checked.measurements, checked.sensors, speed, height, transmitter, time, dates);
  }

  /** Returns the name. */
  public String id() {
    return id;
  }

  /** Returns the measurements, in the order given. */
  public List<Measurement> measurements() {
    return measurements;
  }

  /** Returns each sensor once, in the order of first use. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** Returns the event's own speed, given directly or by a temperature, if it has one. */
  public Optional<Interval> speed() {
    return Optional.ofNullable(speed);
  }

  /**
   * Returns the range of its source's height, if the event has one.
   *
   * @since 0.2
   */
  public Optional<Interval> height() {
    return Optional.ofNullable(height);
  }

  /**
   * Returns the name of its source, if the event has one.
   *
   * @since 0.2
   */
  public Optional<String> transmitter() {
    return Optional.ofNullable(transmitter);
  }

  /**
   * Returns the instant of its measurements in seconds, if it was given.
   *
   * @since 0.2
   */
  public Optional<BigDecimal> time() {
    return Optional.ofNullable(time);
  }

  /**
   * Tells whether its time and its arrivals are dates, in seconds since 1970 UTC.
   *
   * @since 0.2
   */
  public boolean hasDates() {
    return dates;
  }

  IllegalArgumentException refusal(String reason) {
    return refusal(id, reason);
  }

  private static IllegalArgumentException refusal(String id, String reason) {
    return new IllegalArgumentException("event '" + id + "': " + reason);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Event that
        && id.equals(that.id)
        && measurements.equals(that.measurements)
        && Objects.equals(speed, that.speed)
        && Objects.equals(height, that.height)
        && Objects.equals(transmitter, that.transmitter)
        && time()
            .map(BigDecimal::stripTrailingZeros)
            .equals(that.time().map(BigDecimal::stripTrailingZeros))
        && dates == that.dates;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, measurements, speed);
  }

  @Override
  public String toString() {
    return id + " " + measurements;
  }
}
