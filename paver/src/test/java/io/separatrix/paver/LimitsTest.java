package io.separatrix.paver;

import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.paver.Oracles.tiles;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.TestSets.Ball;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LimitsTest {
  private static final Ball DISC = new Ball(1, 0, 0);
  private static final Box FRAME = TestSets.cube(2, -2, 2);
  private static final Paver ENDLESS = Paver.withEps(1e-14);

  private static void assertValidButIncomplete(Paving paving) {
    assertThat(paving.summary().isComplete()).isFalse();
    Oracles.assertTiles(paving);
    Oracles.assertSummaryMatches(paving);
    Oracles.assertSound(paving, DISC);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100, 1000, 12_000})
  void theLimitOnBoxesIsKeptAndUsed(int limit) {
    Paving paving = ENDLESS.maxBoxes(limit).pave(DISC, FRAME);
    assertValidButIncomplete(paving);
    assertThat(tiles(paving::forEach).size()).isBetween(limit - 10, limit);

    Separator line = new TestSets.HalfPlane(1, 2, Interval.of(0.3));
    Paving walked = Paver.withEps(1e-3).maxBoxes(limit).pave(line, FRAME);
    Oracles.assertTiles(walked);
    assertThat(tiles(walked::forEach).size()).isBetween(limit - 10, limit);
  }

  /** Cutting at every face makes the most boxes that one separation can. */
  @Test
  void theLimitOnBoxesHoldsWhenEveryFaceIsCut() {
    Separator nested = TestSets.planar(box -> Separation.of(shrunk(box), shrunk(shrunk(box))));
    for (int limit = 1; limit < 60; limit++) {
      assertThat(tiles(ENDLESS.maxBoxes(limit).pave(nested, FRAME)::forEach))
          .hasSizeLessThanOrEqualTo(limit);
    }
  }

  /** The frame is within eps, so the looser result would otherwise pass for a complete paving. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTimeoutReachesIntoASeparation(int threads) {
    Separator endless =
        new Separator() {
          @Override
          public int dimension() {
            return 2;
          }

          @Override
          public Separation separate(Box box) {
            throw new AssertionError("the cancellation was not passed on");
          }

          @Override
          public Separation separate(Box box, Cancellation cancellation) {
            while (!cancellation.isRequested()) {
              LockSupport.parkNanos(100_000);
            }
            return Separation.of(box, box);
          }
        };
    Separator set = Separators.fixpoint(DISC.and(endless.not()));
    Paver paver = Paver.withEps(10).threads(threads).timeout(Duration.ofMillis(20));
    assertValidButIncomplete(paver.pave(set, FRAME));
  }

  @Test
  void aTimeoutEndsTheCloserLookAtRegions() {
    AtomicInteger calls = new AtomicInteger();
    Separator slowOnParts =
        TestSets.planar(
            box -> {
              LockSupport.parkNanos(calls.getAndIncrement() == 0 ? 0 : 50_000_000);
              return Separation.of(box, box);
            });
    Paving paving = Paver.withEps(10).timeout(Duration.ofMillis(200)).pave(slowOnParts, FRAME);
    assertThat(paving.regions()).hasSize(1);
    assertThat(calls.get()).isLessThan(20);
  }

  private static Box shrunk(Box box) {
    double margin = Math.min(box.get(0).width(), box.get(1).width()) / 8;
    return Box.ofBounds(
        box.lo(0) + margin, box.hi(0) - margin, box.lo(1) + margin, box.hi(1) - margin);
  }

  @Test
  void aLimitLeavesTheWholeFrameCoarselyPaved() {
    Summary summary = ENDLESS.maxBoxes(30_000).count(DISC, FRAME);
    assertThat(summary.volume(UNDECIDED).hi()).isLessThan(FRAME.volume().lo() / 100);
  }

  @Test
  void limitsThatSufficeChangeNothing() {
    Paver paver = Paver.withEps(1e-3);
    Paving free = paver.pave(DISC, FRAME);
    Paver limited =
        paver
            .maxBoxes(tiles(free::forEach).size() + 10)
            .timeout(Duration.ofSeconds(Long.MAX_VALUE))
            .cancelWhen(() -> false);
    assertThat(limited.count(DISC, FRAME)).isEqualTo(free.summary());
    assertThat(paver.timeout(Duration.ofHours(1)).count(DISC, FRAME)).isEqualTo(free.summary());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aTimeoutStopsEvenASlowSeparator(int threads) {
    Separator slow =
        TestSets.planar(
            box -> {
              LockSupport.parkNanos(100_000);
              return DISC.separate(box);
            });
    Paver paver = ENDLESS.threads(threads);
    assertValidButIncomplete(paver.timeout(Duration.ofMillis(300)).pave(slow, FRAME));
    assertThat(paver.timeout(Duration.ZERO).pave(DISC, FRAME).boxes(UNDECIDED))
        .containsExactly(FRAME);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void cancellingStops(int threads) {
    AtomicInteger asked = new AtomicInteger();
    Paver paver = ENDLESS.threads(threads).cancelWhen(() -> asked.incrementAndGet() == 1500);
    assertValidButIncomplete(paver.pave(DISC, FRAME));
  }

  @Test
  void aLongRunGoesOnToTheWidestCellsOnceCancelled() {
    AtomicInteger asked = new AtomicInteger();
    AtomicInteger lateSteps = new AtomicInteger();
    Separator watched =
        TestSets.planar(
            box -> {
              lateSteps.addAndGet(asked.get() > 30_000 && box.maxWidth() >= 1 ? 1 : 0);
              return DISC.separate(box);
            });
    ENDLESS.cancelWhen(() -> asked.incrementAndGet() > 30_000).count(watched, FRAME);
    assertThat(lateSteps.get()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptStopsAndIsHiddenFromTheSinkUntilTheEnd(int threads) {
    List<Oracles.Tile> seen = new ArrayList<>();
    Thread.currentThread().interrupt();
    Summary summary =
        ENDLESS.threads(threads).stream(
            DISC,
            FRAME,
            (verdict, box) -> {
              assertThat(Thread.currentThread().isInterrupted()).isFalse();
              seen.add(new Oracles.Tile(verdict, box));
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(summary.isComplete()).isFalse();
    assertThat(summary.plus(Paver.withEps(1).count(DISC, FRAME)).isComplete()).isFalse();
    assertThat(seen).containsExactly(new Oracles.Tile(UNDECIDED, FRAME));
  }

  @Test
  void progressRisesToOneOnlyWhenComplete() {
    List<Double> fractions = new ArrayList<>();
    Paver paver = Paver.withEps(5e-4).onProgress(fractions::add).threads(2);
    paver.count(DISC, FRAME);
    assertThat(fractions).isSorted().doesNotHaveDuplicates().endsWith(1.0);
    assertThat(fractions).anyMatch(fraction -> fraction > 0.4 && fraction < 0.6);
    fractions.clear();
    paver.maxBoxes(20_000).count(DISC, FRAME);
    assertThat(fractions).isNotEmpty().allMatch(fraction -> fraction < 0.7);
  }
}
