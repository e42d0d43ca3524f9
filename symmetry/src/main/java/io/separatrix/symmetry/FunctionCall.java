package io.separatrix.symmetry;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A function of polynomials, which stands in other polynomials as a variable whose name is its own
 * text, such as {@code abs(x - y)}. Equal calls get equal names.
 */
record FunctionCall(String function, List<Polynomial> arguments) {
  private static final List<String> EVEN = List.of("abs", "cos", "cosh");
  private static final List<String> ODD =
      List.of("sin", "tan", "asin", "atan", "sinh", "tanh", "cbrt", "sign", "recip");
  private static final List<String> OTHER =
      List.of("sqrt", "exp", "log", "acos", "floor", "ceil", "sqr");
  private static final List<String> BINARY = List.of("pow", "atan2", "min", "max", "hypot");

  /** Nested calls repeat their arguments' texts. */
  private static final int MAX_NAME_LENGTH = 10_000;

  /** The number of arguments of a function that texts may call, or 0 for any other name. */
  static int arity(String function) {
    boolean unary = EVEN.contains(function) || ODD.contains(function) || OTHER.contains(function);
    return unary ? 1 : BINARY.contains(function) ? 2 : 0;
  }

  /** The call that a variable's name spells, or null if it is a plain name. */
  static @Nullable FunctionCall named(String name) {
    return name.endsWith(")") ? PolynomialParser.parseCall(name) : null;
  }

  boolean isEven() {
    return arguments.size() == 1 && EVEN.contains(function);
  }

  boolean isOdd() {
    return arguments.size() == 1 && ODD.contains(function);
  }

  Polynomial toPolynomial() {
    if (arguments.size() != arity(function) || arguments.isEmpty()) {
      return asVariable();
    }
    Polynomial a = arguments.get(0);
    Polynomial b = arguments.get(arguments.size() - 1);
    // The functions that do not mind the order of their arguments are written so as to show it.
    return switch (function) {
      case "sqr" -> a.mul(a);
      case "hypot" -> Polynomial.call("sqrt", a.mul(a).add(b.mul(b)));
      case "min" -> half(a.add(b).sub(Polynomial.call("abs", a.sub(b))));
      case "max" -> half(a.add(b).add(Polynomial.call("abs", a.sub(b))));
      default -> {
        if (!((isEven() || isOdd()) && startsNegative(a))) {
          yield asVariable();
        }
        Polynomial mirrored = Polynomial.call(function, a.neg());
        yield isEven() ? mirrored : mirrored.neg();
      }
    };
  }

  private static Polynomial half(Polynomial f) {
    return f.mul(Polynomial.constant(Rational.ONE.div(Rational.of(2))));
  }

  private static boolean startsNegative(Polynomial f) {
    return !f.terms().isEmpty() && f.terms().values().iterator().next().signum() < 0;
  }

  private Polynomial asVariable() {
    StringJoiner name = new StringJoiner(", ", function + "(", ")");
    for (Polynomial argument : arguments) {
      name.add(argument.toString());
    }
    if (name.length() > MAX_NAME_LENGTH) {
      throw new IllegalArgumentException(
          "a call of " + function + " is past the limit of " + MAX_NAME_LENGTH + " characters");
    }
    return Polynomial.variable(name.toString());
  }
}
