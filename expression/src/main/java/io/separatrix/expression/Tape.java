package io.separatrix.expression;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Expressions as numbered nodes, with equal subterms merged: first the variables in use, then the
 * constants, then each operation after its operands. It never changes once compiled.
 */
final class Tape {
  final int dimension;

  /** The axis of each variable node. */
  final int[] axes;

  final int firstOperation;
  final int size;

  /** The node of each expression. */
  final int[] roots;

  /** The node of the first expression, which is usually the only one. */
  final int root;

  final Operation[] operations;
  final int[] first;

  /** Equal to {@link #first} for a unary operation. */
  final int[] second;

  private final Values constants;

  private Tape(List<Expression> expressions, List<String> variables) {
    List<Expression> subterms = subterms(expressions);
    dimension = variables.size();
    operations = new Operation[subterms.size()];
    first = new int[subterms.size()];
    second = new int[subterms.size()];
    IdentityHashMap<Expression, Integer> nodes = new IdentityHashMap<>();
    axes = numberVariables(subterms, variables, nodes);
    List<Constant> numbers = numberConstants(subterms, axes.length, nodes);
    firstOperation = axes.length + numbers.size();
    size = numberOperations(subterms, nodes);
    roots = new int[expressions.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = nodeOf(expressions.get(i), nodes);
    }
    root = roots[0];
    constants = new Values(size);
    for (int i = 0; i < numbers.size(); i++) {
      constants.set(axes.length + i, numbers.get(i).enclosure());
    }
  }

  static Tape compile(Expression expression, List<String> variables) {
    return new Tape(List.of(expression), variables);
  }

  /** Takes one or more expressions, which share the nodes of their equal subterms. */
  static Tape compile(List<Expression> expressions, List<String> variables) {
    return new Tape(expressions, variables);
  }

  /** Lists each object of an expression once, after its operands, without recursion. */
  static List<Expression> subterms(Expression expression) {
    return subterms(List.of(expression));
  }

  private static List<Expression> subterms(List<Expression> expressions) {
    List<Expression> ordered = new ArrayList<>();
    Set<Expression> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Expression> pending = new ArrayDeque<>(expressions);
    while (!pending.isEmpty()) {
      Expression node = pending.getFirst();
      int waiting = pending.size();
      for (Expression operand : node.operands()) {
        if (!listed.contains(operand)) {
          pending.push(operand);
        }
      }
      if (pending.size() == waiting && listed.add(pending.pop())) {
        ordered.add(node);
      }
    }
    return ordered;
  }

  private static int[] numberVariables(
      List<Expression> subterms,
      List<String> variables,
      IdentityHashMap<Expression, Integer> nodes) {
    int[] nodeOfAxis = new int[variables.size()];
    Arrays.fill(nodeOfAxis, -1);
    int[] axes = new int[variables.size()];
    int count = 0;
    for (Expression subterm : subterms) {
      if (subterm.operation() == Operation.VARIABLE) {
        int axis = variables.indexOf(subterm.name());
        if (axis < 0) {
          throw new IllegalArgumentException(Names.unknown("variable", subterm.name(), variables));
        }
        if (nodeOfAxis[axis] < 0) {
          axes[count] = axis;
          nodeOfAxis[axis] = count++;
        }
        nodes.put(subterm, nodeOfAxis[axis]);
      }
    }
    return Arrays.copyOf(axes, count);
  }

  private static List<Constant> numberConstants(
      List<Expression> subterms, int start, IdentityHashMap<Expression, Integer> nodes) {
    List<Constant> numbers = new ArrayList<>();
    Map<Rational, Integer> known = new HashMap<>();
    for (Expression subterm : subterms) {
      if (subterm.isConstant()) {
        // Equal enclosures may hold different numbers, so only exact constants merge.
        Rational exact = subterm.value().exact();
        int next = start + numbers.size();
        Integer earlier = exact == null ? null : known.putIfAbsent(exact, next);
        if (earlier == null) {
          numbers.add(subterm.value());
        }
        nodes.put(subterm, earlier == null ? next : earlier);
      }
    }
    return numbers;
  }

  private int numberOperations(
      List<Expression> subterms, IdentityHashMap<Expression, Integer> nodes) {
    Map<List<Object>, Integer> known = new HashMap<>();
    int next = firstOperation;
    for (Expression subterm : subterms) {
      List<Expression> operands = subterm.operands();
      if (operands.isEmpty()) {
        continue;
      }
      int a = nodeOf(operands.get(0), nodes);
      int b = nodeOf(operands.get(operands.size() - 1), nodes);
      Operation operation =
          subterm.operation() == Operation.MUL && a == b ? Operation.SQR : subterm.operation();
      boolean swap = a > b && (operation == Operation.ADD || operation == Operation.MUL);
      Integer earlier = known.putIfAbsent(List.of(operation, swap ? b : a, swap ? a : b), next);
      nodes.put(subterm, earlier == null ? next : earlier);
      if (earlier == null) {
        operations[next] = operation;
        first[next] = a;
        second[next++] = b;
      }
    }
    return next;
  }

  private static int nodeOf(Expression subterm, IdentityHashMap<Expression, Integer> nodes) {
    return nodes.getOrDefault(subterm, -1);
  }

  boolean isConstant(int node) {
    return node >= axes.length && node < firstOperation;
  }

  /** Tells whether a variable occurs twice, which is when forward-backward overestimates. */
  boolean repeatsVariables() {
    int[] uses = new int[size];
    for (int node = firstOperation; node < size; node++) {
      uses[first[node]]++;
      uses[second[node]] += operations[node].arity() - 1;
    }
    for (int node = 0; node < size; node++) {
      if (uses[node] > 1 && !isConstant(node)) {
        return true;
      }
    }
    return false;
  }

  /** Returns new values in which the constants are set, and the variables to the box's sides. */
  Values load(Box box) {
    if (box.dimension() != dimension) {
      throw new IllegalArgumentException(
          "expected a box of dimension " + dimension + ", but got " + box);
    }
    Values values = constants.copy();
    for (int i = 0; i < axes.length; i++) {
      values.set(i, box.lo(axes[i]), box.hi(axes[i]));
    }
    return values;
  }

  /** Returns the box with the sides that the variable nodes now have, which are not empty. */
  Box store(Values values, Box box) {
    int unchanged = 0;
    while (unchanged < axes.length
        && values.lo(unchanged) == box.lo(axes[unchanged])
        && values.hi(unchanged) == box.hi(axes[unchanged])) {
      unchanged++;
    }
    if (unchanged == axes.length) {
      return box;
    }
    double[] bounds = box.bounds();
    for (int i = unchanged; i < axes.length; i++) {
      bounds[2 * axes[i]] = values.lo(i);
      bounds[2 * axes[i] + 1] = values.hi(i);
    }
    return Box.ofBounds(bounds);
  }
}
