package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;

/** How a {@link Projection} splits the space: free axes x first, then the bound axes z. */
record Quantifier(Axes free, Axes bound, double eps) {
  /** The most that one search bisects, so that no single separation stalls a paver. */
  static final int MAX_BISECTIONS = 512;

  /** The width of a piece along z. */
  double width(Box piece) {
    int axis = widestBoundAxis(piece);
    return piece.hi(axis) - piece.lo(axis);
  }

  /** The halves of a piece along z; none if it is narrow enough, or cannot be split. */
  List<Box> bisect(Box piece) {
    int axis = widestBoundAxis(piece);
    Interval side = piece.get(axis);
    double mid = side.mid();
    if (side.width() <= eps || mid == side.lo() || mid == side.hi()) {
      return List.of();
    }
    return List.of(
        piece.with(axis, Interval.of(side.lo(), mid)),
        piece.with(axis, Interval.of(mid, side.hi())));
  }

  private int widestBoundAxis(Box piece) {
    int widest = free.count();
    for (int axis = widest + 1; axis < piece.dimension(); axis++) {
      if (piece.hi(axis) - piece.lo(axis) > piece.hi(widest) - piece.lo(widest)) {
        widest = axis;
      }
    }
    return widest;
  }
}
