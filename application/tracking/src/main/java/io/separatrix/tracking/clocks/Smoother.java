package io.separatrix.tracking.clocks;

/**
 * Weighted least squares for a broken line on even knots, with a penalty on the squares of its
 * second differences. The normal equations have five diagonals, and are solved as L D Lᵀ.
 */
final class Smoother {
  /** Keeps the equations regular where the points do not fix a line. */
  private static final double RIDGE = 1e-12;

  private final double[] diagonal;
  private final double[] next;
  private final double[] afterNext;

  Smoother(int knots) {
    diagonal = new double[knots];
    next = new double[knots];
    afterNext = new double[knots];
  }

  /** Adds a point that lies a share of the way from a knot to the next. */
  void add(int knot, double share, double weight) {
    diagonal[knot] += weight * (1 - share) * (1 - share);
    diagonal[knot + 1] += weight * share * share;
    next[knot] += weight * share * (1 - share);
  }

  /** Adds the penalty and factors the equations, after the last point. */
  void factor(double stiffness) {
    int knots = diagonal.length;
    for (int i = 0; i + 2 < knots; i++) {
      diagonal[i] += stiffness;
      diagonal[i + 1] += 4 * stiffness;
      diagonal[i + 2] += stiffness;
      next[i] -= 2 * stiffness;
      next[i + 1] -= 2 * stiffness;
      afterNext[i] += stiffness;
    }
    double floor = Double.MIN_NORMAL;
    for (double value : diagonal) {
      floor = Math.max(floor, RIDGE * value);
    }
    for (int i = 0; i < knots; i++) {
      diagonal[i] = Math.max(diagonal[i], floor);
      double one = next[i];
      double two = afterNext[i];
      next[i] /= diagonal[i];
      afterNext[i] /= diagonal[i];
      if (i + 1 < knots) {
        diagonal[i + 1] -= one * next[i];
        next[i + 1] -= two * next[i];
      }
      if (i + 2 < knots) {
        diagonal[i + 2] -= two * afterNext[i];
      }
    }
  }

  /** Replaces the right-hand side, which starts at an index of the array, by the solution. */
  void solve(double[] values, int start) {
    int knots = diagonal.length;
    for (int i = 1; i < knots; i++) {
      values[start + i] -= next[i - 1] * values[start + i - 1];
      if (i > 1) {
        values[start + i] -= afterNext[i - 2] * values[start + i - 2];
      }
    }
    for (int i = knots - 1; i >= 0; i--) {
      values[start + i] /= diagonal[i];
      if (i + 1 < knots) {
        values[start + i] -= next[i] * values[start + i + 1];
      }
      if (i + 2 < knots) {
        values[start + i] -= afterNext[i] * values[start + i + 2];
      }
    }
  }

  /** Adds the penalty's matrix times some knots' values to a sum. */
  static void addPenalty(double[] values, double[] sum, int start, int knots, double stiffness) {
    for (int i = start; i + 2 < start + knots; i++) {
      double bend = stiffness * (values[i] - 2 * values[i + 1] + values[i + 2]);
      sum[i] += bend;
      sum[i + 1] -= 2 * bend;
      sum[i + 2] += bend;
    }
  }
}
