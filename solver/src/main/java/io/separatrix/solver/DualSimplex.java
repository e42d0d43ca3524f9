package io.separatrix.solver;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;

import io.separatrix.contractors.Cancellation;
import io.separatrix.expression.spi.LinearEnclosure;
import java.util.Arrays;

/**
 * Contracts a box to the hull of a {@link LinearEnclosure}, with a linear program for each face.
 *
 * <p>The program's variables are the unknowns u, and after them the value s of each row. All are
 * bounded, so any basis is dual feasible once each other variable sits at the end that its cost
 * prefers. The simplex works in plain doubles and is not trusted: it only proposes a multiplier for
 * each row, from which {@link #provedLeast} derives a bound. It belongs to one thread.
 */
final class DualSimplex {
  private static final double FEASIBLE = 1e-9;
  private static final double LEAST_PIVOT = 1e-9;

  /** A face that a feasible point comes this near is not worth a program. */
  private static final double NEAR_FACE = 0.97;

  private final LinearEnclosure system;
  private final int rows;
  private final int columns;

  /** Each basic variable as a combination of the others, and in a last row the objective. */
  private final double[][] tableau;

  private final int[] basic;
  private final int[] nonbasic;
  private final double[] lower;
  private final double[] upper;

  /** The value of the nonbasic variable of each column, and of the basic one of each row. */
  private final double[] columnValue;

  private final double[] rowValue;
  private final double[] rowScale;
  private final double[] rowSize;
  private final double[] ratio;
  private final int[] candidates;
  private final double[] multiplier;
  private final double[] residual;
  private final boolean[] reached;

  DualSimplex(LinearEnclosure system) {
    this.system = system;
    rows = system.rows.length;
    columns = system.rows[0].length;
    tableau = new double[rows + 1][columns];
    basic = new int[rows];
    nonbasic = new int[columns];
    lower = new double[columns + rows];
    upper = new double[columns + rows];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
    columnValue = new double[columns];
    rowValue = new double[rows];
    rowScale = new double[rows];
    rowSize = new double[rows];
    ratio = new double[columns];
    candidates = new int[columns];
    multiplier = new double[rows];
    residual = new double[columns];
    reached = new boolean[2 * system.centre.length];
  }

  /** Contracts the box of the enclosure as it now stands. Returns false if nothing is left. */
  boolean contract(double[] box, Cancellation cancellation) {
    start();
    int variables = system.centre.length;
    // All low faces come first, since one optimum is then usually near the next.
    for (int turn = 0; turn < 2 * variables && !cancellation.isRequested(); turn++) {
      int axis = turn % variables;
      int face = 2 * axis + turn / variables;
      double radius = system.radius[axis];
      if (reached[face] || !(radius > 0 && Double.isFinite(radius))) {
        continue;
      }
      int sign = face % 2 == 0 ? 1 : -1;
      if (!minimize(axis, sign)) {
        return false;
      }
      double least = provedLeast(rows, 1, axis, sign);
      if (least > -1 && sign > 0) {
        box[face] = Math.max(box[face], addDown(system.centre[axis], mulDown(radius, least)));
      } else if (least > -1) {
        box[face] = Math.min(box[face], addUp(system.centre[axis], mulUp(radius, -least)));
      }
      if (box[2 * axis] > box[2 * axis + 1] || least > 1) {
        return false;
      }
    }
    return true;
  }

  private void start() {
    Arrays.fill(reached, false);
    for (int column = 0; column < columns; column++) {
      nonbasic[column] = column;
      columnValue[column] = -1;
    }
    for (int row = 0; row < rows; row++) {
      double[] coefficients = system.rows[row];
      double size = 0;
      for (double coefficient : coefficients) {
        size += Math.abs(coefficient);
      }
      double scale = size > 1e-200 ? 1 / size : 0;
      for (int column = 0; column < columns; column++) {
        tableau[row][column] = scale * coefficients[column];
      }
      rowScale[row] = scale;
      rowSize[row] = size + Math.max(Math.abs(system.lower[row]), Math.abs(system.upper[row]));
      basic[row] = columns + row;
      lower[columns + row] = scale * system.lower[row];
      upper[columns + row] = scale * system.upper[row];
    }
  }

  /** Leaves the best objective row that it finds for sign·u. Returns false on proof of no point. */
  private boolean minimize(int axis, int sign) {
    double[] cost = tableau[rows];
    for (int column = 0; column < columns; column++) {
      cost[column] = nonbasic[column] == axis ? sign : 0;
    }
    for (int row = 0; row < rows; row++) {
      if (basic[row] == axis) {
        addMultiple(cost, sign, tableau[row]);
      }
    }
    for (int column = 0; column < columns; column++) {
      if (cost[column] != 0) {
        columnValue[column] = cost[column] > 0 ? lower[nonbasic[column]] : upper[nonbasic[column]];
      }
    }
    for (int row = 0; row < rows; row++) {
      rowValue[row] = dot(tableau[row], columnValue);
    }
    for (int pivots = 0; pivots < 10 + 3 * rows; pivots++) {
      int row = mostViolatedRow();
      if (row < 0) {
        noteFaces();
        return true;
      }
      int direction = rowValue[row] < lower[basic[row]] ? 1 : -1;
      double target = direction > 0 ? lower[basic[row]] : upper[basic[row]];
      int column = enteringColumn(row, direction, Math.abs(target - rowValue[row]));
      if (column < 0) {
        return !(provedLeast(row, -direction, -1, 0) > 0);
      }
      move(column, columnValue[column] + (target - rowValue[row]) / tableau[row][column]);
      pivot(row, column, target);
    }
    return true;
  }

