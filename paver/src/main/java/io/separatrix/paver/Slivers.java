package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks closer at a region of undecided boxes, which is often just a place where two boundaries
 * come near each other.
 *
 * <p>The first steps go breadth first, which finds the inside of a set that is smaller than eps.
 * The rest go depth first and end at the first box that survives, so a true curve or point costs a
 * few hundred separations however many boxes cover it.
 */
record Slivers(Separator set, double eps, long timeoutNanos) {
  private static final double CLOSEST_LOOK = 0x1p-20;
  private static final int BREADTH_FIRST_STEPS = 128;
  private static final int STEPS_PER_REGION = 4096;
  private static final int STEPS_PER_BOX = 64;

  Slivers(Separator set, double eps) {
    this(set, eps, Long.MAX_VALUE);
  }

  /** Starts the clock for a look at all the regions. An interrupt ends it too. */
  Cancellation startClock() {
    long start = System.nanoTime();
    return new Cancellation() {
      @Override
      public boolean isRequested() {
        return Thread.currentThread().isInterrupted()
            || (timeoutNanos != Long.MAX_VALUE && System.nanoTime() - start >= timeoutNanos);
      }
    };
  }

  Verdict examine(List<Box> boxes, Box hull) {
    return examine(boxes, hull, Cancellation.NEVER);
  }

  /** Returns OUTSIDE if the boxes are proved to miss the set, and INSIDE if proved to meet it. */
  Verdict examine(List<Box> boxes, Box hull, Cancellation limit) {
    double finest = Math.min(eps, hull.maxWidth()) * CLOSEST_LOOK;
    Stepper stepper = new Stepper(Math.max(finest, Stepper.spacing(hull)), hull);
    Output output = new Output(null, false);
    List<Cell> cells = new ArrayList<>();
    long budget = STEPS_PER_REGION;
    long steps = 0;
    for (Box box : boxes) {
      budget += STEPS_PER_BOX;
      cells.add(new Cell(box, set, 0));
      while (!cells.isEmpty()) {
        Cell next = cells.remove(steps < BREADTH_FIRST_STEPS ? 0 : cells.size() - 1);
        if (limit.isRequested() || !stepper.step(next, output, cells, Long.MAX_VALUE, limit)) {
          return Verdict.UNDECIDED;
        }
        if (output.tally.boxes(Verdict.INSIDE) > 0) {
          return Verdict.INSIDE;
        }
        if (output.tally.boxes(Verdict.UNDECIDED) > 0 || ++steps == budget) {
          return Verdict.UNDECIDED;
        }
      }
    }
    return Verdict.OUTSIDE;
  }
}
