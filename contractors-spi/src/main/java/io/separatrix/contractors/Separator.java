package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import java.util.List;

/**
 * A set, described by how it splits boxes. Implementations are safe to share between threads.
 *
 * <p>A separator is <em>minimal</em> when both boxes of every {@link Separation} are the smallest
 * possible, up to rounding.
 */
public interface Separator {
  /** Returns the number of sides of the boxes that this separator takes. */
  int dimension();

  /**
   * Splits a box, which may be flat, unbounded or empty. The result depends on the box alone.
   *
   * @throws IllegalArgumentException if the box has another dimension
   */
  Separation separate(Box box);

  /**
   * Does what {@link #separate(Box)} does, but once cancelled it soon returns a result that is
   * valid and may be looser. Override it in a separator that is slow, or that calls others.
   *
   * @since 0.2
   */
  default Separation separate(Box box, Cancellation cancellation) {
    return separate(box);
  }

  /** Returns the intersection of both sets. */
  default Separator and(Separator other) {
    return allOf(List.of(this, other));
  }

  /** Returns the union of both sets. */
  default Separator or(Separator other) {
    return anyOf(List.of(this, other));
  }

  /** Returns the complement of the set. It is minimal if this is. */
  default Separator not() {
    return new Complement(this);
  }

  /** Returns σ•S, the image of the set under a symmetry. It is minimal if this is. */
  default Separator image(SignedPermutation sigma) {
    return new SymmetricImage(this, sigma);
  }

  /**
   * Returns the intersection of the sets, which are tried in order.
   *
   * @throws IllegalArgumentException if there is none, or their dimensions differ
   */
  static Separator allOf(List<? extends Separator> sets) {
    return Junction.of(false, sets);
  }

  /**
   * Returns the union of the sets, which are tried in order.
   *
   * @throws IllegalArgumentException if there is none, or their dimensions differ
   */
  static Separator anyOf(List<? extends Separator> sets) {
    return Junction.of(true, sets);
  }

  /** Returns the whole space. */
  static Separator everything(int dimension) {
    return of(Box.entire(Dimensions.requirePositive(dimension)));
  }

  /** Returns the empty set. */
  static Separator nothing(int dimension) {
    return of(Box.empty(Dimensions.requirePositive(dimension)));
  }

  /** Returns the points of a box, faces included. */
  static Separator of(Box box) {
    return new BoxSet(box);
  }

  /** Returns the set that has one contractor for itself and one for its complement. */
  static Separator of(Contractor set, Contractor complement) {
    return new ContractorPair(set, complement);
  }

  /**
   * Returns the set that has a contractor for its boundary and a test for its points. It is minimal
   * if the contractor is and the test decides points clear of the boundary.
   */
  static Separator fromBoundary(Contractor boundary, PointTest test) {
    return new BoundarySeparator(boundary, test);
  }
}
