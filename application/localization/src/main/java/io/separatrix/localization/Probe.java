package io.separatrix.localization;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;

/** Asks whether a set meets some boxes, and stops at the first sign that it does. */
final class Probe {
  private static final int MAX_STEPS = 200_000;
  private static final int MAX_PASSED_OVER = 2048;
  private static final int STEPS_PER_LOOK_AT_CLOCK = 64;

  private final double resolution;

  private final Deadline deadline;
  private int steps;

  /** How many more boxes that resist at the resolution may be passed over. */
  private int patience;

  private Probe(double resolution, int patience, Deadline deadline) {
    this.patience = patience;
    this.resolution = resolution;
    this.deadline = deadline;
  }

  /**
   * Returns INSIDE if the set is proved to meet a box, OUTSIDE if it is proved to miss them all,
   * and UNDECIDED if a box of the resolution's size resists or the search takes too long.
   */
  static Verdict meets(Separator set, List<Box> boxes, double resolution, Deadline deadline) {
    if (boxes.isEmpty()) {
      return Verdict.OUTSIDE;
    }
    Box hull = boxes.get(0);
    for (Box box : boxes) {
      hull = hull.hull(box);
    }
    return new Probe(resolution, 0, deadline).search(set, hull, boxes);
  }

  /** Looks for a proof that the set meets a box, and passes over what resists at the resolution. */
  static boolean provesMeeting(Separator set, Box box, double resolution, Deadline deadline) {
    return new Probe(resolution, MAX_PASSED_OVER, deadline).search(set, box, List.of(box))
        == Verdict.INSIDE;
  }

  private Verdict search(Separator set, Box box, List<Box> candidates) {
    List<Box> targets = new ArrayList<>();
    Box span = Box.empty(box.dimension());
    for (Box candidate : candidates) {
      if (candidate.intersects(box)) {
        targets.add(candidate);
        span = span.hull(candidate);
      }
    }
    if (targets.isEmpty()) {
      return Verdict.OUTSIDE;
    }
    if (++steps > MAX_STEPS || (steps % STEPS_PER_LOOK_AT_CLOCK == 0 && deadline.getAsBoolean())) {
      return Verdict.UNDECIDED;
    }
    Separation separation = set.separate(box.intersect(span));
    Box kept = separation.mayBeInside();
    if (kept.isEmpty()) {
      return Verdict.OUTSIDE;
    }
    for (Box target : targets) {
      if (!separation.mayBeOutside().encloses(kept.intersect(target))) {
        return Verdict.INSIDE;
      }
    }
    Interval widest = kept.get(kept.widestAxis());
    if (widest.width() <= Math.max(resolution, 4 * Math.ulp(widest.mag()))) {
      return patience-- > 0 ? Verdict.OUTSIDE : Verdict.UNDECIDED;
    }
    for (Box half : halves(kept)) {
      Verdict verdict = search(separation.specializedOr(set), half, targets);
      if (verdict != Verdict.OUTSIDE) {
        return verdict;
      }
    }
    return Verdict.OUTSIDE;
  }

  static Box[] halves(Box box) {
    int axis = box.widestAxis();
    double mid = box.get(axis).mid();
    return new Box[] {
      box.with(axis, Interval.of(box.lo(axis), mid)), box.with(axis, Interval.of(mid, box.hi(axis)))
    };
  }
}
