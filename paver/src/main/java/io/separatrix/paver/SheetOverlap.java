package io.separatrix.paver;

import java.util.Arrays;

/**
 * Folds the sheets of an intersection into two: the highest of those that it lies over, and the
 * lowest of those that it lies beneath. A union is the same for its complement.
 */
final class SheetOverlap {
  final Heights bottom = new Heights();
  final Heights top = new Heights();

  /** Holds the columns that the sheets so far leave something of. The rest need no more sheets. */
  final RowSpans open = new RowSpans();

  void start(ColumnGrid grid, boolean union) {
    start(grid, bottom, union, Double.NEGATIVE_INFINITY);
    start(grid, top, !union, Double.POSITIVE_INFINITY);
    open.fill(grid, grid.rowLength() - 1);
    for (int row = 0; row < open.rows; row++) {
      open.lasts[row] = grid.startsColumns(row * (grid.rowLength() + 1)) ? open.lasts[row] : -1;
    }
  }

  private static void start(ColumnGrid grid, Heights heights, boolean holdsBeneath, double beyond) {
    heights.reset(grid, holdsBeneath);
    Arrays.fill(heights.lows, 0, grid.vertices, beyond);
    Arrays.fill(heights.highs, 0, grid.vertices, beyond);
  }

  /** Adds a sheet that is solved on the {@link #open} columns, and tells whether any stays open. */
  boolean add(ColumnGrid grid, Heights sheet) {
    boolean someOpen = false;
    for (int row = 0, start = 0; row < open.rows; row++, start += grid.rowLength() + 1) {
      int first = start + open.firsts[row];
      int last = start + open.lasts[row];
      fold(sheet, first, last);
      while (first <= last && isClosed(first, grid)) {
        first++;
      }
      while (first < last && isClosed(last, grid)) {
        last--;
      }
      open.firsts[row] = first - start;
      open.lasts[row] = last - start;
      someOpen |= first <= last;
    }
    return someOpen;
  }

  private void fold(Heights sheet, int first, int last) {
    if (sheet.holdsBeneath == bottom.holdsBeneath) {
      for (int column = first; column <= last; column++) {
        bottom.lows[column] = Math.max(bottom.lows[column], sheet.lo(column));
        bottom.highs[column] = Math.max(bottom.highs[column], sheet.hi(column));
      }
    } else {
      for (int column = first; column <= last; column++) {
        top.lows[column] = Math.min(top.lows[column], sheet.lo(column));
        top.highs[column] = Math.min(top.highs[column], sheet.hi(column));
      }
    }
  }

  private boolean isClosed(int column, ColumnGrid grid) {
    double lowest = bottom.lows[column];
    double highest = top.highs[column];
    return lowest > highest || lowest > grid.ceiling || highest < grid.floor;
  }
}
