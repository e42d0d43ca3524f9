package io.separatrix.contractors;

import static io.separatrix.contractors.AlgebraFixtures.assertBrackets;
import static io.separatrix.contractors.AlgebraFixtures.assertSound;
import static io.separatrix.contractors.AlgebraFixtures.cube;
import static io.separatrix.contractors.AlgebraFixtures.quadric;
import static io.separatrix.contractors.AlgebraFixtures.strict;
import static io.separatrix.contractors.AlgebraFixtures.subBox;
import static io.separatrix.contractors.AlgebraFixtures.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  private static final Separator BALL = strict(quadric(1, 1, 1, 1));
  private static final Box UNIT = cube(1, 1);

  /** The ball sheared to x² + y² + (z − x − y/2)² ≤ 1, so that no one z serves its whole shadow. */
  private static Separator shearedBall() {
    Interval[][] shear = IntervalMatrix.diagonal(3, Interval.of(1));
    shear[2][0] = Interval.of(1);
    shear[2][1] = Interval.of(0.5);
    return Separators.affine(BALL, shear, Box.point(0, 0, 0.3));
  }

  private static Separator counting(Separator set, AtomicInteger calls) {
    return Separator.of(
        Contractor.of(
            set.dimension(),
            box -> {
              calls.incrementAndGet();
              return set.separate(box).mayBeInside();
            }),
        Contractor.of(set.dimension(), box -> set.separate(box).mayBeOutside()));
  }

  @Test
  void shadowsAreSound() {
    assertSound(Separators.exists(BALL, UNIT, 0.01), p -> p[0] * p[0] + p[1] * p[1] <= 1, 300);
    assertSound(
        Separators.exists(shearedBall(), cube(1, 3), 0.01),
        p -> p[0] * p[0] + p[1] * p[1] <= 1,
        300);
    assertSound(
        Separators.exists(BALL, Box.ofBounds(0.5, 2), 0.01),
        p -> p[0] * p[0] + p[1] * p[1] <= 0.75,
        300);
    assertSound(
        Separators.forall(BALL, Box.ofBounds(-0.25, 0.5), 0.01),
        p -> p[0] * p[0] + p[1] * p[1] <= 0.75,
        300);
    assertSound(Separators.exists(BALL, Box.point(0.5, 0.5), 0.01), p -> p[0] * p[0] <= 0.5, 300);
  }

  @Test
  void shadowOfBoxesIsTheUnionOfTheirShadows() {
    SplittableRandom random = new SplittableRandom(9);
    for (int round = 0; round < 100; round++) {
      List<Box> boxes = Stream.generate(() -> subBox(cube(4, 3), random)).limit(4).toList();
      Box range = subBox(cube(2, 3), random);
      Separator union =
          Separator.anyOf(boxes.stream().map(box -> strict(Separator.of(box))).toList());
      assertSound(
          Separators.exists(union, range, 0.25),
          p ->
              boxes.stream()
                  .anyMatch(
                      Box.of(Interval.of(p[0]), Interval.of(p[1]), range.get(0), range.get(1))
                          ::intersects),
          10);
    }
  }

  @Test
  void pavesAlmostAsTightlyAsTheDiscItselfWithFewCalls() {
    AtomicInteger direct = new AtomicInteger();
    double best = volume(counting(quadric(1, 1, 1), direct), cube(2, 2), 0.01).width();
    for (Separator set : List.of(BALL, shearedBall())) {
      AtomicInteger calls = new AtomicInteger();
      Separator shadow = Separators.exists(counting(set, calls), cube(1, 3), 0.001);
      assertBrackets(volume(shadow, cube(2, 2), 0.01), Math.PI, 1.05 * best);
      assertThat(calls.get()).isLessThan(25 * direct.get());
    }
  }

  @Test
  void provesANarrowWitnessInOneCall() {
    Separator slab =
        Separator.of(Box.ofBounds(-9, 9, 0.3, 0.301)).or(Separator.of(Box.ofBounds(5, 6, -1, 1)));
    assertThat(Separators.exists(slab, UNIT, 1e-4).separate(Box.ofBounds(0, 7)).verdict())
        .isEqualTo(Verdict.INSIDE);
  }

  @Test
  void enclosesTheShadowOfASurfaceWithoutAnInside() {
    Separator sphere = BALL.and(quadric(-1, -1, -1, -1));
    Interval area = volume(Separators.exists(sphere, UNIT, 1e-6), cube(2, 2), 0.05);
    assertThat(area.lo()).isLessThan(1e-9);
    assertThat(area.hi()).isBetween(Math.PI, 3.3);
  }

  @Test
  void quantifiersNestAndTakeSeveralVariables() {
    Separator hyperball = strict(quadric(1, 1, 1, 1, 1));
    Separator nested =
        Separators.forall(Separators.exists(hyperball, UNIT, 0.01), cube(1, 0.5), 0.01);
    assertBrackets(volume(nested, cube(2, 2), 0.05), 0.75 * Math.PI, 0.2);
    assertBrackets(
        volume(Separators.exists(hyperball, cube(2, 1), 0.01), cube(2, 2), 0.05), Math.PI, 0.2);
  }

  @Test
  void emptyRangesAndBadArguments() {
    assertThat(Separators.exists(BALL, Box.empty(1), 1).separate(cube(2, 1)).verdict())
        .isEqualTo(Verdict.OUTSIDE);
    assertThat(Separators.forall(BALL, Box.empty(1), 1).separate(cube(2, 9)).verdict())
        .isEqualTo(Verdict.INSIDE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.exists(BALL, cube(3, 1), 1))
        .withMessageContaining("none free");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.exists(BALL, Box.entire(1), 1))
        .withMessageContaining("bounded");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.forall(BALL, UNIT, Double.NaN))
        .withMessageContaining("NaN");
  }

  @Test
  void oneCallIsBoundedHoweverSmallEpsIs() {
    AtomicInteger calls = new AtomicInteger();
    Contractor useless = Contractor.of(3, box -> box);
    Separator set =
        Separators.exists(
            counting(Separator.of(useless, useless), calls), cube(2, 1), Double.MIN_VALUE);
    assertThat(set.separate(UNIT).undecided()).isEqualTo(UNIT);
    assertThat(calls.get()).isLessThan(5000);
  }
}
