package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work that the quantifiers and fixpoints of one text spend on one box.
 *
 * <p>Each of them calls its set thousands of times at worst. Nested, those counts multiply, and one
 * box could take hours. So the outermost one grants a number of calls, after which all within it
 * answer "undecided". The count starts anew for each box, so results are repeatable.
 */
final class Budget {
  private static final int CALLS_PER_BOX = 200_000;

  // One for each text, so that texts share no state. Nothing stays in it between two boxes.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<int @Nullable []> callsLeft = new ThreadLocal<>();

  /** Applies an operation that calls its set many times. */
  Separator loop(Separator set, UnaryOperator<Separator> operation) {
    return new Metered(operation.apply(new Metered(set)));
  }

  /** Counts each call of a set against the budget of the box at hand. */
  Separator metered(Separator set) {
    return new Metered(set);
  }

  private final class Metered implements Separator {
    private final Separator set;

    Metered(Separator set) {
      this.set = set;
    }

    @Override
    public int dimension() {
      return set.dimension();
    }

    @Override
    public Separation separate(Box box) {
      return separate(box, Cancellation.NEVER);
    }

    @Override
    public Separation separate(Box box, Cancellation cancellation) {
      int[] left = callsLeft.get();
      if (left != null) {
        return left[0]-- > 0 && !cancellation.isRequested()
            ? pass(box, cancellation)
            : Separation.of(box, Verdict.UNDECIDED);
      }
      callsLeft.set(new int[] {CALLS_PER_BOX});
      try {
        return pass(box, cancellation);
      } finally {
        callsLeft.remove();
      }
    }

    private Separation pass(Box box, Cancellation cancellation) {
      Separation separation = set.separate(box, cancellation);
      return separation.specializedTo(new Metered(separation.specializedOr(set)));
    }
  }
}
