package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.expression.Token.Kind;
import io.separatrix.interval.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the expressions of Minibex. As in Ibex, and unlike in the set language, powers group to the
 * left, and a sign covers the whole product after it. A fault without a place is raised as an
 * {@link IllegalArgumentException}.
 */
final class MinibexExpressions {
  private static final List<String> UNSUPPORTED =
      List.of("diff", "chi", "integer", "inf", "mid", "sup", "sinc", "saw", "trace", "cross");

  /** A function, whose body is read anew at each call. */
  record Function(List<Declaration> parameters, int body) {}

  /** A name with its size. */
  record Declaration(Token name, int rows, int columns, boolean indexed) {}

  final Map<String, ExpressionMatrix> constants = new HashMap<>();
  final Map<String, Function> functions = new HashMap<>();

  /** The variables, or within a function its parameters; then the names of each loop, inward. */
  private List<Map<String, ExpressionMatrix>> scopes = new ArrayList<>(List.of(new HashMap<>()));

  private final MinibexTokens tokens;

  /** Both roundings of the ends of each constant that was written as an interval. */
  private final IdentityHashMap<Expression, Band> intervals = new IdentityHashMap<>();

  private final ExpressionMatrix pi = ExpressionMatrix.of(Expression.pi());

  MinibexExpressions(MinibexTokens tokens) {
    this.tokens = tokens;
  }

  void define(String name, ExpressionMatrix value) {
    scopes.get(scopes.size() - 1).put(name, value);
  }

  boolean knows(String name) {
    return find(name) != null || functions.containsKey(name);
  }

  private @Nullable ExpressionMatrix find(String name) {
    for (int i = scopes.size() - 1; i >= 0; i--) {
      if (scopes.get(i).containsKey(name)) {
        return scopes.get(i).get(name);
      }
    }
    return name.equals("pi") ? pi : constants.get(name);
  }

  ExpressionMatrix sum() {
    ExpressionMatrix sum = product();
    while (tokens.sees("+") || tokens.sees("-")) {
      BinaryOperator<Expression> operation =
          tokens.take().is("+") ? Expression::add : Expression::sub;
      sum = counted(sum.combine(product(), operation));
    }
    return sum;
  }

  private ExpressionMatrix product() {
    ExpressionMatrix product = power();
    while (tokens.sees("*") || tokens.sees("/")) {
      boolean times = tokens.take().is("*");
      ExpressionMatrix factor = power();
      tokens.spend(product.costOfTimes(factor) - 1);
      product = times ? product.times(factor) : product.map(entry -> entry.div(factor.scalar()));
    }
    return product;
  }

  private ExpressionMatrix power() {
    ExpressionMatrix power = indexed();
    while (tokens.sees("^") || tokens.sees("'")) {
      power =
          tokens.take().is("'")
              ? counted(power.transpose())
              : ExpressionMatrix.of(power.scalar().pow(indexed().scalar()));
    }
    return power;
  }

  private ExpressionMatrix indexed() {
    tokens.enter();
    ExpressionMatrix value = primary();
    while (tokens.sees("(") || tokens.sees("[")) {
      int first = tokens.take().is("(") ? 1 : 0;
      boolean ofRow = value.rows() == 1 && !tokens.peekSecond().is(",");
      int[] span = span(first, ofRow ? value.columns() : value.rows());
      if (tokens.accept(",")) {
        value = value.part(span, span(first, value.columns()));
      } else if (value.rows() == 1) {
        value = value.part(new int[2], span);
      } else {
        value = value.part(span, new int[] {0, value.columns() - 1});
      }
      tokens.spend(value.size() - 1);
      tokens.expect(first == 1 ? ")" : "]");
    }
    tokens.leave();
    return value;
  }

