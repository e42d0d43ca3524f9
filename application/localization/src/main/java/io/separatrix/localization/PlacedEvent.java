package io.separatrix.localization;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.TravelLength;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event on local axes: where its sensors are, and the true values that they allow. */
final class PlacedEvent {
  final Options options;
  final Event event;
  final LocalAxes axes;

  /** Three coordinates for each sensor. In a flat search, the last is on the search's surface. */
  final double[][] places;

  /** The box around the sensors, on the axes of the search. */
  final Box hull;

  /** The one speed of the event, or the greatest of several. It is 1 where there are no times. */
  final Interval speed;

  /** Arrivals count from their median, so that a wild one cannot cost the others their digits. */
  final BigDecimal epoch;

  /** One for each measurement. */
  final List<Reading> readings = new ArrayList<>();

  /** The number of things that can be outliers. */
  final int suspects;

  /** Bounds what converting coordinates has done to a distance. */
  final double geodeticError;

  private final Map<String, Integer> indexById = new HashMap<>();
  private final @Nullable Interval[] speeds;
  private final boolean hasOneSpeed;

  PlacedEvent(Options options, Event event, LocalAxes axes) {
    this.options = options;
    this.event = event;
    this.axes = axes;
    List<Sensor> sensors = event.sensors();
    places = new double[sensors.size()][];
    Box around = Box.empty(axes.dimension());
    for (int i = 0; i < places.length; i++) {
      indexById.put(sensors.get(i).id(), i);
      places[i] = place(sensors.get(i));
      around = around.hull(Box.point(Arrays.copyOf(places[i], axes.dimension())));
    }
    hull = around;
    geodeticError =
        axes.isGeodetic() ? 2 * axes.conversionError(Boxes.grown(hull, TangentAxes.FLAT_REACH)) : 0;
    epoch = medianArrival(event);

    List<Measurement> measurements = event.measurements();
    speeds = speeds(measurements);
    Interval fastest = null;
    boolean same = true;
    for (Interval own : speeds) {
      same &= own == null || fastest == null || own.equals(fastest);
      fastest = own != null && (fastest == null || own.hi() > fastest.hi()) ? own : fastest;
    }
    hasOneSpeed = same;
    speed = fastest == null ? Interval.of(1) : same ? fastest : Interval.of(fastest.hi());

    Map<Object, Integer> suspectByKey = new HashMap<>();
    for (int i = 0; i < speeds.length; i++) {
      Measurement measurement = measurements.get(i);
      MeasurementKind kind = measurement.measurementKind();
      Interval own = Objects.requireNonNullElse(speeds[i], speed);
      Object key = kind.sharesEmissionTime() ? List.of(measurement.sensors().get(0).id(), own) : i;
      suspectByKey.putIfAbsent(key, suspectByKey.size());
      int suspect = Objects.requireNonNull(suspectByKey.get(key));
      readings.add(
          kind.distanceSigns().isEmpty()
              ? readByKind(measurement, i, suspect)
              : readDistances(measurement, i, suspect, own));
    }
    suspects = suspectByKey.size();
  }

  /** Places an event on axes of its own. */
  static PlacedEvent of(Options options, Event event) {
    Sensor first = event.sensors().get(0);
    int dimension = options.flat ? 2 : first.position().dimension();
    return new PlacedEvent(options, event, LocalAxes.around(event.sensors(), dimension));
  }

  private double[] place(Sensor sensor) {
    Position position = sensor.position();
    if (position.isGeodetic() != axes.isGeodetic()) {
      throw event.refusal("only one of the sensor '" + sensor + "' and the axes is geodetic");
    }
    if (!options.flat && position.dimension() != axes.dimension()) {
      throw event.refusal(
          "the sensor '"
              + sensor
              + (axes.dimension() == 2 ? "' has a height" : "' has no height")
              + ", unlike the sensors before it; give all one, or search flat");
    }
    double[] place = axes.inSpace(position);
    TangentAxes surface = axes.surface();
    if (surface != null
        && Boxes.distance(place, new double[] {0, 0, surface.level()}) > TangentAxes.FLAT_REACH) {
      throw event.refusal(
          "in a flat search, geodetic sensors must be within 1,000 km of their centre, and '"
              + sensor
              + "' is not; give the sensors heights and search in space");
    }
    return place;
  }

