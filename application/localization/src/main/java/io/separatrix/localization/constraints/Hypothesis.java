package io.separatrix.localization.constraints;

import io.separatrix.localization.constraints.Constraint.Breach;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a position may fit: at a speed from {@code slow} to {@code fast}, it breaks at
 * most {@code total} of the constraints, of which at most {@code early} are not for an echo to
 * break. Nothing may break those of the suspect that is {@code trusted}.
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, nor compared.
record Hypothesis(
    Constraint[] constraints, int early, int total, int trusted, double slow, double fast) {
  /** With more choices of outliers than this, counting is cheaper than trying each. */
  private static final int FEW_CHOICES = 8;

  Hypothesis with(Constraint[] others, int earlyLeft, int totalLeft) {
    return new Hypothesis(others, Math.min(earlyLeft, totalLeft), totalLeft, trusted, slow, fast);
  }

  Hypothesis at(double slowest, double fastest) {
    return new Hypothesis(constraints, early, total, trusted, slowest, fastest);
  }

  /** Returns the hypothesis that this or another holds, if that is plainly a conjunction. */
  @Nullable Hypothesis unitedWith(Hypothesis other) {
    if (total > 0 || other.total > 0 || slow > other.fast || other.slow > fast) {
      return null;
    }
    boolean weaker = isAmong(constraints, other.constraints);
    boolean stronger = isAmong(other.constraints, constraints);
    if (weaker && stronger) {
      return at(Math.min(slow, other.slow), Math.max(fast, other.fast));
    }
    if (weaker && slow <= other.slow && fast >= other.fast) {
      return this;
    }
    return stronger && other.slow <= slow && other.fast >= fast ? other : null;
  }

  private static boolean isAmong(Constraint[] some, Constraint[] all) {
    return some.length <= all.length && Arrays.asList(all).containsAll(Arrays.asList(some));
  }

  boolean mayBreak(Constraint constraint) {
    Breach breach = constraint.owner.breach();
    return (breach == Breach.ECHO ? total > 0 : breach == Breach.OUTLIER && early > 0)
        && constraint.owner.suspect() != trusted;
  }

  static int earlyCost(Constraint constraint) {
    return constraint.owner.breach() == Breach.OUTLIER ? 1 : 0;
  }

  boolean hasFewChoices() {
    int breakable = 0;
    for (Constraint constraint : constraints) {
      breakable += mayBreak(constraint) ? 1 : 0;
    }
    int choices = 1;
    for (int i = 0; i < Math.min(total, breakable - total) && choices <= FEW_CHOICES; i++) {
      choices = choices * (breakable - i) / (i + 1);
    }
    return choices <= FEW_CHOICES && (early == total || early == 0 || breakable <= FEW_CHOICES);
  }

  /** Adds, for each choice of outliers, the hypothesis that all the other constraints hold. */
  void choose(List<Hypothesis> choices) {
    int breakable = 0;
    int earlyOnes = 0;
    int last = -1;
    for (int i = 0; i < constraints.length; i++) {
      if (mayBreak(constraints[i])) {
        breakable++;
        earlyOnes += earlyCost(constraints[i]);
        last = i;
      }
    }
    choose(
        new Constraint[constraints.length], 0, last, breakable, earlyOnes, early, total, choices);
  }

  private void choose(
      Constraint[] kept,
      int count,
      int index,
      int breakable,
      int earlyOnes,
      int earlyLeft,
      int totalLeft,
      List<Hypothesis> choices) {
    if (index < 0) {
      int all = count;
      for (Constraint constraint : constraints) {
        if (!mayBreak(constraint)) {
          kept[all++] = constraint;
        }
      }
      choices.add(with(Arrays.copyOf(kept, all), 0, 0));
      return;
    }
    Constraint constraint = constraints[index];
    if (!mayBreak(constraint)) {
      choose(kept, count, index - 1, breakable, earlyOnes, earlyLeft, totalLeft, choices);
      return;
    }
    int cost = earlyCost(constraint);
    int rest = earlyOnes - cost;
    if (totalLeft > 0 && earlyLeft >= cost) {
      choose(kept, count, index - 1, breakable - 1, rest, earlyLeft - cost, totalLeft - 1, choices);
    }
    // To keep a constraint is pointless while all that remain can be broken.
    if (breakable > totalLeft || earlyOnes > earlyLeft) {
      kept[count] = constraint;
      choose(kept, count + 1, index - 1, breakable - 1, rest, earlyLeft, totalLeft, choices);
    }
  }
}
