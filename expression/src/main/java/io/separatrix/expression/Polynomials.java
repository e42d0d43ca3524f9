package io.separatrix.expression;

import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Rational;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Exact expansion. Only operations that are defined everywhere are expanded, so no point without a
 * value gains one.
 */
final class Polynomials {
  private Polynomials() {}

  /** Tells whether this is a polynomial whose expansion never exceeds the degree. */
  static boolean hasDegreeAtMost(Expression expression, int limit) {
    IdentityHashMap<Expression, Long> degrees = new IdentityHashMap<>();
    for (Expression node : Tape.subterms(expression)) {
      if (!isPolynomial(node)) {
        return false;
      }
      List<Expression> operands = node.operands();
      long a = operands.isEmpty() ? 0 : operand(node, 0, degrees);
      long b = operands.size() < 2 ? a : operand(node, 1, degrees);
      long degree =
          switch (node.operation()) {
            case VARIABLE -> 1;
            case MUL, SQR -> a + b;
            case POWN -> a * exponent(node);
            default -> Math.max(a, b);
          };
      if (degree > limit) {
        return false;
      }
      degrees.put(node, degree);
    }
    return true;
  }

  static Polynomial expand(Expression expression) {
    List<Expression> subterms = Tape.subterms(expression);
    // Partial sums are dropped after their last use: keeping all would take quadratic memory.
    IdentityHashMap<Expression, Expression> lastUser = new IdentityHashMap<>();
    for (Expression node : subterms) {
      if (!isPolynomial(node)) {
        throw new IllegalArgumentException(
            Source.quote(node.toString()) + " is not a polynomial with exact coefficients");
      }
      for (Expression operand : node.operands()) {
        lastUser.put(operand, node);
      }
    }
    IdentityHashMap<Expression, Polynomial> expanded = new IdentityHashMap<>();
    for (Expression node : subterms) {
      expanded.put(node, expand(node, expanded));
      for (Expression operand : node.operands()) {
        if (node.equals(lastUser.get(operand))) {
          expanded.remove(operand);
        }
      }
    }
    return Objects.requireNonNull(expanded.get(expression));
  }

  private static Polynomial expand(
      Expression node, IdentityHashMap<Expression, Polynomial> expanded) {
    if (node.operands().isEmpty()) {
      return node.isConstant()
          ? Polynomial.constant(exact(node))
          : Polynomial.variable(node.name());
    }
    Polynomial first = operand(node, 0, expanded);
    return switch (node.operation()) {
      case NEG -> first.neg();
      case ADD -> first.add(operand(node, 1, expanded));
      case SUB -> first.sub(operand(node, 1, expanded));
      case MUL -> first.mul(operand(node, 1, expanded));
      case DIV -> first.mul(Polynomial.constant(Rational.ONE.div(exact(node.operands().get(1)))));
      case SQR -> first.mul(first);
      default -> first.pow(exponent(node));
    };
  }

  private static boolean isPolynomial(Expression node) {
    return switch (node.operation()) {
      case VARIABLE, NEG, ADD, SUB, MUL, SQR -> true;
      case CONSTANT -> node.value().exact() != null;
      case POWN -> exponent(node) >= 0;
      case DIV -> {
        Expression divisor = node.operands().get(1);
        Rational exact = divisor.isConstant() ? divisor.value().exact() : null;
        yield exact != null && exact.signum() != 0;
      }
      default -> false;
    };
  }

  private static <T> T operand(Expression node, int index, IdentityHashMap<Expression, T> known) {
    return Objects.requireNonNull(known.get(node.operands().get(index)));
  }

  private static int exponent(Expression power) {
    return (int) power.operands().get(1).value().enclosure().lo();
  }

  private static Rational exact(Expression constant) {
    return Objects.requireNonNull(constant.value().exact());
  }
}
