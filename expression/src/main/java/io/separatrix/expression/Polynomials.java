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
  /** Leaves room, within {@link Polynomial}'s limit, for a comparison's end and a low estimate. */
  private static final int MAX_BITS = 4000;

  /** A bound on the degree, and an estimate of the longest coefficient. */
  private record Size(double degree, double bits) {}

  private Polynomials() {}

  /**
   * Estimates the work of expanding in two variables, in operations on small fractions. It is
   * infinite if this is no polynomial, or a part of it may exceed the degree or {@link #MAX_BITS}.
   */
  static double cost(Expression expression, int maxDegree) {
    IdentityHashMap<Expression, Size> sizes = new IdentityHashMap<>();
    double cost = 0;
    for (Expression node : Tape.subterms(expression)) {
      Size size = isPolynomial(node) ? size(node, sizes) : null;
      if (size == null || size.degree > maxDegree || size.bits > MAX_BITS) {
        return Double.POSITIVE_INFINITY;
      }
      sizes.put(node, size);
      double words = 1 + size.bits / 512;
      cost += Math.pow(size.degree + 1, 3) * words * words;
    }
    return cost;
  }

  private static Size size(Expression node, IdentityHashMap<Expression, Size> sizes) {
    if (node.operands().isEmpty()) {
      return node.isConstant() ? new Size(0, Constant.bits(exact(node))) : new Size(1, 1);
    }
    Size a = operand(node, 0, sizes);
    Size b = operand(node, node.operands().size() - 1, sizes);
    return switch (node.operation()) {
      case NEG -> a;
      case MUL, SQR -> new Size(a.degree + b.degree, a.bits + b.bits);
      case POWN -> new Size(a.degree * exponent(node), 1 + a.bits * exponent(node));
      default -> new Size(Math.max(a.degree, b.degree), a.bits + b.bits);
    };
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
