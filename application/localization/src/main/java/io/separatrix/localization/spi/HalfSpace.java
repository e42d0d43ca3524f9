package io.separatrix.localization.spi;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * The points p with {@code normal · (p − origin) ≤ limit}, on the axes of a search. Each of the
 * three may be in doubt: a point is within for certain only if that holds for all their values.
 *
 * @param normal points outward, and may have any length
 * @since 0.2
 */
public record HalfSpace(Box normal, Box origin, Interval limit) {
  /**
   * Checks the parts.
   *
   * @throws IllegalArgumentException unless all are bounded and not empty, and the boxes have the
   *     same 2 or 3 sides
   */
  public HalfSpace {
    int dimension = normal.dimension();
    if (dimension < 2
        || dimension > 3
        || origin.dimension() != dimension
        || !(isFinite(normal) && isFinite(origin) && isFinite(Box.of(limit)))) {
      throw new IllegalArgumentException(
          "a half-space needs a finite normal and origin, both in the plane or in space, and a"
              + " finite limit, but has "
              + normal
              + ", "
              + origin
              + " and "
              + limit);
    }
  }

  private static boolean isFinite(Box box) {
    return !box.isEmpty() && box.isBounded();
  }
}
