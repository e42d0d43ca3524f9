package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.SmoothFunction;
import io.separatrix.contractors.SmoothQuorum;
import io.separatrix.contractors.SmoothQuorum.Inequality;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * Paves a box that a few smooth boundaries cross, in any dimension, with at most about one value of
 * each function for each column.
 *
 * <p>It needs one axis along which all the functions are strictly monotone. Each boundary is then a
 * {@link Sheet} over the other axes. This class chooses that axis and the grid, {@link SheetSolver}
 * finds the heights, and {@link ColumnCutter} cuts the columns at them.
 */
final class SheetWalk {
  /** In units of eps: the widest side of a box, with room for the rounding of its bounds. */
  static final double WIDEST_SIDE = 0.99;

  /** In units of eps: how far a sheet should rise across a column along one axis. */
  private static final double USUAL_RISE = 0.45;

  /** The most columns of one walk. */
  private static final int MOST_COLUMNS = 8192;

  /** Beyond the plane, a walk along one sheet gets looser with more columns than this. */
  private static final int USUAL_COLUMNS = 2048;

  /** How many times narrower than the others a steep axis may have its columns. */
  private static final double MOST_ASPECT = 3;

  /** The share of an undecided box's height that a sheet's slack may add. */
  private static final double MOST_SLACK = 0.15;

  /** A sheet whose slope along the columns may be less of its steepest one is all but parallel. */
  private static final double LEAST_CROSSING = 1.0 / 16;

  /** Fewer columns do not repay the gradients, and would not make the box smaller. */
  private static final int FEWEST_COLUMNS = 4;

  /** Up to this many columns, thrice the slack is better than a still smaller walk. */
  private static final int FEW_COLUMNS = 64;

  /** In units of eps. A base with narrower sides, in all dimensions that fit, might underflow. */
  private static final double NARROWEST_SIDE = 0x1p-20;

  /** Beyond this, taking a level off a value might overflow. */
  private static final double LARGEST_VALUE = 0x1p1000;

  private final double eps;
  private final ColumnGrid grid;
  private final SheetSolver solver;
  private final SheetOverlap overlap = new SheetOverlap();
  private final ColumnCutter cutter;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Heights> spares = new ArrayList<>();
  private int needed;

  SheetWalk(double eps, int dimension) {
    this.eps = eps;
    grid = new ColumnGrid(dimension);
    solver = new SheetSolver(grid, eps);
    cutter = new ColumnCutter(grid, eps);
  }

  /**
   * Returns the most inequalities that a walk should take in a frame. Trying many does not pay in a
   * coarse paving, and none suits unless rounding moves an edge by far less than eps/100.
   */
  static double mostInequalities(double eps, Box frame) {
    boolean suits = ArcWalk.suits(eps, 256 * Stepper.spacing(frame));
    return suits ? Math.max(8, frame.maxWidth() / eps / 4) : 0;
  }

