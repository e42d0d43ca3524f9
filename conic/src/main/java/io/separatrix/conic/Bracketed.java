package io.separatrix.conic;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;

/** A set known only to contain one set and to lie within another. */
record Bracketed(Separator smallest, Separator largest) implements Separator {
  @Override
  public int dimension() {
    return largest.dimension();
  }

  @Override
  public Separation separate(Box box) {
    Separation small = smallest.separate(box);
    Separation large = largest.separate(box);
    return Separation.of(large.mayBeInside(), small.mayBeOutside())
        .specializedTo(new Bracketed(small.specializedOr(smallest), large.specializedOr(largest)));
  }
}
