package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** A set with one contractor for itself and one for its complement. */
record ContractorPair(Contractor set, Contractor complement) implements Separator {
  ContractorPair {
    Dimensions.requireSame(set.dimension(), complement.dimension());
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
    Dimensions.requireSame(dimension(), box.dimension());
    return Separation.of(set.contract(box, cancellation), complement.contract(box, cancellation));
  }
}
