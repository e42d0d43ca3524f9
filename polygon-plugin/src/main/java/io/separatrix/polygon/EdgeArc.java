package io.separatrix.polygon;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * One side of a slanted edge. Every choice of the edge runs between two lines, each through
 * matching corners of the vertices' boxes.
 */
final class EdgeArc implements MonotoneArc {
  private final boolean insideToTheLeft;
  private final boolean insideUnderneath;
  private final Line upper;
  private final Line lower;

  /** Takes an edge that {@link #fits}, and the side of the inside, looking along the edge. */
  EdgeArc(Edge edge, boolean insideOnLeft) {
    Box from = edge.from();
    Box to = edge.to();
    boolean rightward = from.lo(0) < to.lo(0);
    boolean upward = from.lo(1) < to.lo(1);
    insideToTheLeft = insideOnLeft == upward;
    insideUnderneath = insideOnLeft != rightward;
    upper = Line.through(from, to, rightward != upward, true);
    lower = Line.through(from, to, rightward == upward, false);
  }

  /**
   * Tells whether the edge slants the same way for every choice of vertices, and reaches past the
   * box at both ends, so that within the box it is a whole line.
   */
  static boolean fits(Edge edge, Box box) {
    boolean spans = false;
    for (int axis = 0; axis < 2; axis++) {
      double start = Math.min(edge.from().hi(axis), edge.to().hi(axis));
      double end = Math.max(edge.from().lo(axis), edge.to().lo(axis));
      if (start >= end) {
        return false;
      }
      spans |= start <= box.lo(axis) && box.hi(axis) <= end;
    }
    return spans;
  }

  @Override
  public boolean insideBelow(int axis) {
    return axis == 0 ? insideToTheLeft : insideUnderneath;
  }

  @Override
  public Interval crossing(int axis, double at) {
    Interval other = Interval.of(at);
    return upper.crossing(axis, other).hull(lower.crossing(axis, other));
  }

  private record Line(Interval x, Interval y, Interval xPerY, Interval yPerX) {
    static Line through(Box from, Box to, boolean right, boolean top) {
      Interval x = end(from, 0, right);
      Interval y = end(from, 1, top);
      Interval dx = end(to, 0, right).sub(x);
      Interval dy = end(to, 1, top).sub(y);
      return new Line(x, y, dx.div(dy), dy.div(dx));
    }

    private static Interval end(Box box, int axis, boolean high) {
      return Interval.of(high ? box.hi(axis) : box.lo(axis));
    }

    Interval crossing(int axis, Interval at) {
      return axis == 0 ? x.add(at.sub(y).mul(xPerY)) : y.add(at.sub(x).mul(yPerX));
    }
  }
}
