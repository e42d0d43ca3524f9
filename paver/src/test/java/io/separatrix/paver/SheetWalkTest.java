package io.separatrix.paver;

import static io.separatrix.paver.Oracles.tiles;
import static io.separatrix.paver.TestSets.cube;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.contractors.SmoothFunction;
import io.separatrix.contractors.SmoothSet;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.TestSets.Ball;
import io.separatrix.symmetry.SignedPermutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Smooth sets made of balls, whose points are tested exactly. */
class SheetWalkTest {
  private final SplittableRandom random = new SplittableRandom(13);
  private final AtomicLong values = new AtomicLong();

  private boolean bends;

  private record Known(Separator set, Predicate<double[]> holds) {}

  @Test
  void combinationsOfSmoothSetsArePavedSoundlyInAnyDimension() {
    for (int i = 0; i < Integer.getInteger("separatrix.cases", 24); i++) {
      int dimension = 2 + i % 3;
      double eps = new double[] {0.004, 0.03, 0.08}[i % 3];
      bends = i % 4 < 2;
      Known known = combination(dimension, 1 + i % 2);
      Paving paving = Paver.pave(known.set, cube(dimension, -0.1, 0.1), eps);
      Oracles.assertComplete(paving, eps);
      paving.forEach(
          (verdict, box) -> {
            if (verdict != Verdict.UNDECIDED) {
              double[] corner = new double[dimension];
              Arrays.setAll(corner, axis -> random.nextBoolean() ? box.lo(axis) : box.hi(axis));
              assertThat(known.holds.test(corner)).isEqualTo(verdict == Verdict.INSIDE);
            }
          });
    }
  }

  /** Where the sphere is level, its height over a column peaks between the vertices. */
  @Test
  void noColumnMissesTheTopOfABall() {
    for (Ball ball : List.of(new Ball(1, 0.0013, -1), new Ball(1, 0.0013, -0.0021, -1))) {
      Box frame = cube(ball.dimension(), -0.05, 0.05);
      Oracles.assertSound(Paver.pave(set(ball, 0), frame, 0.011), ball);
    }
  }

  /** There its two sheets are in doubt at the same heights, which must not close a column. */
  @Test
  void theRimOfALensIsNotLost() {
    Ball upper = new Ball(1, 0.2, 0, 0.9);
    Ball lower = new Ball(1, -0.2, 0, -0.9);
    Separator lens = set(upper, 0).and(set(lower, 0));
    Paving paving = Paver.pave(lens, cube(3, -0.5, 0.5), 0.02);
    Paving rest = Paver.pave(lens.not(), cube(3, -0.5, 0.5), 0.02);
    double radius = 0.99999 * Math.sqrt(0.15);
    for (int i = 0; i < 300; i++) {
      double across = radius * Math.cos(i) / Math.sqrt(0.85);
      double[] point = {0.9 * across, radius * Math.sin(i), -0.2 * across};
      assertThat(Math.max(upper.side(point), lower.side(point))).isNegative();
      assertThat(paving.verdictAt(point)).isNotEqualTo(Verdict.OUTSIDE);
      assertThat(rest.verdictAt(point)).isNotEqualTo(Verdict.INSIDE);
    }
  }

  @Test
  void aWalkTakesAboutOneValueForEachUndecidedBoxAndIsTight() {
    Summary disc = Paver.withEps(1e-4).count(set(new Ball(1, 0, 0), 0), cube(2, -2, 2));
    assertThat(disc.volume().contains(Math.PI)).isTrue();
    assertThat(values.get()).isLessThan(disc.boxes(Verdict.UNDECIDED) * 3 / 2);
    // Boxes that fit the circle exactly, in columns of eps/2, would cover 4·(2 − √2)·eps/2.
    assertThat(disc.volume(Verdict.UNDECIDED).hi()).isLessThan(1.2 * 1.172e-4);
  }

  @Test
  void aBoundOnTheCurvatureSparesMostValuesAndCostsLittleTightness() {
    bends = true;
    Summary disc = Paver.withEps(1e-4).count(set(new Ball(1, 0, 0), 0), cube(2, -2, 2));
    assertThat(disc.volume().contains(Math.PI)).isTrue();
    assertThat(values.get()).isLessThan(disc.boxes(Verdict.UNDECIDED) / 3);
    assertThat(disc.volume(Verdict.UNDECIDED).hi()).isLessThan(1.2 * 1.172e-4);
  }

