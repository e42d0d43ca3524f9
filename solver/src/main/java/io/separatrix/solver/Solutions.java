package io.separatrix.solver;

import io.separatrix.interval.Box;
import java.math.BigInteger;
import java.util.List;

/**
 * Boxes that together hold every solution of a system in its frame, whether or not the search was
 * complete. Both lists are sorted by their bounds. It is immutable.
 *
 * @since 0.2
 */
public final class Solutions {
  private final List<Box> unique;
  private final List<Box> unknown;
  private final boolean complete;
  private final double eps;
  private final BigInteger symmetries;
  private final long boxesSearched;

  Solutions(
      List<Box> unique,
      List<Box> unknown,
      boolean complete,
      double eps,
      BigInteger symmetries,
      long boxesSearched) {
    this.unique = List.copyOf(unique);
    this.unknown = List.copyOf(unknown);
    this.complete = complete;
    this.eps = eps;
    this.symmetries = symmetries;
    this.boxesSearched = boxesSearched;
  }

  /** Returns boxes that are proved to hold exactly one solution each. No two of them meet. */
  public List<Box> unique() {
    return unique;
  }

  /** Returns boxes that may hold any number of solutions, or none. They may overlap. */
  public List<Box> unknown() {
    return unknown;
  }

  /** Tells whether the whole frame was searched down to the eps that was asked for. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the eps of the search: wider than was asked for if that gave too many boxes. */
  public double eps() {
    return eps;
  }

  /** Returns the number of symmetries that the search used: 1 if it used none but the identity. */
  public BigInteger symmetries() {
    return symmetries;
  }

  /** Returns how many boxes the search visited. */
  public long boxesSearched() {
    return boxesSearched;
  }

  @Override
  public String toString() {
    return unique.size()
        + " unique, "
        + unknown.size()
        + " unknown"
        + (complete ? "" : ", incomplete");
  }
}
