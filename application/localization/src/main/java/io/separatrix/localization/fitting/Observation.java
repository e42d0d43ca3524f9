package io.separatrix.localization.fitting;

import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.util.List;

/**
 * A measurement in the unit of its true value, which is metres for a sum of distances.
 *
 * @param sensors their ids
 * @param suspect the same for observations of an event that are right or wrong together
 * @param timing whether it was a time, and at whose speed
 * @param speed the metres for a second, or 1 if the event has no speed
 * @param value with the sensors' delays taken off; arrivals count from any one instant
 * @param scale what multiplies the true value
 * @param misplacement how far misplaced sensors can move the true value, as far as is known
 * @param error the range of measured minus true that is already allowed for
 */
public record Observation(
    MeasurementKind kind,
    List<String> sensors,
    int suspect,
    Timing timing,
    double speed,
    double value,
    double scale,
    double misplacement,
    Interval error) {
  /** How a value relates to time. */
  public enum Timing {
    /** It was not in seconds. */
    NONE,
    /** It was a time at the event's one speed. */
    EVENT_SPEED,
    /** It was a time at the speed of its phase, or at its own. */
    OWN_SPEED
  }

  /** Returns the quantity of the value. */
  public PhysicalQuantity quantity() {
    return kind.distanceSigns().isEmpty() ? kind.quantity() : PhysicalQuantity.LENGTH;
  }

  boolean isArrival() {
    return kind.sharesEmissionTime();
  }

  boolean isTimed() {
    return timing != Timing.NONE;
  }

  /** Returns measured minus true, which for an arrival still holds the emission time. */
  double residual(double trueValue) {
    return quantity().wrap(value - scale * trueValue);
  }

  Observation with(double otherValue, double otherScale) {
    return new Observation(
        kind, sensors, suspect, timing, speed, otherValue, otherScale, misplacement, error);
  }

  Observation with(double otherValue) {
    return with(otherValue, scale);
  }
}
