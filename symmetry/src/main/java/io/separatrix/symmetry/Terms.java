package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The terms of a {@link JoinedSystem}, indexed so that their images can be matched. */
final class Terms {
  /** For each term its symbols in ascending order, each as often as its exponent says. */
  final int[][] factors;

  /** For each term a number that it shares with those whose coefficient has the same size. */
  final int[] magnitude;

  private final boolean[] negative;
  private final Map<Key, Integer> termByFactors = new HashMap<>();
  private final int variables;
  private final int names;
  private final List<JoinedSystem.Symbol> symbols;

  Terms(JoinedSystem system) {
    variables = system.variables;
    names = system.names;
    symbols = List.copyOf(system.symbols);
    int count = system.terms.size();
    factors = new int[count][];
    magnitude = new int[count];
    negative = new boolean[count];
    Map<Rational, Integer> magnitudes = new HashMap<>();
    for (int term = 0; term < count; term++) {
      Rational coefficient = system.terms.get(term).coefficient;
      factors[term] = system.terms.get(term).factors;
      Integer earlier = magnitudes.putIfAbsent(coefficient.abs(), term);
      magnitude[term] = earlier == null ? term : earlier;
      negative[term] = coefficient.signum() < 0;
      termByFactors.put(new Key(factors[term]), term);
    }
  }

  int symbols() {
    return symbols.size();
  }

  /** A number that the symbols share which may be exchanged. */
  int kind(int symbol) {
    return symbols.get(symbol).kind();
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
    SignEquations signs = new SignEquations(symbols());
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
    return symbols.get(symbol).signed();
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
