package io.separatrix.formats.fixes;

import io.separatrix.localization.Fix;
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

  String sizeName() {
    return axes.size() == 2 ? "area" : "volume";
  }

  @Override
  public String toString() {
    return String.join(",", axes);
  }
}
