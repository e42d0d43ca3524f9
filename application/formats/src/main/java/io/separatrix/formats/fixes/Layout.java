package io.separatrix.formats.fixes;

import io.separatrix.interval.Box;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.LocalAxes;
import java.util.ArrayList;
import java.util.List;

/** The coordinates of a fix, and the numeric columns that describe a region in them. */
enum Layout {
  PLANE(false, "x", "y"),
  SPACE(false, "x", "y", "z"),
  GROUND(true, "latitude", "longitude"),
  EARTH(true, "latitude", "longitude", "height");

  final boolean geodetic;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> axes;

  Layout(boolean geodetic, String... axes) {
    this.geodetic = geodetic;
    this.axes = List.of(axes);
  }

  static Layout of(Fix fix) {
    LocalAxes frame = fix.localAxes();
    if (frame.isGeodetic()) {
      return frame.dimension() == 2 ? GROUND : EARTH;
    }
    return frame.dimension() == 2 ? PLANE : SPACE;
  }

  String sizeName() {
    return axes.size() == 2 ? "area" : "volume";
  }

  List<String> columns() {
    List<String> columns = new ArrayList<>(axes);
    for (String axis : axes) {
      columns.add(axis + "_lo");
      columns.add(axis + "_hi");
    }
    columns.addAll(List.of("radius", sizeName() + "_lo", sizeName() + "_hi"));
    return columns;
  }

  /** Returns a region's values for the {@link #columns}. */
  double[] cells(FixRegion region) {
    int dimension = axes.size();
    double[] cells = new double[3 * dimension + 3];
    Box bounds = region.bounds();
    for (int axis = 0; axis < dimension; axis++) {
      cells[axis] = region.centroid().get(axis);
      cells[dimension + 2 * axis] = bounds.lo(axis);
      cells[dimension + 2 * axis + 1] = bounds.hi(axis);
    }
    cells[3 * dimension] = region.radius();
    cells[3 * dimension + 1] = region.volume().lo();
    cells[3 * dimension + 2] = region.volume().hi();
    return cells;
  }

  @Override
  public String toString() {
    return String.join(",", axes);
  }
}
