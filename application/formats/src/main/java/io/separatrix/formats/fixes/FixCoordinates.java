package io.separatrix.formats.fixes;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.util.List;

/** The coordinates of a fix. */
enum FixCoordinates {
  PLANE(false, "x", "y"),
  SPACE(false, "x", "y", "z"),
  GROUND(true, "latitude", "longitude"),
  EARTH(true, "latitude", "longitude", "height");

  final boolean geodetic;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> axes;

  FixCoordinates(boolean geodetic, String... axes) {
    this.geodetic = geodetic;
    this.axes = List.of(axes);
  }

  static FixCoordinates of(Fix fix) {
    return of(fix.localAxes().dimension(), fix.localAxes().isGeodetic());
  }

  static FixCoordinates of(int dimension, boolean geodetic) {
    if (geodetic) {
      return dimension == 2 ? GROUND : EARTH;
    }
    return dimension == 2 ? PLANE : SPACE;
  }

  /** Returns a whole longitude near a geodetic position, and 0 for any other. */
  static double meridianNear(Position position) {
    return position.isGeodetic() ? Math.rint(Math.IEEEremainder(position.get(1), 360)) : 0;
  }

  /** Returns x and y, or the latitude after a longitude that is within 180° of a meridian. */
  static double[] onMap(Position position, double meridian) {
    return position.isGeodetic()
        ? new double[] {
          meridian + Math.IEEEremainder(position.get(1) - meridian, 360), position.get(0)
        }
        : new double[] {position.get(0), position.get(1)};
  }

  String sizeName() {
    return axes.size() == 2 ? "area" : "volume";
  }

  @Override
  public String toString() {
    return String.join(",", axes);
  }
}
