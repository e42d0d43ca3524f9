package io.separatrix.symmetry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Recursive descent over sums of products of powers. */
final class PolynomialParser {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_NESTING = 100;
  private static final long MAX_WORK = 1_000_000;
  private static final int EXCERPT = 30;

  /** Which functions a text may call. */
  private enum Calls {
    NONE,
    KNOWN,
    ANY
  }

  private final String text;
  private final Calls calls;
  private int position;
  private int nesting;
  private long work;

  private PolynomialParser(String text, Calls calls) {
    this.text = text;
    this.calls = calls;
  }

  static Polynomial parse(String text) {
    return parse(text, Calls.NONE);
  }

  static Polynomial parseWithFunctions(String text) {
    return parse(text, Calls.KNOWN);
  }

  /** Reads back the name that a call gave itself. */
  static FunctionCall parseCall(String name) {
    PolynomialParser parser = new PolynomialParser(name, Calls.ANY);
    return parser.callOf(parser.name());
  }

  private static Polynomial parse(String text, Calls calls) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a polynomial of " + text.length() + " characters is past the limit of " + MAX_LENGTH);
    }
    PolynomialParser parser = new PolynomialParser(text, calls);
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
    if (divisor.degree() > 0 && calls != Calls.NONE) {
      return Polynomial.call("recip", divisor);
    }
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
      power = calls == Calls.NONE ? wholePower(power, exponent()) : anyPower(power);
      if (peek() == '^') {
        throw new IllegalArgumentException("a power of a power needs parentheses");
      }
    }
    return negative ? power.neg() : power;
  }

  private Polynomial wholePower(Polynomial base, int exponent) {
    Polynomial power = base.pow(exponent);
    // A power takes at most this many products, none of them larger than the last.
    spend(Math.min(exponent, Polynomial.MAX_DEGREE) * base.weight() * power.weight());
    return power;
  }

  private Polynomial anyPower(Polynomial base) {
    boolean negative = peek() == '-';
    position += negative ? 1 : 0;
    return power(base, negative ? atom().neg() : atom());
  }

  private Polynomial power(Polynomial base, Polynomial exponent) {
    Rational value = exponent.coefficient(List.of());
    if (exponent.degree() > 0 || !value.denominator().equals(BigInteger.ONE)) {
      return Polynomial.call("pow", base, exponent);
    }
    if (value.numerator().abs().compareTo(BigInteger.TEN.pow(9)) >= 0) {
      throw new IllegalArgumentException("a whole exponent has at most 9 digits");
    }
    int whole = value.numerator().intValue();
    return wholePower(whole < 0 ? Polynomial.call("recip", base) : base, Math.abs(whole));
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
    String name = name();
    if (peek() != '(') {
      return Polynomial.variable(name);
    }
    int arity = FunctionCall.arity(name);
    if (calls == Calls.NONE || (calls == Calls.KNOWN && arity == 0)) {
      position = start;
      throw new IllegalArgumentException(
          "a polynomial has no function such as " + name + "(); write a product with '*'");
    }
    FunctionCall call = callOf(name);
    List<Polynomial> arguments = call.arguments();
    if (calls == Calls.KNOWN && arguments.size() != arity) {
      position = start;
      throw new IllegalArgumentException(
          name
              + (arity == 1 ? " takes 1 argument" : " takes 2 arguments")
              + ", not "
              + arguments.size());
    }
    return calls == Calls.KNOWN && name.equals("pow")
        ? power(arguments.get(0), arguments.get(1))
        : call.toPolynomial();
  }

  private String name() {
    int start = position;
    while (Character.isLetterOrDigit(at(position)) || at(position) == '_') {
      position++;
    }
    return text.substring(start, position);
  }

  private FunctionCall callOf(String function) {
    open();
    List<Polynomial> arguments = new ArrayList<>();
    if (peek() != ')') {
      arguments.add(sum());
    }
    while (peek() == ',') {
      position++;
      arguments.add(sum());
    }
    close();
    return new FunctionCall(function, arguments);
  }

  private Polynomial parenthesised() {
    open();
    Polynomial inner = sum();
    close();
    return inner;
  }

  private void open() {
    if (peek() != '(') {
      throw expected("'('");
    }
    if (++nesting > MAX_NESTING) {
      throw new IllegalArgumentException("parentheses nest at most " + MAX_NESTING + " deep");
    }
    position++;
  }

  private void close() {
    if (peek() != ')') {
      throw expected("an operator or ')'");
    }
    position++;
    nesting--;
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
