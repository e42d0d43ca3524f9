package io.separatrix.localization.fitting;

import java.util.ArrayList;
import java.util.List;

/**
 * Linear least squares by normal equations. Rows come in blocks, and a block may have unknowns of
 * its own, such as an event's emission time, which are projected out and cost no memory.
 */
final class LinearFit {
  /** Makes the solution the shortest one where the rows leave it open. */
  private static final double RIDGE = 1e-9;

  /** The equation Σ coefficients[i]·x[columns[i]] = value. */
  static final class Row {
    private final int[] columns;
    private final double[] coefficients;
    private final double value;

    Row(int[] columns, double[] coefficients, double value) {
      this.columns = columns;
      this.coefficients = coefficients;
      this.value = value;
    }
  }

  /** The last column is the right-hand side. */
  private final double[][] normal;

  /** Each unknown's sum of squared coefficients, before any projection. */
  private final double[] sizes;

  private final int size;

  LinearFit(int unknowns) {
    size = unknowns;
    normal = new double[size][size + 1];
    sizes = new double[size];
  }

  /** Adds rows, with the coefficients in them of each unknown that is the block's own. */
  void add(List<Row> rows, List<double[]> ownColumns) {
    for (Row row : rows) {
      for (int i = 0; i < row.columns.length; i++) {
        sizes[row.columns[i]] += row.coefficients[i] * row.coefficients[i];
        normal[row.columns[i]][size] += row.coefficients[i] * row.value;
        for (int j = 0; j < row.columns.length; j++) {
          normal[row.columns[i]][row.columns[j]] += row.coefficients[i] * row.coefficients[j];
        }
      }
    }
    for (double[] direction : orthonormal(ownColumns)) {
      double[] along = new double[size + 1];
      for (int r = 0; r < direction.length; r++) {
        Row row = rows.get(r);
        along[size] += direction[r] * row.value;
        for (int i = 0; i < row.columns.length; i++) {
          along[row.columns[i]] += direction[r] * row.coefficients[i];
        }
      }
      for (int i = 0; i < size; i++) {
        addTo(normal[i], -along[i], along);
      }
    }
  }

  private static List<double[]> orthonormal(List<double[]> columns) {
    List<double[]> basis = new ArrayList<>();
    for (double[] column : columns) {
      double[] rest = column.clone();
      basis.forEach(earlier -> addTo(rest, -dot(earlier, rest), earlier));
      double squares = dot(rest, rest);
      if (squares > RIDGE * dot(column, column)) {
        double[] unit = new double[rest.length];
        addTo(unit, 1 / Math.sqrt(squares), rest);
        basis.add(unit);
      }
    }
    return basis;
  }

  double[] solve() {
    double[][] rows = eliminated();
    double[] solution = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      solution[i] = (rows[i][size] - dot(solution, rows[i])) / rows[i][i];
    }
    return solution;
  }

  /** Returns the standard error of the last unknown, for rows whose errors are 1. */
  double lastError() {
    return 1 / Math.sqrt(eliminated()[size - 1][size - 1]);
  }

  /** The matrix is positive definite, so it needs no pivoting. */
  private double[][] eliminated() {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = normal[i].clone();
      rows[i][i] += sizes[i] > 0 ? RIDGE * sizes[i] : Double.MIN_NORMAL;
      for (int j = 0; j < i; j++) {
        addTo(rows[i], -rows[i][j] / rows[j][j], rows[j]);
      }
    }
    return rows;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addTo(double[] target, double factor, double[] other) {
    for (int i = 0; i < target.length && factor != 0; i++) {
      target[i] += factor * other[i];
    }
  }
}
