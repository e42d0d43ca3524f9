package io.separatrix.paver;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.function.Function;

/** Simple separators, each with an exact test of its points. */
final class TestSets {
  private TestSets() {}

  static BigDecimal exact(double value) {
    return new BigDecimal(value);
  }

  static Box cube(int dimension, double lo, double hi) {
    return Box.of(Collections.nCopies(dimension, Interval.of(lo, hi)));
  }

  static Separator planar(Function<Box, Separation> separate) {
    return new Separator() {
      @Override
      public int dimension() {
        return 2;
      }

      @Override
      public Separation separate(Box box) {
        return separate.apply(box);
      }
    };
  }

  /** A closed ball, whose separator contracts to the ball's hull. */
  record Ball(double radius, double... centre) implements Separator {
    @Override
    public int dimension() {
      return centre.length;
    }

    @Override
    public Separation separate(Box box) {
      Interval square = Interval.of(0);
      Box clipped = box;
      for (int axis = 0; axis < centre.length; axis++) {
        Interval middle = Interval.of(centre[axis]);
        square = square.add(box.get(axis).sub(middle).sqr());
        Interval reach = middle.add(Interval.of(-radius, radius));
        clipped = clipped.with(axis, box.get(axis).intersect(reach));
      }
      Interval limit = Interval.of(radius).sqr();
      if (square.lo() > limit.hi() || square.hi() <= limit.lo()) {
        return Separation.of(box, square.lo() > limit.hi() ? Verdict.OUTSIDE : Verdict.INSIDE);
      }
      return Separation.of(clipped, box);
    }

    /** The sign of the distance minus the radius. */
    int side(double[] point) {
      BigDecimal sum = exact(radius).pow(2).negate();
      for (int axis = 0; axis < point.length; axis++) {
        sum = sum.add(exact(point[axis]).subtract(exact(centre[axis])).pow(2));
      }
      return sum.signum();
    }

    double[] nearest(Box box) {
      double[] point = new double[centre.length];
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] = Math.max(box.lo(axis), Math.min(centre[axis], box.hi(axis)));
      }
      return point;
    }
  }

  /** a·x + b·y ≤ c, for every c in an interval. Neither a nor b is 0. */
  record HalfPlane(double a, double b, Interval c) implements MonotoneArc {
    @Override
    public boolean insideBelow(int axis) {
      return (axis == 0 ? a : b) > 0;
    }

    @Override
    public Interval crossing(int axis, double at) {
      Interval other = Interval.of(axis == 0 ? b : a).mul(Interval.of(at));
      return c.sub(other).div(Interval.of(axis == 0 ? a : b));
    }

    int side(double[] point, double limit) {
      BigDecimal sum = exact(a).multiply(exact(point[0])).add(exact(b).multiply(exact(point[1])));
      return sum.compareTo(exact(limit));
    }
  }
}
