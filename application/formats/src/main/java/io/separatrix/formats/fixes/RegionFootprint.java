package io.separatrix.formats.fixes;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.LocalAxes;
import io.separatrix.localization.Position;
import java.util.Arrays;

/** Covers a region, seen from above, with rectangles of x and y or of longitude and latitude. */
final class RegionFootprint {
  /** About the length of a degree of latitude. Only the amount of detail depends on it. */
  static final double METRES_PER_DEGREE = 111_000;

  private final LocalAxes axes;
  private final Position origin;
  private final double grain;
  private final double smallestPiece;
  private final Box globe;
  private double[] rectangles = new double[256];
  private int length;

  private RegionFootprint(Fix fix, FixRegion region, double steps, double meridian) {
    axes = fix.localAxes();
    origin = axes.toPosition(new double[axes.dimension()]);
    Box hull = region.local().hull();
    double extent = Math.max(hull.get(0).width(), hull.get(1).width());
    grain = Math.max(extent / steps, Math.min(fix.eps(), extent / 16));
    smallestPiece = Math.max(grain, hull.maxWidth() / (axes.dimension() == 2 ? 128 : 32));
    globe =
        axes.isGeodetic() ? Box.ofBounds(meridian - 180, meridian + 180, -90, 90) : Box.entire(2);
    for (Box box : region.local().boxes()) {
      if (axes.isGeodetic()) {
        addGeodetic(box);
      } else {
        add(box.lo(0), box.hi(0), box.get(1));
      }
    }
  }

  /** Returns an outline with the detail of the region's boxes, cut at the 180th meridian. */
  static GridOutline exported(Fix fix, FixRegion region) {
    return new RegionFootprint(fix, region, 1e5, 0).outline();
  }

  /** Returns an outline with detail enough for a screen, within 180° of a whole meridian. */
  static GridOutline drawn(Fix fix, FixRegion region, double meridian) {
    return new RegionFootprint(fix, region, 300, meridian).outline();
  }

  private GridOutline outline() {
    double step = axes.isGeodetic() ? grain / METRES_PER_DEGREE : grain;
    return new GridOutline(Arrays.copyOf(rectangles, length), step, globe);
  }

  /** The bounds of a box that is askew to the meridians are loose, so a large one is divided. */
  private void addGeodetic(Box box) {
    Box bounds = axes.boundsOf(box);
    double skew = Math.toRadians(offset(bounds, 0) + offset(bounds, 1));
    if (box.maxWidth() > smallestPiece && box.maxWidth() * skew > grain) {
      int axis = box.widestAxis();
      double middle = box.get(axis).mid();
      if (box.lo(axis) < middle && middle < box.hi(axis)) {
        addGeodetic(box.with(axis, Interval.of(box.lo(axis), middle)));
        addGeodetic(box.with(axis, Interval.of(middle, box.hi(axis))));
        return;
      }
    }
    for (int turn = -720; turn <= 720; turn += 360) {
      double west = Math.max(bounds.lo(1) + turn, globe.lo(0));
      double east = Math.min(bounds.hi(1) + turn, globe.hi(0));
      if (west <= east) {
        add(west, east, bounds.get(0));
      }
    }
  }

  private double offset(Box bounds, int axis) {
    return Math.max(bounds.hi(axis) - origin.get(axis), origin.get(axis) - bounds.lo(axis));
  }

  private void add(double left, double right, Interval up) {
    if (length == rectangles.length) {
      rectangles = Arrays.copyOf(rectangles, 2 * length);
    }
    rectangles[length++] = left;
    rectangles[length++] = right;
    rectangles[length++] = up.lo();
    rectangles[length++] = up.hi();
  }
}
