package io.separatrix.paver;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.paver.Oracles.tiles;
import static io.separatrix.paver.TestSets.cube;
import static io.separatrix.paver.TestSets.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.Oracles.Tile;
import io.separatrix.paver.TestSets.Ball;
import io.separatrix.paver.TestSets.HalfPlane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
  private static final Box FRAME = cube(2, -3, 3);

  @ParameterizedTest
  @CsvSource({"1, 0.001, 0.05", "2, 0.04, 0.3", "3, 0.2, 0.4", "4, 0.5, 0.45"})
  void regionsAreTheGroupsOfTouchingBoxes(int dimension, double eps, double radius) {
    SplittableRandom random = new SplittableRandom(dimension);
    for (int trial = 0; trial < 5; trial++) {
      List<Separator> balls = new ArrayList<>();
      for (int i = 0; i < 15; i++) {
        balls.add(new Ball(random.nextDouble(radius), random.doubles(dimension, -1, 1).toArray()));
      }
      Paving paving = Paver.pave(Separator.anyOf(balls), cube(dimension, -1, 1), eps);
      List<Box> kept = new ArrayList<>(paving.boxes(INSIDE));
      kept.addAll(paving.boxes(UNDECIDED));
      var expected = Oracles.components(kept).stream().map(HashSet::new).toList();
      List<Tile> shuffled = tiles(paving::forEach);
      Collections.shuffle(shuffled, new Random(trial));
      for (Paving each : List.of(paving, Oracles.rebuild(shuffled))) {
        assertThat(each.regions().stream().map(region -> new HashSet<>(region.boxes())))
            .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(each.regions())
            .isSortedAccordingTo(Comparator.comparing(region -> -region.volume().hi()));
      }
      paving.regions().forEach(RegionsTest::assertMeasuresHold);
    }
  }

  /** Near the density at which groups join up, many hang together by one corner. */
  @ParameterizedTest
  @CsvSource({"1, 0.9", "4, 0.7", "12, 0.45", "30, 0.4"})
  void randomGridsAreGroupedCornerToCorner(int rows, double density) {
    SplittableRandom random = new SplittableRandom(rows);
    for (int trial = 0; trial < 40; trial++) {
      List<Tile> grid = new ArrayList<>();
      for (int cell = 0; cell < rows * 30; cell++) {
        int x = cell / rows;
        int y = cell % rows;
        Box box = Box.ofBounds(x, x + 1, y, y + 1);
        grid.add(new Tile(random.nextDouble() < density ? UNDECIDED : OUTSIDE, box));
      }
      Paving paving = Oracles.rebuild(grid);
      assertThat(paving.regions().stream().map(region -> region.boxes().size()))
          .containsExactlyInAnyOrderElementsOf(
              Oracles.components(paving.boxes(UNDECIDED)).stream().map(List::size).toList());
    }
  }

  static void assertMeasuresHold(Region region) {
    Interval volume = region.volume();
    assertThat(Oracles.volume(region.boxes(INSIDE)))
        .isBetween(exact(volume.lo()), exact(volume.lo() * (1 + 1e-10)));
    assertThat(Oracles.volume(region.boxes()))
        .isBetween(exact(volume.hi() * (1 - 1e-10)), exact(volume.hi()));
    assertThat(region.boxes().stream().reduce(Box::hull)).contains(region.hull());
    List<double[]> corners =
        tiles(region::forEach).stream().flatMap(t -> Oracles.corners(t.box()).stream()).toList();
    Ball around = new Ball(region.radius(), region.centroid());
    Ball smaller = new Ball(region.radius() * (1 - 1e-12), region.centroid());
    assertThat(corners).allMatch(p -> around.side(p) <= 0).anyMatch(p -> smaller.side(p) > 0);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "5400000, 1", "0, 1e-100", "0, 1e100"})
  void aTriangleHasItsCentroid(double shift, double size) {
    Separator triangle = new HalfPlane(1, 1, Interval.of(2 * shift + size));
    Box frame = cube(2, shift, shift + 2 * size);
    Region region = Paver.pave(triangle, frame, 0.02 * size).regions().get(0);
    double third = shift + size / 3;
    assertThat(region.centroid()).containsExactly(new double[] {third, third}, within(1e-4 * size));
    assertThat(region.hasInside()).isTrue();
    assertMeasuresHold(region);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, false", "2.9, 0, true", "-2.9, 0, true", "0, 2.9, true", "0, -2.9, true"})
  void aRegionKnowsIfItReachesTheFrame(double x, double y, boolean touches) {
    Region region = Paver.pave(new Ball(1, x, y), FRAME, 0.1).regions().get(0);
    assertThat(region.touchesFrame()).isEqualTo(touches);
  }

  @Test
  void aSliverIsNotASecondSolution() {
    Separator nearMiss = new Ball(1, -0.6, -0.8).and(new Ball(0.9999, 0.6, 0.8));
    Paving paving = Paver.pave(nearMiss.or(new Ball(0.3, 2, -2)), FRAME, 0.1);
    assertThat(Paving.of(paving::forEach).regions().size()).isGreaterThan(1);
    assertThat(paving.regions()).singleElement().matches(region -> region.hull().contains(2, -2));
  }

  @Test
  void pointsCurvesAndSmallSetsSurvive() {
    Ball disc = new Ball(1.25, -0.75, -1);
    Separator point = disc.and(new Ball(1.25, 0.75, 1));
    assertThat(Paver.pave(point, FRAME, 0.1).regions())
        .anyMatch(region -> region.hull().contains(0, 0) && !region.hasInside());

    Paving speck = Paver.pave(new Ball(1e-4, 1, 1), FRAME, 0.1);
    assertThat(speck.boxes(INSIDE)).isEmpty();
    assertThat(speck.regions()).singleElement().matches(Region::hasInside);

    HalfPlane half = new HalfPlane(1, 2, Interval.of(0.3));
    Separator line = half.and(new HalfPlane(-1, -2, Interval.of(-0.3)));
    assertThat(Paver.pave(line, FRAME, 0.01).regions())
        .singleElement()
        .matches(r -> !r.hasInside());
  }

  @Test
  void flatRegionsHaveNoVolumeButACentroid() {
    Region segment =
        Paver.pave(Separator.of(Box.ofBounds(0, 2, 1, 1)), FRAME, 0.3).regions().get(0);
    assertThat(segment.volume()).isEqualTo(Interval.of(0));
    assertThat(segment.centroid()).containsExactly(1, 1);
    Region point = Paver.pave(Separator.of(Box.point(1, 2)), FRAME, 0.3).regions().get(0);
    assertThat(point.centroid()).containsExactly(1, 2);
    assertThat(point.radius()).isZero();
  }

  /** Within the hull of two long thin arms, their volumes underflow. */
  @Test
  void aVolumeThatUnderflowsRoundsUp() {
    double thin = Double.MIN_VALUE;
    Paving corner =
        Oracles.rebuild(
            List.of(
                new Tile(UNDECIDED, Box.ofBounds(0, thin, 0, 1)),
                new Tile(UNDECIDED, Box.ofBounds(thin, 1, 0, thin)),
                new Tile(OUTSIDE, Box.ofBounds(thin, 1, thin, 1))));
    assertThat(corner.regions().get(0).volume().hi()).isBetween(2 * thin, 1e-300);
  }

  @Test
  void aSubnormalRadiusRoundsUp() {
    double unit = Double.MIN_VALUE;
    Tile square = new Tile(INSIDE, cube(2, -unit, unit));
    // The corners are √2 units away.
    assertThat(Oracles.rebuild(List.of(square)).regions().get(0).radius()).isEqualTo(2 * unit);
  }

  @Test
  void refiningGivesUpAfterBoundedWork() {
    AtomicInteger calls = new AtomicInteger();
    Separator reluctant =
        TestSets.planar(
            box -> {
              calls.incrementAndGet();
              return Separation.of(box, box.maxWidth() < 1e-4 ? OUTSIDE : UNDECIDED);
            });
    assertThat(Paver.pave(reluctant, FRAME, 1).regions()).hasSize(1);
    assertThat(calls.get()).isBetween(1_000, 10_000);
  }

  /** Comparing all pairs would take minutes. */
  @Test
  @Timeout(30)
  void longThinStripsInAnyOrderAreGroupedQuickly() {
    List<Tile> strips = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 100_000; i++) {
      double length = random.nextDouble(1e5, 1e6);
      strips.add(new Tile(i % 2 == 0 ? INSIDE : OUTSIDE, Box.ofBounds(0, length, i, i + 1)));
      strips.add(new Tile(OUTSIDE, Box.ofBounds(length, 1e6, i, i + 1)));
    }
    Collections.shuffle(strips, new Random(5));
    assertThat(Oracles.rebuild(strips).regions().size()).isEqualTo(50_000);
  }
}
