package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.SmoothFunction.Sampler;
import io.separatrix.interval.Box;
import io.separatrix.interval.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Encloses the height of a sheet at every vertex of a grid, by an interval Newton step from a
 * guess.
 *
 * <p>Let g be the function minus its level, with the sign that makes its slope along the columns
 * lie in [a, b], where a &gt; 0. From a height y in the box, the root is in y − g(y)/[a, b]. That
 * is as tight as the guess is good, so a few vertices of each row are solved first. Those between
 * them are bounded by {@link Chords}, or else need about one value of the function each.
 */
final class SheetSolver {
  /** Short batches stay in the cache, and make many calls, so the JIT compiles them early. */
  private static final int BATCH = 64;

  private static final int MOST_ROUNDS = 6;

  /** How much a step may add to the height of a column's undecided box, as a fraction of it. */
  private static final double TOLERANCE = 1.0 / 64;

  /**
   * A step g/a or g/b is rounded when the level is taken off, when it is multiplied, and twice when
   * it is applied: 4u of itself, for u = 2⁻⁵³. Widening 1/a and 1/b by 8u covers that. The last two
   * roundings also err by 2u of the height and of the margin, which the margin covers twice.
   */
  private static final double ROUNDING = 0x1p-50;

  private final ColumnGrid grid;
  private final double eps;
  private final Chords chords;
  private final RowSpans wanted = new RowSpans();
  private final double[][] points;
  private final double[] valueLows = new double[BATCH];
  private final double[] valueHighs = new double[BATCH];
  private double[] guesses = {};
  private double[] lastHeights = {};
  private double[] lastValues = {};
  private int[] pending = {};
  private double longStep;
  private double shortStep;
  private double usualStep;
  private double margin;
  private double smallValue;

  SheetSolver(ColumnGrid grid, double eps) {
    this.eps = eps;
    this.grid = grid;
    chords = new Chords(grid);
    points = new double[grid.counts.length][BATCH];
  }

  /**
   * Fills the heights of a sheet in a box. Returns false if it was cancelled.
   *
   * @param columns those that need them, or null for all
   */
  boolean solve(
      Sheet sheet, Box box, @Nullable RowSpans columns, Heights heights, Cancellation limit) {
    if (guesses.length < grid.vertices) {
      guesses = new double[2 * grid.vertices];
      lastHeights = new double[guesses.length];
      lastValues = new double[guesses.length];
      pending = new int[guesses.length];
    }
    sheet.placeOn(grid, heights);
    wanted.fill(grid, columns == null ? grid.rowLength() : -1);
    if (columns != null) {
      wanted.cover(columns, heights.toLowest, grid);
      wanted.cover(columns, heights.toHighest, grid);
    }
    Sampler sampler = sheet.inequality().function().sampler(box);
    prepare(sheet, sampler);
    int count = listSpaced();
    guessFromPlane(sheet, box.mid(), count);
    return refine(sheet, sampler, heights, count, limit)
        && refine(sheet, sampler, heights, listBetween(heights), limit);
  }

  private void prepare(Sheet sheet, Sampler sampler) {
    int axis = grid.axis;
    longStep = Rounding.divUp(1 + ROUNDING, sheet.leastSlope(axis));
    shortStep = Rounding.divDown(1 - ROUNDING, sheet.mostSlope(axis));
    usualStep = 1 / Math.abs(sheet.middleSlope(axis));
    double size = Math.max(-grid.floor, grid.ceiling);
    margin =
        (sheet.slack(axis, grid.widths) + ROUNDING * size) * (1 + ROUNDING) + Double.MIN_NORMAL;
    double height = 0x1p-10 * eps;
    for (int i = 0; i < points.length; i++) {
      height += i == axis ? 0 : sheet.tilt(axis, i) * grid.widths[i];
    }
    smallValue = TOLERANCE * height / (longStep - shortStep);
    chords.prepare(sheet, sampler, longStep, TOLERANCE * height / (points.length - 1), margin);
  }

  private int listSpaced() {
    int count = 0;
    for (int row = 0, start = 0; row < wanted.rows; row++, start += grid.rowLength() + 1) {
      int last = wanted.lasts[row];
      for (int k = wanted.firsts[row]; k < last; k += chords.spacing) {
        pending[count++] = start + k;
      }
      if (last >= 0) {
        pending[count++] = start + last;
      }
    }
    return count;
  }

