package io.separatrix.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** A result, and the wall-clock time that it took. */
record Timed<T>(T result, double seconds) {
  private static final double WARM_UP_SECONDS = 1.5;
  private static final double MEASURED_SECONDS = 1.5;
  private static final int TURNS = 11;

  static <T> Timed<T> once(Callable<T> work) throws Exception {
    long start = System.nanoTime();
    T result = work.call();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }

  /** Returns the median of at least three runs, after a warm-up. */
  static <T> Timed<T> warm(Callable<T> work) throws Exception {
    return warm(work, WARM_UP_SECONDS);
  }

  static <T> Timed<T> warm(Callable<T> work, double warmUpSeconds) throws Exception {
    repeat(work, 1, warmUpSeconds);
    return median(repeat(work, 3, MEASURED_SECONDS));
  }

  /**
   * Runs two pieces of work in turns, so that a slow spell of the machine strikes both. Returns the
   * turn with the median ratio of their times, after a warm-up.
   */
  static <T> List<Timed<T>> inTurns(Callable<T> first, Callable<T> second) throws Exception {
    // The compilers must be done before a run on every processor is timed.
    repeat(first, 1, 3 * WARM_UP_SECONDS);
    repeat(second, 1, WARM_UP_SECONDS);
    List<List<Timed<T>>> turns = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      turns.add(List.of(once(first), once(second)));
    }
    turns.sort(Comparator.comparingDouble(turn -> turn.get(0).seconds / turn.get(1).seconds));
    return turns.get(TURNS / 2);
  }

  private static <T> List<Timed<T>> repeat(Callable<T> work, int leastRuns, double leastSeconds)
      throws Exception {
    List<Timed<T>> runs = new ArrayList<>();
    for (double spent = 0; runs.size() < leastRuns || spent < leastSeconds; ) {
      Timed<T> run = once(work);
      runs.add(run);
      spent += run.seconds;
    }
    return runs;
  }

  static <T> Timed<T> median(List<Timed<T>> runs) {
    List<Timed<T>> sorted = new ArrayList<>(runs);
    sorted.sort(Comparator.comparingDouble(Timed::seconds));
    return sorted.get(sorted.size() / 2);
  }
}