  private static BigDecimal medianArrival(Event event) {
    List<BigDecimal> times = new ArrayList<>();
    for (Measurement measurement : event.measurements()) {
      if (measurement.measurementKind().sharesEmissionTime()) {
        times.add(measurement.value());
      }
    }
    Collections.sort(times);
    return times.isEmpty() ? BigDecimal.ZERO : times.get(times.size() / 2);
  }

  /** Returns the speed of each measurement that needs one: its own, its phase's, or the event's. */
  private @Nullable Interval[] speeds(List<Measurement> measurements) {
    @Nullable Interval[] speeds = new Interval[measurements.size()];
    for (int i = 0; i < speeds.length; i++) {
      Measurement measurement = measurements.get(i);
      if (!involvesTime(measurement)) {
        continue;
      }
      String phase = measurement.phase().orElse(null);
      speeds[i] = measurement.speed().orElse(phase == null ? null : options.phaseSpeeds.get(phase));
      if (speeds[i] != null) {
        continue;
      }
      speeds[i] = event.speed().orElse(options.speed);
      if (speeds[i] == null) {
        throw event.refusal(
            phase == null
                ? "times need a speed or an air temperature, and there is none"
                : "there is no speed for the phase '" + phase + "'");
      }
    }
    return speeds;
  }

  private boolean involvesTime(Measurement measurement) {
    return !measurement.measurementKind().distanceSigns().isEmpty()
        && (measurement.isInSeconds()
            || error(measurement, 0).isInSeconds()
            || error(measurement, measurement.sensors().size() - 1).isInSeconds()
            || measurement.delay(PhysicalQuantity.TIME).signum() != 0);
  }

  /** Returns the bound that one of its sensors gives a measurement. */
  ErrorBound error(Measurement measurement, int sensor) {
    ErrorBound error = measurement.errorAt(sensor, options.errors).orElse(null);
    if (error == null) {
      throw event.refusal("there is no error bound for " + measurement);
    }
    return error;
  }

  private KindReading readByKind(Measurement measurement, int index, int suspect) {
    MeasurementKind kind = measurement.measurementKind();
    BigDecimal value = measurement.value().subtract(measurement.delay(measurement.quantity()));
    value = kind.isCompassBearing() ? value.add(options.declination) : value;
    ErrorBound first = error(measurement, 0);
    ErrorBound last = error(measurement, kind.sensorCount() - 1);
    BigDecimal lower = value.subtract(first.upper().max(last.upper()));
    BigDecimal upper = value.subtract(first.lower().min(last.lower()));
    ErrorBound clock = measurement.clockError().orElse(null);
    if (clock != null) {
      lower = lower.subtract(clock.upper());
      upper = upper.subtract(clock.lower());
    }
    Interval scale = Interval.of(kind.isScaled() ? options.scale : BigDecimal.ONE);
    return new KindReading(
        index,
        suspect,
        kind,
        axes.geometry(measurement, options.shapes, options.sensorError),
        value.doubleValue() / scale.mid(),
        Band.between(Interval.of(lower).div(scale), Interval.of(upper).div(scale)));
  }

