package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.expression.ExpressionReader.Ends;
import io.separatrix.expression.Node.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a chain such as {@code 1 <= x < y}, or {@code x in [1,2]}, as comparisons that all hold.
 */
final class ComparisonReader {
  private final Source source;
  private final ExpressionReader expressions;
  private final List<Comparison> comparisons = new ArrayList<>();

  private ComparisonReader(Source source, List<String> variables) {
    this.source = source;
    this.expressions = new ExpressionReader(source, variables);
  }

  static List<Comparison> read(Source source, Node chain, List<String> variables) {
    ComparisonReader reader = new ComparisonReader(source, variables);
    if (chain.operators().size() == 1 && chain.operators().get(0).is("in")) {
      reader.membership(chain);
    } else {
      reader.chain(chain);
    }
    return reader.comparisons;
  }

  private void membership(Node node) {
    Expression member = expressions.read(node.child(0));
    Ends ends = expressions.ends(node.child(1).ungrouped());
    if (ends.lower() != null) {
      add(member.atLeast(ends.lower()));
    }
    if (ends.upper() != null) {
      add(member.atMost(ends.upper()));
    }
    if (comparisons.isEmpty()) {
      add(member.in(Band.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
    }
  }

  private void chain(Node node) {
    Expression left = expressions.read(node.child(0));
    for (int i = 1; i < node.children().size(); i++) {
      Token operator = node.operators().get(i - 1);
      if (operator.is("in")) {
        throw source.error(operator.offset(), "'in' cannot be part of a chain; join with 'and'");
      }
      if (operator.is("=") && (isInterval(node.child(i - 1)) || isInterval(node.child(i)))) {
        throw source.error(operator.offset(), "nothing equals an interval; write x in [a,b]");
      }
      Expression right = expressions.read(node.child(i));
      add(compare(left, operator.text(), right));
      left = right;
    }
  }

  static Comparison compare(Expression left, String relation, Expression right) {
    return switch (relation) {
      case "<" -> left.lessThan(right);
      case "<=" -> left.atMost(right);
      case ">" -> left.greaterThan(right);
      case ">=" -> left.atLeast(right);
      default -> left.equalTo(right);
    };
  }

  private static boolean isInterval(Node node) {
    return node.ungrouped().kind() == Kind.BRACKETS;
  }

  /** Two limits on one expression share its evaluation. */
  private void add(Comparison next) {
    int last = comparisons.size() - 1;
    Comparison merged = last < 0 ? null : comparisons.get(last).merge(next);
    if (merged == null) {
      comparisons.add(next);
    } else {
      comparisons.set(last, merged);
    }
  }
}
