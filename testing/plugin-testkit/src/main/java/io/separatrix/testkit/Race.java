package io.separatrix.testkit;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Shares a separator and its specializations between threads, which must all agree with one. */
final class Race {
  private static final int THREADS = 4;
  private static final int ROUNDS = 3;

  private record Call(Separator separator, Box box, Separation expected) {
    void repeat() {
      Separation actual = separator.separate(box);
      if (!actual.mayBeInside().equals(expected.mayBeInside())
          || !actual.mayBeOutside().equals(expected.mayBeOutside())) {
        throw new AssertionError("the box " + box + " gave " + expected + ", and later " + actual);
      }
    }
  }

  private Race() {}

  static void run(Separator separator, List<Box> boxes) throws InterruptedException {
    List<Call> calls = new ArrayList<>();
    for (Box box : boxes) {
      Separation separation = separator.separate(box);
      Separator specialized = separation.specializedOr(separator);
      calls.add(new Call(separator, box, separation));
      calls.add(new Call(specialized, box, specialized.separate(box)));
    }
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Boolean>> runners = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int offset = thread * calls.size() / THREADS;
      runners.add(
          () -> {
            start.await();
            for (int i = 0; i < ROUNDS * calls.size(); i++) {
              calls.get((offset + i) % calls.size()).repeat();
            }
            return true;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Boolean> runner : pool.invokeAll(runners)) {
        runner.get();
      }
    } catch (ExecutionException e) {
      throw new AssertionError("shared between threads, " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
    }
  }
}
