package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a system f₁, f₂, … as the single polynomial e₁·f₁ + e₂·f₂ + … in numbered symbols: the
 * variables, then the parameters, then the rest. A symmetry of the system is a signed permutation
 * of the symbols that keeps their kinds apart and this polynomial as it is.
 *
 * <p>A call g(p) is a symbol u of g's kind. Its argument joins the system as d·p with a new symbol
 * d, and a term ℓ·u·d ties both together, where ℓ never moves. If g is odd, u and d can so change
 * sign together. If g is even, d alone can, and the term is ℓ·u·d². Otherwise neither can.
 */
final class JoinedSystem {
  private static final int MAX_SYMBOLS = 256;
  private static final int MAX_CALLS = 256;
  private static final int MAX_TERMS = 20_000;

  /** Symbols in ascending order, each as often as its exponent says, and their coefficient. */
  static final class Term {
    final int[] factors;
    final Rational coefficient;

    Term(Rational coefficient, int... factors) {
      this.factors = factors;
      this.coefficient = coefficient;
      Arrays.sort(factors);
    }
  }

  /** Only symbols of one kind are exchanged, and only a signed one is negated. */
  record Symbol(int kind, boolean signed) {}

  final List<Term> terms = new ArrayList<>();
  final List<Symbol> symbols = new ArrayList<>();
  final int variables;
  final int names;

  private final Map<String, Integer> symbolByName = new HashMap<>();
  private final Map<String, Integer> kinds = new HashMap<>();
  private int calls;
  private int link = -1;

  JoinedSystem(
      List<Polynomial> equations,
      List<Polynomial> inequalities,
      List<String> variables,
      List<String> parameters) {
    number(variables, "a variable");
    number(parameters, "a parameter");
    this.variables = variables.size();
    this.names = symbols.size();
    List<Polynomial> system = distinct(equations, /* upToSign= */ true);
    int signed = system.size();
    system.addAll(distinct(inequalities, /* upToSign= */ false));
    requireAtMost(names + system.size(), MAX_SYMBOLS, " variables, parameters and equations");
    int count = 0;
    for (int k = 0; k < system.size(); k++) {
      newSymbol(k < signed ? "an equation" : "an inequality", k < signed);
      count += system.get(k).terms().size();
    }
    requireAtMost(count, MAX_TERMS, " terms");
    for (int k = 0; k < system.size(); k++) {
      join(system.get(k), names + k);
    }
  }

  private void number(List<String> list, String kind) {
    kinds.put(kind, kinds.size());
    for (String name : list) {
      if (symbolByName.put(name, newSymbol(kind, true)) != null) {
        throw new IllegalArgumentException(
            "'" + name + "' is listed twice among the variables and parameters");
      }
    }
  }

  private int newSymbol(String kind, boolean signed) {
    Integer earlier = kinds.putIfAbsent(kind, kinds.size());
    symbols.add(new Symbol(earlier == null ? kinds.size() - 1 : earlier, signed));
    return symbols.size() - 1;
  }

  /** Without zeros and repeats, what a symmetry does to the names fixes what it does to the eₖ. */
  private static List<Polynomial> distinct(List<Polynomial> system, boolean upToSign) {
    List<Polynomial> kept = new ArrayList<>();
    Set<Polynomial> seen = new HashSet<>();
    for (Polynomial f : system) {
      if (!f.terms().isEmpty() && !(upToSign && seen.contains(f.neg())) && seen.add(f)) {
        kept.add(f);
      }
    }
    return kept;
  }

  private void join(Polynomial f, int multiplier) {
    for (Map.Entry<Monomial, Rational> term : f.terms().entrySet()) {
      String[] factors = term.getKey().factors;
      int[] numbered = new int[factors.length + 1];
      for (int i = 0; i < factors.length; i++) {
        numbered[i] = symbolOf(factors[i]);
      }
      numbered[factors.length] = multiplier;
      terms.add(new Term(term.getValue(), numbered));
    }
    requireAtMost(terms.size(), MAX_TERMS, " terms");
  }

  private int symbolOf(String name) {
    Integer known = symbolByName.get(name);
    if (known != null) {
      return known;
    }
    FunctionCall call = FunctionCall.named(name);
    if (call == null) {
      throw new IllegalArgumentException(
          "'" + name + "' occurs in a polynomial: list it as a variable or a parameter");
    }
    requireAtMost(++calls, MAX_CALLS, " different calls of functions");
    link = link < 0 ? newSymbol("the link", false) : link;
    // A sign that no term ties down would count as a symmetry of its own.
    boolean tied = !call.arguments().contains(Polynomial.constant(0));
    int value = newSymbol(call.function(), tied && call.isOdd());
    symbolByName.put(name, value);
    for (int i = 0; i < call.arguments().size(); i++) {
      int argument = newSymbol("argument " + i, tied && (call.isOdd() || call.isEven()));
      terms.add(
          call.isEven()
              ? new Term(Rational.ONE, link, value, argument, argument)
              : new Term(Rational.ONE, link, value, argument));
      join(call.arguments().get(i), argument);
    }
    return value;
  }

  private static void requireAtMost(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "a system with " + count + what + " in all is past the limit of " + limit);
    }
  }
}
