package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.Arrays;

/** What every {@link MonotoneArc} gets from its crossings: separation, complement and images. */
final class Arcs {
  private Arcs() {}

  static Separation separate(MonotoneArc arc, Box box) {
    Dimensions.requireSame(2, box.dimension());
    if (box.isEmpty()) {
      return Separation.of(box, box);
    }
    boolean left = arc.insideBelow(0);
    boolean below = arc.insideBelow(1);
    Box mayBeInside = side(arc, box, left, below);
    return Separation.of(mayBeInside, mayBeInside.isEmpty() ? box : side(arc, box, !left, !below));
  }

  /** A side of the arc is widest along the two edges that meet at its own corner of the box. */
  private static Box side(MonotoneArc arc, Box box, boolean left, boolean below) {
    Interval x = reach(arc, box, 0, left, below ? box.lo(1) : box.hi(1));
    if (x.isEmpty()) {
      return Box.empty(2);
    }
    Interval y = reach(arc, box, 1, below, left ? box.lo(0) : box.hi(0));
    return y.isEmpty() ? Box.empty(2) : Box.ofBounds(x.lo(), x.hi(), y.lo(), y.hi());
  }

  private static Interval reach(MonotoneArc arc, Box box, int axis, boolean lower, double edge) {
    double lo = box.lo(axis);
    double hi = box.hi(axis);
    if (Double.isFinite(edge)) {
      Interval crossing = arc.crossing(axis, edge);
      if (lower) {
        hi = Math.min(hi, crossing.hi());
      } else {
        lo = Math.max(lo, crossing.lo());
      }
    }
    return lo <= hi ? Interval.of(lo, hi) : Interval.empty();
  }

  record OtherSide(MonotoneArc arc) implements MonotoneArc {
    @Override
    public boolean insideBelow(int axis) {
      return !arc.insideBelow(axis);
    }

    @Override
    public Interval crossing(int axis, double at) {
      return arc.crossing(axis, at);
    }

    @Override
    public void crossings(int axis, double[] at, int count, double[] lo, double[] hi) {
      arc.crossings(axis, at, count, lo, hi);
    }

    @Override
    public MonotoneArc not() {
      return arc;
    }
  }

  record Image(MonotoneArc arc, SignedPermutation sigma) implements MonotoneArc {
    @Override
    public boolean insideBelow(int axis) {
      return arc.insideBelow(source(axis)) != flips(axis);
    }

    @Override
    public Interval crossing(int axis, double at) {
      Interval crossing = arc.crossing(source(axis), flips(1 - axis) ? -at : at);
      return flips(axis) ? crossing.neg() : crossing;
    }

    @Override
    public void crossings(int axis, double[] at, int count, double[] lo, double[] hi) {
      double[] sourceAt = flips(1 - axis) ? negate(Arrays.copyOf(at, count), count) : at;
      if (flips(axis)) {
        arc.crossings(source(axis), sourceAt, count, /* lo= */ hi, /* hi= */ lo);
        negate(lo, count);
        negate(hi, count);
      } else {
        arc.crossings(source(axis), sourceAt, count, lo, hi);
      }
    }

    private int source(int axis) {
      return Math.abs(sigma.get(axis)) - 1;
    }

    private boolean flips(int axis) {
      return sigma.get(axis) < 0;
    }

    private static double[] negate(double[] values, int count) {
      for (int i = 0; i < count; i++) {
        values[i] = -values[i];
      }
      return values;
    }
  }
}
