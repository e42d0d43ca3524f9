package io.separatrix.paver;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks closer at a region of undecided boxes, which is often just a place where two boundaries
 * come near each other.
 *
 * <p>The search goes depth first and ends at the first sign of life, so a true curve or point costs
 * a few dozen separations however many boxes cover it.
 */
record Slivers(Separator set, double eps) {
  private static final double CLOSEST_LOOK = 0x1p-20;
  private static final int STEPS_PER_REGION = 4096;
  private static final int STEPS_PER_BOX = 64;

  /** Returns OUTSIDE if the boxes are proved to miss the set, and INSIDE if proved to meet it. */
  Verdict examine(List<Box> boxes, Box hull) {
    double finest = Math.min(eps, hull.maxWidth()) * CLOSEST_LOOK;
    Stepper stepper = new Stepper(Math.max(finest, Stepper.spacing(hull)), hull);
    Output output = new Output(null, false);
    List<Cell> stack = new ArrayList<>();
    long steps = STEPS_PER_REGION;
    for (Box box : boxes) {
      steps += STEPS_PER_BOX;
      stack.add(new Cell(box, set, 0));
      while (!stack.isEmpty()) {
        stepper.step(stack.remove(stack.size() - 1), output, stack, Long.MAX_VALUE);
        if (output.tally.boxes(Verdict.INSIDE) > 0) {
          return Verdict.INSIDE;
        }
        if (output.tally.boxes(Verdict.UNDECIDED) > 0 || --steps == 0) {
          return Verdict.UNDECIDED;
        }
      }
    }
    return Verdict.OUTSIDE;
  }
}
