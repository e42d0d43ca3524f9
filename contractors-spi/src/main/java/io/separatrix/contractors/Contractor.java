package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import io.separatrix.symmetry.Symmetries;
import java.util.function.UnaryOperator;

/** Shrinks boxes without losing a point of a set. Implementations are safe to share. */
public interface Contractor {
  /** Returns the number of sides of the boxes that this contractor takes. */
  int dimension();

  /**
   * Returns a box within {@code box} that holds every point of the set in {@code box}. The box may
   * be flat, unbounded or empty.
   */
  Box contract(Box box);

  /**
   * Does what {@link #contract(Box)} does, but once cancelled it soon returns a result that is
   * valid and may be looser. Override it in a contractor that is slow, or that calls others.
   *
   * @since 0.2
   */
  default Box contract(Box box, Cancellation cancellation) {
    return contract(box);
  }

  /** Returns a contractor for the intersection of both sets. */
  default Contractor and(Contractor other) {
    return new ContractorAlgebra.Both(this, other);
  }

  /** Returns a contractor for the union of both sets. It is minimal if both are. */
  default Contractor or(Contractor other) {
    return new ContractorAlgebra.Either(this, other);
  }

  /** Returns σ•C = σ∘C∘σ⁻¹, a contractor for the image of the set. It is minimal if this is. */
  default Contractor image(SignedPermutation sigma) {
    return new ContractorAlgebra.Image(this, sigma);
  }

  /** Returns the contractor that applies {@code contraction} to every box that is not empty. */
  static Contractor of(int dimension, UnaryOperator<Box> contraction) {
    return new ContractorAlgebra.Given(Dimensions.requirePositive(dimension), contraction);
  }

  /**
   * Returns a contractor for a system of equations in the whole space, from a seed that only knows
   * the orthant x ≥ 0, where most functions are monotone. It is minimal if the seed is.
   *
   * @param symmetries those of the equations
   * @param seed a contractor for the same equations; it only gets non-empty boxes within x ≥ 0
   * @throws IllegalArgumentException if the dimensions differ, or {@link Symmetries#orthantCover}
   *     cannot prove that the symmetries reach every solution
   */
  static Contractor fromOrthant(Symmetries symmetries, Contractor seed) {
    return OrthantContractor.of(symmetries, seed);
  }

  /** Returns the contractor for the empty set, from which a union can start. */
  static Contractor nothing(int dimension) {
    return new ContractorAlgebra.Nothing(Dimensions.requirePositive(dimension));
  }
}
