package io.separatrix.localization.geometry;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;

/** East, north and up at a point of the ellipsoid, and what becomes of boxes on those axes. */
public final class TangentAxes {
  /** A level surface is handled this many metres each way, where its slope is below 0.28. */
  public static final double FLAT_REACH = 1e6;

  /** A point too deep for a reliable conversion is below this height. */
  private static final double DEEP = -4.9e6;

  /**
   * Covers relative errors of 8,192 roundings. It multiplies results of under 20 operations, none
   * of which magnifies an error by more than 4 where a result is used.
   */
  private static final double ROUND_UP = 1 + 0x1p-40;

  private final double[] origin;
  private final double[][] axes;
  private final double longitude;
  private final double level;

  private TangentAxes(Wgs84.Foot foot, double level) {
    this.longitude = foot.longitude();
    this.origin = Wgs84.toCentred(foot.latitude(), longitude, 0);
    this.axes = new double[][] {foot.east(), foot.north(), foot.up()};
    this.level = level;
  }

  /** Averages in space, which is as good across the 180th meridian and at a pole as anywhere. */
  public static TangentAxes beneath(List<double[]> sensors) {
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
    return new TangentAxes(
        Wgs84.foot(mean[0], mean[1], mean[2]), heights / Math.max(1, withHeight));
  }

  /** Returns the sensors' mean height, at which a flat search takes place. */
  public double level() {
    return level;
  }

  /** Returns the three local coordinates of a position. */
  public double[] toLocal(double latitude, double longitude, double height) {
    double[] point = Wgs84.toCentred(latitude, longitude, height);
    for (int axis = 0; axis < 3; axis++) {
      point[axis] -= origin[axis];
    }
    return direction(point);
  }

  /** Encloses the unit vectors that point east and north anywhere within so many metres. */
  public Box[] eastAndNorth(double latitude, double longitude, double metres) {
    double phi = Math.toRadians(latitude);
    double lambda = Math.toRadians(longitude);
    Wgs84.Foot foot =
        new Wgs84.Foot(
            StrictMath.sin(phi),
            StrictMath.cos(phi),
            StrictMath.sin(lambda),
            StrictMath.cos(lambda),
            0,
            0);
    // They turn by at most the changes of latitude and longitude together.
    double radius = Wgs84.LEAST_RADIUS + Wgs84.MIN_HEIGHT;
    double clearOfAxis = radius * foot.cosLatitude() - metres;
    double turn = metres == 0 ? 0 : clearOfAxis > metres ? 2 * metres / clearOfAxis : 2;
    double error = turn + Wgs84.error(0) / Wgs84.EQUATORIAL_RADIUS;
    return new Box[] {
      Boxes.grown(Box.point(direction(foot.east())), error),
      Boxes.grown(Box.point(direction(foot.north())), error)
    };
  }

  /**
   * Encloses the height within a radius of a local point: with δ the way from it, the height is in
   * {@code [r[3], r[4]] + (r[0], r[1], r[2])·δ} for the result r.
   *
   * <p>Height is the signed distance to a convex body, so it is convex: it lies above its tangent
   * plane, and below that of a sphere as sharply curved as the ellipsoid ever is.
   */
  public double[] heightAround(double[] point, double radius) {
    Wgs84.Foot foot = foot(point);
    if (!foot.isReliable()) {
      return new double[] {0, 0, 0, -Wgs84.EQUATORIAL_RADIUS, DEEP + radius};
    }
    double[] up = direction(foot.up());
    double error = Wgs84.error(norm(point) + 8 * radius);
    double bulge = radius * Math.min(2, radius / (2 * (Wgs84.LEAST_RADIUS + foot.height())));
    return new double[] {up[0], up[1], up[2], foot.height() - error, foot.height() + error + bulge};
  }

  /**
   * Encloses the level surface over a disc within {@link #FLAT_REACH} each way: with δ the way from
   * its centre, z is in {@code r[2] ± r[3] + (r[0], r[1])·δ} for the result r.
   */
  public double[] surfaceAround(double east, double north, double radius) {
    double[] point = {east, north, sphereAt(east, north)};
    // Near the origin the sphere is good to a millimetre.
    point = east * east + north * north < 1e6 ? point : lift(east, north);
    double[] height = heightAround(point, 1.1 * radius + 0.01);
    double doubt = 0.5 * (height[4] - height[3]);
    double rise = (level - height[3] - doubt) / height[2];
    return new double[] {
      -height[0] / height[2], -height[1] / height[2], point[2] + rise, 1.1 * doubt
    };
  }

  /** Returns a box in space that holds the level surface over a planar one. */
  public Box lifted(Box box) {
    double halfX = 0.5 * box.get(0).width() + Math.ulp(box.get(0).mag());
    double halfY = 0.5 * box.get(1).width() + Math.ulp(box.get(1).mag());
    double[] centre = box.mid();
    double[] z = surfaceAround(centre[0], centre[1], Math.sqrt(halfX * halfX + halfY * halfY));
    double halfZ = Math.abs(z[0]) * halfX + Math.abs(z[1]) * halfY + z[3];
    return Box.of(box.get(0), box.get(1), Interval.of(z[2] - halfZ, z[2] + halfZ));
  }

  private double sphereAt(double east, double north) {
    return level - (east * east + north * north) / (2 * (Wgs84.LEAST_RADIUS + level));
  }

  /** Turns an Earth-centred vector to these axes. */
  private double[] direction(double[] vector) {
    double[] local = new double[3];
    for (int k = 0; k < 3; k++) {
      local[k] = axes[k][0] * vector[0] + axes[k][1] * vector[1] + axes[k][2] * vector[2];
    }
    return local;
  }

  /** Returns latitude and longitude for two local coordinates, and the height too for three. */
  public double[] toGeodetic(double[] local) {
    Wgs84.Foot foot = foot(local.length == 2 ? lift(local[0], local[1]) : local);
    return local.length == 2
        ? new double[] {foot.latitude(), foot.longitude()}
        : new double[] {foot.latitude(), foot.longitude(), foot.height()};
  }

  private Wgs84.Foot foot(double[] local) {
    double[] point = new double[3];
    for (int k = 0; k < 3; k++) {
      point[k] =
          origin[k] + (axes[0][k] * local[0] + axes[1][k] * local[1] + axes[2][k] * local[2]);
    }
    return Wgs84.foot(point[0], point[1], point[2]);
  }

  /** Returns the point of the level surface with these two coordinates, by Newton's method. */
  private double[] lift(double east, double north) {
    double[] point = {east, north, sphereAt(east, north)};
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
  public double stretch(Box box) {
    double sine = Math.min(1, ROUND_UP * reach(box) / (Wgs84.LEAST_RADIUS + level));
    return ROUND_UP / Math.sqrt(1 - sine * sine);
  }

  /**
   * Encloses, with a metre to spare, the z of some heights over a box. The far side of the Earth
   * counts only for a box that nears the horizon.
   */
  public Interval zRange(Box box, Interval heights) {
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
  public Box bounds(Box box) {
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
  public Box around(Interval latitudes, Interval longitudes, Interval heights) {
    int steps = 8;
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
    return Boxes.grown(hull, bulge + Wgs84.error(heights.mag()));
  }

  private static double norm(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }
}