  private int mostViolatedRow() {
    int worst = -1;
    double most = FEASIBLE;
    for (int row = 0; row < rows; row++) {
      double below = lower[basic[row]] - rowValue[row];
      double above = rowValue[row] - upper[basic[row]];
      double violation = below > above ? below : above;
      if (violation > most) {
        most = violation;
        worst = row;
      }
    }
    return worst;
  }

  /**
   * Moves variables to their other ends, the cheapest first, as long as that leaves some of a row's
   * violation. Returns the column that can remove the rest, or -1 if there is none.
   */
  private int enteringColumn(int row, int direction, double violation) {
    double[] coefficients = tableau[row];
    int count = 0;
    for (int column = 0; column < columns; column++) {
      double gain = direction * coefficients[column];
      double room = (gain > 0 ? upper : lower)[nonbasic[column]] - columnValue[column];
      if (room != 0 && Math.abs(gain) > LEAST_PIVOT) {
        ratio[count] = (Math.abs(tableau[rows][column]) + 1e-12) / Math.abs(gain);
        candidates[count++] = column;
      }
    }
    double left = violation;
    while (count > 0) {
      int best = 0;
      for (int i = 1; i < count; i++) {
        best = ratio[i] < ratio[best] ? i : best;
      }
      int column = candidates[best];
      double end = (direction * coefficients[column] > 0 ? upper : lower)[nonbasic[column]];
      left -= Math.abs(coefficients[column] * (end - columnValue[column]));
      if (left <= FEASIBLE) {
        return column;
      }
      move(column, end);
      ratio[best] = ratio[--count];
      candidates[best] = candidates[count];
    }
    return -1;
  }

  private void move(int column, double value) {
    double change = value - columnValue[column];
    columnValue[column] = value;
    for (int row = 0; row < rows; row++) {
      rowValue[row] += change * tableau[row][column];
    }
  }

  private void pivot(int row, int column, double leavingValue) {
    double[] pivotRow = tableau[row];
    double scale = -1 / pivotRow[column];
    pivotRow[column] = -1;
    for (int k = 0; k < columns; k++) {
      pivotRow[k] *= scale;
    }
    for (int other = 0; other <= rows; other++) {
      double factor = tableau[other][column];
      if (other != row && factor != 0) {
        tableau[other][column] = 0;
        addMultiple(tableau[other], factor, pivotRow);
      }
    }
    int entering = nonbasic[column];
    nonbasic[column] = basic[row];
    basic[row] = entering;
    rowValue[row] = columnValue[column];
    columnValue[column] = leavingValue;
  }

  private void noteFaces() {
    for (int column = 0; column < columns; column++) {
      noteFace(nonbasic[column], columnValue[column]);
    }
    for (int row = 0; row < rows; row++) {
      noteFace(basic[row], rowValue[row]);
    }
  }

  private void noteFace(int variable, double value) {
    if (2 * variable < reached.length && Math.abs(value) > NEAR_FACE) {
      reached[2 * variable + (value > 0 ? 1 : 0)] = true;
    }
  }

  /**
   * Returns a lower bound of sign·u[axis], or of zero if there is no axis, or else NaN.
   *
   * <p>For any multipliers λ, that is Σ λᵢ·sᵢ + r·u with r = sign·e − Σ λᵢ·rowᵢ, so it is at least
   * Σ min(λᵢ·sᵢ) − Σ |rₖ|. No term passes through more than rows + columns + 2 roundings, each of
   * relative size 2⁻⁵³, and {@code size} sums the sizes of all terms. Twice that is taken off, and
   * a constant for underflow.
   */
  private double provedLeast(int row, int direction, int axis, int sign) {
    Arrays.fill(multiplier, 0);
    for (int column = 0; column < columns; column++) {
      if (nonbasic[column] >= columns) {
        multiplier[nonbasic[column] - columns] = direction * tableau[row][column];
      }
    }
    if (row < rows && basic[row] >= columns) {
      multiplier[basic[row] - columns] = -direction;
    }
    Arrays.fill(residual, 0);
    if (axis >= 0) {
      residual[axis] = sign;
    }
    double least = 0;
    double size = Math.abs(sign);
    for (int i = 0; i < rows; i++) {
      double lambda = multiplier[i] * rowScale[i];
      if (lambda != 0) {
        addMultiple(residual, -lambda, system.rows[i]);
        least += lambda * (lambda > 0 ? system.lower[i] : system.upper[i]);
        size += Math.abs(lambda) * rowSize[i];
      }
    }
    for (double rest : residual) {
      least -= Math.abs(rest);
    }
    return least - (size * (rows + columns + 4) * 0x1p-52 + 0x1p-1000);
  }

  private static void addMultiple(double[] sum, double factor, double[] row) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * row[k];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
