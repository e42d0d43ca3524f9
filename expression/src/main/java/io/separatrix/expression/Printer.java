package io.separatrix.expression;

import io.separatrix.symmetry.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Writes expressions in the set language, without recursion: they may be very deep. */
final class Printer {
  /** With shared subterms, the full text can be exponentially long. */
  private static final int MAX_LENGTH = 1000;

  private Printer() {}

  static String print(Expression expression) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty() && text.length() < MAX_LENGTH) {
      Object next = pending.pop();
      if (next instanceof Expression node) {
        List<Object> parts = parts(node);
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      } else {
        text.append(next);
      }
    }
    return pending.isEmpty() ? text.toString() : text + "...";
  }

  static String print(Constant constant) {
    Rational exact = constant.exact();
    if (exact == null) {
      return constant.enclosure().toString();
    }
    return constant.whole() != null && exact.signum() >= 0 ? exact.toString() : "(" + exact + ")";
  }

  private static List<Object> parts(Expression node) {
    List<Expression> operands = node.operands();
    String call = node.operation().functionName() + "(";
    return switch (node.operation()) {
      case VARIABLE -> List.of(node.name());
      case CONSTANT -> List.of(print(node.value()));
      case NEG -> List.of("(-", operands.get(0), ")");
      case ADD -> List.of("(", operands.get(0), " + ", operands.get(1), ")");
      case SUB -> List.of("(", operands.get(0), " - ", operands.get(1), ")");
      case MUL -> List.of("(", operands.get(0), " * ", operands.get(1), ")");
      case DIV -> List.of("(", operands.get(0), " / ", operands.get(1), ")");
      default ->
          operands.size() == 1
              ? List.of(call, operands.get(0), ")")
              : List.of(call, operands.get(0), ", ", operands.get(1), ")");
    };
  }
}
