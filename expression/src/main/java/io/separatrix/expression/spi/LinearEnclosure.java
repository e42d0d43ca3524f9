package io.separatrix.expression.spi;

/**
 * The constraints {@code lower[i] ≤ rows[i]·u ≤ upper[i]} on unknowns u in [−1,1], all finite. The
 * first unknowns stand for the variables, as {@code centre[j] + radius[j]·u[j]}; the others for
 * what is not linear in subterms that constraints share. Its evaluator overwrites it.
 */
public final class LinearEnclosure {
  /** The coefficients, by row and then by unknown. */
  public final double[][] rows;

  /** The lower end of each row. */
  public final double[] lower;

  /** The upper end of each row. */
  public final double[] upper;

  /** The centre of each variable. */
  public final double[] centre;

  /** The radius of each variable: infinite for one that no row speaks of. */
  public final double[] radius;

  /** Makes room for these numbers of rows, of variables, and of unknowns in all. */
  public LinearEnclosure(int rowCount, int variables, int unknowns) {
    rows = new double[rowCount][unknowns];
    lower = new double[rowCount];
    upper = new double[rowCount];
    centre = new double[variables];
    radius = new double[variables];
  }
}
