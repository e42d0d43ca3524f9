package io.separatrix.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** A result, and the wall-clock time that it took. */
record Timed<T>(T result, double seconds) {
  private static final double WARM_UP_SECONDS = 1.5;
  private static final double MEASURED_SECONDS = 1.5;

  static <T> Timed<T> once(Callable<T> work) throws Exception {
    long start = System.nanoTime();
    T result = work.call();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }

  /** Returns the median of at least three runs, after a warm-up. */
  static <T> Timed<T> warm(Callable<T> work) throws Exception {
    repeat(work, 1, WARM_UP_SECONDS);
    return median(repeat(work, 3, MEASURED_SECONDS));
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
