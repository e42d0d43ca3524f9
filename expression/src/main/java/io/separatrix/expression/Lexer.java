package io.separatrix.expression;

import io.separatrix.expression.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a text into tokens, and drops spaces and comments. */
final class Lexer {
  private static final int MAX_LENGTH = 1_000_000;
  private static final int MAX_TOKENS = 200_000;

  /** Spellings from other languages, each followed by what to write here. */
  private static final String[] FOREIGN = {
    "==",
    "=",
    "**",
    "^",
    "!=",
    "not a = b",
    "<>",
    "not a = b",
    "=<",
    "<=",
    "=>",
    ">=",
    "&&",
    "and",
    "||",
    "or",
    "&",
    "and",
    "!",
    "not",
    "|",
    "abs(...) or 'or'",
    "{",
    "(",
    "²",
    "^2"
  };

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Source source;
  private final String text;
  private int position;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  /** Returns all tokens, the last of them {@link Kind#END}. */
  static List<Token> tokens(Source source) {
    if (source.text().length() > MAX_LENGTH) {
      throw source.error(MAX_LENGTH, "the text is past the limit of " + MAX_LENGTH + " characters");
    }
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    int end = 0;
    while (lexer.skipBlanks()) {
      if (tokens.size() == MAX_TOKENS) {
        throw source.error(
            lexer.position,
            "the text is past the limit of " + MAX_TOKENS + " names, numbers and signs");
      }
      tokens.add(lexer.next());
      end = lexer.position;
    }
    tokens.add(new Token(Kind.END, "the end of the text", end));
    return tokens;
  }

  /** Returns false at the end of the text. */
  private boolean skipBlanks() {
    boolean inComment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      inComment = c == '#' || (inComment && !Source.isLineBreak(c));
      if (!(inComment || isBlank(c))) {
        return true;
      }
    }
    return false;
  }

  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK;
  }

  /** Returns the number or the word at an offset, and refuses anything else. */
  static Token numberOrName(Source source, int offset) {
    Lexer lexer = new Lexer(source);
    lexer.position = offset;
    if (!lexer.atNumber() && !Names.canStart(lexer.text.charAt(offset))) {
      throw lexer.unexpected(offset);
    }
    return lexer.next();
  }

  private boolean atNumber() {
    return isDigit(position) || (isOneOf(position, ".") && isDigit(position + 1));
  }

  private Token next() {
    int start = position;
    char c = text.charAt(position);
    if (atNumber()) {
      return number();
    }
    if (Names.canStart(c)) {
      do {
        position++;
      } while (position < text.length() && Names.canContinue(text.charAt(position)));
      String word = text.substring(start, position);
      return new Token(Names.isOperator(word) ? Kind.SYMBOL : Kind.NAME, word, start);
    }
    return c == '"' || c == '\'' ? quoted(c) : symbol(c);
  }

  private Token number() {
    int start = position;
    skipDigits();
    if (isOneOf(position, ".") && !text.startsWith("..", position)) {
      position++;
      skipDigits();
    }
    int exponent = position + (isOneOf(position + 1, "+-") ? 2 : 1);
    if (isOneOf(position, "eE") && isDigit(exponent)) {
      position = exponent;
      skipDigits();
    }
    return new Token(Kind.NUMBER, text.substring(start, position), start);
  }

  private Token quoted(char quote) {
    int start = position;
    do {
      position++;
      if (position == text.length() || Source.isLineBreak(text.charAt(position))) {
        throw source.error(start, "this quote is not closed on its line");
      }
    } while (text.charAt(position) != quote);
    position++;
    return new Token(Kind.QUOTED, text.substring(start + 1, position - 1), start);
  }

  private Token symbol(char c) {
    int start = position;
    for (int i = 0; i < FOREIGN.length; i += 2) {
      if (text.startsWith(FOREIGN[i], start)) {
        throw source.error(
            start, "'" + FOREIGN[i] + "' is not in the language; write " + FOREIGN[i + 1]);
      }
    }
    if (text.startsWith("..", start)) {
      position += 2;
      return new Token(Kind.SYMBOL, "..", start);
    }
    position += isOneOf(start, "<>") && isOneOf(start + 1, "=") ? 2 : 1;
    String spelling =
        switch (c) {
          case '≤' -> "<=";
          case '≥' -> ">=";
          case '−' -> "-";
          case '+', '-', '*', '/', '^', '<', '>', '=', '(', ')', '[', ']', ',', ':', ';' ->
              text.substring(start, position);
          default -> throw unexpected(start);
        };
    return new Token(Kind.SYMBOL, spelling, start);
  }

  private SetLanguageException unexpected(int offset) {
    return source.error(offset, "unexpected character " + describe(text.codePointAt(offset)));
  }

  private static String describe(int codePoint) {
    String quoted = Source.quote(Character.toString(codePoint));
    return codePoint > ' ' && codePoint <= '~'
        ? quoted
        : quoted + String.format(Locale.ROOT, " (U+%04X)", codePoint);
  }

  private void skipDigits() {
    while (isDigit(position)) {
      position++;
    }
  }

  private boolean isDigit(int index) {
    return isOneOf(index, "0123456789");
  }

  private boolean isOneOf(int index, String characters) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }
}
