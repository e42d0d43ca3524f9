package io.separatrix.paver;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each column of a grid where the verdict changes, given the heights of the sheets.
 *
 * <p>Between its two bounds a sheet's inequality is in doubt, and beyond them it is proved or
 * disproved. Going up a column, two counts tell the verdict: the inequalities that are proved, and
 * those that are not disproved. Neighbouring columns with one verdict throughout make one box.
 */
final class ColumnCutter {
  /** An undecided piece that would need more slices to come within eps is separated again. */
  private static final int MOST_SLICES = 6;

  // What happens to an inequality at a bound of its sheet. The first two begin the doubt.
  private static final int LOSES_PROOF = 0;
  private static final int BECOMES_POSSIBLE = 1;
  private static final int GAINS_PROOF = 2;
  private static final int BECOMES_IMPOSSIBLE = 3;

  private final ColumnGrid grid;
  private final double eps;

  /** A power of two near eps, in which the sides of a base are measured. */
  private final double unit;

  private final StripSum inside = new StripSum();
  private final StripSum outside = new StripSum();
  private final StripSum undecided = new StripSum();

  /** The box that is being made. */
  private final double[] bounds;

  // The bounds of sheets within a column, in order, and what happens at each.
  private double[] stops = {};
  private int[] changes = {};

  private Heights[] sheets = {};
  private int needed;
  private Separator set = Separator.nothing(1);
  private List<Cell> stack = List.of();

  /** The scaled product of the row's sides, without those along the row and along the columns. */
  private double rowBase;

  /** The scaled base of the box that is being made. */
  private double base;

  ColumnCutter(ColumnGrid grid, double eps) {
    this.grid = grid;
    this.eps = eps;
    unit = Math.scalb(1.0, Math.getExponent(eps));
    bounds = new double[2 * grid.counts.length];
  }

  /** Returns the most boxes and cells that one column makes. */
  static int mostPieces(int sheets) {
    return sheets * (MOST_SLICES + 1) + 1;
  }

  /**
   * Cuts the grid's columns.
   *
   * @param open for an overlap, the columns that it has not closed
   */
  void cut(
      Heights[] solved,
      int quorum,
      @Nullable RowSpans open,
      Separator within,
      Output output,
      List<Cell> cells) {
    sheets = solved;
    stops = new double[2 * sheets.length];
    changes = new int[stops.length];
    needed = quorum;
    set = within;
    stack = cells;
    inside.start(Verdict.INSIDE, output);
    outside.start(Verdict.OUTSIDE, output);
    undecided.start(Verdict.UNDECIDED, output);
    for (int row = 0; row < grid.vertices; row += grid.rowLength() + 1) {
      if (grid.startsColumns(row)) {
        startRow(row);
        cutRow(row, open);
        output.tally.countSeparations(grid.rowLength());
      }
    }
    inside.finish(output.tally, grid.counts.length, unit);
    outside.finish(output.tally, grid.counts.length, unit);
    undecided.finish(output.tally, grid.counts.length, unit);
  }

  private void startRow(int vertex) {
    rowBase = StripSum.SCALE / unit;
    for (int i = 0; i < grid.counts.length; i++) {
      if (i != grid.axis && i != grid.rowAxis) {
        bounds[2 * i] = grid.coordinates[i][vertex];
        bounds[2 * i + 1] = grid.coordinates[i][vertex + grid.strides[i]];
        rowBase *= (bounds[2 * i + 1] - bounds[2 * i]) / unit;
      }
    }
  }

  private void span(int from, int to) {
    double[] edges = grid.coordinates[grid.rowAxis];
    bounds[2 * grid.rowAxis] = edges[from];
    bounds[2 * grid.rowAxis + 1] = edges[to];
    base = rowBase * (edges[to] - edges[from]);
  }

  private void cutRow(int first, @Nullable RowSpans open) {
    int end = first + grid.rowLength();
    int row = first / (grid.rowLength() + 1);
    int firstOpen = open == null ? first : first + open.firsts[row];
    int lastOpen = open == null ? end : first + open.lasts[row];
    StripSum run = undecided;
    int runStart = first;
    for (int column = first, next; column < end; column = next) {
      StripSum whole;
      if (column < firstOpen || column > lastOpen) {
        next = column < firstOpen ? firstOpen : end;
        whole = needed == 1 ? inside : outside;
      } else {
        next = sheets.length == 1 && needed == 1 ? cutClean(column, end) : column;
        whole = next > column ? undecided : cutAny(next++);
      }
      if (whole != run) {
        endRun(run, runStart, column);
        run = whole;
        runStart = column;
      }
    }
    endRun(run, runStart, end);
  }

  private void endRun(StripSum run, int from, int to) {
    if (run != undecided) {
      span(from, to);
      add(run, grid.floor, grid.ceiling);
    }
  }

