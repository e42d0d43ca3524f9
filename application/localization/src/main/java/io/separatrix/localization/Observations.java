package io.separatrix.localization;

import io.separatrix.interval.Interval;
import io.separatrix.localization.fitting.KnownEvent;
import io.separatrix.localization.fitting.Observation;
import io.separatrix.localization.fitting.Observation.Timing;
import io.separatrix.localization.fitting.ObservedEvent;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Restates events for the statistics of residuals, with each range of speeds at its middle. */
final class Observations {
  private Observations() {}

  /** Returns an event at its true position, without its error bounds. */
  static KnownEvent at(Position truth, Options options, Event event) {
    List<Measurement> exact = new ArrayList<>();
    for (Measurement given : event.measurements()) {
      exact.add(given.withError(ErrorBound.of(BigDecimal.ZERO, BigDecimal.ZERO, given.quantity())));
    }
    PlacedEvent placed = PlacedEvent.of(options, event.withMeasurements(exact));
    if (truth.dimension() < placed.axes.dimension()) {
      throw event.refusal(
          "the sensors have heights, but the true position "
              + truth
              + " has none; give it one, or calibrate flat");
    }
    double[] source = placed.axes.inSpace(truth);
    try {
      return of(placed).at(source);
    } catch (IllegalArgumentException e) {
      throw event.refusal(String.valueOf(e.getMessage()));
    }
  }

  static ObservedEvent of(PlacedEvent placed) {
    Options options = placed.options;
    List<Observation> observations = new ArrayList<>();
    List<SensorGeometry> geometries = new ArrayList<>();
    for (Reading reading : placed.readings) {
      observations.add(observation(placed, reading));
      geometries.add(
          placed.axes.geometry(placed.measurement(reading), options.shapes, options.sensorError));
    }
    return new ObservedEvent(observations, geometries, placed.axes.dimension());
  }

  private static Observation observation(PlacedEvent placed, Reading reading) {
    Options options = placed.options;
    Measurement measurement = placed.measurement(reading);
    MeasurementKind kind = measurement.measurementKind();
    boolean isDistance = !kind.distanceSigns().isEmpty();
    boolean timed = isDistance && measurement.isInSeconds();
    double speed = isDistance ? placed.speedOf(reading).mid() : 1;
    PhysicalQuantity other = timed ? PhysicalQuantity.LENGTH : PhysicalQuantity.TIME;
    BigDecimal read =
        measurement
            .value()
            .subtract(measurement.delay(measurement.quantity()))
            .subtract(kind.sharesEmissionTime() ? placed.epoch : BigDecimal.ZERO)
            .add(kind.isCompassBearing() ? options.declination : BigDecimal.ZERO);
    double otherDelay = isDistance ? measurement.delay(other).doubleValue() : 0;
    Interval error = Interval.empty();
    double misplacement = 0;
    for (int i = 0; i < kind.sensorCount(); i++) {
      misplacement += measurement.sensors().get(i).positionError().orElse(options.sensorError);
      error = error.hull(range(placed.error(measurement, i), speed));
    }
    boolean ownSpeed = measurement.speed().isPresent() || measurement.phase().isPresent();
    return new Observation(
        kind,
        measurement.sensors().stream().map(Sensor::id).toList(),
        reading.suspect(),
        !timed ? Timing.NONE : ownSpeed ? Timing.OWN_SPEED : Timing.EVENT_SPEED,
        speed,
        timed ? read.doubleValue() * speed - otherDelay : read.doubleValue() - otherDelay * speed,
        kind.isScaled() ? options.scale.doubleValue() : 1,
        isDistance ? misplacement : 0,
        measurement
            .clockError()
            .map(clock -> range(clock, speed))
            .orElse(Interval.of(0))
            .add(error));
  }

  private static Interval range(ErrorBound bound, double speed) {
    double factor = bound.isInSeconds() ? speed : 1;
    return Interval.of(bound.lower().doubleValue() * factor, bound.upper().doubleValue() * factor);
  }
}
