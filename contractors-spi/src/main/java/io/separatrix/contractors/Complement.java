package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** The points that are not in a set. */
final class Complement extends Composite {
  private final Separator set;

  Complement(Separator set) {
    super(set.dimension());
    this.set = set;
  }

  @Override
  Pass begin(Box box) {
    return new Pass(set, box) {
      @Override
      Separation accept(Separation answer) {
        return answer.not();
      }
    };
  }

  @Override
  public Separator not() {
    return set;
  }
}