  /** Reads i, i:j or a lone colon, and counts from 0 what the text counts from {@code first}. */
  private int[] span(int first, int count) {
    if (tokens.accept(":")) {
      return new int[] {0, count - 1};
    }
    int from = whole() - first;
    return new int[] {from, tokens.accept(":") ? whole() - first : from};
  }

  int whole() {
    Token start = tokens.peek();
    Expression value = sum().scalar();
    BigInteger whole = value.isConstant() ? value.value().whole() : null;
    if (whole == null || whole.bitLength() >= Integer.SIZE - 1) {
      throw tokens.source.error(start.offset(), "expected a constant whole number below 2^30");
    }
    return whole.intValue();
  }

  private ExpressionMatrix primary() {
    Token token = tokens.peek();
    if (token.kind() == Kind.NUMBER) {
      return ExpressionMatrix.of(ExpressionReader.number(tokens.source, tokens.take()));
    }
    if (token.kind() == Kind.NAME) {
      return named(tokens.take());
    }
    if (tokens.accept("-")) {
      return counted(product().map(Expression::neg));
    }
    if (tokens.accept("+")) {
      return product();
    }
    if (tokens.accept("[")) {
      return ExpressionMatrix.of(interval());
    }
    if (tokens.accept("(")) {
      return vector();
    }
    throw token.is("<")
        ? tokens.error("an interval written <centre,radius> is not supported")
        : tokens.expected("a number, a name or '('");
  }

  private ExpressionMatrix vector() {
    List<ExpressionMatrix> parts = new ArrayList<>(List.of(sum()));
    boolean row = tokens.sees(",");
    while (tokens.accept(row ? "," : ";")) {
      parts.add(counted(sum()));
    }
    tokens.expect(")");
    if (!row) {
      return counted(ExpressionMatrix.stack(parts));
    }
    parts.replaceAll(ExpressionMatrix::transpose);
    return counted(ExpressionMatrix.stack(parts).transpose());
  }

  private Expression interval() {
    Interval lower = end(/* upper= */ false);
    tokens.expect(",");
    Interval upper = end(/* upper= */ true);
    Expression constant = uncertain(ExpressionReader.between(lower, upper));
    tokens.expect("]");
    return constant;
  }

  private @Nullable Interval end(boolean upper) {
    if (tokens.sees(upper ? "+" : "-") && tokens.peekSecond().text().equals("oo")) {
      tokens.take();
      tokens.take();
      return null;
    }
    return upper && tokens.accept("oo") ? null : constant(sum().scalar()).enclosure();
  }

  private Expression uncertain(Band band) {
    Expression constant = Expression.constant(band.possible());
    intervals.put(constant, band);
    return constant;
  }

  /** An interval that fills a vector stands for another number in each entry. */
  Expression anotherLike(Expression constant) {
    Band band = intervals.get(constant);
    return band != null
        ? uncertain(band)
        : constant(constant).exact() == null
            ? Expression.constant(constant.value().enclosure())
            : constant;
  }

  boolean isInterval(Expression expression) {
    return intervals.containsKey(expression);
  }

  /** The range that an interval or one constant stands for. */
  Band band(Expression constant) {
    Interval value = constant(constant).enclosure();
    return intervals.getOrDefault(constant, Band.between(value, value));
  }

  private static Constant constant(Expression expression) {
    if (!expression.isConstant()) {
      throw new IllegalArgumentException("expected a constant that has a value");
    }
    return expression.value();
  }

