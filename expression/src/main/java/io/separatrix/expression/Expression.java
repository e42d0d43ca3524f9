package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.Polynomial;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real function of named variables.
 *
 * <p>It is undefined wherever a part of it is: nothing is simplified but arithmetic on constants,
 * so {@code x/x} is undefined at 0. Expressions are equal only if they are the same object.
 */
public final class Expression {
  private final Operation operation;
  private final List<Expression> operands;
  private final String name;
  private final @Nullable Constant constant;
  private final boolean hasVariables;

  private Expression(
      Operation operation, List<Expression> operands, String name, @Nullable Constant constant) {
    this.operation = operation;
    this.operands = operands;
    this.name = name;
    this.constant = constant;
    this.hasVariables =
        operands.isEmpty()
            ? constant == null
            : operands.get(0).hasVariables || operands.get(operands.size() - 1).hasVariables;
  }

  /**
   * Reads an expression of the set language, in which every name but {@code pi} is a variable.
   *
   * @throws SetLanguageException if the text is not an expression
   */
  public static Expression parse(String text) {
    Source source = new Source(text);
    return new ExpressionReader(source, null).read(Parser.parse(source, Lexer.tokens(source)));
  }

  /**
   * Returns a variable. Its name is a letter or '_', then also digits, and no word of the language.
   */
  public static Expression variable(String name) {
    return new Expression(Operation.VARIABLE, List.of(), Names.requireVariable(name), null);
  }

  /** Returns exactly this double, which must be finite. Note that the double 0.1 is not 1/10. */
  public static Expression constant(double value) {
    return constant(Interval.of(value));
  }

  /** Returns exactly this decimal. */
  public static Expression constant(BigDecimal value) {
    return constant(Constant.of(value));
  }

  /**
   * Returns one number, known only to lie in the interval: each verdict holds for every such
   * number. The empty interval is refused.
   */
  public static Expression constant(Interval value) {
    return constant(Constant.of(value));
  }

  static Expression constant(Constant value) {
    return new Expression(Operation.CONSTANT, List.of(), "", value);
  }

  /** Returns π. */
  public static Expression pi() {
    return constant(Interval.pi());
  }

  /** Returns the sum. */
  public Expression add(Expression other) {
    return apply(Operation.ADD, other);
  }

  /** As {@link #add(Expression)}, with exactly this finite double. */
  public Expression add(double other) {
    return add(constant(other));
  }

  /** Returns the difference. */
  public Expression sub(Expression other) {
    return apply(Operation.SUB, other);
  }

  /** As {@link #sub(Expression)}, with exactly this finite double. */
  public Expression sub(double other) {
    return sub(constant(other));
  }

  /** Returns the product. */
  public Expression mul(Expression other) {
    return apply(Operation.MUL, other);
  }

  /** As {@link #mul(Expression)}, with exactly this finite double. */
  public Expression mul(double other) {
    return mul(constant(other));
  }

  /** Returns the quotient, undefined where the divisor is 0. */
  public Expression div(Expression other) {
    return apply(Operation.DIV, other);
  }

  /** As {@link #div(Expression)}, with exactly this finite double. */
  public Expression div(double other) {
    return div(constant(other));
  }

  /** Returns the smaller of both, undefined where either is. */
  public Expression min(Expression other) {
    return apply(Operation.MIN, other);
  }

  /** Returns the larger of both, undefined where either is. */
  public Expression max(Expression other) {
    return apply(Operation.MAX, other);
  }

  /** Returns the opposite. */
  public Expression neg() {
    return apply(Operation.NEG, this);
  }

  /** Returns the square. */
  public Expression sqr() {
    return apply(Operation.SQR, this);
  }

  /** Returns the square root, undefined below 0. */
  public Expression sqrt() {
    return apply(Operation.SQRT, this);
  }

  /** Returns the absolute value. */
  public Expression abs() {
    return apply(Operation.ABS, this);
  }

  /** Returns the exponential. */
  public Expression exp() {
    return apply(Operation.EXP, this);
  }

  /** Returns the natural logarithm, undefined at 0 and below. */
  public Expression log() {
    return apply(Operation.LOG, this);
  }

  /** Returns the sine of this many radians. */
  public Expression sin() {
    return apply(Operation.SIN, this);
  }

  /** Returns the cosine of this many radians. */
  public Expression cos() {
    return apply(Operation.COS, this);
  }

  /** Returns the tangent of this many radians, undefined at its poles. */
  public Expression tan() {
    return apply(Operation.TAN, this);
  }

  /** Returns the arc sine, undefined beyond ±1. */
  public Expression asin() {
    return apply(Operation.ASIN, this);
  }

  /** Returns the arc cosine, undefined beyond ±1. */
  public Expression acos() {
    return apply(Operation.ACOS, this);
  }

  /** Returns the arc tangent. */
  public Expression atan() {
    return apply(Operation.ATAN, this);
  }

  /** Returns the hyperbolic sine. */
  public Expression sinh() {
    return apply(Operation.SINH, this);
  }

  /** Returns the hyperbolic cosine. */
  public Expression cosh() {
    return apply(Operation.COSH, this);
  }

  /** Returns the hyperbolic tangent. */
  public Expression tanh() {
    return apply(Operation.TANH, this);
  }

  /**
   * Returns the largest whole number that is at most this.
   *
   * @since 0.2
   */
  public Expression floor() {
    return apply(Operation.FLOOR, this);
  }

  /**
   * Returns the smallest whole number that is at least this.
   *
   * @since 0.2
   */
  public Expression ceil() {
    return apply(Operation.CEIL, this);
  }

