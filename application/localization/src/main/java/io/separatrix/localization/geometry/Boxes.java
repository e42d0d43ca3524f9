package io.separatrix.localization.geometry;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;

/** Small operations on boxes and points. */
public final class Boxes {
  private Boxes() {}

  /** Returns a box that is at least this much larger on every side. */
  public static Box grown(Box box, double margin) {
    double[] bounds = box.bounds();
    for (int k = 0; k < bounds.length; k += 2) {
      bounds[k] = Rounding.subDown(bounds[k], margin);
      bounds[k + 1] = Rounding.addUp(bounds[k + 1], margin);
    }
    return Box.ofBounds(bounds);
  }

  /** Returns the lower or the upper half of some bounds, which are cut across their widest side. */
  public static double[] half(double[] bounds, boolean upper) {
    int widest = 0;
    for (int k = 2; k < bounds.length; k += 2) {
      widest = bounds[k + 1] - bounds[k] > bounds[widest + 1] - bounds[widest] ? k : widest;
    }
    double[] half = bounds.clone();
    half[upper ? widest : widest + 1] = 0.5 * (bounds[widest] + bounds[widest + 1]);
    return half;
  }

  /** Returns x, y and z of each corner of some bounds, with z = 0 in the plane. */
  public static double[] corners(double[] bounds) {
    int dimension = bounds.length / 2;
    double[] corners = new double[3 << dimension];
    for (int corner = 0; corner < 1 << dimension; corner++) {
      for (int axis = 0; axis < dimension; axis++) {
        corners[3 * corner + axis] = bounds[2 * axis + ((corner >> axis) & 1)];
      }
    }
    return corners;
  }

  /**
   * Bounds the distance of some points, given as by {@link #corners}, from a line through a centre,
   * or from the centre itself if the line's unit vector is 0. That vector may be off by 2⁻⁴³, and
   * each coordinate by two roundings.
   */
  public static double reach(double[] centre, double[] line, double[] points) {
    double centreZ = centre.length > 2 ? centre[2] : 0;
    double squares = 0;
    double size = 0;
    for (int at = 0; at < points.length; at += 3) {
      double x = points[at] - centre[0];
      double y = points[at + 1] - centre[1];
      double z = points[at + 2] - centreZ;
      size = Math.max(size, Math.abs(x) + Math.abs(y) + Math.abs(z));
      double along = x * line[0] + y * line[1] + z * line[2];
      x -= along * line[0];
      y -= along * line[1];
      z -= along * line[2];
      squares = Math.max(squares, x * x + y * y + z * z);
    }
    double offset = Math.abs(centre[0]) + Math.abs(centre[1]) + Math.abs(centreZ);
    return Math.sqrt(squares + Double.MIN_NORMAL) + 0x1p-40 * size + 0x1p-51 * offset;
  }

  /** Returns the widest gap between neighbouring doubles in a box. */
  public static double spacing(Box box) {
    double spacing = 0;
    for (double bound : box.bounds()) {
      spacing = Math.max(spacing, Math.ulp(bound));
    }
    return spacing;
  }

  /**
   * Encloses the distances from a point to those of some bounds, on their first axes. Either end
   * takes 7 roundings of 2⁻⁵³ and is moved by 32.
   */
  public static Interval distances(double[] point, double[] bounds, int axes) {
    double nearest = 0;
    double farthest = 0;
    for (int axis = 0; axis < axes; axis++) {
      double below = bounds[2 * axis] - point[axis];
      double above = point[axis] - bounds[2 * axis + 1];
      double near = below > above ? below : above;
      double far = below > above ? above : below;
      nearest += near > 0 ? near * near : 0;
      farthest += far * far;
    }
    return Interval.of(
        Math.sqrt(nearest) * (1 - 0x1p-48),
        Math.sqrt(farthest + Double.MIN_NORMAL) * (1 + 0x1p-48));
  }

  /** Returns the distance between two points in space, to nearest. */
  public static double distance(double[] from, double[] to) {
    double x = from[0] - to[0];
    double y = from[1] - to[1];
    double z = from[2] - to[2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
