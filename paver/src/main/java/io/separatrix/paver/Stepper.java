package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.SmoothQuorum;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of branch and separate. Each thread has its own stepper. */
final class Stepper {
  private final double eps;
  private final boolean walksArcs;
  private final double mostInequalities;
  private final Watch watch = new Watch();
  private @Nullable ArcWalk arcWalk;
  private @Nullable SheetWalk sheetWalk;

  Stepper(double eps, Box frame) {
    this.eps = eps;
    walksArcs = ArcWalk.suits(eps, spacing(frame));
    mostInequalities = SheetWalk.mostInequalities(eps, frame);
  }

  /** Returns the widest gap between neighbouring doubles in a bounded box; 0 for a point. */
  static double spacing(Box box) {
    double widest = 0;
    for (int axis = 0; axis < box.dimension(); axis++) {
      if (box.lo(axis) < box.hi(axis)) {
        double magnitude = Math.max(-box.lo(axis), box.hi(axis));
        widest = Math.max(widest, magnitude - Math.nextDown(magnitude));
      }
    }
    return widest;
  }

  /** Returns the most boxes and cells that a step can make of a cell without a walk. */
  static int mostPieces(int dimension) {
    return 4 * dimension + 2;
  }

  /**
   * Emits what the separator proves of the cell, and pushes the rest on the stack.
   *
   * @param room the most boxes and cells to make, at least {@link #mostPieces}
   * @return false, with nothing done, if the separation was cancelled
   */
  boolean step(Cell cell, Output output, List<Cell> stack, long room, Cancellation limit) {
    watch.start(limit);
    Separation separation = cell.set().separate(cell.box(), watch);
    if (watch.requested) {
      return false;
    }
    follow(cell, separation, output, stack, room);
    return true;
  }

  /** Takes a step without any limit. */
  void step(Cell cell, Output output, List<Cell> stack) {
    step(cell, output, stack, Long.MAX_VALUE, Cancellation.NEVER);
  }

  private void follow(
      Cell cell, Separation separation, Output output, List<Cell> stack, long room) {
    output.tally.countSeparations(1);
    Box core = emitProved(cell.box(), separation, output);
    if (core == null) {
      return;
    }
    double width = core.maxWidth();
    if (width <= eps) {
      output.add(Verdict.UNDECIDED, core.bounds());
      return;
    }
    Separator set = separation.specializedOr(cell.set());
    int height = stack.size();
    if (!walk(core, set, output, stack, room - mostPieces(core.dimension()))) {
      bisect(core, set, cell.share() / 2, stack);
    }
    if (cell.shallow()) {
      stack.subList(height, stack.size()).clear();
    }
  }

  /** Paves a box in one go, if it is small enough and its set has a boundary to follow. */
  private boolean walk(Box box, Separator set, Output output, List<Cell> stack, long room) {
    SmoothQuorum smooth = walksArcs ? SmoothQuorum.of(set, box) : null;
    if (smooth != null) {
      if (smooth.inequalities().size() > mostInequalities || !SheetWalk.mayFit(box, eps)) {
        return false;
      }
      if (sheetWalk == null) {
        sheetWalk = new SheetWalk(eps, box.dimension());
      }
      return sheetWalk.walk(smooth, new Cell(box, set, 0), output, stack, room, watch);
    }
    if (!(walksArcs && set instanceof MonotoneArc arc && ArcWalk.fits(box.maxWidth(), eps, room))) {
      return false;
    }
    if (arcWalk == null) {
      arcWalk = new ArcWalk(eps);
    }
    arcWalk.walk(arc, box, output, stack);
    return true;
  }

  /** Returns the undecided core, or null if there is none. */
  private static @Nullable Box emitProved(Box box, Separation separation, Output output) {
    Verdict verdict = separation.verdict();
    if (verdict != Verdict.UNDECIDED) {
      output.add(verdict, box.bounds());
      return null;
    }
    Box mayBeInside = box.intersect(separation.mayBeInside());
    Box core = mayBeInside.intersect(separation.mayBeOutside());
    if (core.isEmpty()) {
      throw new IllegalStateException("a separator does not cover " + box + ": " + separation);
    }
    output.addAround(Verdict.OUTSIDE, box, mayBeInside);
    output.addAround(Verdict.INSIDE, mayBeInside, core);
    return core;
  }

  private static void bisect(Box box, Separator set, double share, List<Cell> stack) {
    int axis = box.widestAxis();
    Interval side = box.get(axis);
    double mid = side.mid();
    stack.add(new Cell(box.with(axis, Interval.of(mid, side.hi())), set, share));
    stack.add(new Cell(box.with(axis, Interval.of(side.lo(), mid)), set, share));
  }

  /** Remembers whether a separator was told to stop, since its result may then be looser. */
  private static final class Watch implements Cancellation {
    private Cancellation limit = NEVER;
    boolean requested;

    void start(Cancellation next) {
      limit = next;
      requested = false;
    }

    @Override
    public boolean isRequested() {
      requested = requested || limit.isRequested();
      return requested;
    }
  }
}
