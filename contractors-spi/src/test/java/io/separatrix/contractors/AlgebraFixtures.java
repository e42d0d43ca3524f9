package io.separatrix.contractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Sets and checks for the set algebra. Boxes and points lie on a grid of sixteenths, so the plain
 * arithmetic of the oracles is exact, and flat boxes, equal bounds and boundary points are common.
 */
final class AlgebraFixtures {
  private AlgebraFixtures() {}

  /** Σ weightᵢ·xᵢ² ≤ bound. */
  static Separator quadric(double bound, double... weights) {
    return Separator.of(
        sum(weights, true, Interval.atMost(bound)), sum(weights, true, Interval.atLeast(bound)));
  }

  /** Σ weightᵢ·xᵢ ≤ bound. */
  static Separator halfSpace(double bound, double... weights) {
    return Separator.of(
        sum(weights, false, Interval.atMost(bound)), sum(weights, false, Interval.atLeast(bound)));
  }

  private static Contractor sum(double[] weights, boolean squares, Interval range) {
    return Contractor.of(
        weights.length,
        box -> {
          Box result = box;
          for (int i = 0; i < weights.length; i++) {
            Interval rest = range;
            for (int j = 0; j < weights.length; j++) {
              Interval x = squares ? box.get(j).sqr() : box.get(j);
              rest = j == i ? rest : rest.sub(x.mul(Interval.of(weights[j])));
            }
            Interval term = Interval.entire().mulRev(Interval.of(weights[i]), rest);
            result = result.with(i, squares ? box.get(i).sqrRev(term) : box.get(i).intersect(term));
          }
          return result;
        });
  }

  /** The set with a separator that fails the test when a specialization is used out of its box. */
  static Separator strict(Separator set) {
    return confined(set, Box.entire(set.dimension()));
  }

  private static Separator confined(Separator set, Box allowed) {
    return new Separator() {
      @Override
      public int dimension() {
        return set.dimension();
      }

      @Override
      public Separation separate(Box box) {
        if (!allowed.encloses(box)) {
          fail("specialized to %s but given %s", allowed, box);
        }
        return set.separate(box).specializedTo(confined(set, box));
      }
    };
  }

  static Box cube(int dimension, double radius) {
    return Box.of(
        IntStream.range(0, dimension).mapToObj(i -> Interval.of(-radius, radius)).toList());
  }

  static Box subBox(Box box, SplittableRandom random) {
    return Box.point(point(box, random)).hull(Box.point(point(box, random)));
  }

  private static double[] point(Box box, SplittableRandom random) {
    double[] point = new double[box.dimension()];
    for (int i = 0; i < point.length; i++) {
      int steps = (int) (16 * (box.hi(i) - box.lo(i)));
      int step = random.nextInt(4) == 0 ? steps * random.nextInt(2) : random.nextInt(steps + 1);
      point[i] = box.lo(i) + step / 16.0;
    }
    return point;
  }

  /** Follows specializations down nested boxes, and checks points of each against the oracle. */
  static void assertSound(Separator set, Predicate<double[]> member, int descents) {
    SplittableRandom random = new SplittableRandom(descents);
    Box empty = Box.empty(set.dimension());
    assertThat(set.separate(empty).mayBeInside().hull(set.separate(empty).mayBeOutside()))
        .isEqualTo(empty);
    for (int descent = 0; descent < descents; descent++) {
      Box sampled = cube(set.dimension(), 3);
      Box box = descent == 0 ? Box.entire(set.dimension()) : subBox(sampled, random);
      Separator separator = set;
      for (int depth = 0; depth < 4; depth++) {
        sampled = sampled.intersect(box);
        Separation separation = separator.separate(box);
        if (!box.encloses(separation.mayBeInside().hull(separation.mayBeOutside()))) {
          fail("%s leaves %s", separation, box);
        }
        for (int sample = 0; sample < 20; sample++) {
          double[] p = point(sampled, random);
          if (!(member.test(p) ? separation.mayBeInside() : separation.mayBeOutside())
              .contains(p)) {
            fail("%s is lost from %s: %s", Box.point(p), box, separation);
          }
        }
        separator = separation.specializedOr(separator);
        box = subBox(sampled, random);
      }
    }
  }

  /** Paves a box, and returns the volume proved inside and that plus the undecided volume. */
  static Interval volume(Separator set, Box box, double eps) {
    Separation separation = set.separate(box);
    Box rest = separation.undecided();
    Interval inside = box.volume().sub(separation.mayBeOutside().volume());
    if (rest.maxWidth() <= eps) {
      return inside.add(Interval.of(0, rest.volume().hi()));
    }
    Separator next = separation.specializedOr(set);
    int axis = rest.widestAxis();
    double mid = rest.get(axis).mid();
    return inside
        .add(volume(next, rest.with(axis, Interval.of(rest.lo(axis), mid)), eps))
        .add(volume(next, rest.with(axis, Interval.of(mid, rest.hi(axis))), eps));
  }

  static void assertBrackets(Interval volume, double exact, double undecided) {
    assertThat(exact).isBetween(volume.lo(), volume.hi());
    assertThat(volume.width()).isLessThan(undecided);
  }
}