  @Test
  void walksKeepTheLimitOnBoxesAndDoNotDependOnThreads() {
    Separator shell = set(new Ball(1, 0, 0, 0), 0.97);
    Box frame = cube(3, 0, 1);
    for (int limit : new int[] {50, 700, 6000}) {
      Paving paving = Paver.withEps(0.03).maxBoxes(limit).pave(shell, frame);
      assertThat(tiles(paving::forEach).size()).isBetween(limit - 14, limit);
    }
    assertThat(tiles(sink -> Paver.withEps(0.03).threads(3).stream(shell, frame, sink)))
        .isEqualTo(tiles(sink -> Paver.withEps(0.03).stream(shell, frame, sink)));
  }

  @Test
  void aWalkCanBeCancelled() {
    Paving paving =
        Paver.withEps(1e-4)
            .cancelWhen(() -> values.get() > 100)
            .pave(set(new Ball(1, -0.7, -0.7), 0), cube(2, 0, 0.05));
    assertThat(paving.summary().isComplete()).isFalse();
    assertThat(values.get()).isLessThan(200);
    Oracles.assertTiles(paving);
  }

  private Known combination(int dimension, int depth) {
    if (depth == 0) {
      return shellNearTheOrigin(dimension);
    }
    List<Known> members = new ArrayList<>();
    for (int count = random.nextInt(1, 5 - depth + 1); count > 0; count--) {
      members.add(combination(dimension, random.nextInt(depth)));
    }
    int k = random.nextInt(1, members.size() + 1);
    Separator set = Separators.atLeast(k, members.stream().map(Known::set).toList());
    Predicate<double[]> holds = p -> members.stream().filter(m -> m.holds.test(p)).count() >= k;
    return random.nextBoolean() ? new Known(set, holds) : new Known(set.not(), holds.negate());
  }

  private Known shellNearTheOrigin(int dimension) {
    double[] centre = random.doubles(dimension, -0.4, 0.4).toArray();
    centre[1] = random.nextBoolean() ? 1 : -1;
    double radius = Math.sqrt(Arrays.stream(centre).map(c -> c * c).sum());
    Ball outer = new Ball(radius + random.nextDouble(-0.02, 0.05), centre);
    Ball inner =
        new Ball(random.nextBoolean() ? 0 : outer.radius() - random.nextDouble(0.05), centre);
    Separator set = set(outer, inner.radius());
    Predicate<double[]> holds = p -> outer.side(p) <= 0 && inner.side(p) >= 0;
    if (dimension == 3 && random.nextBoolean()) {
      SignedPermutation sigma = SignedPermutation.of(-3, 2, 1);
      return new Known(set.image(sigma), p -> holds.test(new double[] {p[2], p[1], -p[0]}));
    }
    return random.nextInt(3) == 0 ? new Known(set.not(), holds.negate()) : new Known(set, holds);
  }

  private Separator set(Ball ball, double innerRadius) {
    Interval upper = Interval.of(ball.radius()).sqr();
    return SmoothSet.of(
        new SquaredDistance(Box.point(ball.centre()), values, bends),
        innerRadius == 0
            ? Band.atMost(upper)
            : Band.between(Interval.of(innerRadius).sqr(), upper));
  }

  private record SquaredDistance(Box centre, AtomicLong calls, boolean bends)
      implements SmoothFunction {
    @Override
    public int dimension() {
      return centre.dimension();
    }

    @Override
    public Interval value(Box box) {
      calls.incrementAndGet();
      Interval sum = Interval.of(0);
      for (int axis = 0; axis < dimension(); axis++) {
        sum = sum.add(box.get(axis).sub(centre.get(axis)).sqr());
      }
      return sum;
    }

    @Override
    public Box gradient(Box box) {
      Interval[] slopes = new Interval[dimension()];
      Arrays.setAll(slopes, axis -> box.get(axis).sub(centre.get(axis)).mul(Interval.of(2)));
      return Box.of(slopes);
    }

    @Override
    public Sampler sampler(Box box) {
      Sampler plain = SmoothFunction.super.sampler(box);
      return new Sampler() {
        @Override
        public void values(double[][] coordinates, int count, double[] lo, double[] hi) {
          plain.values(coordinates, count, lo, hi);
        }

        @Override
        public double curvature(double[] speeds) {
          return bends
              ? 2.001 * Arrays.stream(speeds).map(v -> v * v).sum()
              : plain.curvature(speeds);
        }
      };
    }
  }
}
