package io.separatrix.localization.constraints;

import io.separatrix.contractors.Cancellation;
import io.separatrix.interval.Box;
import io.separatrix.localization.geometry.Boxes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the part of a box that fits. It is scratch space for one thread. */
public final class BoxExaminer {
  private static final int MAX_SPEED_SLICES = 4;

  /** What is wanted of a box, besides the part of it that may fit. */
  enum Detail {
    NONE(0.1),
    VOLUMES(0),
    FAILURES(0.03);

    /** A cut by less than this share of half the box is not worth making. */
    final double shallowestCut;

    Detail(double shallowestCut) {
      this.shallowestCut = shallowestCut;
    }
  }

  private final Linearization field;
  private final OutlierScreen screen;
  private final FittingParts parts;
  private final OutlierChoices choices;
  private final List<Hypothesis> pending = new ArrayList<>();
  private final List<Hypothesis> alive = new ArrayList<>();

  BoxExaminer(Linearization field, Cancellation cancellation) {
    this.field = field;
    field.cancellation = cancellation;
    screen = new OutlierScreen(field);
    parts = new FittingParts(field);
    choices = new OutlierChoices(field, screen, parts);
  }

  /** Returns the constraints that it examines. */
  public ConstraintSystem system() {
    return field.system;
  }

  /**
   * Returns the part of a bounded box that may fit with some outliers, or null if none does.
   *
   * @param measuring false to save time, and leave all of an undecided box's volume in doubt
   */
  public @Nullable ExaminedBox examine(Box box, Allowance allowance, boolean measuring) {
    ConstraintSystem system = field.system;
    Hypothesis[] hypotheses = system.hypotheses(allowance);
    Box part = field.holdsPositions() ? SquaredArrivals.contract(system, hypotheses[0], box) : box;
    return part.isEmpty() ? null : examine(part.bounds(), hypotheses, wanted(measuring));
  }

  /** Does so for the lower or the upper half of an undecided box. */
  public @Nullable ExaminedBox examineHalf(ExaminedBox box, boolean upper, boolean measuring) {
    return examine(Boxes.half(box.bounds, upper), box.hypotheses, wanted(measuring));
  }

  /** A part of a box of directions that fits proves nothing, since it may hold no unit vector. */
  private Detail wanted(boolean measuring) {
    return measuring && field.holdsPositions() ? Detail.VOLUMES : Detail.NONE;
  }

  /** Examines an undecided box once more, and measures it. */
  public @Nullable ExaminedBox examineAgain(ExaminedBox box) {
    return examine(box.bounds, box.hypotheses, Detail.VOLUMES);
  }

  @Nullable ExaminedBox examine(double[] bounds, Hypothesis[] hypotheses, Detail detail) {
    if (!field.moveTo(bounds)) {
      return null;
    }
    parts.start(detail);
    pending.clear();
    alive.clear();
    for (Hypothesis hypothesis : hypotheses) {
      pending.add(hypothesis);
    }
    while (!pending.isEmpty()) {
      Hypothesis open = screen.narrow(pending.remove(pending.size() - 1));
      if (open != null && (open.constraints().length == 0 || holdsThroughout(open, detail))) {
        return parts.whole();
      }
    }
    return alive.isEmpty() ? null : parts.hull(alive.toArray(ExaminedBox.INSIDE));
  }

  /** Unless it does, what is left of the hypothesis is now alive or pending. */
  private boolean holdsThroughout(Hypothesis open, Detail detail) {
    OutlierChoices.Outcome outcome = choices.tryEach(open, detail, alive);
    if (outcome != OutlierChoices.Outcome.TOO_MANY) {
      return outcome == OutlierChoices.Outcome.INSIDE;
    }
    if (screen.speedsAreCoarse && pending.size() + alive.size() < MAX_SPEED_SLICES) {
      double middle = 0.5 * (open.slow() + open.fast());
      pending.add(open.at(open.slow(), middle));
      pending.add(open.at(middle, open.fast()));
    } else {
      choices.keepWhole(alive);
    }
    return false;
  }

  /** Returns bounds that hold all of the last box that does not fit, or null if all of it does. */
  double @Nullable [] mayFail() {
    return parts.mayFail();
  }

  void cancelWith(Cancellation cancellation) {
    field.cancellation = cancellation;
  }
}
