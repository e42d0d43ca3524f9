package io.separatrix.localization;

import io.separatrix.interval.Box;
import java.util.Collection;
import java.util.List;

/** Guesses at input that is valid but unlikely to be meant. */
final class Warnings {
  private static final Box LATITUDE_FIRST = Box.ofBounds(-90, 90, -180, 360);
  private static final Box LONGITUDE_FIRST = Box.ofBounds(-180, 360, -90, 90);

  private Warnings() {}

  static List<String> about(Collection<Sensor> sensors, Options options) {
    Box hull = Box.empty(2);
    for (Sensor sensor : sensors) {
      Position position = sensor.position();
      // Unused rows often have the origin as a placeholder.
      if (!position.isGeodetic()
          && (position.get(0) != 0 || position.get(1) != 0 || sensors.size() < 5)) {
        hull = hull.hull(Box.point(position.get(0), position.get(1)));
      }
    }
    return looksLikeDegrees(hull, options)
        ? List.of(
            "the sensors' x and y look like degrees, but are read as metres; if they are degrees,"
                + " name the columns latitude and longitude")
        : List.of();
  }

  private static boolean looksLikeDegrees(Box hull, Options options) {
    double spread = hull.maxWidth();
    if (spread == 0 || !(LATITUDE_FIRST.encloses(hull) || LONGITUDE_FIRST.encloses(hull))) {
      return false;
    }
    ErrorBound error = options.error;
    double speed = options.speed == null ? 0 : options.speed.lo();
    double errorWidth =
        error == null || !error.isLengthOrTime()
            ? 0
            : error.upper().subtract(error.lower()).doubleValue()
                * (error.isInSeconds() ? speed : 1);
    double fromOrigin = Math.max(hull.get(0).mig(), hull.get(1).mig());
    return errorWidth > spread || fromOrigin > 50 * spread;
  }
}
