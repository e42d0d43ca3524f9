package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Rounding;
import org.jspecify.annotations.Nullable;

/** What a stretch of work yields: a tally of all its boxes, and those that are wanted. */
final class Output {
  final Tally tally = new Tally();
  final @Nullable BoxList boxes;
  private final boolean keepsOutside;

  /** Without a list it only counts. */
  Output(@Nullable BoxList boxes, boolean keepsOutside) {
    this.boxes = boxes;
    this.keepsOutside = keepsOutside;
  }

  /** Returns where boxes with this verdict go, or null if they are only counted. */
  @Nullable BoxList listFor(Verdict verdict) {
    return keepsOutside || verdict != Verdict.OUTSIDE ? boxes : null;
  }

  void add(Verdict verdict, double[] bounds) {
    double lo = Rounding.subDown(bounds[1], bounds[0]);
    double hi = Rounding.subUp(bounds[1], bounds[0]);
    for (int k = 2; k < bounds.length; k += 2) {
      lo = Rounding.mulDown(lo, Rounding.subDown(bounds[k + 1], bounds[k]));
      hi = Rounding.mulUp(hi, Rounding.subUp(bounds[k + 1], bounds[k]));
    }
    tally.add(verdict, 1, lo, hi);
    BoxList list = listFor(verdict);
    if (list != null) {
      list.add(verdict, bounds);
    }
  }

  /**
   * Adds the slabs of {@code outer} around {@code inner}. Unlike {@link Box#minus} it cuts at a
   * flat inner box too, which must end up on faces and not within a slab.
   */
  void addAround(Verdict verdict, Box outer, Box inner) {
    if (inner.encloses(outer)) {
      return;
    }
    double[] rest = outer.bounds();
    for (int axis = 0; axis < outer.dimension(); axis++) {
      double lo = inner.lo(axis);
      double hi = inner.hi(axis);
      if (outer.lo(axis) < lo) {
        rest[2 * axis + 1] = lo;
        add(verdict, rest);
      }
      if (hi < outer.hi(axis)) {
        rest[2 * axis] = hi;
        rest[2 * axis + 1] = outer.hi(axis);
        add(verdict, rest);
      }
      if (lo == hi && outer.lo(axis) < outer.hi(axis)) {
        return; // What is left is on the face of a slab.
      }
      rest[2 * axis] = lo;
      rest[2 * axis + 1] = hi;
    }
  }
}
