package io.separatrix.expression;

import io.separatrix.expression.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent with one grammar for sets, expressions and arguments, so that an opening
 * parenthesis needs no look-ahead. A run of equal operators makes one wide node, which keeps the
 * depth of the tree within a few times the limit on nesting.
 */
final class Parser {
  private static final int MAX_NESTING = 100;

  private final Source source;
  private final List<Token> tokens;
  private int position;
  private int nesting;

  private Parser(Source source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  /** Reads all tokens as one term. */
  static Node parse(Source source, List<Token> tokens) {
    Parser parser = new Parser(source, tokens);
    Node node = parser.run(Kind.OR);
    parser.expectEnd();
    return node;
  }

  /** Reads all tokens as terms with commas between them. */
  static List<Node> parseList(Source source, List<Token> tokens) {
    Parser parser = new Parser(source, tokens);
    List<Node> nodes = parser.list();
    parser.expectEnd();
    return nodes;
  }

  private List<Node> list() {
    List<Node> nodes = new ArrayList<>();
    do {
      nodes.add(run(Kind.OR));
    } while (accept(","));
    return nodes;
  }

  /** Reads operands joined by the operators of one kind. */
  private Node run(Kind kind) {
    Token start = peek();
    Node first = operand(kind);
    if (joins(peek()) != kind) {
      return first;
    }
    List<Node> operands = new ArrayList<>(List.of(first));
    List<Token> operators = new ArrayList<>();
    while (joins(peek()) == kind) {
      operators.add(take());
      operands.add(operand(kind));
    }
    return new Node(kind, start, operands, operators);
  }

  private static @Nullable Kind joins(Token token) {
    if (token.kind() != Token.Kind.SYMBOL) {
      return null;
    }
    return switch (token.text()) {
      case "or" -> Kind.OR;
      case "and" -> Kind.AND;
      case "<", "<=", ">", ">=", "=", "in" -> Kind.COMPARISON;
      case "+", "-" -> Kind.SUM;
      case "*", "/" -> Kind.PRODUCT;
      default -> null;
    };
  }

  private Node operand(Kind of) {
    return switch (of) {
      case OR -> run(Kind.AND);
      case AND -> complement();
      case COMPARISON -> range();
      case SUM -> run(Kind.PRODUCT);
      default -> signed();
    };
  }

  private Node range() {
    Node from = run(Kind.SUM);
    return accept("..") ? Node.of(Kind.RANGE, from.token(), List.of(from, run(Kind.SUM))) : from;
  }

  private Node complement() {
    if (!peek().is("not")) {
      return run(Kind.COMPARISON);
    }
    Token not = enter();
    return leave(Node.of(Kind.NOT, not, List.of(complement())));
  }

  private Node signed() {
    if (joins(peek()) == Kind.SUM) {
      Token sign = enter();
      Node operand = signed();
      return leave(sign.is("+") ? operand : Node.of(Kind.NEGATION, sign, List.of(operand)));
    }
    Node base = primary();
    if (!peek().is("^")) {
      return base;
    }
    enter();
    return leave(Node.of(Kind.POWER, base.token(), List.of(base, signed())));
  }

  private Node primary() {
    Token token = peek();
    if (token.is("(") || token.is("[")) {
      return enclosed(token.is("(") ? Kind.PARENTHESES : Kind.BRACKETS, token);
    }
    if ((token.is("and") || token.is("or")) && tokens.get(position + 1).is("(")) {
      return enclosed(Kind.CALL, take());
    }
    Kind kind =
        switch (token.kind()) {
          case NUMBER -> Kind.NUMBER;
          case NAME -> Kind.NAME;
          case QUOTED -> Kind.QUOTED;
          case SYMBOL, END ->
              throw source.error(
                  token.offset(),
                  "expected a number, a name or '(', but found " + token.describe());
        };
    take();
    if (kind == Kind.NAME && peek().is("(")) {
      return enclosed(Kind.CALL, token);
    }
    Node word = Node.of(kind, token, List.of());
    return kind == Kind.NAME ? indexed(word) : word;
  }

  private Node indexed(Node vector) {
    if (!peek().is("[")) {
      return vector;
    }
    Node index = enclosed(Kind.BRACKETS, peek());
    if (index.children().size() != 1) {
      throw source.error(index, "expected one index, as in x[2]; a range is written x in [0,1]");
    }
    // A further index counts as a level deeper.
    nesting++;
    return leave(indexed(Node.of(Kind.INDEX, vector.token(), List.of(vector, index.child(0)))));
  }

  private Node enclosed(Kind kind, Token start) {
    Token opening = enter();
    String closing = opening.is("(") ? ")" : "]";
    List<Node> children = peek().is(closing) ? List.of() : list();
    if (!accept(closing)) {
      SetLanguageException there = source.error(opening.offset(), "");
      throw unexpected(
          "'"
              + closing
              + "' to close the '"
              + opening.text()
              + "' at line "
              + there.line()
              + ", column "
              + there.column());
    }
    return leave(Node.of(kind, start, children));
  }

  private void expectEnd() {
    Token token = peek();
    if (token.is(")") || token.is("]")) {
      throw source.error(token.offset(), "this " + token.describe() + " closes nothing");
    }
    if (token.kind() != Token.Kind.END) {
      throw unexpected("an operator or the end");
    }
  }

  /** Refuses the token after a complete term. */
  private SetLanguageException unexpected(String expected) {
    Token token = peek();
    String reason = "expected " + expected + ", but found " + token.describe();
    if (token.kind() == Token.Kind.NAME || token.is("(")) {
      reason += "; multiply with '*', and join sets with 'and' or 'or'";
    } else if (token.is(";")) {
      reason += "; it only ends a 'let': write ',' in a list, and 'and' between sets";
    } else if (token.is(",") && tokens.get(position - 1).kind() == Token.Kind.NUMBER) {
      reason += "; decimals are written with a point";
    }
    return source.error(token.offset(), reason);
  }

  /** Takes the token that opens a level of nesting. */
  private Token enter() {
    if (++nesting > MAX_NESTING) {
      throw source.error(
          peek().offset(), "the nesting is past the limit of " + MAX_NESTING + " levels");
    }
    return take();
  }

  private Node leave(Node node) {
    nesting--;
    return node;
  }

  private boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    position += found ? 1 : 0;
    return found;
  }

  private Token peek() {
    return tokens.get(position);
  }

  private Token take() {
    return tokens.get(position++);
  }
}
