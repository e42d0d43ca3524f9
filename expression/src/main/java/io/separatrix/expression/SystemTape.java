package io.separatrix.expression;

import io.separatrix.expression.Comparison.End;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Comparisons on one tape, so that they share their subterms. The equations come first. It never
 * changes once compiled.
 */
final class SystemTape {
  final Tape tape;
  final List<Comparison> constraints;
  final int equations;

  /** The closed range that holds the values which each constraint allows. */
  final double[] least;

  final double[] most;

  /** The nodes of each constraint in ascending order: so its variables first, and its root last. */
  final int[][] nodes;

  /** For each node, the constraints that it is part of. */
  final int[][] users;

  /** The node of each axis, or -1 if no constraint has that variable. */
  final int[] nodeOfAxis;

  SystemTape(List<Comparison> comparisons, List<String> variables) {
    List<Comparison> ordered = new ArrayList<>();
    int leading = 0;
    for (Comparison comparison : comparisons) {
      ordered.add(isEquation(comparison) ? leading++ : ordered.size(), comparison);
    }
    constraints = List.copyOf(ordered);
    equations = leading;
    least = new double[ordered.size()];
    most = new double[ordered.size()];
    List<Expression> compared = new ArrayList<>();
    for (int i = 0; i < least.length; i++) {
      End lower = ordered.get(i).lower();
      End upper = ordered.get(i).upper();
      least[i] = lower == null ? Double.NEGATIVE_INFINITY : lower.at().enclosure().lo();
      most[i] = upper == null ? Double.POSITIVE_INFINITY : upper.at().enclosure().hi();
      compared.add(ordered.get(i).compared());
    }
    tape = Tape.compile(compared.isEmpty() ? List.of(Expression.constant(0)) : compared, variables);
    nodes = new int[least.length][];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = nodesBelow(tape.roots[i]);
    }
    users = transpose(nodes, tape.size);
    nodeOfAxis = new int[variables.size()];
    Arrays.fill(nodeOfAxis, -1);
    for (int node = 0; node < tape.axes.length; node++) {
      nodeOfAxis[tape.axes[node]] = node;
    }
  }

  /** Tells whether both ends are included, and are known to be the same number. */
  static boolean isEquation(Comparison comparison) {
    End lower = comparison.lower();
    End upper = comparison.upper();
    if (lower == null || upper == null || lower.strict() || upper.strict()) {
      return false;
    }
    return isSameObject(lower, upper)
        || (lower.at().exact() != null && Objects.equals(lower.at().exact(), upper.at().exact()));
  }

  // Two constants with equal enclosures may be different numbers.
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSameObject(End lower, End upper) {
    return lower.at() == upper.at();
  }

  private int[] nodesBelow(int root) {
    BitSet reached = new BitSet();
    reached.set(root);
    for (int node = root; node >= tape.firstOperation; node = reached.previousSetBit(node - 1)) {
      reached.set(tape.first[node]);
      reached.set(tape.second[node]);
    }
    int[] list = new int[reached.cardinality()];
    for (int i = 0, node = -1; i < list.length; i++) {
      node = reached.nextSetBit(node + 1);
      list[i] = node;
    }
    return list;
  }

  private static int[][] transpose(int[][] lists, int size) {
    int[] counts = new int[size];
    for (int[] list : lists) {
      for (int member : list) {
        counts[member]++;
      }
    }
    int[][] owners = new int[size][];
    for (int member = 0; member < size; member++) {
      owners[member] = new int[counts[member]];
    }
    for (int i = lists.length - 1; i >= 0; i--) {
      for (int member : lists[i]) {
        owners[member][--counts[member]] = i;
      }
    }
    return owners;
  }

  int dimension() {
    return nodeOfAxis.length;
  }

  /** Returns values in which the constants are set. */
  Values newValues() {
    return tape.load(Box.entire(dimension()));
  }

  /** Sets the variables to the sides of a box, and forgets all marks. */
  void load(double[] box, Values values) {
    values.clear();
    for (int node = 0; node < tape.axes.length; node++) {
      values.set(node, box[2 * tape.axes[node]], box[2 * tape.axes[node] + 1]);
    }
  }

  /** Returns a number within a bounded range, near its middle. */
  static double middle(double lo, double hi) {
    return Math.max(lo, Math.min(hi, 0.5 * lo + 0.5 * hi));
  }
}
