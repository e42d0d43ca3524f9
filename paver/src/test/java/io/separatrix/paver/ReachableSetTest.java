package io.separatrix.paver;

import static io.separatrix.paver.TestSets.cube;
import static io.separatrix.paver.TestSets.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.TestSets.Ball;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachableSetTest {
  private static final Box FRAME = cube(2, -10, 10);
  private static final Separator PLANE = Separator.everything(2);
  private static final CoverDetail DETAIL = CoverDetail.withEps(0.1);

  @ParameterizedTest
  @CsvSource({"2, 1, 0", "2, 1, 0.7", "3, 1, 0.4", "2, 1e-170, 0.7", "2, 1e170, 0.7"})
  void growthAgreesWithExactDistances(int dimension, double scale, double distance) {
    SplittableRandom random = new SplittableRandom(dimension);
    List<Separator> parts = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      parts.add(Separator.of(randomBox(random, dimension, scale, 1)));
    }
    Paving paving =
        Paver.pave(Separator.anyOf(parts), cube(dimension, -4 * scale, 4 * scale), scale);
    List<Box> boxes = new ArrayList<>(paving.boxes(Verdict.INSIDE));
    boxes.addAll(paving.boxes(Verdict.UNDECIDED));
    double radius = distance * scale;
    Separator grown = ReachableSet.from(paving, Interval.of(0), radius).at(Interval.of(1));
    int decided = 0;
    for (int trial = 0; trial < (scale == 1 ? 120 : 10); trial++) {
      Box box = randomBox(random, dimension, scale, 1.5);
      Separation separation = grown.separate(box);
      decided += separation.undecided().equals(box) ? 0 : 1;
      for (Box part : List.of(box, separation.undecided())) {
        double[] point = pointNextTo(part.isEmpty() ? box : part, random);
        if (box.contains(point)) {
          boolean inside = isWithin(point, boxes, radius);
          Box claimed = inside ? separation.mayBeInside() : separation.mayBeOutside();
          assertThat(claimed.contains(point)).as("%s", box).isTrue();
        }
      }
    }
    if (scale == 1) {
      assertThat(decided).as("boxes of which something is proved").isGreaterThan(60);
    }
  }

  @Test
  void aCornerGrowsIntoAnArcAndNotIntoACorner() {
    Box square = cube(2, -1, 0);
    Paving paving = Paver.pave(Separator.everything(2), square, 1);
    Separator grown = ReachableSet.from(paving, Interval.of(7), 2.5).at(Interval.of(5));
    Separation separation = grown.separate(Box.ofBounds(3, 9, 3, 9));
    assertThat(separation.mayBeInside().hi(0)).isBetween(4.0, 4 + 1e-12);
    assertThat(grown.separate(Box.point(3, 4)).verdict()).isNotEqualTo(Verdict.OUTSIDE);
    assertThat(grown.separate(Box.point(3.6, 3.6)).verdict()).isEqualTo(Verdict.OUTSIDE);
    assertThat(grown.separate(Box.entire(2)).mayBeInside().lo(1)).isBetween(-6 - 1e-12, -6.0);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1, 1", "2, 0.1, 20", "2, 0.1, 400", "3, 0.4, 30"})
  void manyShortStepsLoseNoMoreThanOneLongOne(int dimension, double eps, int steps) {
    CoverDetail detail = CoverDetail.withEps(eps);
    Box frame = cube(dimension, -10, 10);
    Separator ball = new Ball(1, new double[dimension]);
    ReachableSet set = ReachableSet.anywhere(dimension, 1).cut(Interval.of(0), ball, frame, detail);
    SplittableRandom random = new SplittableRandom(steps);
    for (int step = 1; step <= steps; step++) {
      // A cut that moves about keeps the boxes from falling on those of the step before.
      Box floor = frame.with(0, Interval.of(-1 - (step + random.nextDouble()) / steps, 10));
      Interval time = Interval.of((double) step / steps);
      set = set.cut(time, Separator.everything(dimension), floor, detail);
    }
    Paving paving = set.paving(frame, true);
    double overhang = 2 * eps * Math.sqrt(dimension);
    for (int turn = 0; turn < 200; turn++) {
      double[] direction = random.doubles(dimension, -1, 1).toArray();
      assertThat(paving.verdictAt(scaled(direction, 2 - 1e-9))).isEqualTo(Verdict.UNDECIDED);
      assertThat(paving.verdictAt(scaled(direction, 2 + overhang))).isEqualTo(Verdict.OUTSIDE);
    }
  }

  @Test
  void aRingKeepsItsHoleUntilThePointCanCrossIt() {
    Separator ring = new Ball(4, 0, 0).and(new Ball(3, 0, 0).not());
    ReachableSet set = ReachableSet.anywhere(2, 0.5).cut(Interval.of(0), ring, FRAME, DETAIL);
    ReachableSet later = set.cut(Interval.of(4), PLANE, FRAME, DETAIL);
    double area = Math.PI * (6 * 6 - 1);
    assertThat(later.paving(FRAME, true).summary().volume().lo()).isZero();
    assertThat(later.paving(FRAME, true).summary().volume().hi()).isBetween(area, 1.06 * area);
    assertThat(later.at(Interval.of(5)).separate(Box.point(0, 0)).verdict())
        .isEqualTo(Verdict.OUTSIDE);
    assertThat(later.at(Interval.of(5, 6)).separate(Box.point(0, 0)).verdict())
        .isNotEqualTo(Verdict.OUTSIDE);
  }

  @Test
  void aBackwardStepKeepsWhatTheLaterSetCanReach() {
    ReachableSet anywhere = ReachableSet.anywhere(2, 1);
    Separator twoDiscs = new Ball(2, -5, 0).or(new Ball(2, 5, 0));
    ReachableSet earlier = anywhere.cut(Interval.of(0), twoDiscs, FRAME, DETAIL);
    ReachableSet later = anywhere.cut(Interval.of(1), new Ball(1, 7, 0), FRAME, DETAIL);
    List<Region> regions = later.cut(earlier, DETAIL).paving(FRAME, true).regions();
    double lens = 4 * (2 * Math.PI / 3 - Math.sqrt(3) / 2);
    assertThat(earlier.regionCount()).isEqualTo(2);
    assertThat(regions).hasSize(1);
    assertThat(regions.get(0).volume().hi()).isBetween(lens, 1.2 * lens);
  }

  @Test
  void setsThatMissEachOtherByLessThanEpsLeaveNothing() {
    Separator near = new Ball(1, 0, 0).and(new Ball(1, 1.42, 1.42));
    ReachableSet set = ReachableSet.anywhere(2, 1).cut(Interval.of(0), near, FRAME, DETAIL);
    assertThat(set.hull().isEmpty()).isTrue();
    assertThat(set.cut(Interval.of(99), PLANE, FRAME, DETAIL).hull().isEmpty()).isTrue();
  }

  @Test
  void limitsLeaveACoarserCover() {
    ReachableSet anywhere = ReachableSet.anywhere(2, 1);
    Separator disc = new Ball(5, 0, 0);
    CoverDetail fine = CoverDetail.withEps(1e-9);
    ReachableSet few = anywhere.cut(Interval.of(0), disc, FRAME, fine.maxBoxes(300));
    ReachableSet cancelled = anywhere.cut(Interval.of(0), disc, FRAME, fine.cancelWhen(() -> true));
    Summary summary = few.paving(FRAME, true).summary();
    assertThat(summary.boxes(Verdict.UNDECIDED)).isBetween(30L, 300L);
    assertThat(summary.volume().hi()).isBetween(25 * Math.PI, 28 * Math.PI);
    assertThat(few.coarseness()).isGreaterThan(1e6);
    assertThat(few.wasCancelled()).isFalse();
    assertThat(cancelled.wasCancelled()).isTrue();
    assertThat(cancelled.hull().encloses(cube(2, -5, 5))).isTrue();
  }

  @Test
  void badArgumentsAreRefused() {
    ReachableSet anywhere = ReachableSet.anywhere(2, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReachableSet.anywhere(2, Double.NaN))
        .withMessageContaining("speed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReachableSet.anywhere(4, 1))
        .withMessageContaining("2 or 3 dimensions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> anywhere.cut(Interval.atLeast(0), PLANE, FRAME, DETAIL))
        .withMessageContaining("time");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> anywhere.cut(Interval.of(0), PLANE, Box.entire(2), DETAIL))
        .withMessageContaining("frame must be bounded");
  }

  private static Box randomBox(SplittableRandom random, int dimension, double scale, double size) {
    double[] bounds = new double[2 * dimension];
    for (int k = 0; k < bounds.length; k += 2) {
      bounds[k] = scale * random.nextDouble(-2, 1);
      bounds[k + 1] = bounds[k] + scale * random.nextDouble(size);
    }
    return Box.ofBounds(bounds);
  }

  /** The points just beyond a contracted box are the ones that rounding would lose. */
  private static double[] pointNextTo(Box box, SplittableRandom random) {
    double[] point = new double[box.dimension()];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] = random.nextBoolean() ? box.lo(axis) : box.hi(axis);
    }
    int axis = random.nextInt(point.length);
    point[axis] = random.nextBoolean() ? Math.nextUp(point[axis]) : Math.nextDown(point[axis]);
    return point;
  }

  private static boolean isWithin(double[] point, List<Box> boxes, double radius) {
    for (Box box : boxes) {
      BigDecimal square = BigDecimal.ZERO;
      for (int axis = 0; axis < point.length; axis++) {
        double nearest = Math.max(box.lo(axis), Math.min(point[axis], box.hi(axis)));
        square = square.add(exact(nearest).subtract(exact(point[axis])).pow(2));
      }
      if (square.compareTo(exact(radius).pow(2)) <= 0) {
        return true;
      }
    }
    return false;
  }

  private static double[] scaled(double[] direction, double length) {
    double square = 0;
    for (double part : direction) {
      square += part * part;
    }
    double[] point = new double[direction.length];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] = direction[axis] * length / Math.sqrt(square);
    }
    return point;
  }
}
