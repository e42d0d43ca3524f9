package io.separatrix.localization;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Events without noise, and random points. */
final class Simulated {
  static final double SPEED = 343;

  private Simulated() {}

  /** Returns planar sensors s0, s1, … at x₀, y₀, x₁, y₁, …. */
  static List<Sensor> sensors(double... xy) {
    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      sensors.add(Sensor.at("s" + i / 2, xy[i], xy[i + 1]));
    }
    return sensors;
  }

  /** Returns arrivals, of which the first few are late by the given metres. */
  static List<Measurement> arrivals(List<Sensor> sensors, Position source, double... late) {
    List<Measurement> arrivals = new ArrayList<>();
    for (Sensor sensor : sensors) {
      double distance =
          source.isGeodetic()
              ? Exact.chord(source, sensor.position())
              : Oracle.distance(source.coordinates(), sensor.position().coordinates());
      double error = arrivals.size() < late.length ? late[arrivals.size()] : 0;
      arrivals.add(Measurement.arrival(sensor, 5 + (distance + error) / SPEED));
    }
    return arrivals;
  }

  static Event event(List<Sensor> sensors, Position source, double... late) {
    return Event.of("shot", arrivals(sensors, source, late));
  }

  static Locator locator(double error) {
    return Locator.withError(ErrorBound.metres(error)).speed(SPEED);
  }

  /** Returns a point of a box, each of whose coordinates is on a face half of the time. */
  static double[] pointIn(Box box, SplittableRandom random) {
    double[] point = new double[box.dimension()];
    for (int k = 0; k < point.length; k++) {
      double share = random.nextDouble(-0.5, 1.5);
      point[k] = Math.max(box.lo(k), Math.min(box.hi(k), box.lo(k) + share * box.get(k).width()));
    }
    return point;
  }
}
