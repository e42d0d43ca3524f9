package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;

/** East, north and up at a point of the ellipsoid, and what becomes of boxes on those axes. */
final class Tangent {
  /** Covers the rounding of the few operations in each bound below. */
  private static final double ROUND_UP = 1 + 0x1p-40;

  private final double[] origin;
  private final double[][] axes;
  private final double longitude;
  private final double level;

  private Tangent(Wgs84.Foot foot, double level) {
    this.longitude = foot.longitude();
    this.origin = Wgs84.toCentred(foot.latitude(), longitude, 0);
    this.axes = new double[][] {foot.east(), foot.north(), foot.up()};
    this.level = level;
  }

  /** Averages in space, which is as good across the 180th meridian and at a pole as anywhere. */
  static Tangent beneath(List<double[]> sensors) {
    double[] mean = new double[3];
    double heights = 0;
    int withHeight = 0;
    for (double[] position : sensors) {
      double[] point = Wgs84.toCentred(position[0], position[1], 0);
      for (int axis = 0; axis < 3; axis++) {
        mean[axis] += point[axis] / sensors.size();
      }
      if (position.length == 3) {
        heights += position[2];
        withHeight++;
      }
    }
    return new Tangent(Wgs84.foot(mean[0], mean[1], mean[2]), heights / Math.max(1, withHeight));
  }

  /** Returns the sensors' mean height, at which a flat search takes place. */
  double level() {
    return level;
  }

  double[] toLocal(double latitude, double longitude, double height) {
    double[] point = Wgs84.toCentred(latitude, longitude, height);
    for (int axis = 0; axis < 3; axis++) {
      point[axis] -= origin[axis];
    }
    return direction(point);
  }

  /** Encloses the unit vectors that point east and north at a place, on these axes. */
  Box[] eastAndNorth(double latitude, double longitude) {
    double phi = Math.toRadians(latitude);
    double lambda = Math.toRadians(longitude);
    Wgs84.Foot foot =
        new Wgs84.Foot(Math.sin(phi), Math.cos(phi), Math.sin(lambda), Math.cos(lambda), 0, 0);
    double error = Wgs84.error(0) / Wgs84.EQUATORIAL_RADIUS;
    return new Box[] {
      SearchFrame.grown(Box.point(direction(foot.east())), error),
      SearchFrame.grown(Box.point(direction(foot.north())), error)
    };
  }

  /** Turns an Earth-centred vector to these axes. */
  double[] direction(double[] vector) {
    double[] local = new double[3];
    for (int k = 0; k < 3; k++) {
      local[k] = axes[k][0] * vector[0] + axes[k][1] * vector[1] + axes[k][2] * vector[2];
    }
    return local;
  }

  Wgs84.Foot foot(double[] local) {
    double[] point = new double[3];
    for (int k = 0; k < 3; k++) {
      point[k] =
          origin[k] + (axes[0][k] * local[0] + axes[1][k] * local[1] + axes[2][k] * local[2]);
    }
    return Wgs84.foot(point[0], point[1], point[2]);
  }

  /** Returns the point of the level surface with these two coordinates, by Newton's method. */
  double[] lift(double east, double north) {
    double[] point = {
      east, north, level - (east * east + north * north) / (2 * Wgs84.LEAST_RADIUS)
    };
    for (int round = 0; round < 6; round++) {
      Wgs84.Foot foot = foot(point);
      double excess = foot.height() - level;
      point[2] -= excess / direction(foot.up())[2];
      if (Math.abs(excess) < 1e-3) {
        break;
      }
    }
    return point;
  }

  /** Bounds 1 / cos of the level surface's slope over a box: infinite past the horizon. */
  double stretch(Box box) {
    double sine = Math.min(1, ROUND_UP * reach(box) / (Wgs84.LEAST_RADIUS + level));
    return ROUND_UP / Math.sqrt(1 - sine * sine);
  }

