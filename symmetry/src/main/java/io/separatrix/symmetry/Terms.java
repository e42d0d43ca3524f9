package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A system f₁, f₂, … as the terms of the single polynomial e₁·f₁ + e₂·f₂ + … in numbered symbols:
 * the variables, then the parameters, then one eₖ for each equation. A symmetry of the system is a
 * signed permutation of the symbols that keeps those three kinds apart and this polynomial as it
 * is.
 */
final class Terms {
  private static final int MAX_SYMBOLS = 256;
  private static final int MAX_TERMS = 20_000;

  /** For each term its symbols in ascending order, each as often as its exponent says. */
  final int[][] factors;

  /** For each term a number that it shares with those whose coefficient has the same size. */
  final int[] magnitude;

  private final boolean[] negative;
  private final Map<Key, Integer> termByFactors = new HashMap<>();
  private final int variables;
  private final int names;
  private final int symbols;
  private final boolean upToSign;

  Terms(
      List<Polynomial> system, List<String> variables, List<String> parameters, boolean upToSign) {
    Map<String, Integer> symbolByName = new HashMap<>();
    number(variables, symbolByName);
    number(parameters, symbolByName);
    List<Polynomial> equations = distinct(system, upToSign);
    this.variables = variables.size();
    this.names = symbolByName.size();
    this.symbols = names + equations.size();
    this.upToSign = upToSign;
    requireAtMost(symbols, MAX_SYMBOLS, " variables, parameters and equations");
    int count = 0;
    for (Polynomial equation : equations) {
      count += equation.terms().size();
    }
    requireAtMost(count, MAX_TERMS, " terms");
    factors = new int[count][];
    magnitude = new int[count];
    negative = new boolean[count];
    Map<Rational, Integer> magnitudes = new HashMap<>();
    int term = 0;
    for (int k = 0; k < equations.size(); k++) {
      for (Map.Entry<Monomial, Rational> entry : equations.get(k).terms().entrySet()) {
        factors[term] = symbolsOf(entry.getKey(), names + k, symbolByName);
        Integer earlier = magnitudes.putIfAbsent(entry.getValue().abs(), term);
        magnitude[term] = earlier == null ? term : earlier;
        negative[term] = entry.getValue().signum() < 0;
        termByFactors.put(new Key(factors[term]), term);
        term++;
      }
    }
  }

  int symbols() {
    return symbols;
  }

  /** 0 for a variable, 1 for a parameter, 2 for an equation. */
  int kind(int symbol) {
    return symbol < variables ? 0 : symbol < names ? 1 : 2;
  }

  List<ConjugatePair> split(List<SignedPermutation> symmetries) {
    List<ConjugatePair> pairs = new ArrayList<>();
    for (SignedPermutation symmetry : symmetries) {
      pairs.add(split(symmetry));
    }
    return List.copyOf(pairs);
  }

  ConjugatePair split(SignedPermutation symmetry) {
    return new ConjugatePair(symmetry.restrict(0, variables), symmetry.restrict(variables, names));
  }

  /**
   * The conditions on the signs under which {@code image} sends terms to terms, or null if no signs
   * do. Terms with a symbol whose image is still open (negative) are left out.
   */
  @Nullable SignEquations signsFor(int[] image) {
    SignEquations signs = new SignEquations(symbols);
    for (int term = 0; term < factors.length; term++) {
      int[] moved = move(factors[term], image);
      if (moved[0] < 0) {
        continue;
      }
      Integer match = termByFactors.get(new Key(moved));
      if (match == null
          || magnitude[match] != magnitude[term]
          || !signs.add(signCarriers(term), negative[match] != negative[term])) {
        return null;
      }
    }
    return signs;
  }

  /** Whether a symmetry may negate this symbol. */
  boolean isSigned(int symbol) {
    return upToSign || symbol < names;
  }

  /** The symbols whose negation negates the term. */
  private BitSet signCarriers(int term) {
    BitSet odd = new BitSet();
    for (int symbol : factors[term]) {
      if (isSigned(symbol)) {
        odd.flip(symbol);
      }
    }
    return odd;
  }

  private static int[] move(int[] factors, int[] image) {
    int[] moved = new int[factors.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = image[factors[i]];
    }
    Arrays.sort(moved);
    return moved;
  }

  private static void number(List<String> names, Map<String, Integer> symbolByName) {
    for (String name : names) {
      if (symbolByName.put(name, symbolByName.size()) != null) {
        throw new IllegalArgumentException(
            "'" + name + "' is listed twice among the variables and parameters");
      }
    }
  }

  /** Without zeros and repeats, what a symmetry does to the names fixes what it does to the eₖ. */
  private static List<Polynomial> distinct(List<Polynomial> system, boolean upToSign) {
    List<Polynomial> equations = new ArrayList<>();
    Set<Polynomial> seen = new HashSet<>();
    for (Polynomial f : system) {
      if (!f.terms().isEmpty() && !(upToSign && seen.contains(f.neg())) && seen.add(f)) {
        equations.add(f);
      }
    }
    return equations;
  }

  private static int[] symbolsOf(
      Monomial monomial, int equation, Map<String, Integer> symbolByName) {
    int[] result = new int[monomial.factors.length + 1];
    for (int i = 0; i < monomial.factors.length; i++) {
      Integer symbol = symbolByName.get(monomial.factors[i]);
      if (symbol == null) {
        throw new IllegalArgumentException(
            "'"
                + monomial.factors[i]
                + "' occurs in a polynomial: list it as a variable or a parameter");
      }
      result[i] = symbol;
    }
    result[monomial.factors.length] = equation;
    Arrays.sort(result);
    return result;
  }

  private static void requireAtMost(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "a system with " + count + what + " in all is past the limit of " + limit);
    }
  }

  private static final class Key {
    private final int[] factors;

    Key(int[] factors) {
      this.factors = factors;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && Arrays.equals(factors, that.factors);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(factors);
    }
  }
}
