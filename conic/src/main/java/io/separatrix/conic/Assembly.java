package io.separatrix.conic;

import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.Separator;
import io.separatrix.symmetry.SignedPermutation;
import java.util.List;

/** Carries one seed to a whole curve or surface, by conjugate pairs. */
final class Assembly {
  static final SignedPermutation SWAP = SignedPermutation.of(2, 1);

  private Assembly() {}

  /** The minimal contractor for a branch, in the plane or in space. */
  static Contractor contractor(Branch q) {
    return q.f().dimension() == 2 ? curve(q) : surface(q);
  }

  /**
   * The paper's formula, over the four quadrants σ that the curve's normal can point into:
   *
   * <pre>⋃ σ•( (2,1)•C₀[ψ(2,1) ψσ q] ∩ C₀[ψσ q] )</pre>
   */
  private static Contractor curve(Branch q) {
    Contractor curve = Contractor.nothing(2);
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      SignedPermutation sigma = mirror(2, quadrant);
      Contractor northEast =
          new Seed(q.psi(sigma).psi(SWAP)).image(SWAP).and(new Seed(q.psi(sigma)));
      curve = curve.or(northEast.image(sigma));
    }
    return curve;
  }

  /**
   * The same in space: ⋃ σ•E[ψσ q] over B₃, where the seed E gives one extreme point on an edge, on
   * a face or within the box. Symmetries that would repeat a point are left out.
   */
  private static Contractor surface(Branch q) {
    Contractor surface = Contractor.nothing(3);
    for (SignedPermutation sigma : SignedPermutation.all(3)) {
      for (int free = 1; free <= 3; free++) {
        if (SpatialSeed.isFirstToReach(sigma.inverse(), free)) {
          surface = surface.or(new SpatialSeed(q.psi(sigma), free).image(sigma));
        }
      }
    }
    return surface;
  }

  /** The set f ≤ 0 on boxes where f falls along the axes of a bit mask and rises along the rest. */
  static Separator monotone(Quadric q, int fallingAxes) {
    SignedPermutation sigma = mirror(q.dimension(), fallingAxes);
    Quadric rising = q.psi(sigma);
    return q.dimension() == 2
        ? new RisingArc(phi(rising, 0), phi(rising, 1)).image(sigma)
        : new RisingSheet(List.of(phi(rising, 0), phi(rising, 1), phi(rising, 2))).image(sigma);
  }

  /** The cardinal function of an axis: φ₁, once a cyclic shift has brought that axis first. */
  private static CardinalFunction phi(Quadric q, int axis) {
    int[] shift = new int[q.dimension()];
    for (int i = 0; i < shift.length; i++) {
      shift[i] = (axis + i) % shift.length + 1;
    }
    return new CardinalFunction(q.image(SignedPermutation.of(shift)));
  }

  private static SignedPermutation mirror(int dimension, int flippedAxes) {
    int[] oneLine = new int[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      oneLine[axis] = (flippedAxes >> axis & 1) == 0 ? axis + 1 : -(axis + 1);
    }
    return SignedPermutation.of(oneLine);
  }
}