  private void guessFromPlane(Sheet sheet, double[] centre, int count) {
    double perValue = 1 / sheet.middleSlope(grid.axis);
    double atCentre =
        centre[grid.axis] - (sheet.atCentre() - sheet.inequality().level().mid()) * perValue;
    for (int j = 0; j < count; j++) {
      guesses[pending[j]] = atCentre;
    }
    for (int i = 0; i < centre.length; i++) {
      double tilt = sheet.middleSlope(i) * perValue;
      for (int j = 0; i != grid.axis && j < count; j++) {
        guesses[pending[j]] -= tilt * (grid.coordinates[i][pending[j]] - centre[i]);
      }
    }
  }

  /** Bounds the other vertices by chords where that will do, and lists the rest. */
  private int listBetween(Heights heights) {
    int count = 0;
    for (int row = 0, start = 0; row < wanted.rows; row++, start += grid.rowLength() + 1) {
      int last = wanted.lasts[row];
      for (int k = wanted.firsts[row]; k < last; k += chords.spacing) {
        int from = start + k;
        int to = start + Math.min(k + chords.spacing, last);
        if (!chords.fill(heights, from, to, lastHeights[to] - lastHeights[from])) {
          count = interpolate(from, to, count);
        }
      }
    }
    return count;
  }

  private int interpolate(int from, int to, int listed) {
    double guess = guesses[from];
    double step = (guesses[to] - guess) / (to - from);
    int count = listed;
    for (int vertex = from + 1; vertex < to; vertex++) {
      guess += step;
      guesses[vertex] = guess;
      pending[count++] = vertex;
    }
    return count;
  }

  /** Takes steps from the guesses of the pending vertices, until each is tight enough. */
  private boolean refine(
      Sheet sheet, Sampler sampler, Heights bounds, int listed, Cancellation limit) {
    int count = listed;
    for (int round = 0; round < MOST_ROUNDS && count > 0; round++) {
      int kept = 0;
      for (int first = 0; first < count; first += BATCH) {
        int size = Math.min(BATCH, count - first);
        gather(first, size);
        sampler.values(points, size, valueLows, valueHighs);
        kept = step(sheet, bounds, first, size, kept, round > 0);
        if (limit.isRequested()) {
          return false;
        }
      }
      count = kept;
    }
    return true;
  }

  private void gather(int first, int size) {
    for (int i = 0; i < points.length; i++) {
      if (i != grid.axis) {
        gather(grid.coordinates[i], first, size, points[i]);
      }
    }
    double[] heights = points[grid.axis];
    double floor = grid.floor;
    double ceiling = grid.ceiling;
    for (int j = 0; j < size; j++) {
      double guess = guesses[pending[first + j]];
      heights[j] = guess > floor ? (guess < ceiling ? guess : ceiling) : floor;
    }
  }

  private void gather(double[] all, int first, int size, double[] batch) {
    for (int j = 0; j < size; j++) {
      batch[j] = all[pending[first + j]];
    }
  }

  /** Lists the vertices that need another step from {@code listed} on, and returns the new end. */
  private int step(
      Sheet sheet, Heights bounds, int first, int size, int listed, boolean hasSecant) {
    boolean rises = sheet.rises(grid.axis);
    double sign = rises ? 1 : -1;
    double[] leastValues = rises ? valueLows : valueHighs;
    double[] mostValues = rises ? valueHighs : valueLows;
    double farLevel = rises ? sheet.inequality().level().hi() : sheet.inequality().level().lo();
    double nearLevel = rises ? sheet.inequality().level().lo() : sheet.inequality().level().hi();
    double[] heights = points[grid.axis];
    int kept = listed;
    for (int j = 0; j < size; j++) {
      int vertex = pending[first + j];
      double y = heights[j];
      double least = sign * (leastValues[j] - farLevel);
      double most = sign * (mostValues[j] - nearLevel);
      double low = y - most * (most > 0 ? longStep : shortStep) - margin;
      double high = y - least * (least > 0 ? shortStep : longStep) + margin;
      // These comparisons turn NaN into no bound at all.
      bounds.lows[vertex] = low > Double.NEGATIVE_INFINITY ? low : Double.NEGATIVE_INFINITY;
      bounds.highs[vertex] = high < Double.POSITIVE_INFINITY ? high : Double.POSITIVE_INFINITY;
      double value = 0.5 * (least + most);
      guesses[vertex] = y - value * (hasSecant ? secant(vertex, y, value) : usualStep);
      lastHeights[vertex] = y;
      lastValues[vertex] = value;
      if (Math.abs(value) > smallValue
          && low + margin < grid.ceiling
          && high - margin > grid.floor) {
        pending[kept++] = vertex;
      }
    }
    return kept;
  }

  private double secant(int vertex, double y, double value) {
    double step = (y - lastHeights[vertex]) / (value - lastValues[vertex]);
    return step >= shortStep && step <= longStep ? step : usualStep;
  }
}
