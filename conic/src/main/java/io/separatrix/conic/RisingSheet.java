package io.separatrix.conic;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.util.List;

/**
 * The set f ≤ 0 in space, on bounded boxes where f rises along all three axes. The set is widest on
 * the edges at the box's lowest corner, and its complement on those at the highest.
 */
record RisingSheet(List<CardinalFunction> phis) implements Separator {
  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public Separation separate(Box box) {
    Box mayBeInside = side(box, true);
    return Separation.of(mayBeInside, mayBeInside.isEmpty() ? box : side(box, false));
  }

  private Box side(Box box, boolean lower) {
    if (box.isEmpty()) {
      return box;
    }
    double[] bounds = box.bounds();
    for (int axis = 0; axis < 3; axis++) {
      int y = (axis + 1) % 3;
      int z = (axis + 2) % 3;
      CardinalFunction phi = phis.get(axis);
      if (lower) {
        bounds[2 * axis + 1] = Math.min(box.hi(axis), phi.threshold(box.lo(y), box.lo(z)).hi());
      } else {
        bounds[2 * axis] = Math.max(box.lo(axis), phi.threshold(box.hi(y), box.hi(z)).lo());
      }
      if (bounds[2 * axis] > bounds[2 * axis + 1]) {
        return Box.empty(3);
      }
    }
    return Box.ofBounds(bounds);
  }
}
