package io.separatrix.paver;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.paver.Oracles.assertComplete;
import static io.separatrix.paver.Oracles.corners;
import static io.separatrix.paver.Oracles.tiles;
import static io.separatrix.paver.TestSets.cube;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.TestSets.Ball;
import io.separatrix.paver.TestSets.HalfPlane;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaverTest {
  private static final Ball DISC = new Ball(1, 0, 0);
  private static final Box FRAME = cube(2, -2, 2);

  @ParameterizedTest
  @CsvSource({"1, 1e-9", "2, 0.03", "3, 0.25", "4, 0.7"})
  void randomBallsAreTiledSoundly(int dimension, double eps) {
    SplittableRandom random = new SplittableRandom(dimension);
    for (int trial = 0; trial < 8; trial++) {
      Ball ball = new Ball(random.nextDouble(1.2), random.doubles(dimension, -1.5, 1.5).toArray());
      Paving paving = Paver.pave(ball, cube(dimension, -1.7, 1.9), eps);
      assertComplete(paving, eps);
      Oracles.assertSound(paving, ball);
    }
  }

  /** The extreme scales leave the fast path, or would underflow its sums. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-55, 1e55, 1e-160, 1e150})
  void randomArcsAreTiledSoundly(double scale) {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < (scale == 1 ? 80 : 4); trial++) {
      double c = random.nextDouble(-1, 1) * scale;
      double thickness = trial % 3 == 2 ? 0.1 * scale : 0;
      HalfPlane set = new HalfPlane(slope(random), slope(random), Interval.of(c, c + thickness));
      double eps = (thickness == 0 && scale == 1 ? random.nextDouble(0.005, 0.05) : 0.2) * scale;
      Paving paving = Paver.pave(set, cube(2, -1.3 * scale, 1.1 * scale), eps);
      assertComplete(paving, eps);
      assertSound(paving, set);
    }
  }

  private static double slope(SplittableRandom random) {
    return (random.nextBoolean() ? 1 : -1) * Math.exp(random.nextDouble(-2, 2));
  }

  private static void assertSound(Paving paving, HalfPlane set) {
    assertThat(paving.boxes(INSIDE))
        .allMatch(box -> corners(box).stream().allMatch(p -> set.side(p, set.c().lo()) <= 0));
    assertThat(paving.boxes(OUTSIDE))
        .allMatch(box -> corners(box).stream().allMatch(p -> set.side(p, set.c().hi()) >= 0));
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "-1, 3", "3, -1", "-3, -1"})
  void anArcMayMissMostColumnsOfItsBox(double a, double b) {
    HalfPlane set = new HalfPlane(a, b, Interval.of(0.1));
    Separator lazy = TestSets.planar(box -> Separation.of(box, UNDECIDED).specializedTo(set));
    Box frame = Math.abs(a) == 1 ? Box.ofBounds(-4, 4, -0.5, 0.5) : Box.ofBounds(-0.5, 0.5, -4, 4);
    Paving paving = Paver.pave(lazy, frame, 0.1);
    assertComplete(paving, 0.1);
    assertSound(paving, set);
    assertThat(paving.summary().boxes(UNDECIDED)).isBetween(60L, 63L);
  }

  @Test
  void anArcCostsAboutOneCrossingForEachUndecidedBox() {
    HalfPlane set = new HalfPlane(1, 2, Interval.of(0.3));
    Summary summary = Paver.withEps(1e-4).count(set, FRAME);
    assertThat(summary.boxes(UNDECIDED)).isBetween(80_000L, 80_100L);
    assertThat(summary.separations() - summary.boxes(UNDECIDED)).isBetween(0L, 200L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 15, 16, 17, 40})
  void epsMayBeAsSmallAsTheSpacingOfDoubles(double ulps) {
    double ulp = Math.ulp(1.0);
    HalfPlane set = new HalfPlane(1, -1, Interval.of(3 * ulp));
    Paving paving = Paver.pave(set, cube(2, 1, 1 + 1000 * ulp), ulps * ulp);
    assertComplete(paving, ulps * ulp);
    assertSound(paving, set);
  }

  @Test
  void aFlatSetKeepsItsPointsAndLiesOnFaces() {
    Paving paving = Paver.pave(Separator.of(Box.ofBounds(-1, 1, 0.3, 0.3)), FRAME, 0.1);
    assertComplete(paving, 0.1);
    assertThat(paving.verdictAt(0.5, 0.3)).isEqualTo(UNDECIDED);
    assertThat(paving.boxes(OUTSIDE)).hasSize(4).noneMatch(box -> box.volume().hi() == 0);
    assertThat(paving.hull()).isEqualTo(Box.ofBounds(-1, 1, 0.3, 0.3));
  }

  @Test
  void degenerateFramesArePaved() {
    Paving line = Paver.pave(DISC, Box.ofBounds(-2, 2, 0.6, 0.6), 1e-6);
    assertThat(line.hull().lo(0)).isBetween(-0.800002, -0.8);
    assertThat(line.summary().volume(INSIDE)).isEqualTo(Interval.of(0));
    assertThat(line.regions()).singleElement().matches(region -> !region.touchesFrame());
    assertThat(Paver.pave(DISC, Box.point(0, 0), 1e-300).boxes(INSIDE)).hasSize(1);
    Paving none = Paver.pave(DISC, Box.empty(2), 1);
    assertThat(tiles(none::forEach)).isEmpty();
    assertThat(none.regions()).isEmpty();
    assertThat(none.summary().isComplete()).isTrue();
    assertThat(none.verdictAt(0, 0)).isEqualTo(UNDECIDED);
  }

  @Test
  void volumesRoundOutwardAtBothEndsOfTheDoubles() {
    Box widest = cube(2, -Double.MAX_VALUE, Double.MAX_VALUE);
    Paving huge = Paver.pave(new HalfPlane(1, 1, Interval.of(0)), widest, 1e307);
    Oracles.assertTiles(huge);
    assertThat(huge.summary().volume(INSIDE)).isEqualTo(Interval.atLeast(Double.MAX_VALUE));
    assertThat(huge.regions().get(0).volume()).isEqualTo(Interval.atLeast(Double.MAX_VALUE));
    Paving tiny = Paver.pave(DISC, cube(2, 0, 1e-200), 1);
    assertThat(tiny.summary().volume(INSIDE)).isEqualTo(Interval.of(0, Double.MIN_VALUE));
    assertThat(tiny.regions().get(0).volume()).isEqualTo(Interval.of(0, Double.MIN_VALUE));
  }

  /** With one box, no other's slack can hide a bound that is rounded the wrong way. */
  @Test
  void theVolumeOfOneBoxRoundsOutward() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 600; trial++) {
      double[] bounds = new double[2 + 2 * (trial % 3)];
      for (int k = 0; k < bounds.length; k++) {
        bounds[k] = Math.scalb(random.nextDouble(), random.nextInt(-9, 9)) * (k % 2 == 0 ? -1 : 1);
      }
      Box frame = Box.ofBounds(bounds);
      Paving paving = Paver.pave(Separator.of(frame), frame, 1);
      Oracles.assertSummaryMatches(paving);
      RegionsTest.assertMeasuresHold(paving.regions().get(0));
    }
  }

  @Test
  void countingStreamingAndStoringAgree() {
    Separator set = DISC.or(new HalfPlane(1, 2, Interval.of(-1)));
    Paver paver = Paver.withEps(1e-3);
    Paving paving = paver.pave(set, FRAME);
    assertThat(paver.count(set, FRAME))
        .isEqualTo(paving.summary())
        .hasSameHashCodeAs(paving.summary())
        .isNotEqualTo(paver.count(DISC, FRAME));
    assertThat(tiles(sink -> paver.stream(set, FRAME, sink))).isEqualTo(tiles(paving::forEach));

    Paving kept = paver.withoutOutside().pave(set, FRAME);
    assertThat(kept.summary()).isEqualTo(paving.summary());
    assertThat(tiles(kept::forEach))
        .isEqualTo(tiles(paving::forEach).stream().filter(t -> t.verdict() != OUTSIDE).toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, 2e-16})
  void badEpsIsRefused(double eps) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Paver.pave(DISC, Box.ofBounds(0, 0.5, -2, 0), eps))
        .withMessageContainingAll("eps", Double.toString(eps));
  }

  @Test
  void badFramesAndOptionsAreRefused() {
    Paver paver = Paver.withEps(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> paver.count(DISC, Box.entire(2)))
        .withMessageContaining("bounded");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> paver.count(DISC, cube(3, 0, 1)))
        .withMessageContaining("dimension 2");
    assertThatIllegalArgumentException().isThrownBy(() -> paver.threads(0));
    assertThatIllegalArgumentException().isThrownBy(() -> paver.threads(1025));
    assertThatIllegalArgumentException().isThrownBy(() -> paver.maxBoxes(0));
    assertThatIllegalArgumentException().isThrownBy(() -> paver.timeout(Duration.ofNanos(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> paver.countPart(DISC, FRAME, 2, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> paver.countPart(DISC, FRAME, -1, 2));
  }

  @Test
  void aSeparatorThatLeavesAGapIsCaught() {
    Separator broken = TestSets.planar(box -> Separation.of(cube(2, -2, -1), cube(2, 1, 2)));
    assertThatIllegalStateException()
        .isThrownBy(() -> Paver.pave(broken, FRAME, 1))
        .withMessageContaining("does not cover");
  }
}