  /**
   * Encloses, with a metre to spare, the z of some heights over a box. The far side of the Earth
   * counts only for a box that nears the horizon.
   */
  Interval zRange(Box box, Interval heights) {
    double radius = Wgs84.LEAST_RADIUS + heights.lo();
    double reach = reach(box);
    double lowest = heights.lo();
    if (reach < 0.9 * radius) {
      lowest = Math.sqrt(radius * radius - reach * reach) - Wgs84.LEAST_RADIUS;
    } else if (Double.isFinite(lowest)) {
      lowest = -2 * Wgs84.EQUATORIAL_RADIUS - heights.hi();
    }
    return Interval.of(lowest - 1, heights.hi() + 1);
  }

  private static double reach(Box box) {
    return Math.hypot(box.get(0).mag(), box.get(1).mag());
  }

  /** Encloses the latitudes, longitudes and, in space, heights of a box. */
  Box bounds(Box box) {
    double[] centre = box.mid();
    double[] half = new double[3];
    for (int axis = 0; axis < box.dimension(); axis++) {
      half[axis] = Math.max(box.hi(axis) - centre[axis], centre[axis] - box.lo(axis));
    }
    if (box.dimension() == 3) {
      return bounds(centre, half);
    }
    double stretch = stretch(box);
    if (!(stretch < 2)) {
      return Box.ofBounds(-90, 90, -180, 180);
    }
    half[2] = Math.hypot(half[0], half[1]) * Math.sqrt(stretch * stretch - 1);
    Box bounds = bounds(lift(centre[0], centre[1]), half);
    return Box.of(bounds.get(0), bounds.get(1));
  }

  private Box bounds(double[] centre, double[] half) {
    Wgs84.Foot foot = foot(centre);
    double radius = norm(half);
    double error = Wgs84.error(norm(centre) + radius);
    radius += error;
    // No level surface in the box curves more sharply than a sphere of this radius.
    double curve = Wgs84.LEAST_RADIUS + foot.height() - radius;
    if (!foot.isReliable() || !(curve > radius)) {
      double doubt = radius + (foot.isReliable() ? 0 : Wgs84.EQUATORIAL_RADIUS);
      return Box.ofBounds(-90, 90, -180, 180, foot.height() - doubt, foot.height() + doubt);
    }
    double clearOfAxis = foot.fromAxis() - radius;
    double across = clearOfAxis > 0 ? (extent(foot.east(), half) + error) / clearOfAxis : Math.PI;
    across = Math.min(across, Math.PI);
    // The direction of north turns by at most the changes of latitude and longitude together.
    double northward = extent(foot.north(), half) + error + radius * (radius / curve + across);
    double latitudes = ROUND_UP * Math.toDegrees(Math.min(northward, radius) / curve);
    double longitudes = ROUND_UP * Math.toDegrees(across);
    double upward = extent(foot.up(), half) + error;
    double middle = longitude + Math.IEEEremainder(foot.longitude() - longitude, 360);
    return Box.of(
        Interval.of(
            Math.max(-90, foot.latitude() - latitudes), Math.min(90, foot.latitude() + latitudes)),
        across < Math.PI
            ? Interval.of(middle - longitudes, middle + longitudes)
            : Interval.of(-180, 180),
        Interval.of(
            foot.height() - upward, foot.height() + upward + radius * radius / (2 * curve)));
  }

  private double extent(double[] centredDirection, double[] half) {
    double[] along = direction(centredDirection);
    return Math.abs(along[0]) * half[0]
        + Math.abs(along[1]) * half[1]
        + Math.abs(along[2]) * half[2];
  }

  /** Returns a local box around ranges of latitude, longitude and height. */
  Box around(Interval latitudes, Interval longitudes, Interval heights) {
    int steps = 32;
    Box hull = Box.empty(3);
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        double latitude = latitudes.lo() + latitudes.width() * i / steps;
        double east = longitudes.lo() + longitudes.width() * j / steps;
        hull = hull.hull(Box.point(toLocal(latitude, east, heights.lo())));
        hull = hull.hull(Box.point(toLocal(latitude, east, heights.hi())));
      }
    }
    // Between the nodes of the grid, the surface bulges by less than this.
    double angle = Math.toRadians(latitudes.width() + longitudes.width()) / steps;
    double bulge = (Wgs84.EQUATORIAL_RADIUS + heights.mag()) * angle * angle / 4;
    return SearchFrame.grown(hull, bulge + Wgs84.error(heights.mag()));
  }

  static double norm(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }
}
