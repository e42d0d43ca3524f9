package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/** A closed box as a set, with a minimal separator. */
record BoxSet(Box set) implements Separator {
  @Override
  public int dimension() {
    return set.dimension();
  }

  @Override
  public Separation separate(Box box) {
    Dimensions.requireSame(dimension(), box.dimension());
    if (set.encloses(box)) {
      return Separation.of(box, Verdict.INSIDE);
    }
    Box mayBeInside = box.intersect(set);
    return Separation.of(mayBeInside, mayBeInside.isEmpty() ? box : overhang(box));
  }

  private Box overhang(Box box) {
    Box hull = Box.empty(dimension());
    for (int axis = 0; axis < dimension(); axis++) {
      if (box.lo(axis) < set.lo(axis)) {
        hull = hull.hull(box.with(axis, Interval.of(box.lo(axis), set.lo(axis))));
      }
      if (box.hi(axis) > set.hi(axis)) {
        hull = hull.hull(box.with(axis, Interval.of(set.hi(axis), box.hi(axis))));
      }
    }
    return hull;
  }
}
