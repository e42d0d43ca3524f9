package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** The points that are not in a set. */
record Complement(Separator set) implements Separator {
  @Override
  public int dimension() {
    return set.dimension();
  }

  @Override
  public Separation separate(Box box) {
    return set.separate(box).not();
  }

  @Override
  public Separator not() {
    return set;
  }
}
