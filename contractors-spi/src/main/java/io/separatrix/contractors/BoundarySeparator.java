package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * A separator from a contractor for the boundary and a point test.
 *
 * <p>What the contractor cuts off one face of a box is a connected slab without boundary, so one of
 * its points decides all of it.
 */
record BoundarySeparator(Contractor boundary, PointTest test) implements Separator {
  @Override
  public int dimension() {
    return boundary.dimension();
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    Dimensions.requireSame(dimension(), box.dimension());
    return around(box, box.isEmpty() ? box : boundary.contract(box, cancellation), test);
  }

  static Separation around(Box box, Box boundary, PointTest test) {
    if (box.isEmpty()) {
      return Separation.of(box, box);
    }
    if (boundary.isEmpty()) {
      return Separation.of(box, verdict(box, test));
    }
    Box mayBeInside = boundary;
    Box mayBeOutside = boundary;
    for (int face = 0; face < 2 * box.dimension(); face++) {
      int axis = face / 2;
      boolean upper = face % 2 == 1;
      double outer = upper ? box.hi(axis) : box.lo(axis);
      double cut = upper ? boundary.hi(axis) : boundary.lo(axis);
      if (outer != cut) {
        Box slab = box.with(axis, Interval.of(Math.min(outer, cut), Math.max(outer, cut)));
        double probe = Double.isFinite(outer) ? outer : beyond(cut, upper);
        Verdict verdict =
            probe == cut ? Verdict.UNDECIDED : verdict(box.with(axis, Interval.of(probe)), test);
        mayBeInside = verdict == Verdict.OUTSIDE ? mayBeInside : mayBeInside.hull(slab);
        mayBeOutside = verdict == Verdict.INSIDE ? mayBeOutside : mayBeOutside.hull(slab);
      }
    }
    return Separation.of(mayBeInside, mayBeOutside);
  }

  /** A finite value well past {@code cut}, or {@code cut} itself at the end of the doubles. */
  private static double beyond(double cut, boolean upward) {
    double step = Math.abs(cut) + 1;
    double value = upward ? cut + step : cut - step;
    return Double.isFinite(value) ? value : cut;
  }

  /** Decides a box without boundary by its centre or, should rounding hide that, by two corners. */
  private static Verdict verdict(Box uniform, PointTest test) {
    double[] point = uniform.mid();
    Verdict verdict = test.at(Box.point(point));
    for (int corner = 0; corner < 2 && verdict == Verdict.UNDECIDED; corner++) {
      for (int axis = 0; axis < point.length; axis++) {
        double end = corner == 0 ? uniform.lo(axis) : uniform.hi(axis);
        point[axis] = Double.isFinite(end) ? end : point[axis];
      }
      verdict = test.at(Box.point(point));
    }
    return verdict;
  }
}
