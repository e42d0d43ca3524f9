package io.separatrix.polygon;

import java.math.BigDecimal;

/**
 * Exact predicates on the segment from (ax, ay) to (bx, by).
 *
 * <p>Every point asked about is taken as moved by (ε, ε²) for an infinitely small ε. No point is
 * then on a segment or level with a vertex, and crossing counts have no special cases.
 */
record Segment(double ax, double ay, double bx, double by) {
  /** Tells whether this crosses the horizontal path from (x0, y) to (x1, y). */
  boolean crossesRow(double x0, double x1, double y) {
    return (ay > y) != (by > y) && hasOnLeft(x0, y) != hasOnLeft(x1, y);
  }

  /** Tells whether this crosses the vertical path from (x, y0) to (x, y1). */
  boolean crossesColumn(double x, double y0, double y1) {
    return (ax > x) != (bx > x) && hasOnLeft(x, y0) != hasOnLeft(x, y1);
  }

  /** Tells whether a point is to the left of the line, looking from a to b. */
  boolean hasOnLeft(double x, double y) {
    double first = (bx - ax) * (y - ay);
    double second = (by - ay) * (x - ax);
    // Each product carries three roundings of 2⁻⁵³ and their difference a fourth, which 2⁻⁵⁰
    // covers twice. An underflow adds 2⁻¹⁰⁷⁴, and an overflow fails the comparison.
    double error = 0x1p-50 * (Math.abs(first) + Math.abs(second)) + Double.MIN_NORMAL;
    if (Math.abs(first - second) > error) {
      return first > second;
    }
    int side = minus(bx, ax).multiply(minus(y, ay)).compareTo(minus(by, ay).multiply(minus(x, ax)));
    if (side != 0) {
      return side > 0;
    }
    return ay != by ? by < ay : bx > ax;
  }

  private static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }
}
