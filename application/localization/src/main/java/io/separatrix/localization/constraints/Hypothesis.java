package io.separatrix.localization.constraints;

import io.separatrix.localization.constraints.Allowance.Suspects;
import io.separatrix.localization.constraints.Constraint.Breach;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a position may fit: at a speed from {@code slow} to {@code fast}, it breaks at
 * most {@code total} of the constraints, of which at most {@code early} are not for an echo to
 * break. Nothing may break those of the suspects that are {@code trusted}.
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, nor compared.
record Hypothesis(
    Constraint[] constraints, int early, int total, Suspects trusted, double slow, double fast) {
  Hypothesis with(Constraint[] others, int earlyLeft, int totalLeft) {
    return new Hypothesis(others, Math.min(earlyLeft, totalLeft), totalLeft, trusted, slow, fast);
  }

  /** Returns the constraints that some bits name. */
  Constraint[] select(long bits) {
    if (Long.bitCount(bits) == constraints.length) {
      return constraints;
    }
    Constraint[] selected = new Constraint[Long.bitCount(bits)];
    int count = 0;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      selected[count++] = constraints[Long.numberOfTrailingZeros(rest)];
    }
    return selected;
  }

  Hypothesis at(double slowest, double fastest) {
    return new Hypothesis(constraints, early, total, trusted, slowest, fastest);
  }

  /** Adds this to some alternatives. Choices of outliers and slices of speed often coincide. */
  void addTo(List<Hypothesis> alternatives) {
    Hypothesis added = this;
    for (int i = alternatives.size() - 1; i >= 0; i--) {
      Hypothesis union = added.unitedWith(alternatives.get(i));
      if (union != null) {
        added = union;
        alternatives.remove(i);
      }
    }
    alternatives.add(added);
  }

  /** Returns the hypothesis that this or another holds, if that is plainly a conjunction. */
  private @Nullable Hypothesis unitedWith(Hypothesis other) {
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
        && !trusted.contain(constraint.owner.suspect());
  }

  static int earlyCost(Constraint constraint) {
    return constraint.owner.breach() == Breach.OUTLIER ? 1 : 0;
  }
}
