package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in named variables with exact rational coefficients, always expanded.
 *
 * <p>Limits: 10,000 terms, degree 64, 16,384 bits in a coefficient, and 250,000 pairs of terms in
 * one product (fewer where coefficients are long). Past any of them an operation throws {@link
 * IllegalArgumentException}.
 */
public final class Polynomial {
  static final int MAX_DEGREE = 64;
  private static final int MAX_TERMS = 10_000;
  private static final int MAX_COEFFICIENT_BITS = 16_384;
  private static final long MAX_PRODUCT_WEIGHT = 250_000;

  /** No coefficient is zero. */
  private final SortedMap<Monomial, Rational> terms;

  private Polynomial(SortedMap<Monomial, Rational> terms) {
    this.terms = terms;
  }

  /** The polynomial that is one variable; an empty name is refused. */
  public static Polynomial variable(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a variable's name cannot be empty");
    }
    return term(new Monomial(new String[] {name}), Rational.ONE);
  }

  /** A constant integer. */
  public static Polynomial constant(long value) {
    return constant(Rational.of(value));
  }

  /** A constant. */
  public static Polynomial constant(Rational value) {
    return term(Monomial.ONE, value);
  }

  /**
   * Reads text such as {@code q0 + q1*x - (x - 0.5)^2/3}: names, exact decimals, parentheses,
   * {@code + - *}, division by a constant, and {@code ^} with a whole number. Parentheses nest at
   * most 100 deep, and the text has at most 100,000 characters. An error states its position.
   */
  public static Polynomial parse(String text) {
    return PolynomialParser.parse(text);
  }

  /**
   * Reads as {@link #parse} does, and also the functions of the set language, any divisor and any
   * exponent, as in {@code abs(x)^2.5 + abs(y)^2.5 - 1}. Each becomes a {@link #call}.
   *
   * @since 0.2
   */
  public static Polynomial parseWithFunctions(String text) {
    return PolynomialParser.parseWithFunctions(text);
  }

  /**
   * A function of polynomials, as a variable whose name is the call's text. {@link Symmetries} and
   * {@link ConjugatePairs} look inside it, and know which functions of the set language are even or
   * odd. Any other name stands for a function of which nothing is known, or without arguments for a
   * constant.
   *
   * @throws IllegalArgumentException if the text has more than 10,000 characters
   * @since 0.2
   */
  public static Polynomial call(String function, Polynomial... arguments) {
    return new FunctionCall(function, List.of(arguments)).toPolynomial();
  }

  private static Polynomial term(Monomial monomial, Rational coefficient) {
    TreeMap<Monomial, Rational> terms = new TreeMap<>();
    accumulate(terms, monomial, coefficient);
    return new Polynomial(terms);
  }

  /** The sum. */
  public Polynomial add(Polynomial other) {
    return sum(List.of(this, other));
  }

  /**
   * The sum of any number, in less time than adding them one by one.
   *
   * @since 0.2
   */
  public static Polynomial sum(List<Polynomial> summands) {
    TreeMap<Monomial, Rational> sum = new TreeMap<>();
    for (Polynomial summand : summands) {
      for (Map.Entry<Monomial, Rational> term : summand.terms.entrySet()) {
        accumulate(sum, term.getKey(), term.getValue());
      }
    }
    return new Polynomial(sum);
  }

  /** The difference. */
  public Polynomial sub(Polynomial other) {
    return add(other.neg());
  }

  /** The opposite. */
  public Polynomial neg() {
    TreeMap<Monomial, Rational> opposite = new TreeMap<>(terms);
    for (Map.Entry<Monomial, Rational> term : opposite.entrySet()) {
      term.setValue(term.getValue().neg());
    }
    return new Polynomial(opposite);
  }

  /** The product. */
  public Polynomial mul(Polynomial other) {
    requireDegree(degree() + other.degree());
    if (weight() * other.weight() > MAX_PRODUCT_WEIGHT) {
      throw new IllegalArgumentException(
          "a product of polynomials with "
              + terms.size()
              + " and "
              + other.terms.size()
              + " terms is too large to expand: the limit is "
              + MAX_PRODUCT_WEIGHT
              + " pairs of terms, fewer with long coefficients");
    }
    TreeMap<Monomial, Rational> product = new TreeMap<>();
    for (Map.Entry<Monomial, Rational> a : terms.entrySet()) {
      for (Map.Entry<Monomial, Rational> b : other.terms.entrySet()) {
        accumulate(product, a.getKey().mul(b.getKey()), a.getValue().mul(b.getValue()));
      }
    }
    return new Polynomial(product);
  }

  /** The power; exponent 0 gives 1, also for the zero polynomial, and a negative one is refused. */
  public Polynomial pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("a polynomial's exponent cannot be negative: " + exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? constant(1) : this;
    }
    requireDegree((long) degree() * exponent);
    if (terms.size() <= 1 && exponent % 2 == 0) {
      return mul(this).pow(exponent / 2);
    }
    // With several terms, squaring would multiply far more pairs of terms than this does.
    return pow(exponent - 1).mul(this);
  }

  /** The total degree; 0 for a constant, zero included. */
  public int degree() {
    return terms.isEmpty() ? 0 : terms.firstKey().factors.length;
  }

  /**
   * The number of terms; 0 for the zero polynomial.
   *
   * @since 0.2
   */
  public int termCount() {
    return terms.size();
  }

  /** The names that occur after expansion, in alphabetical order; none for a constant. */
  public List<String> variables() {
    TreeSet<String> names = new TreeSet<>();
    for (Monomial monomial : terms.keySet()) {
      Collections.addAll(names, monomial.factors);
    }
    return List.copyOf(names);
  }

  /**
   * The coefficient of the monomial in which each of {@code variables} has its exponent and no
   * other name occurs; zero if there is no such term.
   */
  public Rational coefficient(List<String> variables, int... exponents) {
    if (variables.size() != exponents.length) {
      throw new IllegalArgumentException(
          "the exponents " + Arrays.toString(exponents) + " do not match " + variables);
    }
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] < 0) {
        throw new IllegalArgumentException("an exponent cannot be negative: " + exponents[i]);
      }
      for (int power = Math.min(exponents[i], MAX_DEGREE + 1); power > 0; power--) {
        factors.add(variables.get(i));
      }
    }
    Collections.sort(factors);
    return terms.getOrDefault(new Monomial(factors.toArray(new String[0])), Rational.ZERO);
  }

  Map<Monomial, Rational> terms() {
    return terms;
  }

  /** The number of terms, with a long coefficient counted several times. */
  long weight() {
    long weight = 0;
    for (Rational coefficient : terms.values()) {
      weight += 1 + bits(coefficient) / 128;
    }
    return weight;
  }

  private static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }

  private static void requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new IllegalArgumentException(
          "a polynomial of degree " + degree + " is past the limit of " + MAX_DEGREE);
    }
  }

  private static void accumulate(Map<Monomial, Rational> terms, Monomial monomial, Rational value) {
    Rational before = terms.get(monomial);
    Rational sum = before == null ? value : before.add(value);
    if (sum.signum() == 0) {
      terms.remove(monomial);
      return;
    }
    if (bits(sum) > MAX_COEFFICIENT_BITS) {
      throw new IllegalArgumentException(
          "a coefficient of " + bits(sum) + " bits is past the limit of " + MAX_COEFFICIENT_BITS);
    }
    terms.put(monomial, sum);
    if (terms.size() > MAX_TERMS) {
      throw new IllegalArgumentException("a polynomial has at most " + MAX_TERMS + " terms");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** Such as {@code x^2 - 1/2*x*y + 3}, which {@link #parse} reads back. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      boolean negative = term.getValue().signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      Rational size = term.getValue().abs();
      if (term.getKey().equals(Monomial.ONE)) {
        text.append(size);
      } else if (size.equals(Rational.ONE)) {
        text.append(term.getKey());
      } else {
        text.append(size).append('*').append(term.getKey());
      }
    }
    return terms.isEmpty() ? "0" : text.toString();
  }
}
