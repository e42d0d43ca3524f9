package io.separatrix.localization;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An event with its error bounds and its frame: all that defines the positions that fit. */
final class Model {
  final Options options;
  final Site site;
  final SearchFrame frame;
  final List<Reading> readings = new ArrayList<>();

  /** The number of things that can be outliers. */
  final int units;

  final double geodeticError;

  Model(Options options, Event event) {
    this.options = options;
    this.site = new Site(options, event);
    int[] unitOfSensor = new int[site.places.length];
    Arrays.fill(unitOfSensor, -1);
    int count = 0;
    double longestRange = 0;
    for (Measurement measurement : event.measurements()) {
      int sensor = site.first(measurement);
      boolean arrival = measurement.kind() == Measurement.Kind.ARRIVAL;
      int unit = arrival && unitOfSensor[sensor] >= 0 ? unitOfSensor[sensor] : count++;
      Reading reading = reading(measurement, unit);
      readings.add(reading);
      if (arrival) {
        unitOfSensor[sensor] = unit;
      } else if (measurement.kind() != Measurement.Kind.DIFFERENCE) {
        double length = reading.upper().at(site.speed.hi());
        longestRange = Math.max(longestRange, length / measurement.sensors().size());
      }
    }
    this.units = count;
    this.frame = new SearchFrame(options, site, longestRange);
    this.geodeticError = site.axes.isGeodetic() ? geodeticError() : 0;
    for (int i = 0; i < readings.size() && geodeticError > 0; i++) {
      Reading reading = readings.get(i);
      readings.set(i, reading.widened(geodeticError * reading.measurement().sensors().size()));
    }
  }

  /** A chord of the level surface is longer than its projection by at most the stretch. */
  private double geodeticError() {
    Box all = frame.box().hull(site.hull());
    double longest = Math.hypot(all.get(0).width(), all.get(1).width());
    return 2 * site.axes.conversionError(all) + (site.axes.stretch(all) - 1) * longest;
  }

  private Reading reading(Measurement measurement, int unit) {
    Length measured = site.measured(measurement);
    ErrorBound first = error(measurement, 0);
    ErrorBound last = error(measurement, measurement.sensors().size() - 1);
    if (first.isInSeconds() != last.isInSeconds()) {
      throw site.event.refusal(
          "the sensors of "
              + measurement
              + " have the error bounds "
              + first
              + " and "
              + last
              + "; give both in metres or both in seconds");
    }
    if (first.isInSeconds()) {
      site.requireSpeed();
    }
    Length least = (first.lower().compareTo(last.lower()) <= 0 ? first : last).least();
    Length greatest = (first.upper().compareTo(last.upper()) >= 0 ? first : last).greatest();
    return new Reading(
            measurement,
            unit,
            site.first(measurement),
            site.last(measurement),
            measured.minus(greatest),
            measured.minus(least))
        .widened(site.misplacement(measurement));
  }

  private ErrorBound error(Measurement measurement, int sensor) {
    ErrorBound error =
        measurement.error().orElse(measurement.sensors().get(sensor).error().orElse(options.error));
    if (error == null) {
      throw site.event.refusal("there is no error bound for " + measurement);
    }
    return error;
  }

  /** Returns the positions that fit all but some of the readings, and keep to the heights. */
  Separator set(List<Reading> used, int outliers) {
    return keptToHeights(meeting(Conditions.of(site, used, outliers > 0), outliers));
  }

  /** Returns the positions that fit all but some of the readings, of which one unit is not. */
  Separator trusting(int unit, List<Condition> conditions, int outliers) {
    List<Condition> restated = new ArrayList<>(conditions.size());
    for (Condition condition : conditions) {
      if (!condition.involves(unit)) {
        restated.add(condition);
      } else if (condition.early != condition.late) {
        restated.add(condition.blaming(condition.early + condition.late - unit));
      } else {
        // More copies than there are outliers, each with a unit of its own, make it a must.
        for (int copy = 0; copy <= outliers; copy++) {
          restated.add(condition.blaming(units + copy));
        }
      }
    }
    return keptToHeights(meeting(restated, outliers));
  }

  private Separator meeting(List<Condition> conditions, int outliers) {
    Demands demands = Demands.of(conditions, outliers);
    // A decimal speed is two neighbouring doubles, and a temperature a few more.
    return site.speed.width() <= 0x1p-46 * site.speed.hi()
        ? new KnownSpeed(this, demands)
        : new UnknownSpeed(site, demands);
  }

  private Separator keptToHeights(Separator set) {
    Tangent tangent = site.axes.tangent();
    return tangent != null && options.height != null
        ? set.and(new Shell(tangent, options.height))
        : set;
  }

  /** Returns half the width of the narrowest reading, in metres. */
  double narrowestError() {
    double narrowest = Double.POSITIVE_INFINITY;
    for (Reading reading : readings) {
      narrowest = Math.min(narrowest, reading.upper().minus(reading.lower()).at(site.speed.lo()));
    }
    return Math.max(0, narrowest / 2);
  }

  Optional<ErrorBound> sharedErrorWidenedBy(double metres) {
    ErrorBound shared = error(readings.get(0).measurement(), 0);
    for (Reading reading : readings) {
      for (int i = 0; i < reading.measurement().sensors().size(); i++) {
        if (!error(reading.measurement(), i).equals(shared)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(
        shared.widened(shared.isInSeconds() ? Rounding.divUp(metres, site.speed.lo()) : metres));
  }

  List<Curve> curves(List<Sensor> suspects) {
    List<Sensor> sensors = site.event.sensors();
    Reading reference = null;
    for (Reading reading : readings) {
      if (reading.isArrival()
          && !suspects.contains(sensors.get(reading.a()))
          && (reference == null
              || reading.measurement().value().compareTo(reference.measurement().value()) < 0)) {
        reference = reading;
      }
    }
    List<Curve> curves = new ArrayList<>();
    for (Reading reading : readings) {
      Measurement measurement = reading.measurement();
      Length measured = site.measured(measurement);
      Sensor a = sensors.get(reading.a());
      if (!reading.isArrival()) {
        Interval allowed = between(reading.lower(), reading.upper());
        curves.add(
            new Curve(
                measurement.kind(),
                a,
                sensors.get(reading.b()),
                measured.at(site.speed.mid()),
                allowed));
      } else if (reference != null && reference.a() != reading.a()) {
        curves.add(
            new Curve(
                Measurement.Kind.DIFFERENCE,
                a,
                sensors.get(reference.a()),
                measured.minus(site.measured(reference.measurement())).at(site.speed.mid()),
                between(
                    reading.lower().minus(reference.upper()),
                    reading.upper().minus(reference.lower()))));
      }
    }
    return List.copyOf(curves);
  }

  private Interval between(Length lower, Length upper) {
    Interval speed = site.speed;
    return Interval.of(Math.min(lower.at(speed.lo()), lower.at(speed.hi())))
        .hull(Interval.of(Math.max(upper.at(speed.lo()), upper.at(speed.hi()))));
  }
}
