package io.separatrix.localization;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Guesses at input that is valid but unlikely to be meant. */
final class Warnings {
  private static final Box LATITUDE_FIRST = Box.ofBounds(-90, 90, -180, 360);
  private static final Box LONGITUDE_FIRST = Box.ofBounds(-180, 360, -90, 90);
  private static final double GREATEST_MAP_KILOMETRES = 20_000;

  private Warnings() {}

  static List<String> about(Collection<Sensor> sensors, Options options) {
    Box hull = Box.empty(2);
    List<String> warnings = new ArrayList<>();
    for (Sensor sensor : sensors) {
      Position position = sensor.position();
      boolean atOrigin = position.get(0) == 0 && position.get(1) == 0;
      if (position.isGeodetic() && atOrigin && isFarFromOrigin(sensors)) {
        warnings.add(
            "the sensor '"
                + sensor
                + "' is at latitude 0 and longitude 0, far from the others;"
                + " if that stands for an unknown position, leave the sensor out");
      }
      // Unused rows often have the origin as a placeholder.
      if (!position.isGeodetic() && (!atOrigin || sensors.size() < 5)) {
        hull = hull.hull(Box.point(position.get(0), position.get(1)));
      }
    }
    double spread = hull.maxWidth();
    double fromOrigin = spread > 0 ? Math.max(hull.get(0).mig(), hull.get(1).mig()) : 0;
    boolean tooClose = spread > 0 && errorWidth(options) > spread;
    if ((LATITUDE_FIRST.encloses(hull) || LONGITUDE_FIRST.encloses(hull))
        && (tooClose || fromOrigin > 50 * spread)) {
      warnings.add(
          "the sensors' x and y look like degrees, but are read as metres; if they are degrees,"
              + " name the columns latitude and longitude, and if kilometres, x_km and y_km");
    } else if (tooClose && fromOrigin < GREATEST_MAP_KILOMETRES) {
      warnings.add(
          "the sensors are closer together than the error bound is wide; if their x and y are"
              + " kilometres, name the columns x_km and y_km");
    }
    return List.copyOf(warnings);
  }

  private static boolean isFarFromOrigin(Collection<Sensor> sensors) {
    return sensors.stream()
        .anyMatch(sensor -> Math.hypot(sensor.position().get(0), sensor.position().get(1)) > 10);
  }

  /** Returns the width in metres of the widest bound on a distance. */
  private static double errorWidth(Options options) {
    double speed = options.speed == null ? 0 : options.speed.lo();
    double widest = 0;
    for (ErrorBound error : options.errors) {
      double width =
          error.isLengthOrTime() ? error.upper().subtract(error.lower()).doubleValue() : 0;
      widest = Math.max(widest, error.isInSeconds() ? width * speed : width);
    }
    return widest;
  }
}
