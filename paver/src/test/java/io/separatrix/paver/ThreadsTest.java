package io.separatrix.paver;

import static io.separatrix.paver.Oracles.tiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.Oracles.Tile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ThreadsTest {
  private static final Separator DISC = new TestSets.Ball(1, 0.1, 0.2);
  private static final Separator SET = DISC.or(new TestSets.HalfPlane(1, 2, Interval.of(-1)));
  private static final Box FRAME = TestSets.cube(2, -2, 2);
  private static final Paver PAVER = Paver.withEps(5e-4);
  private static final Paving ALONE = PAVER.pave(SET, FRAME);

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("separatrix"));
  }

  private static void assertSameAsAlone(Paver paver) {
    Paving paving = paver.pave(SET, FRAME);
    assertThat(paving.summary()).isEqualTo(ALONE.summary());
    assertThat(tiles(paving::forEach).equals(tiles(ALONE::forEach))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16})
  void resultsDoNotDependOnThreads(int threads) {
    assertSameAsAlone(PAVER.threads(threads));
    Paver limited = PAVER.maxBoxes(ALONE.summary().boxes(Verdict.INSIDE) * 2);
    assertThat(tiles(sink -> limited.threads(threads).stream(SET, FRAME, sink)))
        .isEqualTo(tiles(sink -> limited.stream(SET, FRAME, sink)));
  }

  @Test
  void helpersSeparateAndOnlyTheCallerFeedsTheSink() {
    Set<Thread> separating = ConcurrentHashMap.newKeySet();
    Set<Thread> feeding = ConcurrentHashMap.newKeySet();
    Separator watched =
        TestSets.planar(
            box -> {
              separating.add(Thread.currentThread());
              return DISC.separate(box);
            });
    Paver.withEps(1e-12).threads(3).cancelWhen(() -> separating.size() == 3).stream(
        watched, FRAME, (verdict, box) -> feeding.add(Thread.currentThread()));
    assertThat(separating).hasSize(3);
    assertThat(feeding).containsExactly(Thread.currentThread());
  }

  @Test
  void helpersWaitForASlowSink() {
    AtomicLong separations = new AtomicLong();
    Separator endless =
        TestSets.planar(
            box -> {
              separations.incrementAndGet();
              return Separation.of(box, Verdict.UNDECIDED);
            });
    BoxSink stuck =
        (verdict, box) -> {
          long seen;
          do {
            seen = separations.get();
            LockSupport.parkNanos(200_000_000);
          } while (separations.get() != seen && seen < 1_000_000);
          throw new ArithmeticException();
        };
    assertThatThrownBy(() -> Paver.withEps(1e-9).threads(2).stream(endless, FRAME, stuck))
        .isInstanceOf(ArithmeticException.class);
    assertThat(separations.get()).isLessThan(50_000);
  }

  @Test
  void anExecutorAloneIsAskedForEachFurtherProcessor() {
    List<Runnable> tasks = new ArrayList<>();
    assertSameAsAlone(PAVER.executor(tasks::add));
    assertThat(tasks).hasSize(Runtime.getRuntime().availableProcessors() - 1);
  }

  @Test
  void unhelpfulExecutorsOnlyCostSpeed() throws Exception {
    List<Runnable> neverRun = new ArrayList<>();
    Executor rejecting =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : List.of(Runnable::run, neverRun::add, rejecting)) {
      assertSameAsAlone(PAVER.threads(4).executor(executor));
    }
    assertThat(neverRun).hasSize(3);
    Thread late = new Thread(neverRun.get(0));
    late.start();
    late.join();
  }

  @Test
  void callersMayRunOnTheExecutorThemselves() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      Paver paver = PAVER.threads(8).executor(pool);
      var first = pool.submit(() -> paver.count(SET, FRAME));
      var second = pool.submit(() -> paver.count(SET, FRAME));
      assertThat(List.of(first.get(), second.get())).containsOnly(ALONE.summary());
      assertSameAsAlone(paver);
    } finally {
      pool.shutdownNow();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void failuresReachTheCaller(int threads) {
    for (Throwable failure : List.of(new ArithmeticException(), new StackOverflowError())) {
      Separator failing =
          TestSets.planar(
              box -> {
                if (box.lo(0) > 1 && failure instanceof Error error) {
                  throw error;
                } else if (box.lo(0) > 1) {
                  throw (RuntimeException) failure;
                }
                return DISC.separate(box);
              });
      assertThatThrownBy(() -> PAVER.threads(threads).count(failing, FRAME)).isSameAs(failure);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void partsAddUpToTheWhole(int parts) throws Exception {
    List<Tile> joined = new ArrayList<>();
    Summary sum = PAVER.count(SET, Box.empty(2));
    for (int part = 0; part < parts; part++) {
      Summary summary =
          PAVER
              .threads(2)
              .streamPart(SET, FRAME, part, parts, (v, b) -> joined.add(new Tile(v, b)));
      assertThat(PAVER.countPart(SET, FRAME, part, parts)).isEqualTo(summary);
      assertThat(summary.separations()).isLessThan(2 * ALONE.summary().separations() / parts);
      sum = serializedAndRead(summary).plus(sum);
    }
    assertThat(sum).isEqualTo(ALONE.summary());
    assertThat(joined.equals(tiles(ALONE::forEach))).isTrue();
  }

  @Test
  void partsTileTheFrameWhenTheyOutnumberTheBoxesOrAreCutShort() {
    for (Paver paver : List.of(Paver.withEps(1), PAVER.cancelWhen(() -> true))) {
      List<Tile> joined = new ArrayList<>();
      for (int part = 0; part < 30; part++) {
        paver.streamPart(SET, FRAME, part, 30, (v, b) -> joined.add(new Tile(v, b)));
      }
      assertThat(Oracles.rebuild(joined).frame()).isEqualTo(FRAME);
    }
  }

  private static Summary serializedAndRead(Summary summary) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(summary);
    }
    return (Summary)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
