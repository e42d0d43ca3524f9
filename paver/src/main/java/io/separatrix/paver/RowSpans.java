package io.separatrix.paver;

import java.util.Arrays;

/** For each row of a grid, one run of its vertices, by their places in the row. It may be empty. */
final class RowSpans {
  int[] firsts = {};
  int[] lasts = {};
  int rows;

  /** Gives every row the run from its start to a place, or an empty one for −1. */
  void fill(ColumnGrid grid, int last) {
    rows = grid.vertices / (grid.rowLength() + 1);
    if (firsts.length < rows) {
      firsts = new int[2 * rows];
      lasts = new int[firsts.length];
    }
    Arrays.fill(firsts, 0, rows, last < 0 ? Integer.MAX_VALUE : 0);
    Arrays.fill(lasts, 0, rows, last);
  }

  /** Widens the runs to hold some others, whose vertices' numbers are all raised by an offset. */
  void cover(RowSpans other, int offset, ColumnGrid grid) {
    int rowsOn = offset / (grid.rowLength() + 1);
    int placesOn = offset % (grid.rowLength() + 1);
    for (int row = 0; row < rows; row++) {
      if (other.firsts[row] <= other.lasts[row]) {
        firsts[row + rowsOn] = Math.min(firsts[row + rowsOn], other.firsts[row] + placesOn);
        lasts[row + rowsOn] = Math.max(lasts[row + rowsOn], other.lasts[row] + placesOn);
      }
    }
  }
}
