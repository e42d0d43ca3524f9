package io.separatrix.localization;

import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A receiver at a known place. Within an event, equal ids mean the same sensor. */
public final class Sensor {
  private final String id;
  private final Position position;
  private final List<ErrorBound> errors;
  private final Map<PhysicalQuantity, BigDecimal> delays;
  private final OptionalDouble positionError;

  private Sensor(
      String id,
      Position position,
      List<ErrorBound> errors,
      Map<PhysicalQuantity, BigDecimal> delays,
      OptionalDouble positionError) {
    this.id = Objects.requireNonNull(id);
    this.position = Objects.requireNonNull(position);
    this.errors = errors;
    this.delays = delays;
    this.positionError = positionError;
  }

  /** Returns a sensor at x, y or x, y, z. */
  public static Sensor at(String id, double... coordinates) {
    return at(id, Position.cartesian(coordinates));
  }

  /** Returns a sensor at a Cartesian or geodetic position. */
  public static Sensor at(String id, Position position) {
    return new Sensor(id, position, List.of(), Map.of(), OptionalDouble.empty());
  }

  /**
   * Returns this sensor with a bound for its measurements, in place of the locator's. A difference
   * or a sum gets the widest range that the bounds of its two sensors span. A sensor keeps one
   * bound for each quantity, where length and time count as one.
   */
  public Sensor withError(ErrorBound error) {
    List<ErrorBound> kept = new ArrayList<>();
    for (ErrorBound earlier : errors) {
      if (!earlier.quantity().equals(error.quantity())
          && !(earlier.isLengthOrTime() && error.isLengthOrTime())) {
        kept.add(earlier);
      }
    }
    kept.add(error);
    return new Sensor(id, position, List.copyOf(kept), delays, positionError);
  }

  /**
   * Returns this sensor with a known delay or bias, in a quantity's base unit, which is taken off
   * its measurements. It replaces one of the same quantity.
   *
   * @since 0.2
   */
  public Sensor withDelay(BigDecimal amount, PhysicalQuantity quantity) {
    Map<PhysicalQuantity, BigDecimal> all = new HashMap<>(delays);
    all.put(quantity, Checks.moderate("a delay", amount).stripTrailingZeros());
    all.remove(quantity, BigDecimal.ZERO);
    return new Sensor(id, position, errors, Map.copyOf(all), positionError);
  }

  /** Returns this sensor with its own {@link Locator#sensorError}, in metres and not negative. */
  public Sensor withPositionError(double metres) {
    return new Sensor(
        id,
        position,
        errors,
        delays,
        OptionalDouble.of(Checks.length("a sensor's position error", metres)));
  }

  /** Returns the name. */
  public String id() {
    return id;
  }

  /** Returns the stated position. */
  public Position position() {
    return position;
  }

  /** Returns the bound that the sensor was last given for its measurements, if it has one. */
  public Optional<ErrorBound> error() {
    return errors.isEmpty() ? Optional.empty() : Optional.of(errors.get(errors.size() - 1));
  }

  /**
   * Returns the sensor's own bounds for its measurements.
   *
   * @since 0.2
   */
  public List<ErrorBound> errors() {
    return errors;
  }

  /**
   * Returns the delay or bias that is stated in a quantity, or else 0.
   *
   * @since 0.2
   */
  public BigDecimal delay(PhysicalQuantity quantity) {
    return delays.getOrDefault(quantity, BigDecimal.ZERO);
  }

  /**
   * Tells whether the sensor has a delay or bias other than 0.
   *
   * @since 0.2
   */
  public boolean hasDelay() {
    return !delays.isEmpty();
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
            && errors.equals(that.errors)
            && delays.equals(that.delays)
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
