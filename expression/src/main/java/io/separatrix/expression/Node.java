package io.separatrix.expression;

import java.util.List;

/**
 * A piece of syntax. Whether it means a set, an expression or a vector is for its reader to say.
 *
 * @param token the first token, which is the name of a call
 * @param operators those between the children, for the kinds that have them
 */
record Node(Kind kind, Token token, List<Node> children, List<Token> operators) {
  enum Kind {
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    CALL,
    /** {@code vector[index]}, which the {@link Expander} writes out. */
    INDEX,
    /** {@code from..to}, likewise. */
    RANGE,
    PARENTHESES,
    BRACKETS,
    NAME,
    NUMBER,
    QUOTED
  }

  static Node of(Kind kind, Token token, List<Node> children) {
    return new Node(kind, token, children, List.of());
  }

  /** Returns a name or a number that stands in the place of another node. */
  static Node leaf(Kind kind, String text, Node place) {
    Token.Kind word = kind == Kind.NAME ? Token.Kind.NAME : Token.Kind.NUMBER;
    return of(kind, new Token(word, text, place.offset()), List.of());
  }

  Node with(List<Node> others) {
    return new Node(kind, token, others, operators);
  }

  int offset() {
    return token.offset();
  }

  String text() {
    return token.text();
  }

  Node child(int index) {
    return children.get(index);
  }

  /** Returns this without the parentheses that only group it. */
  Node ungrouped() {
    return kind == Kind.PARENTHESES && children.size() == 1 ? child(0).ungrouped() : this;
  }

  boolean isName(String name) {
    return kind == Kind.NAME && text().equals(name);
  }

  /** Tells whether this reads {@code name=value}, or {@code name in value}. */
  boolean isBinding() {
    return kind == Kind.COMPARISON
        && children.size() == 2
        && child(0).kind == Kind.NAME
        && (operators.get(0).is("=") || operators.get(0).is("in"));
  }
}
