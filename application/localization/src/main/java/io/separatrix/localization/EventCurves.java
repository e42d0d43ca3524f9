package io.separatrix.localization;

import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.TravelLength;
import java.util.ArrayList;
import java.util.List;

/** The curves on which an event's measurements put the source, for drawing. */
final class EventCurves {
  private EventCurves() {}

  /** An arrival counts from the earliest at the same speed that is not a suspect's. */
  static List<Curve> curves(PlacedEvent placed, List<Sensor> suspects) {
    List<Sensor> sensors = placed.event.sensors();
    List<DistanceReading> readings = placed.distanceReadings();
    List<Curve> curves = new ArrayList<>();
    for (DistanceReading reading : readings) {
      DistanceReading reference = null;
      for (DistanceReading other : readings) {
        if (reading.isArrival()
            && other.isArrival()
            && other.slowness() == reading.slowness()
            && !suspects.contains(sensors.get(other.a()))
            && (reference == null || length(other, placed) < length(reference, placed))) {
          reference = other;
        }
      }
      Sensor a = sensors.get(reading.a());
      if (!reading.isArrival()) {
        Interval allowed = between(reading.lower(), reading.upper(), placed.speed);
        curves.add(
            new Curve(
                kindOf(reading.sign()),
                a,
                sensors.get(reading.b()),
                length(reading, placed),
                allowed));
      } else if (reference != null && reference.a() != reading.a()) {
        double scale = 1 / reading.slowness();
        curves.add(
            new Curve(
                kindOf(-1),
                a,
                sensors.get(reference.a()),
                reading.measured().minus(reference.measured()).at(placed.speed.mid()) * scale,
                between(
                    reading.lower().minus(reference.upper()).times(scale),
                    reading.upper().minus(reference.lower()).times(scale),
                    placed.speed)));
      }
    }
    return List.copyOf(curves);
  }

  static List<Contour> contours(PlacedEvent placed) {
    List<Contour> contours = new ArrayList<>();
    for (Reading reading : placed.readings) {
      if (reading instanceof KindReading other) {
        contours.add(
            new Contour(
                placed.measurement(other),
                placed.axes,
                other.geometry(),
                other.measured(),
                other.values().possible()));
      }
    }
    return List.copyOf(contours);
  }

  /** A curve names the shape of |p − a| + sign·|p − b|, whichever kind measured it. */
  private static Measurement.Kind kindOf(int sign) {
    return sign < 0
        ? Measurement.Kind.DIFFERENCE
        : sign == 0 ? Measurement.Kind.RANGE : Measurement.Kind.SUM;
  }

  private static double length(DistanceReading reading, PlacedEvent placed) {
    return reading.measured().at(placed.speed.mid());
  }

  private static Interval between(TravelLength lower, TravelLength upper, Interval speed) {
    return Interval.of(Math.min(lower.at(speed.lo()), lower.at(speed.hi())))
        .hull(Interval.of(Math.max(upper.at(speed.lo()), upper.at(speed.hi()))));
  }
}
