package io.separatrix.solver;

import io.separatrix.expression.ConstraintSystem;
import io.separatrix.interval.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first search of a frame. Whenever it is not running, every solution is in one of its
 * roots, narrow boxes or pending boxes. What becomes of a box depends on its task alone, so a
 * finished search has the same results on any number of threads.
 */
final class BranchAndPrune {
  private static final long POLL_MILLIS = 10;

  private final ConstraintSystem system;
  private final double eps;
  private final long maxBoxes;
  private final RunLimits limits;

  // These are guarded by this object's lock while the search runs.
  private final Deque<SearchTask> pending = new ArrayDeque<>();
  private final List<Box> roots = new ArrayList<>();
  private final List<Box> narrow = new ArrayList<>();
  private long visited;
  private long visitLimit;
  private int busy;
  private double done;
  private @Nullable Throwable failure;

  BranchAndPrune(ConstraintSystem system, double eps, long maxBoxes, RunLimits limits) {
    this.system = system;
    this.eps = eps;
    this.maxBoxes = maxBoxes;
    this.limits = limits;
    pending.push(new SearchTask(system.frame().box().bounds(), 1));
  }

  /** Goes on until the search ends, a limit is reached, or so many boxes have been visited. */
  void run(int threads, long visits) {
    visitLimit = visits;
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < threads && !isFinished(); i++) {
        Thread helper = new Thread(this::help, "separatrix-solver-" + i);
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      work();
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    helpers.forEach(BranchAndPrune::join);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void join(Thread helper) {
    boolean interrupted = Thread.interrupted();
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void help() {
    try {
      work();
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    limits.stop();
    notifyAll();
  }

  private void work() {
    BoxPruner pruner = new BoxPruner(system, eps, limits);
    for (SearchTask task = next(); task != null; task = next()) {
      double[] box = task.box;
      if (!pruner.contract(task)) {
        finish(task, roots, null);
        continue;
      }
      Box root = pruner.onlyRoot(box);
      int axis = root == null ? pruner.axisToBisect(box) : -1;
      if (root != null) {
        finish(task, roots, root.intersects(Box.ofBounds(box)) ? root : null);
      } else if (axis < 0) {
        finish(task, narrow, Box.ofBounds(box));
      } else {
        bisect(task, axis);
      }
      limits.report(fractionDone());
    }
  }

  private synchronized @Nullable SearchTask next() {
    while (!limits.isRequested() && !hasTooManyBoxes() && visited < visitLimit && !isFinished()) {
      if (!pending.isEmpty()) {
        visited++;
        busy++;
        return pending.pop();
      }
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        limits.stop();
      }
    }
    notifyAll();
    return null;
  }

  private synchronized void finish(SearchTask task, List<Box> kind, @Nullable Box result) {
    if (result != null) {
      kind.add(result);
    }
    done += task.share;
    busy--;
  }

  private synchronized void bisect(SearchTask task, int axis) {
    double cut = BoxPruner.cut(task.box[2 * axis], task.box[2 * axis + 1]);
    // The half nearer to zero comes first, so that a search that is cut short has the usual roots.
    int outer = cut > 0 ? 0 : 1;
    pending.push(task.half(2 * axis + outer, cut));
    pending.push(task.half(2 * axis + 1 - outer, cut));
    busy--;
    notifyAll();
  }

  /** Stays below 1, which is for a complete result to report. */
  synchronized double fractionDone() {
    return Math.min(done, 0.999);
  }

  synchronized boolean isFinished() {
    return pending.isEmpty() && busy == 0;
  }

  synchronized boolean hasTooManyBoxes() {
    return roots.size() + narrow.size() > maxBoxes;
  }

  long visited() {
    return visited;
  }

  /** Boxes that each hold exactly one root of the equations, though perhaps the same one. */
  List<Box> roots() {
    return roots;
  }

  /** The boxes on which nothing was proved: the narrow ones and those not yet visited. */
  List<Box> unproved() {
    List<Box> boxes = new ArrayList<>(narrow);
    pending.forEach(task -> boxes.add(Box.ofBounds(task.box)));
    return boxes;
  }
}