  private DistanceReading readDistances(
      Measurement measurement, int index, int suspect, Interval own) {
    MeasurementKind kind = measurement.measurementKind();
    boolean isArrival = kind.sharesEmissionTime();
    List<Sensor> sensors = measurement.sensors();
    // Delays are taken off exactly, since they may be as large as the times.
    BigDecimal value = measurement.value().subtract(isArrival ? epoch : BigDecimal.ZERO);
    boolean seconds = measurement.isInSeconds();
    BigDecimal otherDelay =
        measurement.delay(seconds ? PhysicalQuantity.LENGTH : PhysicalQuantity.TIME);
    TravelLength measured =
        length(value.subtract(measurement.delay(measurement.quantity())), seconds, own)
            .minus(length(otherDelay, !seconds, own));

    TravelLength lower = measured.minus(greatestError(measurement, 1, own));
    TravelLength upper = measured.plus(greatestError(measurement, -1, own));
    if (kind.isScaled()) {
      double inverse = 1 / options.scale.doubleValue();
      measured = measured.times(inverse);
      lower = lower.times(inverse);
      upper = upper.times(inverse);
    }
    double misplacement = 0;
    for (Sensor sensor : sensors) {
      misplacement += sensor.positionError().orElse(options.sensorError) + geodeticError;
    }
    lower = lower.minus(TravelLength.of(misplacement));
    upper = upper.plus(TravelLength.of(misplacement));

    // Where speeds differ, each measurement takes whichever of its own suits it.
    Interval exact = own.width() <= 0x1p-48 * own.hi() ? Interval.of(own.hi()) : own;
    boolean weighed = isArrival && !hasOneSpeed;
    if (!hasOneSpeed) {
      measured = atOwnSpeed(measured, Interval.of(exact.mid()), weighed, 1);
      lower = atOwnSpeed(lower, exact, weighed, -1);
      upper = atOwnSpeed(upper, exact, weighed, 1);
    }
    return new DistanceReading(
        index,
        suspect,
        isArrival,
        index(sensors.get(0)),
        index(sensors.get(sensors.size() - 1)),
        sensors.size() == 2 ? kind.distanceSigns().get(1) : 0,
        measured,
        lower,
        upper,
        weighed ? speed.hi() / exact.hi() : 1,
        weighed ? speed.hi() / exact.lo() : 1);
  }

  /** Returns the greatest value of sign × error, of the bounds of both sensors and of the clock. */
  private TravelLength greatestError(Measurement measurement, int sign, Interval own) {
    TravelLength most = end(error(measurement, 0), sign, own);
    if (measurement.sensors().size() == 2) {
      TravelLength other = end(error(measurement, 1), sign, own);
      boolean whenSlow = other.at(own.lo()) > most.at(own.lo());
      boolean whenFast = other.at(own.hi()) > most.at(own.hi());
      if (whenSlow != whenFast) {
        double slow = Math.max(other.at(own.lo()), most.at(own.lo()));
        most = TravelLength.of(Math.max(slow, Math.max(other.at(own.hi()), most.at(own.hi()))));
      } else if (whenSlow) {
        most = other;
      }
    }
    ErrorBound clock = measurement.clockError().orElse(null);
    return clock == null ? most : most.plus(end(clock, sign, own));
  }

  private static TravelLength end(ErrorBound bound, int sign, Interval own) {
    return length(sign > 0 ? bound.upper() : bound.lower(), bound.isInSeconds(), own).times(sign);
  }

  private static TravelLength length(BigDecimal decimal, boolean seconds, Interval own) {
    double value = decimal.doubleValue();
    return seconds
        ? new TravelLength(0, value, Math.abs(value) * own.hi())
        : TravelLength.of(value);
  }

  /**
   * Returns the greatest (sign 1) or least (−1) value over a measurement's own speeds: as a length,
   * or if it is weighed, as the length that the event's speed covers in the same time.
   */
  private TravelLength atOwnSpeed(TravelLength length, Interval own, boolean weighed, int sign) {
    double slow = length.at(own.lo()) * (weighed ? speed.hi() / own.lo() : 1);
    double fast = length.at(own.hi()) * (weighed ? speed.hi() / own.hi() : 1);
    double size = length.size() * (weighed ? speed.hi() / own.lo() : 1);
    return new TravelLength(sign * Math.max(sign * slow, sign * fast), 0, size);
  }

  private int index(Sensor sensor) {
    return Objects.requireNonNull(indexById.get(sensor.id()));
  }

  /** Returns the readings that are sums of distances. */
  List<DistanceReading> distanceReadings() {
    List<DistanceReading> selected = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading instanceof DistanceReading distances) {
        selected.add(distances);
      }
    }
    return selected;
  }

  Interval speedOf(Reading reading) {
    return Objects.requireNonNullElse(speeds[reading.index()], speed);
  }

  Measurement measurement(Reading reading) {
    return event.measurements().get(reading.index());
  }

  /** Returns half the width of the narrowest reading in metres, or 0 if none is in metres. */
  double narrowestError() {
    double narrowest = Double.POSITIVE_INFINITY;
    for (DistanceReading reading : distanceReadings()) {
      double width = reading.upper().minus(reading.lower()).at(speed.lo());
      narrowest = Math.min(narrowest, width / reading.greatestSlowness());
    }
    return narrowest > 0 && Double.isFinite(narrowest) ? narrowest / 2 : 0;
  }
}