  /**
   * Returns −1, 0 or 1, as this is negative, zero or positive.
   *
   * @since 0.2
   */
  public Expression sign() {
    return apply(Operation.SIGN, this);
  }

  /**
   * Returns the cube root, which has the sign of this.
   *
   * @since 0.2
   */
  public Expression cbrt() {
    return apply(Operation.CBRT, this);
  }

  /**
   * Returns the square root of the sum of both squares.
   *
   * @since 0.2
   */
  public Expression hypot(Expression other) {
    return apply(Operation.HYPOT, other);
  }

  /** Returns 1 over this, undefined at 0. */
  public Expression recip() {
    return constant(1).div(this);
  }

  /** Returns this to a whole power. Power 0 is 1, also at 0; a negative one is undefined at 0. */
  public Expression pown(int exponent) {
    if (exponent == 1) {
      return this;
    }
    return exponent == 2 ? sqr() : apply(Operation.POWN, constant(exponent));
  }

  /**
   * Returns this to a power. An exponent that is a constant whole number gives {@link #pown}, and
   * is refused beyond an int. Any other needs a positive base, or base 0 and a positive exponent.
   * If a constant exponent is only enclosed and may be whole, as in {@code x^(sqrt(2)^2)}, nothing
   * is decided at a negative base that would depend on whether it is.
   */
  public Expression pow(Expression exponent) {
    BigInteger whole = exponent.constant == null ? null : exponent.constant.whole();
    if (whole == null) {
      return apply(exponent.mayBeOneWholeNumber() ? Operation.POWC : Operation.POW, exponent);
    }
    if (whole.abs().bitLength() >= Integer.SIZE) {
      throw new IllegalArgumentException(
          "the whole exponent "
              + Source.shorten(whole.toString())
              + " is past the limit of "
              + Integer.MAX_VALUE);
    }
    return pown(whole.intValue());
  }

  private boolean mayBeOneWholeNumber() {
    if (constant == null) {
      // Without variables, this is a number that could not be proved to be defined.
      return !hasVariables;
    }
    return constant.exact() == null && !Powers.wholeIn(constant.enclosure()).isEmpty();
  }

  /** Returns, as {@code y.atan2(x)}, the angle of (x, y) in (−π, π], undefined at the origin. */
  public Expression atan2(Expression x) {
    return apply(Operation.ATAN2, x);
  }

  /** Returns this ≤ other. */
  public Comparison atMost(Expression other) {
    return Comparison.ordered(this, other, /* strict= */ false);
  }

  /** Returns this ≤ other, for exactly this finite double. */
  public Comparison atMost(double other) {
    return atMost(constant(other));
  }

  /** Returns this &lt; other. */
  public Comparison lessThan(Expression other) {
    return Comparison.ordered(this, other, /* strict= */ true);
  }

  /** Returns this &lt; other, for exactly this finite double. */
  public Comparison lessThan(double other) {
    return lessThan(constant(other));
  }

  /** Returns this ≥ other. */
  public Comparison atLeast(Expression other) {
    return other.atMost(this);
  }

  /** Returns this ≥ other, for exactly this finite double. */
  public Comparison atLeast(double other) {
    return atLeast(constant(other));
  }

  /** Returns this &gt; other. */
  public Comparison greaterThan(Expression other) {
    return other.lessThan(this);
  }

  /** Returns this &gt; other, for exactly this finite double. */
  public Comparison greaterThan(double other) {
    return greaterThan(constant(other));
  }

  /** Returns this = other. */
  public Comparison equalTo(Expression other) {
    return Comparison.equal(this, other);
  }

  /** Returns this = other, for exactly this finite double. */
  public Comparison equalTo(double other) {
    return equalTo(constant(other));
  }

  /** Returns the comparison that holds where this lies in the band, ends included. */
  public Comparison in(Band band) {
    return Comparison.within(this, band);
  }

  /**
   * Encloses the values on a box whose axes have these names, leaving out the points where this is
   * undefined. The result is empty if all of them are, or the box is.
   *
   * @throws IllegalArgumentException unless the names match the box and include this one's
   *     variables
   */
  public Interval evaluate(Box box, String... variables) {
    Tape tape = Tape.compile(this, Names.requireVariables(List.of(variables)));
    return new TapeFunction(tape).value(box);
  }

  /**
   * Expands this exactly.
   *
   * @throws IllegalArgumentException unless it is made of exact constants, {@code + - *}, division
   *     by a constant other than 0 and whole powers from 0 up, within {@link Polynomial}'s limits
   */
  public Polynomial toPolynomial() {
    return Polynomials.expand(this);
  }

  /** Returns a text in the set language, cut short with "..." after about 1,000 characters. */
  @Override
  public String toString() {
    return Printer.print(this);
  }

  /** A unary operation ignores {@code second}. */
  Expression apply(Operation next, Expression second) {
    Constant other = next.arity() == 1 ? constant : second.constant;
    Constant folded =
        constant == null || other == null ? null : Constant.fold(next, constant, other);
    if (folded != null) {
      return constant(folded);
    }
    return new Expression(
        next, next.arity() == 1 ? List.of(this) : List.of(this, second), "", null);
  }

  Operation operation() {
    return operation;
  }

  List<Expression> operands() {
    return operands;
  }

  String name() {
    return name;
  }

  boolean hasVariables() {
    return hasVariables;
  }

  boolean isConstant() {
    return constant != null;
  }

  Constant value() {
    return Objects.requireNonNull(constant);
  }
}
