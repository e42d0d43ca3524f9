package io.separatrix.expression;

import io.separatrix.expression.Comparison.End;
import io.separatrix.expression.spi.PolynomialForm;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Rational;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Writes a system as polynomials in its variables and in calls, to find its symmetries. */
final class PolynomialWriter {
  /** Larger systems are not worth expanding: the search for symmetries would refuse most. */
  private static final int MAX_NODES = 5_000;

  private static final int MAX_TERMS_MADE = 200_000;

  private final IdentityHashMap<Expression, Polynomial> written = new IdentityHashMap<>();
  private final IdentityHashMap<Constant, Polynomial> inexact = new IdentityHashMap<>();

  /**
   * The square of each call that may be undefined. One that cancels out of a sum still limits the
   * domain.
   */
  private final Set<Polynomial> calls = new LinkedHashSet<>();

  private long termsMade;

  private PolynomialWriter() {}

  static Optional<PolynomialForm> write(SystemTape system) {
    try {
      return system.tape.size > MAX_NODES
          ? Optional.empty()
          : Optional.of(new PolynomialWriter().form(system));
    } catch (IllegalArgumentException pastALimit) {
      return Optional.empty();
    }
  }

  private PolynomialForm form(SystemTape system) {
    List<Polynomial> equations = new ArrayList<>();
    List<Polynomial> inequalities = new ArrayList<>();
    for (Comparison comparison : system.constraints) {
      for (Expression subterm : Tape.subterms(comparison.compared())) {
        if (!written.containsKey(subterm)) {
          written.put(subterm, counted(polynomial(subterm)));
        }
      }
      Polynomial compared = Objects.requireNonNull(written.get(comparison.compared()));
      boolean equation = SystemTape.isEquation(comparison);
      End lower = comparison.lower();
      End upper = comparison.upper();
      if (upper != null) {
        (equation ? equations : inequalities).add(compared.sub(constant(upper.at())));
      }
      if (lower != null && !equation) {
        inequalities.add(constant(lower.at()).sub(compared));
      }
    }
    inequalities.add(Polynomial.call("domain").mul(Polynomial.sum(List.copyOf(calls))));
    return new PolynomialForm(equations, inequalities);
  }

  private Polynomial counted(Polynomial polynomial) {
    termsMade += polynomial.termCount();
    if (termsMade > MAX_TERMS_MADE) {
      throw new IllegalArgumentException("too many terms");
    }
    return polynomial;
  }

  private Polynomial polynomial(Expression node) {
    List<Expression> operands = node.operands();
    if (operands.isEmpty()) {
      return node.isConstant() ? constant(node.value()) : Polynomial.variable(node.name());
    }
    Polynomial a = Objects.requireNonNull(written.get(operands.get(0)));
    Polynomial b = Objects.requireNonNull(written.get(operands.get(operands.size() - 1)));
    String function = node.operation().functionName();
    return switch (node.operation()) {
      case NEG -> a.neg();
      case ADD -> a.add(b);
      case SUB -> a.sub(b);
      case MUL, SQR -> a.mul(b);
      case DIV -> a.mul(reciprocal(b));
      case POWN -> {
        int n = b.coefficient(List.of()).numerator().intValue();
        yield n < 0 ? reciprocal(a).pow(-n) : a.pow(n);
      }
      case ABS, SIN, COS, EXP, ATAN, SINH, COSH, TANH, CBRT, SIGN, FLOOR, CEIL ->
          Polynomial.call(function, a);
      case MIN, MAX, HYPOT -> Polynomial.call(function, a, b);
      default -> operands.size() == 1 ? partial(function, a) : partial(function, a, b);
    };
  }

  private Polynomial reciprocal(Polynomial divisor) {
    Rational value = divisor.coefficient(List.of());
    return divisor.degree() == 0 && value.signum() != 0
        ? Polynomial.constant(Rational.ONE.div(value))
        : partial("recip", divisor);
  }

  private Polynomial partial(String function, Polynomial... arguments) {
    Polynomial call = Polynomial.call(function, arguments);
    calls.add(call.mul(call));
    return call;
  }

  /** Two constants that are only enclosed are the same number only if they are the same object. */
  private Polynomial constant(Constant constant) {
    Rational exact = constant.exact();
    if (exact != null) {
      return Polynomial.constant(exact);
    }
    if (!inexact.containsKey(constant)) {
      inexact.put(constant, Polynomial.call("constant" + inexact.size()));
    }
    return Objects.requireNonNull(inexact.get(constant));
  }
}
