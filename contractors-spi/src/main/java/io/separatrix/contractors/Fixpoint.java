package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** A set whose separator is applied to its own results until they hardly shrink. */
record Fixpoint(Separator set) implements Separator {
  private static final double WORTH_REPEATING = 0.99;
  private static final int MAX_ROUNDS = 200;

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
    Separation first = set.separate(box, cancellation);
    if (first.verdict() != Verdict.UNDECIDED) {
      return first;
    }
    Separator next = first.specializedOr(set);
    Separation result =
        Separation.of(
            repeat(next, box, first.mayBeInside(), true, cancellation),
            repeat(next, box, first.mayBeOutside(), false, cancellation));
    return next == set ? result : result.specializedTo(new Fixpoint(next));
  }

  private static Box repeat(
      Separator set, Box box, Box contracted, boolean inside, Cancellation cancellation) {
    Separator separator = set;
    Box before = box;
    Box after = contracted;
    for (int round = 1; round < MAX_ROUNDS && !after.isEmpty() && shrank(before, after); round++) {
      if (cancellation.isRequested()) {
        break;
      }
      Separation separation = separator.separate(after, cancellation);
      separator = separation.specializedOr(separator);
      before = after;
      after = inside ? separation.mayBeInside() : separation.mayBeOutside();
    }
    return after;
  }

  private static boolean shrank(Box before, Box after) {
    for (int axis = 0; axis < before.dimension(); axis++) {
      double width = before.hi(axis) - before.lo(axis);
      // Any move of a bound on an unbounded side may be the step that bounds another.
      if (Double.isFinite(width)
          ? after.hi(axis) - after.lo(axis) < WORTH_REPEATING * width
          : !after.get(axis).equals(before.get(axis))) {
        return true;
      }
    }
    return false;
  }
}
