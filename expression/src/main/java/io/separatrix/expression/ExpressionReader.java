package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.expression.Node.Kind;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads syntax as expressions, constants and bands. */
final class ExpressionReader {
  /** Reading a number takes time quadratic in its length. */
  private static final int MAX_NUMBER_LENGTH = 1100;

  /** What brackets write; null stands for an infinite end. */
  record Ends(@Nullable Expression lower, @Nullable Expression upper) {}

  private final Source source;
  private final @Nullable List<String> variables;

  /**
   * @param variables the names in scope: null for any name, and none where a constant is wanted
   */
  ExpressionReader(Source source, @Nullable List<String> variables) {
    this.source = source;
    this.variables = variables;
  }

  /** Reads an expression without variables that is proved to have a value. */
  static Constant constant(Source source, Node node) {
    return valueOf(source, node, new ExpressionReader(source, List.of()).read(node));
  }

  /** Reads brackets with constant ends, or one constant as the band of that value. */
  static Band band(Source source, Node node) {
    Node inner = node.ungrouped();
    if (inner.kind() != Kind.BRACKETS) {
      Interval value = constant(source, node).enclosure();
      return Band.between(value, value);
    }
    Ends ends = new ExpressionReader(source, List.of()).ends(inner);
    Interval lower =
        ends.lower == null ? null : valueOf(source, inner.child(0), ends.lower).enclosure();
    Interval upper =
        ends.upper == null ? null : valueOf(source, inner.child(1), ends.upper).enclosure();
    return between(lower, upper);
  }

  /** Returns the band between two ends, where null stands for an infinite one. */
  static Band between(@Nullable Interval lower, @Nullable Interval upper) {
    if (lower == null) {
      return upper == null
          ? Band.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
          : Band.atMost(upper);
    }
    return upper == null ? Band.atLeast(lower) : Band.between(lower, upper);
  }

  static int whole(Source source, Node node) {
    BigInteger whole = constant(source, node).whole();
    if (whole == null || whole.abs().bitLength() >= Integer.SIZE) {
      throw source.error(
          node, "expected a whole number, at most " + Integer.MAX_VALUE + " in size");
    }
    return whole.intValue();
  }

  private static Constant valueOf(Source source, Node node, Expression expression) {
    if (!expression.isConstant()) {
      throw source.error(node, "this constant is undefined, or cannot be proved defined");
    }
    return expression.value();
  }

  Expression read(Node node) {
    return switch (node.kind()) {
      case NUMBER -> number(source, node.token());
      case NAME -> name(node);
      case SUM, PRODUCT -> arithmetic(node);
      case NEGATION -> read(node.child(0)).neg();
      case POWER -> {
        Expression base = read(node.child(0));
        Expression exponent = read(node.child(1));
        yield source.at(node.child(1), () -> base.pow(exponent));
      }
      case CALL -> call(node);
      case BRACKETS -> uncertain(node);
      case PARENTHESES -> {
        if (node.children().size() != 1) {
          throw source.error(
              node, "expected one value, but found a vector of " + node.children().size());
        }
        yield read(node.child(0));
      }
      case QUOTED -> throw source.error(node, "expected a value, but found a quoted text");
      case INDEX, RANGE -> read(new Expander(source).expand(node, Definitions.none()));
      case OR, AND, NOT, COMPARISON ->
          throw source.error(node, "expected a value, but found a set");
    };
  }

  Ends ends(Node brackets) {
    if (brackets.kind() != Kind.BRACKETS || brackets.children().size() != 2) {
      throw source.error(brackets, "expected an interval with two ends, such as [0.5,2]");
    }
    Node from = brackets.child(0);
    Node to = brackets.child(1);
    Expression lower =
        from.kind() == Kind.NEGATION && from.child(0).isName("inf") ? null : read(from);
    Expression upper = to.isName("inf") ? null : read(to);
    if (lower != null
        && upper != null
        && lower.isConstant()
        && upper.isConstant()
        && lower.value().isProvedAbove(upper.value())) {
      throw source.error(brackets, "the lower end of this interval is above its upper end");
    }
    return new Ends(lower, upper);
  }

  static Expression number(Source source, Token number) {
    if (number.text().length() > MAX_NUMBER_LENGTH) {
      throw source.error(
          number.offset(), "this number is past the limit of " + MAX_NUMBER_LENGTH + " characters");
    }
    try {
      BigDecimal decimal = new BigDecimal(number.text());
      if (Constant.isModerate(decimal)) {
        return Expression.constant(decimal);
      }
    } catch (NumberFormatException exponentOverflows) {
      // The lexer lets no other fault through, and the message below fits this one.
    }
    throw source.error(
        number.offset(),
        Source.quote(number.text())
            + " needs a power of ten past the limit of "
            + Constant.MAX_SCALE);
  }

  private Expression name(Node node) {
    String name = node.text();
    if (name.equals("pi")) {
      return Expression.pi();
    }
    if (name.equals("inf")) {
      throw source.error(node, "inf can only end an interval, as in [0,inf] or [-inf,0]");
    }
    if (variables == null || variables.contains(name)) {
      return Expression.variable(name);
    }
    if (Functions.NAMES.contains(name)) {
      throw source.error(node, name + " is a function; write " + name + "(...)");
    }
    if (variables.isEmpty()) {
      throw source.error(
          node,
          "expected a constant, but found " + Names.unknown("name", name, List.of("pi", "inf")));
    }
    List<String> known = new ArrayList<>(variables);
    known.add("pi");
    throw source.error(
        node,
        Names.unknown("name", name, known)
            + " (variables: "
            + Source.shorten(String.join(", ", variables))
            + ")");
  }

  private Expression arithmetic(Node node) {
    Expression result = read(node.child(0));
    for (int i = 1; i < node.children().size(); i++) {
      Expression next = read(node.child(i));
      result =
          switch (node.operators().get(i - 1).text()) {
            case "+" -> result.add(next);
            case "-" -> result.sub(next);
            case "*" -> result.mul(next);
            default -> result.div(next);
          };
    }
    return result;
  }

  private Expression call(Node node) {
    String name = node.text();
    if (!Functions.NAMES.contains(name)) {
      throw source.error(
          node,
          name.equals("pi") || (variables != null && variables.contains(name))
              ? Source.quote(name) + " is not a function; multiply with '*'"
              : Names.unknown("function", name, Functions.NAMES));
    }
    List<Expression> arguments = new ArrayList<>();
    for (Node child : node.children()) {
      arguments.add(read(child));
    }
    return source.at(node, () -> Functions.call(name, arguments));
  }

  private Expression uncertain(Node brackets) {
    // Where a constant is wanted, d=-[1,2] would quietly become one unknown number, not a band.
    if (variables != null && variables.isEmpty()) {
      throw source.error(brackets, "expected a number, but found an interval");
    }
    return Expression.constant(band(source, brackets).possible());
  }
}