  /**
   * Tells cheaply whether a box may be of a size to walk, taking its narrowest side for the height.
   */
  static boolean mayFit(Box box, double eps) {
    double columns = 1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < box.dimension(); axis++) {
      double count = Math.max(1, (box.hi(axis) - box.lo(axis)) / widest(box.dimension(), eps));
      columns *= count;
      fewest = Math.min(fewest, count);
    }
    return columns >= FEWEST_COLUMNS * fewest && columns <= MOST_COLUMNS * fewest;
  }

  /** In the plane the columns are those of an {@link ArcWalk}. */
  private static double widest(int dimension, double eps) {
    return (dimension == 2 ? 0.5 : WIDEST_SIDE) * eps;
  }

  /**
   * Walks the cell, making at most {@code room} boxes and cells. Returns false, with nothing done,
   * if it does not suit or the walk was cancelled.
   */
  boolean walk(
      SmoothQuorum set, Cell cell, Output output, List<Cell> stack, long room, Cancellation limit) {
    Box box = cell.box();
    if (!findSheets(set, box, limit) || !chooseAxis() || !chooseColumns(box, room)) {
      return false;
    }
    grid.cut(box);
    Heights[] solved = folds() ? solveFolded(box, limit) : solveEach(box, limit);
    if (solved.length > 0) {
      int quorum = folds() ? Math.min(needed, 2) : needed;
      cutter.cut(solved, quorum, folds() ? overlap.open : null, cell.set(), output, stack);
    }
    return solved.length > 0;
  }

  /** Tells whether the sheets make an intersection or a union. */
  private boolean folds() {
    return sheets.size() > 1 && (needed == 1 || needed == sheets.size());
  }

  /** Returns the two heights of the overlap, or none if cancelled. */
  private Heights[] solveFolded(Box box, Cancellation limit) {
    overlap.start(grid, needed == 1);
    putDeepestFirst(box);
    boolean open = true;
    for (int i = 0; open && i < sheets.size(); i++) {
      if (!solver.solve(sheets.get(i), box, overlap.open, spare(0), limit)) {
        return new Heights[0];
      }
      open = overlap.add(grid, spare(0));
    }
    return new Heights[] {overlap.bottom, overlap.top};
  }

  /** The more columns the first sheets close, the fewer are left to solve for the others. */
  private void putDeepestFirst(Box box) {
    double[] depths = new double[sheets.size()];
    for (int i = 0; i < depths.length; i++) {
      double depth = (needed == 1 ? -1 : 1) * sheets.get(i).failure(box);
      int at = i;
      for (; at > 0 && depths[at - 1] < depth; at--) {
        depths[at] = depths[at - 1];
      }
      depths[at] = depth;
      sheets.add(at, sheets.remove(i));
    }
  }

  /** Returns the heights of each sheet, or none if cancelled. */
  private Heights[] solveEach(Box box, Cancellation limit) {
    Heights[] solved = new Heights[sheets.size()];
    for (int i = 0; i < solved.length; i++) {
      solved[i] = spare(i);
      if (!solver.solve(sheets.get(i), box, null, solved[i], limit)) {
        return new Heights[0];
      }
    }
    return solved;
  }

  private Heights spare(int index) {
    if (index == spares.size()) {
      spares.add(new Heights());
    }
    return spares.get(index);
  }

  /** Keeps the inequalities that the range and the mean value form leave open on the box. */
  private boolean findSheets(SmoothQuorum set, Box box, Cancellation limit) {
    double[] centre = box.mid();
    sheets.clear();
    needed = set.needed();
    List<Inequality> all = set.inequalities();
    for (int next = 0; next < all.size(); ) {
      SmoothFunction function = all.get(next).function();
      Box gradient = function.gradient(box);
      if (!gradient.isBounded() || !isMonotoneOnSomeAxis(gradient) || limit.isRequested()) {
        return false;
      }
      Interval atCentre = function.value(Box.point(centre));
      Interval range = atCentre;
      for (int axis = 0; axis < centre.length; axis++) {
        range = range.add(gradient.get(axis).mul(box.get(axis).sub(Interval.of(centre[axis]))));
      }
      range = range.intersect(function.value(box));
      if (!(range.mag() < LARGEST_VALUE)) {
        return false;
      }
      for (; next < all.size() && all.get(next).function() == function; next++) {
        Inequality inequality = all.get(next);
        Interval level = inequality.level();
        if (range.intersects(level)) {
          sheets.add(new Sheet(inequality, gradient, atCentre.mid()));
        } else if ((range.hi() < level.lo()) == inequality.below()) {
          needed--;
        }
      }
    }
    return !sheets.isEmpty();
  }

  private static boolean isMonotoneOnSomeAxis(Box gradient) {
    return !gradient.isEmpty() && !gradient.contains(new double[gradient.dimension()]);
  }

  /** Takes the axis that the most nearly parallel sheet crosses best. */
  private boolean chooseAxis() {
    double best = 0;
    for (int axis = 0; axis < grid.counts.length; axis++) {
      double worst = 1;
      for (Sheet sheet : sheets) {
        double steepest = 0;
        for (int i = 0; i < grid.counts.length; i++) {
          steepest = Math.max(steepest, sheet.mostSlope(i));
        }
        worst = Math.min(worst, sheet.leastSlope(axis) / steepest);
      }
      if (worst > best) {
        best = worst;
        grid.axis = axis;
      }
    }
    return best > LEAST_CROSSING;
  }

  /** Returns the mean tilt of the sheets along each axis; 0 along the columns. */
  private double[] tilts() {
    double[] tilts = new double[grid.counts.length];
    for (Sheet sheet : sheets) {
      for (int i = 0; i < tilts.length; i++) {
        tilts[i] += i == grid.axis ? 0 : sheet.tilt(grid.axis, i) / sheets.size();
      }
    }
    return tilts;
  }

  /**
   * An undecided box is as tall as the sum over the axes of tilt times width. For a given number of
   * columns that is least when the terms are equal, so steep axes get narrower columns. Returns the
   * term to aim at.
   */
  private double rise(double[] tilts) {
    double steepest = 0;
    double gentlest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < tilts.length; i++) {
      steepest = Math.max(steepest, tilts[i]);
      gentlest = i == grid.axis ? gentlest : Math.min(gentlest, tilts[i]);
    }
    return Math.min(
        USUAL_RISE * eps, widest(tilts.length, eps) * Math.max(gentlest, steepest / MOST_ASPECT));
  }

  /** Folded sheets close each other's columns. Other ones only leave more of their work unused. */
  private double mostColumns() {
    double crowd = Math.sqrt(sheets.size());
    if (grid.counts.length == 2) {
      return MOST_COLUMNS / crowd;
    }
    return folds()
        ? Math.min(USUAL_COLUMNS * sheets.size() / 3.0, MOST_COLUMNS)
        : USUAL_COLUMNS / crowd;
  }

  /** Sets the number of columns along each axis, and tells whether a walk suits them. */
  private boolean chooseColumns(Box box, long room) {
    double[] tilts = tilts();
    double rise = rise(tilts);
    double widest = widest(tilts.length, eps);
    double[] widths = new double[tilts.length];
    double columns = 1;
    double vertices = 1;
    double height = 0;
    grid.counts[grid.axis] = 0;
    for (int i = 0; i < tilts.length; i++) {
      if (i == grid.axis) {
        continue;
      }
      double side = box.hi(i) - box.lo(i);
      if (side > 0 && side < NARROWEST_SIDE * eps) {
        return false;
      }
      double wanted = tilts[i] * widest > rise ? Math.max(rise / tilts[i], eps / 4) : widest;
      double count = Math.max(1, Math.ceil(side / wanted));
      grid.counts[i] = (int) count;
      widths[i] = side / count;
      height += tilts[i] * widths[i];
      columns *= count;
      vertices *= count + 1;
    }
    double slack = 0;
    for (Sheet sheet : sheets) {
      slack = Math.max(slack, sheet.slack(grid.axis, widths));
    }
    return columns >= FEWEST_COLUMNS
        && columns <= mostColumns()
        && vertices <= ColumnGrid.MOST_VERTICES
        && columns * ColumnCutter.mostPieces(sheets.size()) <= (double) room
        && slack <= (columns <= FEW_COLUMNS ? 3 : 1) * MOST_SLACK * height;
  }
}
