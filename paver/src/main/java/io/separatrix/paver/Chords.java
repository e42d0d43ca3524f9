package io.separatrix.paver;

import io.separatrix.contractors.SmoothFunction.Sampler;
import io.separatrix.interval.Rounding;

/**
 * Bounds a sheet between two solved vertices of a row, without a value of its function.
 *
 * <p>On the segment between the points at which the two were solved, the function is within its
 * curvature times an eighth of the squared length of the mean of its two values. A Newton step's
 * bounds are convex in the value, so they too can be interpolated, and widened by that much.
 */
final class Chords {
  /** The longest chord, in columns. */
  private static final int LONGEST = 256;

  /** Solving a vertex from a poor guess takes a few values, so shorter chords spare none. */
  private static final int SHORTEST = 6;

  /**
   * Interpolating takes 5 roundings of the rise between two bounds, 2 of a bound and 2 of the
   * widening. This is 32u, for u = 2⁻⁵³, and it is applied to the sum of their sizes.
   */
  private static final double ROUNDING = 0x1p-48;

  private final ColumnGrid grid;
  private final double[] speeds;

  /** How many columns lie between the vertices that are to be solved. */
  int spacing;

  private double mostRise;
  private double widening;
  private double widest;

  Chords(ColumnGrid grid) {
    this.grid = grid;
    speeds = new double[grid.counts.length];
  }

  /**
   * Chooses the spacing for a sheet.
   *
   * @param longStep bounds how far the height moves for each unit of the function
   * @param tolerance how much a chord may add to each side of the bounds
   * @param margin what the bounds have on each side in any case
   */
  void prepare(Sheet sheet, Sampler sampler, double longStep, double tolerance, double margin) {
    spacing = speeds.length == 2 ? 16 : 8;
    widening = Double.POSITIVE_INFINITY;
    widest = 0;
    if (grid.rowLength() < SHORTEST) {
      return;
    }
    // The points need not be on the sheet, so the segments get some room to be steeper.
    double tilt = 1.25 * sheet.mostSlope(grid.rowAxis) * longStep + 1.0 / 16;
    speeds[grid.rowAxis] = 1;
    speeds[grid.axis] = tilt;
    double bend = Rounding.mulUp(sampler.curvature(speeds), Rounding.mulUp(longStep, 0.125));
    speeds[grid.rowAxis] = 0;
    speeds[grid.axis] = 0;
    double width = grid.widths[grid.rowAxis];
    double fitting = Math.sqrt(tolerance / bend) / width;
    spacing = fitting >= SHORTEST ? (int) Math.min(fitting, LONGEST) : spacing;
    double length = Rounding.mulUp(Math.min(spacing, grid.rowLength()), width);
    mostRise = Rounding.mulDown(tilt, length) * (1 - ROUNDING);
    widening = Rounding.mulUp(bend, Rounding.mulUp(length, length));
    widest = widening <= 1.01 * tolerance ? 2 * (margin + tolerance) : 0;
  }

  /**
   * Fills the bounds between two vertices, if they come out tight or clear of the box.
   *
   * @param rise the difference of the heights at which the two were solved
   */
  boolean fill(Heights bounds, int from, int to, double rise) {
    double[] lows = bounds.lows;
    double[] highs = bounds.highs;
    boolean tight = highs[from] - lows[from] < widest && highs[to] - lows[to] < widest;
    if (!(tight
        || (lows[from] - widening > grid.ceiling && lows[to] - widening > grid.ceiling)
        || (highs[from] + widening < grid.floor && highs[to] + widening < grid.floor))) {
      return false;
    }
    double size =
        Math.abs(lows[from]) + Math.abs(lows[to]) + Math.abs(highs[from]) + Math.abs(highs[to]);
    if (!(Math.abs(rise) <= mostRise && size < 0x1p500)) {
      return false;
    }
    double room = widening + ROUNDING * (size + widening) + 0x1p-500;
    double[] edges = grid.coordinates[grid.rowAxis];
    line(edges, from, to, lows, -room);
    line(edges, from, to, highs, room);
    return true;
  }

  private static void line(double[] edges, int from, int to, double[] values, double offset) {
    double origin = edges[from];
    double start = values[from] + offset;
    double slope = (values[to] - values[from]) / (edges[to] - origin);
    for (int vertex = from + 1; vertex < to; vertex++) {
      values[vertex] = start + (edges[vertex] - origin) * slope;
    }
  }
}
