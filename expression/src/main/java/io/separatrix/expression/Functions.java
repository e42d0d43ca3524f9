package io.separatrix.expression;

import java.util.List;

/** The functions of the set language, by name. */
final class Functions {
  static final List<String> NAMES =
      List.of(
          "sqrt", "sqr", "abs", "min", "max", "exp", "log", "sin", "cos", "tan", "asin", "acos",
          "atan", "atan2", "sinh", "cosh", "tanh", "recip", "pow", "pown", "floor", "ceil", "sign",
          "cbrt", "hypot");

  private Functions() {}

  /** Applies one of {@link #NAMES}, and refuses arguments that do not fit it. */
  static Expression call(String name, List<Expression> arguments) {
    if (name.equals("recip")) {
      requireCount(name, arguments, arguments.size() == 1, "1 argument");
      return arguments.get(0).recip();
    }
    Operation operation = Operation.named(name);
    if (operation == Operation.MIN || operation == Operation.MAX || operation == Operation.HYPOT) {
      requireCount(name, arguments, arguments.size() >= 2, "2 or more arguments");
      Expression result = arguments.get(0);
      for (Expression next : arguments.subList(1, arguments.size())) {
        result = result.apply(operation, next);
      }
      return result;
    }
    int arity = operation.arity();
    requireCount(
        name, arguments, arguments.size() == arity, arity == 1 ? "1 argument" : "2 arguments");
    Expression last = arguments.get(arity - 1);
    if (operation == Operation.POWN && (!last.isConstant() || last.value().whole() == null)) {
      throw new IllegalArgumentException("pown needs a constant whole exponent; pow takes any");
    }
    return operation == Operation.POWN || operation == Operation.POW
        ? arguments.get(0).pow(last)
        : arguments.get(0).apply(operation, last);
  }

  private static void requireCount(
      String name, List<Expression> arguments, boolean fits, String wanted) {
    if (!fits) {
      throw new IllegalArgumentException(name + " takes " + wanted + ", not " + arguments.size());
    }
  }
}
