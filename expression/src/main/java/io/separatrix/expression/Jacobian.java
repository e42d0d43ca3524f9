package io.separatrix.expression;

import static io.separatrix.expression.Values.productHi;
import static io.separatrix.expression.Values.productLo;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import java.util.Arrays;

/**
 * The values and the sparse derivatives of a system's first constraints on a box. Each entry has a
 * middle and a radius, and holds the slope between any two points, kinks included. It belongs to
 * one thread.
 */
final class Jacobian {
  /** For each row, the axis of each of its entries. */
  final int[][] axes;

  final double[][] middle;
  final double[][] radius;

  private final SystemTape system;
  private final Tape tape;
  private final Values values;
  private final Values weights;
  private final double[] partials;

  /** The operations of these rows, in ascending order. */
  private final int[] operations;

  /** The box of the entries, which saves enclosing them twice; NaN if there are none. */
  private final double[] enclosed;

  Jacobian(SystemTape system, int rows) {
    this.system = system;
    tape = system.tape;
    values = system.newValues();
    weights = new Values(tape.size);
    partials = new double[4 * tape.size];
    enclosed = new double[2 * system.dimension()];
    enclosed[0] = Double.NaN;
    axes = new int[rows][];
    middle = new double[rows][];
    radius = new double[rows][];
    for (int row = 0; row < rows; row++) {
      int[] nodes = system.nodes[row];
      int count = 0;
      while (count < nodes.length && nodes[count] < tape.axes.length) {
        count++;
      }
      axes[row] = new int[count];
      for (int i = 0; i < count; i++) {
        axes[row][i] = tape.axes[nodes[i]];
      }
      middle[row] = new double[count];
      radius[row] = new double[count];
    }
    int[] used = new int[tape.size];
    int count = 0;
    for (int node = tape.firstOperation; node < tape.size; node++) {
      if (system.users[node][0] < rows) {
        used[count++] = node;
      }
    }
    operations = Arrays.copyOf(used, count);
  }

  /** Evaluates the rows, and returns false unless they are proved defined on all of the box. */
  boolean evaluate(double[] box) {
    system.load(box, values);
    for (int node : operations) {
      if (!Forward.step(tape, values, node) || values.isMarked(node)) {
        return false;
      }
    }
    return true;
  }

  /** A lower bound of an equation's left side less its right, as last evaluated. */
  double residualLo(int row) {
    return subDown(values.lo(tape.roots[row]), system.most[row]);
  }

  /** The upper bound likewise. */
  double residualHi(int row) {
    return subUp(values.hi(tape.roots[row]), system.least[row]);
  }

  /** Encloses the entries, and returns false unless the rows are continuous and they are finite. */
  boolean enclose(double[] box) {
    if (Arrays.equals(box, enclosed)) {
      return true;
    }
    enclosed[0] = Double.NaN;
    if (!evaluate(box)) {
      return false;
    }
    for (int node : operations) {
      if (!Slopes.partials(tape, values, node, partials, 4 * node)) {
        return false;
      }
    }
    for (int row = 0; row < axes.length; row++) {
      if (!differentiate(row)) {
        return false;
      }
    }
    System.arraycopy(box, 0, enclosed, 0, box.length);
    return true;
  }

  private boolean differentiate(int row) {
    int[] nodes = system.nodes[row];
    for (int node : nodes) {
      weights.set(node, 0, 0);
    }
    weights.set(tape.roots[row], 1, 1);
    for (int i = nodes.length - 1; i >= 0 && nodes[i] >= tape.firstOperation; i--) {
      chain(nodes[i], tape.first[nodes[i]], 4 * nodes[i]);
      chain(nodes[i], tape.second[nodes[i]], 4 * nodes[i] + 2);
    }
    for (int i = 0; i < axes[row].length; i++) {
      double lo = weights.lo(nodes[i]);
      double hi = weights.hi(nodes[i]);
      if (!Double.isFinite(hi - lo)) {
        return false;
      }
      middle[row][i] = SystemTape.middle(lo, hi);
      radius[row][i] = Math.max(subUp(hi, middle[row][i]), subUp(middle[row][i], lo));
    }
    return true;
  }

  private void chain(int node, int operand, int at) {
    double lo = partials[at];
    double hi = partials[at + 1];
    if (tape.isConstant(operand) || (lo == 0 && hi == 0)) {
      return;
    }
    double from = weights.lo(node);
    double to = weights.hi(node);
    if (lo == 1 && hi == 1) {
      weights.add(operand, from, to);
    } else {
      weights.add(operand, productLo(from, to, lo, hi), productHi(from, to, lo, hi));
    }
  }
}
