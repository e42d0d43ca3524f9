package io.separatrix.localization;

import io.separatrix.interval.Interval;
import io.separatrix.localization.fitting.Observation;
import io.separatrix.localization.fitting.Observation.Timing;
import io.separatrix.localization.fitting.ObservedEvent;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Restates an event for the statistics of residuals, with each range of speeds at its middle. */
final class Observations {
  private final Options options;
  private final Event event;
  private final LocalAxes axes;
  private final BigDecimal epoch;

  Observations(Options options, Event event) {
    this.options = options;
    this.event = event;
    int dimension = event.sensors().get(0).position().dimension();
    if (!options.flat
        && event.sensors().stream().anyMatch(s -> s.position().dimension() != dimension)) {
      throw event.refusal("only some sensors have a height; give all one, or search flat");
    }
    this.axes = LocalAxes.around(event.sensors(), options.flat ? 2 : dimension);
    List<BigDecimal> arrivals =
        event.measurements().stream()
            .filter(measurement -> measurement.measurementKind().sharesEmissionTime())
            .map(Measurement::value)
            .sorted()
            .toList();
    this.epoch = arrivals.isEmpty() ? BigDecimal.ZERO : arrivals.get(arrivals.size() / 2);
  }

  /** Returns a true position on the local axes. */
  double[] place(Position truth) {
    if (truth.dimension() < axes.dimension()) {
      throw event.refusal(
          "the sensors have heights, but the true position "
              + truth
              + " has none; give it one, or calibrate flat");
    }
    return axes.inSpace(truth);
  }

  /** Returns the observations, whose errors are those of clocks, and of the bounds if asked. */
  ObservedEvent observed(boolean withBounds) {
    List<Observation> observations = new ArrayList<>();
    List<SensorGeometry> geometries = new ArrayList<>();
    for (Measurement measurement : event.measurements()) {
      observations.add(observation(measurement, withBounds));
      geometries.add(axes.geometry(measurement, options.shapes, options.sensorError));
    }
    return new ObservedEvent(observations, geometries, axes.dimension());
  }

  private Observation observation(Measurement measurement, boolean withBounds) {
    MeasurementKind kind = measurement.measurementKind();
    boolean isDistance = !kind.distanceSigns().isEmpty();
    boolean timed = isDistance && measurement.isInSeconds();
    double delay = isDistance ? measurement.delay(PhysicalQuantity.TIME).doubleValue() : 0;
    double speed = speed(measurement, timed || delay != 0);
    BigDecimal read =
        measurement.value().subtract(kind.sharesEmissionTime() ? epoch : BigDecimal.ZERO);
    double value =
        read.doubleValue() * (timed ? speed : 1)
            - delay * speed
            - measurement
                .delay(isDistance ? PhysicalQuantity.LENGTH : kind.quantity())
                .doubleValue()
            + (kind.isCompassBearing() ? options.declination.doubleValue() : 0);
    double perSecond = isDistance ? speed : 1;
    Interval bound = withBounds ? Interval.empty() : Interval.of(0);
    double misplacement = 0;
    for (int i = 0; i < kind.sensorCount(); i++) {
      misplacement += measurement.sensors().get(i).positionError().orElse(options.sensorError);
      if (withBounds) {
        bound = bound.hull(range(measurement.errorAt(i, options.errors).orElseThrow(), perSecond));
      }
    }
    boolean ownSpeed = measurement.speed().isPresent() || measurement.phase().isPresent();
    return new Observation(
        kind,
        measurement.sensors().stream().map(Sensor::id).toList(),
        measurement.phase().orElse(""),
        !timed ? Timing.NONE : ownSpeed ? Timing.OWN_SPEED : Timing.EVENT_SPEED,
        speed,
        value,
        kind.isScaled() ? options.scale.doubleValue() : 1,
        isDistance ? misplacement : 0,
        measurement
            .clockError()
            .map(clock -> range(clock, perSecond))
            .orElse(Interval.of(0))
            .add(bound));
  }

  private static Interval range(ErrorBound bound, double perSecond) {
    double factor = bound.isInSeconds() ? perSecond : 1;
    return Interval.of(bound.lower().doubleValue() * factor, bound.upper().doubleValue() * factor);
  }

  private double speed(Measurement measurement, boolean needed) {
    Interval speed =
        measurement
            .speed()
            .or(() -> measurement.phase().map(options.phaseSpeeds::get))
            .or(event::speed)
            .orElse(options.speed);
    if (speed == null && needed) {
      throw event.refusal("times need a speed or an air temperature, and there is none");
    }
    return speed == null ? 1 : speed.mid();
  }
}
