package io.separatrix.conic;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;

/** A set known exactly, against which separations are checked for soundness and minimality. */
record Oracle(
    String name, Function<Box, List<BigDecimal[]>> boundary, Predicate<BigDecimal[]> member) {
  private static final BigDecimal NOISE = new BigDecimal("1e-60");

  static Oracle conic(BigDecimal... q) {
    ExactQuadric f = ExactQuadric.conic(q);
    return new Oracle(Arrays.toString(q), f::candidates, point -> f.value(point).signum() <= 0);
  }

  /** |p-a| + sign·|p-b| between two ends. */
  static Oracle focal(
      BigDecimal[] a, BigDecimal[] b, int sign, BigDecimal lower, BigDecimal upper) {
    Function<BigDecimal[], BigDecimal> measure =
        p -> distance(p, a).add(distance(p, b).multiply(BigDecimal.valueOf(sign)));
    Function<Box, List<BigDecimal[]>> boundary =
        box -> {
          List<BigDecimal[]> found = new ArrayList<>();
          for (BigDecimal end : List.of(lower, upper)) {
            List<BigDecimal[]> points = ExactQuadric.focal(a, b, end).candidates(box);
            Collections.addAll(points, a, b);
            points.removeIf(
                p -> !holds(box, p) || measure.apply(p).subtract(end).abs().compareTo(NOISE) > 0);
            found.addAll(points);
          }
          return found;
        };
    Predicate<BigDecimal[]> member =
        p -> {
          BigDecimal value = measure.apply(p);
          return value.add(NOISE).compareTo(lower) >= 0
              && value.subtract(NOISE).compareTo(upper) <= 0;
        };
    String name = Arrays.toString(a) + Arrays.toString(b) + sign + " in " + lower + ", " + upper;
    return new Oracle(name, boundary, member);
  }

  /**
   * Checks a box, then sub-boxes through the specializations.
   *
   * @param nudge by how much the box may grow before bounds are compared: 0 if well conditioned
   */
  void check(Separator separator, Box box, double nudge, SplittableRandom random) {
    for (int depth = 0; depth < 3; depth++) {
      Separation separation = separator.separate(box);
      checkSound(separation, box);
      checkMinimal(separation, box, nudge);
      separator = separation.specializedOr(separator);
      box = RandomBoxes.within(box, random);
    }
  }

  void checkSound(Separation separation, Box box) {
    List<BigDecimal[]> curve = boundaryIn(box);
    for (boolean inside : new boolean[] {true, false}) {
      Box found = inside ? separation.mayBeInside() : separation.mayBeOutside();
      assertThat(box.encloses(found)).as("%s on %s stays within it", name, box).isTrue();
      // A boundary point need not be near points outside: the set may be everything.
      List<BigDecimal[]> points = corners(box, inside);
      points.addAll(inside || !points.isEmpty() ? curve : List.of());
      for (BigDecimal[] point : points) {
        if (!holds(found, point) && (inside || !member.test(point) || touchesOutside(box, point))) {
          throw new AssertionError(
              name + " on " + box + " lost " + Arrays.toString(point) + ": " + separation);
        }
      }
    }
  }

  private boolean touchesOutside(Box box, BigDecimal[] point) {
    // Between a boundary point and a corner outside, the set's complement comes arbitrarily near.
    BigDecimal[] corner = corners(box, false).get(0);
    BigDecimal[] near = new BigDecimal[point.length];
    Arrays.setAll(near, i -> point[i].add(corner[i].subtract(point[i]).movePointLeft(25)));
    return !member.test(near);
  }

  private void checkMinimal(Separation separation, Box box, double nudge) {
    double[] bounds = box.bounds();
    Arrays.setAll(bounds, i -> bounds[i] + (i % 2 == 0 ? -nudge : nudge));
    Box grown = Box.ofBounds(bounds);
    List<BigDecimal[]> curve = boundaryIn(grown);
    for (boolean inside : new boolean[] {true, false}) {
      Box found = inside ? separation.mayBeInside() : separation.mayBeOutside();
      List<BigDecimal[]> points = corners(grown, inside);
      points.addAll(curve);
      for (int axis = 0; axis < box.dimension() && !found.isEmpty(); axis++) {
        int i = axis;
        var range = points.stream().mapToDouble(p -> p[i].doubleValue()).summaryStatistics();
        double slack = nudge + 1e-9 * Math.max(box.get(axis).mag(), box.maxWidth());
        if (!(found.lo(axis) >= range.getMin() - slack
            && found.hi(axis) <= range.getMax() + slack)) {
          throw new AssertionError(
              name
                  + " on "
                  + box
                  + " is not minimal on axis "
                  + axis
                  + ", inside "
                  + inside
                  + ": "
                  + separation
                  + " against "
                  + range);
        }
      }
    }
  }

  private List<BigDecimal[]> boundaryIn(Box box) {
    return boundary.apply(box).stream().filter(point -> holds(box, point)).toList();
  }

  private List<BigDecimal[]> corners(Box box, boolean inside) {
    List<BigDecimal[]> corners = new ArrayList<>();
    for (int mask = 0; mask < 1 << box.dimension(); mask++) {
      BigDecimal[] corner = new BigDecimal[box.dimension()];
      for (int axis = 0; axis < corner.length; axis++) {
        corner[axis] = new BigDecimal((mask >> axis & 1) == 0 ? box.lo(axis) : box.hi(axis));
      }
      if (member.test(corner) == inside) {
        corners.add(corner);
      }
    }
    return corners;
  }

  private static boolean holds(Box box, BigDecimal[] point) {
    boolean holds = !box.isEmpty();
    for (int axis = 0; axis < point.length && holds; axis++) {
      holds =
          new BigDecimal(box.lo(axis)).compareTo(point[axis].add(NOISE)) <= 0
              && new BigDecimal(box.hi(axis)).compareTo(point[axis].subtract(NOISE)) >= 0;
    }
    return holds;
  }

  private static BigDecimal distance(BigDecimal[] p, BigDecimal[] q) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < p.length; i++) {
      sum = sum.add(p[i].subtract(q[i]).pow(2));
    }
    return ExactQuadric.sqrt(sum);
  }
}