  private ExpressionMatrix named(Token token) {
    String name = token.text();
    ExpressionMatrix value = find(name);
    if (value != null) {
      return value;
    }
    if (!tokens.accept("(")) {
      List<String> known = new ArrayList<>(constants.keySet());
      scopes.forEach(scope -> known.addAll(scope.keySet()));
      throw tokens.source.error(
          token.offset(),
          name.equals("oo")
              ? "oo can only end an interval, as in [0,oo]"
              : Names.unknown("name", name, known));
    }
    Function function = functions.get(name);
    if (function == null && UNSUPPORTED.contains(name)) {
      throw tokens.source.error(token.offset(), "the operator " + name + " is not supported");
    }
    if (function == null && name.equals("sum")) {
      List<ExpressionMatrix> terms = new ArrayList<>();
      repeat(",", () -> terms.add(sum()), ")", "(");
      return terms.stream()
          .reduce((a, b) -> counted(a.combine(b, Expression::add)))
          .orElse(ExpressionMatrix.of(Expression.constant(0)));
    }
    List<ExpressionMatrix> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (tokens.accept(","));
    tokens.expect(")");
    return function != null
        ? apply(token, function, arguments)
        : at(token, () -> builtIn(name, arguments));
  }

  private static ExpressionMatrix builtIn(String name, List<ExpressionMatrix> matrices) {
    List<Expression> arguments = matrices.stream().map(ExpressionMatrix::scalar).toList();
    Expression x = arguments.get(0);
    return ExpressionMatrix.of(
        switch (arguments.size() == 1 ? name : "") {
          case "ln" -> x.log();
          case "asinh" -> x.add(x.sqr().add(1).sqrt()).log();
          case "acosh" -> x.add(x.sqr().sub(1).sqrt()).log();
          case "atanh" -> x.add(1).log().sub(x.neg().add(1).log()).div(2);
          default -> {
            if (!Functions.NAMES.contains(name)) {
              throw new IllegalArgumentException(Names.unknown("function", name, Functions.NAMES));
            }
            yield Functions.call(name, arguments);
          }
        });
  }

  private ExpressionMatrix apply(Token call, Function function, List<ExpressionMatrix> arguments) {
    if (arguments.size() != function.parameters.size()) {
      throw tokens.source.error(
          call.offset(),
          "the number of arguments of "
              + call.text()
              + " is "
              + function.parameters.size()
              + ", not "
              + arguments.size());
    }
    List<Map<String, ExpressionMatrix>> outside = scopes;
    scopes = new ArrayList<>(List.of(new HashMap<>()));
    for (int i = 0; i < arguments.size(); i++) {
      Declaration parameter = function.parameters.get(i);
      ExpressionMatrix argument = arguments.get(i);
      define(
          parameter.name.text(),
          counted(at(call, () -> argument.as(parameter.rows, parameter.columns))));
    }
    int after = tokens.position();
    tokens.moveTo(function.body);
    while (!tokens.accept("return")) {
      assign();
      tokens.expect(";");
    }
    ExpressionMatrix result = sum();
    tokens.accept(";");
    tokens.expect("end");
    tokens.moveTo(after);
    scopes = outside;
    return result;
  }

  /** Reads {@code name = value}. */
  void assign() {
    String name = tokens.name().text();
    tokens.expect("=");
    define(name, sum());
  }

  /**
   * Reads {@code i = from:to} and a separator, and then a body with its closing word for each i.
   */
  void repeat(String separator, Runnable body, String closing, String opening) {
    String name = tokens.name().text();
    tokens.expect("=");
    int from = whole();
    tokens.expect(":");
    int to = whole();
    tokens.expect(separator);
    tokens.spend(Math.max(0L, to - (long) from));
    if (from > to) {
      tokens.skipTo(closing, opening);
    }
    int start = tokens.position();
    for (int i = from; i <= to; i++) {
      tokens.moveTo(start);
      scopes.add(new HashMap<>());
      define(name, ExpressionMatrix.of(Expression.constant(i)));
      body.run();
      tokens.expect(closing);
      scopes.remove(scopes.size() - 1);
    }
  }

  private ExpressionMatrix counted(ExpressionMatrix value) {
    tokens.spend(value.size() - 1);
    return value;
  }

  private ExpressionMatrix at(Token token, Supplier<ExpressionMatrix> action) {
    return tokens.source.at(Node.of(Node.Kind.NAME, token, List.of()), action);
  }
}
