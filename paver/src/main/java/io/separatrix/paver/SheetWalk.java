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
 * Paves a box that a few smooth boundaries cross, in any dimension, at about one value of each
 * function for each column.
 *
 * <p>It needs one axis along which all the functions are strictly monotone. Each boundary is then a
 * {@link Sheet} over the other axes. This class chooses that axis and the grid, {@link SheetSolver}
 * finds the heights, and {@link ColumnCutter} cuts the columns at them.
 */
final class SheetWalk {
  /** In units of eps: the widest side of a box, with room for the rounding of its bounds. */
  static final double WIDEST_SIDE = 0.99;

  /** In units of eps: the height that an undecided box should keep to. */
  private static final double USUAL_HEIGHT = 0.8;

  /** The most columns of one walk, times its sheets. */
  private static final int MOST_COLUMNS = 2048;

  /** How many times narrower than the others a steep axis may have its columns. */
  private static final double MOST_ASPECT = 3;

  /** The share of an undecided box's height that a sheet's slack may add. */
  private static final double MOST_SLACK = 0.1;

  /** Fewer columns do not repay the gradients, and would not make the box smaller. */
  private static final int FEWEST_COLUMNS = 4;

  /** Up to this many columns, a walk goes ahead even though a smaller box would be tighter. */
  private static final int FEW_COLUMNS = 32;

  /** In units of eps. A base with narrower sides, in all dimensions that fit, might underflow. */
  private static final double NARROWEST_SIDE = 0x1p-20;

  private final double eps;
  private final ColumnGrid grid;
  private final SheetSolver solver;
  private final ColumnCutter cutter;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<double[]> spareBounds = new ArrayList<>();
  private int needed;

  SheetWalk(double eps, int dimension) {
    this.eps = eps;
    grid = new ColumnGrid(dimension);
    solver = new SheetSolver(grid);
    cutter = new ColumnCutter(grid, eps);
  }

  /** Tells whether rounding moves the edges of a column by far less than a hundredth of eps. */
  static boolean suits(double eps, double spacing) {
    return ArcWalk.suits(eps, 256 * spacing);
  }

  /** Tells cheaply whether a box may be small enough, taking its narrowest side for the height. */
  static boolean mayFit(Box box, double eps) {
    double columns = 1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < box.dimension(); axis++) {
      double count = Math.max(1, (box.hi(axis) - box.lo(axis)) / widest(box.dimension(), eps));
      columns *= count;
      fewest = Math.min(fewest, count);
    }
    return columns <= MOST_COLUMNS * fewest && box.dimension() > 1;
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
    double[] centre = box.mid();
    if (!findSheets(set, box, centre) || !chooseAxis() || !chooseColumns(box, room)) {
      return false;
    }
    grid.cut(box);
    for (int i = 0; i < sheets.size(); i++) {
      Sheet sheet = sheets.get(i);
      sheet.lows = spare(2 * i);
      sheet.highs = spare(2 * i + 1);
      if (!solver.solve(sheet, centre, eps, limit)) {
        return false;
      }
    }
    cutter.cut(sheets.toArray(new Sheet[0]), needed, cell.set(), output, stack);
    return true;
  }

  private double[] spare(int index) {
    if (index == spareBounds.size()) {
      spareBounds.add(new double[0]);
    }
    if (spareBounds.get(index).length < grid.vertices) {
      spareBounds.set(index, new double[2 * grid.vertices]);
    }
    return spareBounds.get(index);
  }

  /** Keeps the inequalities that the mean value form leaves open on the box. */
  private boolean findSheets(SmoothQuorum set, Box box, double[] centre) {
    sheets.clear();
    needed = set.needed();
    List<Inequality> all = set.inequalities();
    for (int next = 0; next < all.size(); ) {
      SmoothFunction function = all.get(next).function();
      Box gradient = function.gradient(box);
      if (!gradient.isBounded() || gradient.isEmpty()) {
        return false;
      }
      Interval atCentre = function.value(Box.point(centre));
      Interval range = atCentre;
      for (int axis = 0; axis < centre.length; axis++) {
        range = range.add(gradient.get(axis).mul(box.get(axis).sub(Interval.of(centre[axis]))));
      }
      for (; next < all.size() && all.get(next).function() == function; next++) {
        Inequality inequality = all.get(next);
        Interval level = inequality.level();
        if (range.intersects(level)) {
          sheets.add(
              new Sheet(
                  function.sampler(box), gradient, atCentre.mid(), level, inequality.below()));
        } else if ((range.hi() < level.lo()) == inequality.below()) {
          needed--;
        }
      }
    }
    return !sheets.isEmpty();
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
    return best > 1.0 / 16;
  }

  /**
   * An undecided box is as tall as the sum over the axes of tilt times width. For a given number of
   * columns that is least when the terms are equal, so steep axes get narrower columns.
   */
  private boolean chooseColumns(Box box, long room) {
    int dimension = box.dimension();
    double[] tilts = new double[dimension];
    double steepest = 0;
    for (int i = 0; i < dimension; i++) {
      for (int s = 0; i != grid.axis && s < sheets.size(); s++) {
        tilts[i] += sheets.get(s).tilt(grid.axis, i) / sheets.size();
      }
      steepest = Math.max(steepest, tilts[i]);
    }
    double gentlest = steepest;
    for (int i = 0; i < dimension; i++) {
      gentlest = i == grid.axis ? gentlest : Math.min(gentlest, tilts[i]);
    }
    double rise =
        Math.min(
            USUAL_HEIGHT * eps / (dimension - 1),
            widest(dimension, eps) * Math.max(gentlest, steepest / MOST_ASPECT));
    double columns = 1;
    double vertices = 1;
    double height = 0;
    double[] widths = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double side = box.hi(i) - box.lo(i);
      double wanted =
          tilts[i] * widest(dimension, eps) > rise
              ? Math.max(rise / tilts[i], eps / 8)
              : widest(dimension, eps);
      double count = i == grid.axis ? 0 : Math.max(1, Math.ceil(side / wanted));
      if (count > 0 && side > 0 && side < NARROWEST_SIDE * eps) {
        return false;
      }
      grid.counts[i] = (int) count;
      widths[i] = count == 0 ? 0 : side / count;
      height += tilts[i] * widths[i];
      columns *= Math.max(count, 1);
      vertices *= count + 1;
    }
    double slack = 0;
    for (Sheet sheet : sheets) {
      slack = Math.max(slack, sheet.slack(grid.axis, widths));
    }
    return columns >= FEWEST_COLUMNS
        && columns * sheets.size() <= MOST_COLUMNS
        && vertices <= ColumnGrid.MOST_VERTICES
        && columns * ColumnCutter.mostPieces(sheets.size()) <= (double) room
        && (slack <= MOST_SLACK * height || (columns <= FEW_COLUMNS && slack <= height));
  }
}
