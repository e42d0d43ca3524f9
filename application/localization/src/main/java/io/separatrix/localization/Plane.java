package io.separatrix.localization;

import io.separatrix.interval.Box;
import java.util.Arrays;
import java.util.List;

/**
 * A function on a box, enclosed between two parallel planes: with δ the way from the box's centre,
 * f lies in {@code [lower, upper] + (x, y, z)·δ}. A planar box has no extent in z.
 *
 * <p>The arithmetic here rounds to nearest. Whoever sets the planes moves them apart by {@link
 * #ROUNDING} times the magnitudes involved, which exceeds all the rounding errors of their making
 * and of their use. An instance is scratch space for one separation.
 */
class Plane {
  /** 512 roundings. No value here or in a subclass is more than 40 away from its inputs. */
  static final double ROUNDING = 0x1p-44;

  /** Covers underflow, in the square of a distance too. */
  static final double TINY = 1e-140;

  final Box box;
  final double centreX;
  final double centreY;
  final double centreZ;
  final double halfX;
  final double halfY;
  final double halfZ;
  final double radius;

  double x;
  double y;
  double z;
  double lower;
  double upper;

  Plane(Box box) {
    this.box = box;
    boolean spatial = box.dimension() == 3;
    centreX = 0.5 * (box.lo(0) + box.hi(0));
    centreY = 0.5 * (box.lo(1) + box.hi(1));
    centreZ = spatial ? 0.5 * (box.lo(2) + box.hi(2)) : 0;
    halfX = half(0, centreX);
    halfY = half(1, centreY);
    halfZ = spatial ? half(2, centreZ) : 0;
    radius = Math.sqrt(halfX * halfX + halfY * halfY + halfZ * halfZ);
  }

  private double half(int axis, double centre) {
    double above = box.hi(axis) - centre;
    double below = centre - box.lo(axis);
    return above > below ? above : below;
  }

  /** Returns how far the linear part moves from the centre to a corner. */
  final double swing() {
    return Math.abs(x) * halfX + Math.abs(y) * halfY + Math.abs(z) * halfZ;
  }

  /** Returns offsets from the centre (low x, high x, low y, …) that span the box. */
  final double[] offsets() {
    return new double[] {-halfX, halfX, -halfY, halfY, -halfZ, halfZ};
  }

  /** Narrows offsets to where f ≤ limit may hold, and returns false if it cannot. */
  final boolean keepAtMost(double limit, double[] offsets) {
    return keep(x, y, z, limit - lower, offsets);
  }

  /** Narrows offsets to where f ≥ limit may hold, and returns false if it cannot. */
  final boolean keepAtLeast(double limit, double[] offsets) {
    return keep(-x, -y, -z, upper - limit, offsets);
  }

  private static boolean keep(double x, double y, double z, double room, double[] offsets) {
    int lowX = x >= 0 ? 0 : 1;
    int lowY = y >= 0 ? 2 : 3;
    int lowZ = z >= 0 ? 4 : 5;
    double spare = room - (x * offsets[lowX] + y * offsets[lowY] + z * offsets[lowZ]);
    if (spare < 0) {
      return false;
    }
    cut(x, spare, offsets, lowX);
    cut(y, spare, offsets, lowY);
    cut(z, spare, offsets, lowZ);
    return true;
  }

  private static void cut(double slope, double spare, double[] offsets, int low) {
    if (slope * (offsets[low ^ 1] - offsets[low]) > spare) {
      offsets[low ^ 1] = offsets[low] + spare / slope;
    }
  }

  /**
   * Narrows offsets to the points that may lie in at least {@code least} of some parts, and returns
   * false if there are none.
   */
  static boolean keepCovered(List<double[]> parts, int least, double[] offsets) {
    if (parts.size() < least) {
      return false;
    }
    double[] outermost = new double[Math.max(0, least)];
    for (int side = 0; side < offsets.length && least > 0; side++) {
      double inward = side % 2 == 0 ? 1 : -1;
      Arrays.fill(outermost, Double.POSITIVE_INFINITY);
      for (int i = 0; i < parts.size(); i++) {
        insert(inward * parts.get(i)[side], outermost);
      }
      offsets[side] = inward * Math.max(inward * offsets[side], outermost[least - 1]);
    }
    return offsets[0] <= offsets[1] && offsets[2] <= offsets[3] && offsets[4] <= offsets[5];
  }

  /** Keeps the smallest values, in order. */
  private static void insert(double value, double[] smallest) {
    for (int i = smallest.length - 1; i >= 0 && value < smallest[i]; i--) {
      if (i + 1 < smallest.length) {
        smallest[i + 1] = smallest[i];
      }
      smallest[i] = value;
    }
  }

  /** Returns the part of the box that offsets span. A cut that gains little is not worth a box. */
  final Box part(double[] offsets) {
    double[] bounds = box.bounds();
    boolean changed = false;
    for (int k = 0; k < bounds.length; k += 2) {
      double centre = k == 0 ? centreX : k == 2 ? centreY : centreZ;
      double worthwhile = (bounds[k + 1] - bounds[k]) / 64;
      double lo =
          Math.min(Math.nextDown(centre + Math.min(offsets[k], offsets[k + 1])), bounds[k + 1]);
      double hi = Math.max(Math.nextUp(centre + Math.max(offsets[k], offsets[k + 1])), bounds[k]);
      if (lo > bounds[k] + worthwhile) {
        bounds[k] = lo;
        changed = true;
      }
      if (hi < bounds[k + 1] - worthwhile) {
        bounds[k + 1] = hi;
        changed = true;
      }
    }
    return changed ? Box.ofBounds(bounds) : box;
  }
}
