package io.separatrix.localization.search;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.BoxExaminer;
import io.separatrix.localization.constraints.ExaminedBox;
import org.jspecify.annotations.Nullable;

/** Asks whether any position in a box fits, and stops at the first sign that one does. */
public final class FitProbe {
  private static final int MAX_STEPS = 50_000;
  private static final int MAX_PASSED_OVER = 2048;
  private static final int STEPS_PER_LOOK_AT_CLOCK = 64;

  private final BoxExaminer examiner;
  private final double resolution;
  private final Cancellation cancellation;
  private int steps;

  /** How many more boxes that resist at the resolution may be passed over. */
  private int patience;

  /** Makes a probe that does not split boxes of this size. */
  public FitProbe(BoxExaminer examiner, double resolution, Cancellation cancellation) {
    this.examiner = examiner;
    this.resolution = resolution;
    this.cancellation = cancellation;
  }

  /**
   * Returns INSIDE if a position of the box is proved to fit, OUTSIDE if it is proved that none
   * does, and UNDECIDED if a box of the resolution's size resists or the search takes too long.
   */
  public Verdict search(Box box, Allowance allowance) {
    steps = 0;
    patience = 0;
    return descend(examiner.examine(box, allowance, true));
  }

  /** Does so for a box that has been examined, with the steps that are left. */
  Verdict resume(ExaminedBox box) {
    return descend(box);
  }

  /** Looks for a proof that a position fits, and passes over what resists at the resolution. */
  public boolean finds(Box box, Allowance allowance) {
    steps = 0;
    patience = MAX_PASSED_OVER;
    return descend(examiner.examine(box, allowance, true)) == Verdict.INSIDE;
  }

  private Verdict descend(@Nullable ExaminedBox box) {
    if (box == null || box.holdsFit()) {
      return box == null ? Verdict.OUTSIDE : Verdict.INSIDE;
    }
    if (++steps > MAX_STEPS
        || (steps % STEPS_PER_LOOK_AT_CLOCK == 0 && cancellation.isRequested())) {
      return Verdict.UNDECIDED;
    }
    if (box.width() <= resolution || !box.canBeHalved()) {
      return patience-- > 0 ? Verdict.OUTSIDE : Verdict.UNDECIDED;
    }
    Verdict verdict = descend(examiner.examineHalf(box, false, true));
    return verdict == Verdict.OUTSIDE ? descend(examiner.examineHalf(box, true, true)) : verdict;
  }
}
