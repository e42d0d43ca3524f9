package io.separatrix.expression;

/** A word of a text. A symbol's text is its plain spelling, such as {@code <=} for {@code ≤}. */
record Token(Kind kind, String text, int offset) {
  enum Kind {
    NUMBER,
    NAME,
    QUOTED,
    /** Punctuation, and the words {@code and}, {@code or}, {@code not} and {@code in}. */
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isOperator() {
    return kind == Kind.SYMBOL && !"()[]".contains(text);
  }

  String describe() {
    return kind == Kind.END ? text : Source.quote(text);
  }
}
