package io.separatrix.polygon;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.divDown;
import static io.separatrix.interval.Rounding.divUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * Every segment from a point of one box to a point of another. Their points at the fraction t of
 * the way form a box whose bounds are linear in t.
 */
final class Edge {
  private static final Interval WHOLE_WAY = Interval.of(0, 1);

  private final Box from;
  private final Box to;
  private final Box bounds;
  private final Segment centre;

  Edge(Box from, Box to) {
    this.from = from;
    this.to = to;
    this.bounds = from.hull(to);
    this.centre =
        new Segment(from.get(0).mid(), from.get(1).mid(), to.get(0).mid(), to.get(1).mid());
  }

  Box from() {
    return from;
  }

  Box to() {
    return to;
  }

  Box bounds() {
    return bounds;
  }

  /** Returns the segment that stands for all the others wherever none of them passes. */
  Segment centre() {
    return centre;
  }

  /** Returns the hull of the edge's points in a box. */
  Box contract(Box box) {
    Box near = box.intersect(bounds);
    if (near.isEmpty() || box.encloses(bounds)) {
      return near;
    }
    Interval t = WHOLE_WAY;
    for (int axis = 0; axis < 2; axis++) {
      t = whereAtMost(t, lowerSlope(axis), subUp(near.hi(axis), from.lo(axis)));
      t = whereAtMost(t, -upperSlope(axis), subUp(from.hi(axis), near.lo(axis)));
    }
    return t.isEmpty() ? Box.empty(2) : near.intersect(Box.of(sweep(0, t), sweep(1, t)));
  }

  /** Contracts t to where slope · t ≤ limit. */
  private static Interval whereAtMost(Interval t, double slope, double limit) {
    if (slope == 0) {
      return limit < 0 ? Interval.empty() : t;
    }
    return t.intersect(
        slope > 0 ? Interval.atMost(divUp(limit, slope)) : Interval.atLeast(divDown(limit, slope)));
  }

  private Interval sweep(int axis, Interval t) {
    double lower = lowerSlope(axis);
    double upper = upperSlope(axis);
    return Interval.of(
        addDown(from.lo(axis), mulDown(lower, lower > 0 ? t.lo() : t.hi())),
        addUp(from.hi(axis), mulUp(upper, upper > 0 ? t.hi() : t.lo())));
  }

  private double lowerSlope(int axis) {
    return subDown(to.lo(axis), from.lo(axis));
  }

  private double upperSlope(int axis) {
    return subUp(to.hi(axis), from.hi(axis));
  }
}
