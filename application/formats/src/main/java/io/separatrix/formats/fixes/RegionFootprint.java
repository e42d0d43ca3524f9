package io.separatrix.formats.fixes;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.LocalAxes;
import io.separatrix.localization.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Covers a region with boxes of x, y and z or of longitude, latitude and height, to outline it. */
final class RegionFootprint {
  /** About the length of a degree of latitude. Only the amount of detail depends on it. */
  static final double METRES_PER_DEGREE = 111_000;

  private final LocalAxes axes;
  private final @Nullable ProjectedCrs crs;
  private final boolean degrees;
  private final Position origin;
  private final double grain;
  private final double sideGrain;
  private final double smallestPiece;
  private final Box globe;

  /** Left, right, bottom and top of each box, from above and from the south. */
  private double[] plan = new double[256];

  private double[] elevation = new double[256];
  private int length;

  private RegionFootprint(
      Fix fix, FixRegion region, @Nullable ProjectedCrs crs, double steps, double meridian) {
    this.crs = crs;
    axes = fix.localAxes();
    degrees = axes.isGeodetic() || crs != null;
    origin = axes.toPosition(new double[axes.dimension()]);
    Box hull = region.local().hull();
    double extent = Math.max(hull.get(0).width(), hull.get(1).width());
    grain = Math.max(extent / steps, Math.min(fix.eps(), extent / 16));
    sideGrain = Math.max(grain, hull.maxWidth() / steps);
    smallestPiece = Math.max(grain, hull.maxWidth() / (axes.dimension() == 2 ? 128 : 32));
    globe = degrees ? Box.ofBounds(meridian - 180, meridian + 180, -90, 90) : Box.entire(2);
    for (Box box : region.local().boxes()) {
      if (degrees) {
        addInDegrees(crs == null ? box : Box.of(box.get(0), box.get(1)));
      } else {
        add(box.lo(0), box.hi(0), box.get(1), box);
      }
    }
  }

  /**
   * Returns an outline in degrees with the detail of the region's boxes, cut at the 180th meridian.
   *
   * @param crs what x and y are, unless the fix is geodetic
   */
  static GridOutline exported(Fix fix, FixRegion region, @Nullable ProjectedCrs crs) {
    return new RegionFootprint(fix, region, crs, 1e5, 0).fromAbove();
  }

  /** Returns a footprint with detail enough for a screen, within 180° of a whole meridian. */
  static RegionFootprint drawn(Fix fix, FixRegion region, double meridian) {
    return new RegionFootprint(fix, region, null, 300, meridian);
  }

  /** Returns a point of a region on each upright side of the search frame that it reaches. */
  static List<Position> exits(Fix fix, FixRegion region) {
    List<Position> exits = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      int axis = side / 2;
      double edge = side % 2 == 0 ? fix.searchBox().lo(axis) : fix.searchBox().hi(axis);
      List<double[]> points = new ArrayList<>();
      for (Box box : region.local().boxes()) {
        if (box.get(axis).contains(edge)) {
          points.add(box.with(axis, Interval.of(edge)).mid());
        }
      }
      if (!points.isEmpty()) {
        points.sort(Comparator.comparingDouble(point -> point[1 - axis]));
        exits.add(fix.localAxes().toPosition(points.get(points.size() / 2)));
      }
    }
    return exits;
  }

  GridOutline fromAbove() {
    double step = degrees ? grain / METRES_PER_DEGREE : grain;
    return new GridOutline(Arrays.copyOf(plan, length), step, globe);
  }

  /**
   * Returns the outline of a region in space as seen from the south. A longitude is multiplied by
   * {@link #METRES_PER_DEGREE}, so that one grid serves both axes.
   */
  GridOutline fromTheSide() {
    return new GridOutline(Arrays.copyOf(elevation, length), sideGrain, Box.entire(2));
  }

  /** The bounds of a box that is askew to the meridians are loose, so a large one is divided. */
  private void addInDegrees(Box box) {
    Box bounds = crs == null ? axes.boundsOf(box) : crs.boundsOf(box);
    if (box.maxWidth() > smallestPiece && looseness(box, bounds) > grain) {
      int axis = box.widestAxis();
      double middle = box.get(axis).mid();
      if (box.lo(axis) < middle && middle < box.hi(axis)) {
        addInDegrees(box.with(axis, Interval.of(box.lo(axis), middle)));
        addInDegrees(box.with(axis, Interval.of(middle, box.hi(axis))));
        return;
      }
    }
    for (int turn = -720; turn <= 720; turn += 360) {
      double west = Math.max(bounds.lo(1) + turn, globe.lo(0));
      double east = Math.min(bounds.hi(1) + turn, globe.hi(0));
      if (west <= east) {
        add(west, east, bounds.get(0), bounds);
      }
    }
  }

  /** Estimates how many metres bounds stand off from their box. */
  private double looseness(Box box, Box bounds) {
    if (crs == null) {
      return box.maxWidth() * Math.toRadians(offset(bounds, 0) + offset(bounds, 1));
    }
    double across = bounds.get(1).width() * Math.cos(Math.toRadians(bounds.get(0).mid()));
    return Math.abs(across * METRES_PER_DEGREE - box.get(0).width())
        + Math.abs(bounds.get(0).width() * METRES_PER_DEGREE - box.get(1).width());
  }

  private double offset(Box bounds, int axis) {
    return Math.max(bounds.hi(axis) - origin.get(axis), origin.get(axis) - bounds.lo(axis));
  }

  private void add(double left, double right, Interval up, Box bounds) {
    if (length == plan.length) {
      plan = Arrays.copyOf(plan, 2 * length);
      elevation = Arrays.copyOf(elevation, 2 * length);
    }
    if (bounds.dimension() == 3) {
      double scale = degrees ? METRES_PER_DEGREE : 1;
      elevation[length] = left * scale;
      elevation[length + 1] = right * scale;
      elevation[length + 2] = bounds.lo(2);
      elevation[length + 3] = bounds.hi(2);
    }
    plan[length++] = left;
    plan[length++] = right;
    plan[length++] = up.lo();
    plan[length++] = up.hi();
  }
}
