package io.separatrix.localization;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A receiver at a known place. Within an event, equal ids mean the same sensor. */
public final class Sensor {
  private final String id;
  private final Position position;
  private final @Nullable ErrorBound error;
  private final OptionalDouble positionError;

  private Sensor(
      String id, Position position, @Nullable ErrorBound error, OptionalDouble positionError) {
    this.id = Objects.requireNonNull(id);
    this.position = Objects.requireNonNull(position);
    this.error = error;
    this.positionError = positionError;
  }

  /** Returns a sensor at x, y or x, y, z. */
  public static Sensor at(String id, double... coordinates) {
    return at(id, Position.cartesian(coordinates));
  }

  /** Returns a sensor at a Cartesian or geodetic position. */
  public static Sensor at(String id, Position position) {
    return new Sensor(id, position, null, OptionalDouble.empty());
  }

  /**
   * Returns this sensor with a bound for its measurements, in place of the locator's. A difference
   * or a sum gets the widest range that the bounds of its two sensors span.
   */
  public Sensor withError(ErrorBound error) {
    return new Sensor(id, position, error, positionError);
  }

  /** Returns this sensor with its own {@link Locator#sensorError}, in metres and not negative. */
  public Sensor withPositionError(double metres) {
    return new Sensor(
        id, position, error, OptionalDouble.of(Checks.length("a sensor's position error", metres)));
  }

  /** Returns the name. */
  public String id() {
    return id;
  }

  /** Returns the stated position. */
  public Position position() {
    return position;
  }

  /** Returns the sensor's own bound for its measurements, if it has one. */
  public Optional<ErrorBound> error() {
    return Optional.ofNullable(error);
  }

  /** Returns the sensor's own bound on the distance from its stated to its true position. */
  public OptionalDouble positionError() {
    return positionError;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Sensor that
            && id.equals(that.id)
            && position.equals(that.position)
            && Objects.equals(error, that.error)
            && positionError.equals(that.positionError));
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  /** Returns the id. */
  @Override
  public String toString() {
    return id;
  }
}
