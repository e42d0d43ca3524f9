package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Finds the images of the orthant x ≥ 0 under a group, and proves that no solution lies elsewhere.
 * Sets of variables are bit masks; an orthant is the set of its negative variables.
 */
final class OrthantCover {
  private static final int MAX_VARIABLES = 12;

  private record Term(int factors, int oddFactors, boolean negative) {}

  private final List<String> variables;
  private final List<List<Term>> equations = new ArrayList<>();

  OrthantCover(List<Polynomial> system, List<String> variables) {
    if (variables.size() > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "orthants in " + variables.size() + " variables are past the limit of " + MAX_VARIABLES);
    }
    this.variables = variables;
    for (Polynomial f : system) {
      // The sign of a call is not known, so a polynomial that has one proves nothing.
      if (variables.containsAll(f.variables())) {
        equations.add(f.terms().entrySet().stream().map(this::term).toList());
      }
    }
  }

  private Term term(Map.Entry<Monomial, Rational> term) {
    int factors = 0;
    int oddFactors = 0;
    for (String name : term.getKey().factors) {
      int bit = 1 << variables.indexOf(name);
      factors |= bit;
      oddFactors ^= bit;
    }
    return new Term(factors, oddFactors, term.getValue().signum() < 0);
  }

  List<SignedPermutation> from(List<ConjugatePair> generators) {
    List<SignedPermutation> cover = new ArrayList<>();
    BitSet orthants = new BitSet();
    cover.add(SignedPermutation.identity(variables.size()));
    orthants.set(0);
    for (int i = 0; i < cover.size(); i++) {
      for (ConjugatePair generator : generators) {
        SignedPermutation next = generator.sigma().compose(cover.get(i));
        int orthant = imageOfFirstOrthant(next);
        if (!orthants.get(orthant)) {
          orthants.set(orthant);
          cover.add(next);
        }
      }
    }
    for (int nonZero = (1 << variables.size()) - 1; nonZero > 0; nonZero--) {
      requireNoOtherSolution(nonZero, orthants);
    }
    return List.copyOf(cover);
  }

  private static int imageOfFirstOrthant(SignedPermutation sigma) {
    int negative = 0;
    for (int i = 0; i < sigma.dimension(); i++) {
      negative |= sigma.get(i) < 0 ? 1 << i : 0;
    }
    return negative;
  }

  /** Checks each pattern of signs in which exactly these variables are not zero. */
  private void requireNoOtherSolution(int nonZero, BitSet orthants) {
    BitSet covered = new BitSet();
    orthants.stream().forEach(orthant -> covered.set(orthant & nonZero));
    for (int negative = nonZero; negative > 0; negative = (negative - 1) & nonZero) {
      if (!covered.get(negative) && !hasNoSolution(nonZero, negative)) {
        throw new IllegalArgumentException(
            "no symmetry carries the first orthant to "
                + describe(nonZero, negative)
                + ", where the equations may have solutions");
      }
    }
  }

  private boolean hasNoSolution(int nonZero, int negative) {
    for (List<Term> equation : equations) {
      boolean somePositive = false;
      boolean someNegative = false;
      for (Term term : equation) {
        if ((term.factors & ~nonZero) == 0) {
          boolean isNegative =
              term.negative ^ (Integer.bitCount(term.oddFactors & negative) % 2 == 1);
          someNegative |= isNegative;
          somePositive |= !isNegative;
        }
      }
      if (somePositive != someNegative) {
        return true;
      }
    }
    return false;
  }

  private String describe(int nonZero, int negative) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < variables.size(); i++) {
      int bit = 1 << i;
      text.add(
          variables.get(i)
              + ((nonZero & bit) == 0 ? " = 0" : (negative & bit) == 0 ? " > 0" : " < 0"));
    }
    return text.toString();
  }
}
