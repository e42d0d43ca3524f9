package io.separatrix.sector;

import io.separatrix.contractors.Contractor;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;

/**
 * The points with y ≥ 0 and x = t·y for some slope t, which is not negative. Each variable occurs
 * once, so one pass forward and one back is minimal.
 */
record WedgeSeed(Interval slopes) implements Contractor {
  private static final Interval NON_NEGATIVE = Interval.atLeast(0);

  /** Returns the minimal contractor for the points of these parts of octants. */
  static Contractor around(List<Octant> octants) {
    Contractor union = Contractor.nothing(2);
    for (Octant octant : octants) {
      union = union.or(new WedgeSeed(octant.slopes()).image(octant.sigma()));
    }
    return union;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Box contract(Box box) {
    if (box.hi(0) < 0 || box.hi(1) < 0) {
      return Box.empty(2);
    }
    Interval y = box.get(1).intersect(NON_NEGATIVE);
    Interval x = box.get(0).intersect(slopes.mul(y));
    return Box.of(x, y.mulRev(slopes, x));
  }
}
