package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;

/** The image of a set under a signed permutation. */
record SymmetricImage(Separator set, SignedPermutation sigma, SignedPermutation inverse)
    implements Separator {
  SymmetricImage(Separator set, SignedPermutation sigma) {
    this(set, sigma, sigma.inverse());
    Dimensions.requireSame(set.dimension(), sigma.dimension());
  }

  @Override
  public int dimension() {
    return sigma.dimension();
  }

  @Override
  public Separation separate(Box box) {
    return set.separate(inverse.apply(box)).image(sigma);
  }
}
