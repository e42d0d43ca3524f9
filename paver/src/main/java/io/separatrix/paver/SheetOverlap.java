package io.separatrix.paver;

import java.util.Arrays;

/**
 * Folds the sheets of an intersection into two: the highest of those that it lies over, and the
 * lowest of those that it lies beneath. A union is the same for its complement.
 */
final class SheetOverlap {
  final Heights bottom = new Heights();
  final Heights top = new Heights();

  void start(ColumnGrid grid, boolean union) {
    start(grid, bottom, union, Double.NEGATIVE_INFINITY);
    start(grid, top, !union, Double.POSITIVE_INFINITY);
  }

  private static void start(ColumnGrid grid, Heights heights, boolean holdsBeneath, double beyond) {
    heights.reset(grid, holdsBeneath);
    Arrays.fill(heights.lows, 0, grid.vertices, beyond);
    Arrays.fill(heights.highs, 0, grid.vertices, beyond);
  }

  void add(ColumnGrid grid, Heights sheet) {
    // Some of these vertices start no column. Nothing reads what they get.
    int count = grid.vertices - sheet.toLowest - sheet.toHighest;
    if (sheet.holdsBeneath == bottom.holdsBeneath) {
      for (int column = 0; column < count; column++) {
        bottom.lows[column] = Math.max(bottom.lows[column], sheet.lo(column));
        bottom.highs[column] = Math.max(bottom.highs[column], sheet.hi(column));
      }
    } else {
      for (int column = 0; column < count; column++) {
        top.lows[column] = Math.min(top.lows[column], sheet.lo(column));
        top.highs[column] = Math.min(top.highs[column], sheet.hi(column));
      }
    }
  }
}
