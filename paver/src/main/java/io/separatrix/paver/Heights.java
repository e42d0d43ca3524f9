package io.separatrix.paver;

/**
 * Where an inequality changes along each column of a grid. It is proved on one side of the two
 * bounds, and disproved on the other. A column goes by the number of its first vertex.
 */
final class Heights {
  /** Bounds at each vertex. */
  double[] lows = {};

  double[] highs = {};

  /** From a column's first vertex to the one that bounds it from below, and from above. */
  int toLowest;

  int toHighest;

  /** Whether the inequality holds beneath the bounds, and not over them. */
  boolean holdsBeneath;

  void reset(ColumnGrid grid, boolean beneath) {
    if (lows.length < grid.vertices) {
      lows = new double[2 * grid.vertices];
      highs = new double[lows.length];
    }
    toLowest = 0;
    toHighest = 0;
    holdsBeneath = beneath;
  }

  double lo(int column) {
    return lows[column + toLowest];
  }

  double hi(int column) {
    return highs[column + toHighest];
  }
}
