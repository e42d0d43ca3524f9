package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.Arrays;

/** A square matrix of intervals. */
final class IntervalMatrix {
  private static final Interval ZERO = Interval.of(0);

  private final Interval[][] rows;

  private IntervalMatrix(Interval[][] rows) {
    this.rows = rows;
  }

  static IntervalMatrix of(int size, Interval[][] matrix) {
    Interval[][] rows = copy(matrix);
    boolean valid = rows.length == size;
    for (Interval[] row : rows) {
      valid &= row.length == size;
      for (Interval entry : row) {
        valid &= !entry.isEmpty() && entry.isBounded();
      }
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "expected "
              + size
              + " rows of "
              + size
              + " bounded, non-empty intervals, but got "
              + Arrays.deepToString(rows));
    }
    return new IntervalMatrix(rows);
  }

  static Interval[][] diagonal(int size, Interval entry) {
    Interval[][] rows = new Interval[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], ZERO);
      rows[i][i] = entry;
    }
    return rows;
  }

  /**
   * Encloses the inverse of every matrix in this one. With R near the inverse of its centre, A⁻¹ is
   * (RA)⁻¹R, and elimination on RA, which is near the identity, widens the intervals little.
   */
  IntervalMatrix inverse() {
    Interval[][] guess = centre(solve(centre(rows), diagonal(rows.length, Interval.of(1))));
    Interval[][] product = diagonal(rows.length, ZERO);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        addMultiple(product[i], guess[i][j], rows[j]);
      }
    }
    return new IntervalMatrix(solve(product, guess));
  }

  /** Encloses this·x. */
  Interval[] times(Interval[] x) {
    Interval[] result = new Interval[x.length];
    for (int i = 0; i < x.length; i++) {
      result[i] = ZERO;
      for (int j = 0; j < x.length; j++) {
        result[i] = result[i].add(rows[i][j].mul(x[j]));
      }
    }
    return result;
  }

  /** Narrows x, in place and row by row, to where this·x can lie in {@code target}. */
  void narrow(Interval[] x, Box target) {
    Interval[] later = new Interval[x.length];
    for (int i = 0; i < x.length; i++) {
      Interval sum = ZERO;
      for (int j = x.length - 1; j >= 0; j--) {
        later[j] = sum;
        sum = sum.add(rows[i][j].mul(x[j]));
      }
      Interval rest = target.get(i);
      for (int j = 0; j < x.length; j++) {
        x[j] = x[j].mulRev(rows[i][j], rest.sub(later[j]));
        rest = rest.sub(rows[i][j].mul(x[j]));
      }
    }
  }

  /** Gauss-Jordan elimination: overwrites both arguments, and returns left⁻¹·right. */
  private Interval[][] solve(Interval[][] left, Interval[][] right) {
    for (int column = 0; column < left.length; column++) {
      int best = column;
      for (int i = column + 1; i < left.length; i++) {
        best = left[i][column].mig() > left[best][column].mig() ? i : best;
      }
      Interval pivot = left[best][column];
      if (pivot.contains(0)) {
        throw new IllegalArgumentException(
            "the matrix is singular, or too nearly so to prove an inverse: "
                + Arrays.deepToString(rows));
      }
      raise(left, best, column, pivot);
      raise(right, best, column, pivot);
      for (int i = 0; i < left.length; i++) {
        if (i != column) {
          Interval factor = left[i][column].neg();
          addMultiple(left[i], factor, left[column]);
          addMultiple(right[i], factor, right[column]);
        }
      }
    }
    return right;
  }

  /** Exchanges two rows, and divides the one that comes up by the pivot. */
  private static void raise(Interval[][] matrix, int from, int to, Interval pivot) {
    Interval[] row = matrix[from];
    matrix[from] = matrix[to];
    matrix[to] = row;
    for (int j = 0; j < row.length; j++) {
      row[j] = row[j].div(pivot);
    }
  }

  private static void addMultiple(Interval[] row, Interval factor, Interval[] other) {
    for (int j = 0; j < row.length; j++) {
      row[j] = row[j].add(factor.mul(other[j]));
    }
  }

  private static Interval[][] centre(Interval[][] matrix) {
    Interval[][] centre = copy(matrix);
    for (Interval[] row : centre) {
      for (int j = 0; j < row.length; j++) {
        row[j] = Interval.of(row[j].mid());
      }
    }
    return centre;
  }

  private static Interval[][] copy(Interval[][] matrix) {
    Interval[][] copy = matrix.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copy[i].clone();
    }
    return copy;
  }
}
