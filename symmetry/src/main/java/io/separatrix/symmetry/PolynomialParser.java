package io.separatrix.symmetry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Recursive descent over sums of products of powers. */
final class PolynomialParser {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_NESTING = 100;
  private static final long MAX_WORK = 1_000_000;
  private static final int EXCERPT = 30;

  private final String text;
  private int position;
  private int nesting;
  private long work;

  private PolynomialParser(String text) {
    this.text = text;
  }

  static Polynomial parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a polynomial of " + text.length() + " characters is past the limit of " + MAX_LENGTH);
    }
    PolynomialParser parser = new PolynomialParser(text);
    try {
      Polynomial result = parser.sum();
      if (parser.position < text.length()) {
        throw parser.expected("an operator (+ - * / ^)");
      }
      return result;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + parser.place(), e);
    }
  }

  private Polynomial sum() {
    List<Polynomial> summands = new ArrayList<>();
    do {
      summands.add(product());
    } while (peek() == '+' || peek() == '-');
    return Polynomial.sum(summands);
  }

  /** Each operation is limited on its own; this limits how many large ones a text can ask for. */
  private void spend(long pairsOfTerms) {
    work += pairsOfTerms;
    if (work > MAX_WORK) {
      throw new IllegalArgumentException(
          "expanding is too much work: the limit is " + MAX_WORK + " pairs of terms");
    }
  }

  private Polynomial product() {
    Polynomial product = signedPower();
    while (peek() == '*' || peek() == '/') {
      Polynomial factor = text.charAt(position++) == '*' ? signedPower() : reciprocal();
      long pairs = product.weight() * factor.weight();
      product = product.mul(factor);
      spend(pairs);
    }
    return product;
  }

  private Polynomial reciprocal() {
    int start = position;
    Polynomial divisor = signedPower();
    Rational value = divisor.coefficient(List.of());
    if (divisor.degree() > 0 || value.signum() == 0) {
      position = start;
      throw new IllegalArgumentException("a polynomial can only be divided by a non-zero constant");
    }
    return Polynomial.constant(Rational.ONE.div(value));
  }

  private Polynomial signedPower() {
    boolean negative = false;
    while (peek() == '+' || peek() == '-') {
      negative ^= text.charAt(position++) == '-';
    }
    Polynomial power = atom();
    if (peek() == '^') {
      position++;
      Polynomial base = power;
      int exponent = exponent();
      power = base.pow(exponent);
      // A power takes at most this many products, none of them larger than the last.
      spend(Math.min(exponent, Polynomial.MAX_DEGREE) * base.weight() * power.weight());
      if (peek() == '^') {
        throw new IllegalArgumentException("a power of a power needs parentheses");
      }
    }
    return negative ? power.neg() : power;
  }

  private int exponent() {
    if (!isDigit(peek())) {
      throw expected("a whole number as exponent");
    }
    int start = position;
    skipDigits();
    if (position - start > 9 || at(position) == '.') {
      position = start;
      throw new IllegalArgumentException("an exponent is a whole number of at most 9 digits");
    }
    return Integer.parseInt(text.substring(start, position));
  }

  private Polynomial atom() {
    char first = peek();
    if (first == '(') {
      return parenthesised();
    }
    if (isDigit(first) || (first == '.' && isDigit(at(position + 1)))) {
      return number();
    }
    if (!Character.isLetter(first) && first != '_') {
      throw expected("a number, a name or '('");
    }
    int start = position;
    while (Character.isLetterOrDigit(at(position)) || at(position) == '_') {
      position++;
    }
    String name = text.substring(start, position);
    if (peek() == '(') {
      position = start;
      throw new IllegalArgumentException(
          "a polynomial has no function such as " + name + "(); write a product with '*'");
    }
    return Polynomial.variable(name);
  }

  private Polynomial parenthesised() {
    if (++nesting > MAX_NESTING) {
      throw new IllegalArgumentException("parentheses nest at most " + MAX_NESTING + " deep");
    }
    position++;
    Polynomial inner = sum();
    if (peek() != ')') {
      throw expected("an operator or ')'");
    }
    position++;
    nesting--;
    return inner;
  }

  private Polynomial number() {
    int start = position;
    skipDigits();
    if (at(position) == '.') {
      position++;
      skipDigits();
    }
    if (at(position) == 'e' || at(position) == 'E') {
      int digits = position + (at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1);
      if (isDigit(at(digits))) {
        position = digits;
        skipDigits();
      }
    }
    try {
      return Polynomial.constant(Rational.of(new BigDecimal(text.substring(start, position))));
    } catch (IllegalArgumentException e) {
      position = start;
      throw new IllegalArgumentException("a number is too long, too large or too small", e);
    }
  }

  private void skipDigits() {
    while (isDigit(at(position))) {
      position++;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  /** Skips spaces and shows the next character. */
  private char peek() {
    while (Character.isWhitespace(at(position))) {
      position++;
    }
    return at(position);
  }

  private IllegalArgumentException expected(String what) {
    String found =
        position < text.length()
            ? "'" + Character.toString(text.codePointAt(position)) + "'"
            : "the end";
    return new IllegalArgumentException("expected " + what + " but found " + found);
  }

  private String place() {
    int from = Math.max(0, position - EXCERPT);
    int to = Math.min(text.length(), position + EXCERPT);
    String excerpt =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    return ", at character " + (position + 1) + " of \"" + excerpt + "\"";
  }
}
