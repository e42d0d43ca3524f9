package io.separatrix.expression.spi;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import org.jspecify.annotations.Nullable;

/**
 * Interval methods on one system, with the working memory of one thread. A box is an array of
 * bounds, low then high for each variable; a method that contracts it does so in place.
 */
public interface SystemEvaluator {
  /** Contracts a box by propagation. Returns false if it holds no solution. */
  boolean propagate(double[] box);

  /**
   * Cuts one side into slices, and contracts the box to the hull of what propagation leaves of
   * them. The box is the one last propagated or shaved. Returns false if it holds no solution.
   */
  boolean shave(double[] box, int axis);

  /**
   * Returns linear constraints that hold at every solution in the box last propagated or shaved.
   */
  LinearEnclosure linearize();

  /**
   * Encloses the derivatives on a box, and writes for each variable its share in the change of each
   * constraint, summed over the constraints. Returns false if there are no such bounds.
   */
  boolean influence(double[] box, double[] shares);

  /** Tells whether the equations are proved to have at most one root in a box. */
  boolean hasAtMostOneRoot(double[] box);

  /**
   * Follows Newton's method from the centre of a box, and returns a narrow box that is proved to
   * hold exactly one root of the equations, or null. It may lie anywhere.
   */
  double @Nullable [] encloseRoot(double[] box);

  /** Returns what is proved on a box of all but the equations, the frame included. */
  Verdict conditions(Box box);
}
