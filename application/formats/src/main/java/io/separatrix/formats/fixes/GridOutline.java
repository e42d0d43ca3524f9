package io.separatrix.formats.fixes;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The boundary of an area that contains some rectangles, on a grid whose unit is a power of ten.
 * Rings are x, y pairs in units, and the area is where their winding number is not zero.
 */
final class GridOutline {
  private static final int FINEST_DEGREES = -9;
  private static final int COARSEST_DEGREES = -4;

  /** The unit is ten to this power. */
  final int exponent;

  /** The unit or its inverse, whichever is an integer and so exact. */
  private final double scale;

  private final double tolerance;
  private final List<long[]> rings;

  /**
   * Outlines rectangles.
   *
   * @param rectangles left, right, bottom and top of each; at least one
   * @param grain the size of the steps to smooth over
   * @param globe if the coordinates are degrees, the longitudes and latitudes to keep within: whole
   *     numbers that hold the rectangles; otherwise an unbounded box
   */
  GridOutline(double[] rectangles, double grain, Box globe) {
    int fine = (int) Math.floor(Math.log10(Math.max(grain / 10, finestUnit(rectangles))));
    boolean degrees = Double.isFinite(globe.hi(0));
    exponent = degrees ? Math.max(FINEST_DEGREES, Math.min(COARSEST_DEGREES, fine)) : fine;
    scale = Math.pow(10, Math.abs(exponent));
    tolerance = units(grain);
    long[] bounds = new long[rectangles.length];
    for (int i = 0; i < bounds.length; i += 2) {
      int axis = i / 2 % 2;
      // A spare unit covers the rounding of units(), and of a reader's doubles. Lower bounds are
      // even, and upper ones odd or at the limit, as RectangleUnion demands.
      long lo = ((long) Math.floor(units(rectangles[i])) - 1) & ~1L;
      long hi = ((long) Math.ceil(units(rectangles[i + 1])) + 1) | 1L;
      bounds[i] = Math.max(lo, (long) units(globe.lo(axis)));
      bounds[i + 1] = Math.min(hi, (long) units(globe.hi(axis)));
    }
    rings = RectangleUnion.rings(bounds);
  }

  /** On a finer grid, coordinates would outgrow a double's digits, or areas a long's. */
  private static double finestUnit(double[] rectangles) {
    double[] hull = Arrays.copyOf(rectangles, 4);
    for (int i = 4; i < rectangles.length; i += 2) {
      hull[i % 4] = Math.min(hull[i % 4], rectangles[i]);
      hull[i % 4 + 1] = Math.max(hull[i % 4 + 1], rectangles[i + 1]);
    }
    Box box = Box.ofBounds(hull);
    double reach = Math.max(box.get(0).mag(), box.get(1).mag());
    return Math.max(1e-20, Math.max(1e-13 * reach, 1e-7 * Math.sqrt(box.volume().hi())));
  }

  /** Returns the rings, moved outward by at most this share of the grain. Small holes vanish. */
  List<long[]> simplified(double share) {
    List<long[]> simplified = new ArrayList<>();
    for (long[] ring : rings) {
      long[] simple = RingSimplifier.simplifyOutward(ring, share * tolerance);
      if (simple.length >= 6 && RingSimplifier.isShell(simple) == RingSimplifier.isShell(ring)) {
        simplified.add(simple);
      }
    }
    return simplified;
  }

  /** Returns the double nearest to a coordinate. */
  double value(long units) {
    return exponent < 0 ? (double) units / scale : (double) units * scale;
  }

  private double units(double value) {
    return exponent < 0 ? value * scale : value / scale;
  }
}