  /**
   * Cuts the columns from {@code first} on for as long as the only sheet passes through them within
   * eps, clear of floor and ceiling, and returns the next one. That is the usual case.
   */
  private int cutClean(int first, int end) {
    Heights sheet = sheets[0];
    double[] edges = grid.coordinates[grid.rowAxis];
    double floor = grid.floor;
    double ceiling = grid.ceiling;
    double beneath = 0;
    double within = 0;
    double over = 0;
    int column = first;
    for (; column < end; column++) {
      double lo = sheet.lo(column);
      double hi = sheet.hi(column);
      if (!(lo > floor && hi < ceiling && hi - lo < eps)) {
        break;
      }
      double scaledBase = rowBase * (edges[column + 1] - edges[column]);
      beneath += scaledBase * (lo - floor);
      within += scaledBase * (hi - lo);
      over += scaledBase * (ceiling - hi);
    }
    StripSum lower = sheet.holdsBeneath ? inside : outside;
    StripSum upper = sheet.holdsBeneath ? outside : inside;
    lower.addSum(column - first, beneath);
    undecided.addSum(column - first, within);
    upper.addSum(column - first, over);
    for (int listed = first; undecided.list != null && listed < column; listed++) {
      double lo = sheet.lo(listed);
      double hi = sheet.hi(listed);
      span(listed, listed + 1);
      list(lower, floor, lo);
      list(undecided, lo, hi);
      list(upper, hi, ceiling);
    }
    return column;
  }

  /** Returns the verdict of a column that is proved as a whole. Cuts any other one. */
  private StripSum cutAny(int column) {
    int proved = 0;
    int possible = 0;
    int count = 0;
    for (Heights sheet : sheets) {
      double lo = sheet.lo(column);
      double hi = sheet.hi(column);
      boolean beneath = sheet.holdsBeneath;
      proved += (beneath ? lo >= grid.floor : hi < grid.floor) ? 1 : 0;
      possible += (beneath ? hi >= grid.floor : lo < grid.floor) ? 1 : 0;
      count = insert(count, lo, beneath ? LOSES_PROOF : BECOMES_POSSIBLE);
      count = insert(count, hi, beneath ? BECOMES_IMPOSSIBLE : GAINS_PROOF);
    }
    StripSum current = verdict(proved, possible);
    if (count == 0 && current != undecided) {
      return current;
    }
    double from = grid.floor;
    boolean whole = current != undecided;
    span(column, column + 1);
    for (int i = 0; i < count; i++) {
      int change = changes[i];
      proved += change == GAINS_PROOF ? 1 : change == LOSES_PROOF ? -1 : 0;
      possible += change == BECOMES_POSSIBLE ? 1 : change == BECOMES_IMPOSSIBLE ? -1 : 0;
      StripSum next = verdict(proved, possible);
      if (next != current) {
        addPiece(current, from, stops[i]);
        current = next;
        from = stops[i];
        whole = false;
      }
    }
    if (whole) {
      return current;
    }
    addPiece(current, from, grid.ceiling);
    return undecided;
  }

  /** At equal heights doubt begins before it ends, so that an undecided box holds that face. */
  private int insert(int count, double height, int change) {
    if (height < grid.floor || height > grid.ceiling) {
      return count;
    }
    int at = count;
    while (at > 0
        && (stops[at - 1] > height || (stops[at - 1] == height && changes[at - 1] > change))) {
      stops[at] = stops[at - 1];
      changes[at] = changes[at - 1];
      at--;
    }
    stops[at] = height;
    changes[at] = change;
    return count + 1;
  }

  private StripSum verdict(int proved, int possible) {
    return proved >= needed ? inside : possible < needed ? outside : undecided;
  }

  private void addPiece(StripSum strip, double lo, double hi) {
    if (strip == undecided) {
      addUndecided(lo, hi);
    } else if (lo < hi) {
      add(strip, lo, hi);
    }
  }

  private void addUndecided(double lo, double hi) {
    // The difference is rounded, so only a strict comparison proves the box small enough.
    if (hi - lo < eps) {
      add(undecided, lo, hi);
    } else {
      addTall(lo, hi);
    }
  }

  private void addTall(double lo, double hi) {
    double slices = Math.ceil((hi - lo) / (SheetWalk.WIDEST_SIDE * eps));
    if (slices > MOST_SLICES) {
      bounds[2 * grid.axis] = lo;
      bounds[2 * grid.axis + 1] = hi;
      stack.add(new Cell(Box.ofBounds(bounds), set, 0));
      return;
    }
    double from = lo;
    for (int k = 1; k <= slices; k++) {
      double to = k == slices ? hi : lo + k * ((hi - lo) / slices);
      add(undecided, from, to);
      from = to;
    }
  }

  private void add(StripSum strip, double lo, double hi) {
    strip.add(base, hi - lo);
    list(strip, lo, hi);
  }

  private void list(StripSum strip, double lo, double hi) {
    if (strip.list != null) {
      bounds[2 * grid.axis] = lo;
      bounds[2 * grid.axis + 1] = hi;
      strip.list.add(strip.verdict, bounds);
    }
  }
}
