package io.separatrix.paver;

import io.separatrix.interval.Box;
import java.util.Arrays;

/**
 * A box cut into columns that run along one axis. The other axes carry a grid, whose vertices are
 * numbered row by row. Each thread reuses one.
 */
final class ColumnGrid {
  static final int MOST_VERTICES = 12_288;

  /** The axis of the columns. */
  int axis;

  /** The axis of the rows: the one with the most columns. */
  int rowAxis;

  double floor;
  double ceiling;
  int vertices;

  /** The number of columns along each axis; 0 along their own. */
  final int[] counts;

  /** What a step along each axis adds to a vertex's number. */
  final int[] strides;

  /** For each axis but that of the columns, the coordinate of each vertex. */
  final double[][] coordinates;

  /** An upper bound on the width of a column along each axis. */
  final double[] widths;

  ColumnGrid(int dimension) {
    counts = new int[dimension];
    strides = new int[dimension];
    widths = new double[dimension];
    coordinates = new double[dimension][0];
  }

  int rowLength() {
    return counts[rowAxis];
  }

  /** Lays out the grid, once {@link #axis} and {@link #counts} are set. */
  void cut(Box box) {
    floor = box.lo(axis);
    ceiling = box.hi(axis);
    rowAxis = 0;
    for (int i = 0; i < counts.length; i++) {
      rowAxis = counts[i] > counts[rowAxis] ? i : rowAxis;
    }
    strides[rowAxis] = 1;
    vertices = rowLength() + 1;
    for (int i = 0; i < counts.length; i++) {
      if (i != rowAxis) {
        strides[i] = vertices;
        vertices *= counts[i] + 1;
      }
    }
    for (int i = 0; i < counts.length; i++) {
      if (i != axis) {
        placeEdges(i, box.lo(i), box.hi(i));
      }
    }
  }

  private void placeEdges(int i, double from, double to) {
    if (coordinates[i].length < vertices) {
      coordinates[i] = new double[2 * vertices];
    }
    double[] all = coordinates[i];
    int count = counts[i];
    int stride = strides[i];
    double width = (to - from) / count;
    double steps = 0; // Counting in a double spares a slow conversion.
    for (int at = 0; at < count * stride; at += stride) {
      all[at] = from + steps++ * width;
    }
    all[count * stride] = to;
    for (int k = 0; stride > 1 && k <= count; k++) {
      Arrays.fill(all, k * stride + 1, (k + 1) * stride, all[k * stride]);
    }
    for (int done = (count + 1) * stride; done < vertices; done *= 2) {
      System.arraycopy(all, 0, all, done, Math.min(done, vertices - done));
    }
    // An edge is off by three roundings of the side's length and one of its own: under 8u of the
    // larger bound, for u = 2⁻⁵³. The allowance is for two edges and this sum, twice over.
    widths[i] = width + 0x1p-48 * Math.max(-from, to) + Double.MIN_NORMAL;
  }

  /** Tells whether a row of columns starts at this first vertex of a row of vertices. */
  boolean startsColumns(int vertex) {
    for (int i = 0; i < counts.length; i++) {
      if (i != axis && i != rowAxis && vertex / strides[i] % (counts[i] + 1) == counts[i]) {
        return false;
      }
    }
    return true;
  }
}
