package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.expression.MinibexExpressions.Declaration;
import io.separatrix.expression.MinibexExpressions.Function;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the blocks of a Minibex text: constants, variables, functions and constraints. */
final class MinibexReader {
  private static final int MAX_VARIABLES = 1024;
  private static final List<String> BLOCKS =
      List.of("constants", "variables", "parameters", "function", "minimize", "constraints");

  private final MinibexTokens tokens;
  private final MinibexExpressions expressions;
  private final List<String> variables = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Band> ranges = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();

  MinibexReader(Source source) {
    tokens = new MinibexTokens(source);
    expressions = new MinibexExpressions(tokens);
  }

  ConstraintSystem read() {
    try {
      blocks();
    } catch (SetLanguageException placed) {
      throw placed;
    } catch (IllegalArgumentException refusal) {
      SetLanguageException placed = tokens.errorAtLast(String.valueOf(refusal.getMessage()));
      placed.initCause(refusal);
      throw placed;
    }
    return ConstraintSystem.of(Frame.between(variables, ranges), comparisons);
  }

  private void blocks() {
    if (tokens.accept("constants")) {
      while (!atBlock()) {
        constant();
      }
    }
    functions();
    tokens.expect("variables");
    do {
      variable();
    } while ((tokens.accept(";") || tokens.accept(",")) && !atBlock());
    functions();
    if (tokens.sees("minimize") || tokens.sees("parameters")) {
      throw tokens.error("the block " + tokens.peek().describe() + " is not supported");
    }
    tokens.expect("constraints");
    constraints();
    tokens.expect("end");
    if (tokens.peek().kind() != Token.Kind.END) {
      throw tokens.expected("nothing after the last 'end'");
    }
  }

  private boolean atBlock() {
    return tokens.peek().kind() == Token.Kind.END || BLOCKS.stream().anyMatch(tokens::sees);
  }

  private Declaration declaration() {
    Token name = tokens.name();
    int[] size = {1, 1};
    int count = 0;
    for (; tokens.accept("["); count++) {
      if (count == size.length) {
        throw tokens.error("an array of matrices is not supported");
      }
      size[count] = expressions.whole();
      if (size[count] < 1) {
        throw tokens.errorAtLast("a size is at least 1");
      }
      tokens.expect("]");
    }
    tokens.spend((long) size[0] * size[1]);
    return new Declaration(name, size[0], size[1], count > 0);
  }

  private Declaration newName() {
    if (expressions.knows(tokens.peek().text())) {
      throw tokens.error(tokens.peek().describe() + " is defined twice");
    }
    return declaration();
  }

  private void constant() {
    // A star lets a program change the constant later, which nothing here does.
    tokens.accept("*");
    Declaration constant = newName();
    if (!tokens.accept("in")) {
      tokens.expect("=");
    }
    ExpressionMatrix value = expressions.sum();
    ExpressionMatrix sized = value.as(constant.rows(), constant.columns());
    expressions.constants.put(
        constant.name().text(),
        value.size() < sized.size() ? sized.map(expressions::anotherLike) : sized);
    tokens.expect(";");
  }

  private void variable() {
    Declaration variable = newName();
    int size = variable.rows() * variable.columns();
    if (size > MAX_VARIABLES - variables.size()) {
      throw tokens.errorAtLast("the system is past the limit of " + MAX_VARIABLES + " variables");
    }
    ExpressionMatrix range =
        tokens.accept("in") ? expressions.sum().as(variable.rows(), variable.columns()) : null;
    List<Expression> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      entries.add(Expression.variable(nameOfEntry(variable, i)));
      ranges.add(
          range == null
              ? ExpressionReader.between(null, null)
              : expressions.band(range.entries().get(i)));
    }
    expressions.define(
        variable.name().text(), new ExpressionMatrix(variable.rows(), variable.columns(), entries));
  }

  /** Underscores keep apart what would be spelled alike, such as x(1) and x1. */
  private String nameOfEntry(Declaration variable, int index) {
    StringBuilder name = new StringBuilder(variable.name().text());
    if (variable.rows() > 1 && variable.columns() > 1) {
      name.append(index / variable.columns() + 1)
          .append('_')
          .append(index % variable.columns() + 1);
    } else if (variable.indexed()) {
      name.append(index + 1);
    }
    while (!taken.add(name.toString())) {
      name.append('_');
    }
    variables.add(name.toString());
    return name.toString();
  }

  private void functions() {
    while (tokens.accept("function")) {
      String name = newName().name().text();
      List<Declaration> parameters = new ArrayList<>();
      tokens.expect("(");
      do {
        parameters.add(declaration());
      } while (tokens.accept(","));
      tokens.expect(")");
      expressions.functions.put(name, new Function(parameters, tokens.position()));
      tokens.skipTo("end", "function");
    }
  }

  private void constraints() {
    tokens.enter();
    while (!tokens.sees("end")) {
      if (tokens.accept("for")) {
        expressions.repeat(";", this::constraints, "end", "for");
      } else if (tokens.peek().kind() == Token.Kind.END) {
        throw tokens.expected("'end'");
      } else if (!tokens.accept(";")) {
        constraint();
        if (!tokens.sees("end")) {
          tokens.expect(";");
        }
      }
    }
    tokens.leave();
  }

  private void constraint() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NAME
        && !expressions.knows(first.text())
        && tokens.peekSecond().is("=")) {
      expressions.assign();
      return;
    }
    ExpressionMatrix left = expressions.sum();
    String relation = tokens.peek().text();
    if (!List.of("=", "<=", ">=", "<", ">", "in").contains(relation)) {
      throw tokens.expected("one of = <= >= < > in");
    }
    tokens.take();
    boolean bracket = tokens.sees("[");
    ExpressionMatrix right = expressions.sum().as(left.rows(), left.columns());
    tokens.spend(left.size());
    for (int i = 0; i < left.size(); i++) {
      Expression a = left.entries().get(i);
      Expression b = right.entries().get(i);
      // To Ibex, equal to an interval means within it.
      boolean within =
          relation.equals("in") || (relation.equals("=") && bracket && expressions.isInterval(b));
      comparisons.add(
          within ? a.in(expressions.band(b)) : ComparisonReader.compare(a, relation, b));
    }
  }
}
