package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import java.util.function.UnaryOperator;

/** The combinations that {@link Contractor} offers. */
final class ContractorAlgebra {
  private ContractorAlgebra() {}

  record Nothing(int dimension) implements Contractor {
    @Override
    public Box contract(Box box) {
      Dimensions.requireSame(dimension, box.dimension());
      return Box.empty(dimension);
    }
  }

  record Given(int dimension, UnaryOperator<Box> contraction) implements Contractor {
    @Override
    public Box contract(Box box) {
      Dimensions.requireSame(dimension, box.dimension());
      return box.isEmpty() ? box : contraction.apply(box).intersect(box);
    }
  }

  record Both(Contractor first, Contractor second) implements Contractor {
    Both {
      Dimensions.requireSame(first.dimension(), second.dimension());
    }

    @Override
    public int dimension() {
      return second.dimension();
    }

    @Override
    public Box contract(Box box) {
      Box contracted = first.contract(box);
      return contracted.isEmpty() ? contracted : second.contract(contracted);
    }
  }

  record Either(Contractor first, Contractor second) implements Contractor {
    Either {
      Dimensions.requireSame(first.dimension(), second.dimension());
    }

    @Override
    public int dimension() {
      return second.dimension();
    }

    @Override
    public Box contract(Box box) {
      return first.contract(box).hull(second.contract(box));
    }
  }

  record Image(Contractor source, SignedPermutation sigma, SignedPermutation inverse)
      implements Contractor {
    Image(Contractor source, SignedPermutation sigma) {
      this(source, sigma, sigma.inverse());
      Dimensions.requireSame(source.dimension(), sigma.dimension());
    }

    @Override
    public int dimension() {
      return sigma.dimension();
    }

    @Override
    public Box contract(Box box) {
      return sigma.apply(source.contract(inverse.apply(box)));
    }
  }
}
