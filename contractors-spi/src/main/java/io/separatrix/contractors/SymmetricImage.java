package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;

/** The image of a set under a signed permutation. */
final class SymmetricImage extends Composite {
  private final Separator set;
  private final SignedPermutation sigma;
  private final SignedPermutation inverse;

  SymmetricImage(Separator set, SignedPermutation sigma) {
    super(sigma.dimension());
    Dimensions.requireSame(set.dimension(), sigma.dimension());
    this.set = set;
    this.sigma = sigma;
    this.inverse = sigma.inverse();
  }

  @Override
  Pass begin(Box box) {
    return new Pass(set, inverse.apply(box)) {
      @Override
      Separation accept(Separation answer) {
        return answer.image(sigma);
      }
    };
  }
}
