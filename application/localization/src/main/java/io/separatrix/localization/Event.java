package io.separatrix.localization;

import io.separatrix.interval.Interval;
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

  private Event(
      String id, List<Measurement> measurements, List<Sensor> sensors, @Nullable Interval speed) {
    this.id = Objects.requireNonNull(id);
    this.measurements = measurements;
    this.sensors = sensors;
    this.speed = speed;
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
    return new Event(id, List.copyOf(measurements), List.copyOf(byId.values()), null);
  }

  /** Returns this event with its own speed in m/s, in place of the locator's. */
  public Event withSpeed(double speed) {
    return withSpeed(Interval.of(speed));
  }

  /** Returns this event with its own {@link Locator#speed(Interval)}. */
  public Event withSpeed(Interval speed) {
    return new Event(id, measurements, sensors, Checks.speed(speed));
  }

  /** Returns this event with its own {@link Locator#temperature(double)}. */
  public Event withTemperature(double celsius) {
    return withTemperature(Interval.of(celsius));
  }

  /** Returns this event with its own {@link Locator#temperature(Interval)}. */
  public Event withTemperature(Interval celsius) {
    return withSpeed(Checks.speedInAir(celsius));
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
        && Objects.equals(speed, that.speed);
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
