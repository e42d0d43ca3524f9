package io.separatrix.expression;

import io.separatrix.expression.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The words of a Minibex text, and a position among them. Loops and functions are read by going
 * back to their words, so this also counts the work against a limit.
 */
final class MinibexTokens {
  private static final int MAX_LENGTH = 4_000_000;
  private static final int MAX_STEPS = 2_000_000;
  private static final int MAX_NESTING = 100;
  private static final String SIGNS = "+-*/^()[],;:=<>'";

  final Source source;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int steps;
  private int nesting;

  MinibexTokens(Source source) {
    this.source = source;
    String text = source.text();
    if (text.length() > MAX_LENGTH) {
      throw source.error(MAX_LENGTH, "the text is past the limit of " + MAX_LENGTH + " characters");
    }
    for (int at = skipBlanks(0); at < text.length(); ) {
      Token token = tokenAt(at);
      tokens.add(token);
      at = skipBlanks(at + token.text().length());
    }
    tokens.add(new Token(Kind.END, "the end of the text", text.stripTrailing().length()));
  }

  private int skipBlanks(int from) {
    String text = source.text();
    int at = from;
    while (at < text.length()) {
      if (text.startsWith("//", at)) {
        while (at < text.length() && !Source.isLineBreak(text.charAt(at))) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          throw source.error(at, "this comment is not closed");
        }
        at = close + 2;
      } else if (Lexer.isBlank(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private Token tokenAt(int at) {
    String text = source.text();
    char c = text.charAt(at);
    if (SIGNS.indexOf(c) >= 0) {
      int length = text.startsWith("<=", at) || text.startsWith(">=", at) ? 2 : 1;
      return new Token(Kind.SYMBOL, text.substring(at, at + length), at);
    }
    if (c == '#') {
      throw source.error(at, "a hexadecimal number is not supported; a comment starts with //");
    }
    Token word = Lexer.numberOrName(source, at);
    // The words of the set language are plain names here.
    return word.kind() == Kind.SYMBOL ? new Token(Kind.NAME, word.text(), at) : word;
  }

  Token peek() {
    return tokens.get(position);
  }

  Token peekSecond() {
    return tokens.get(Math.min(position + 1, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    if (token.kind() == Kind.END) {
      throw error("the text ends too early");
    }
    spend(1);
    position++;
    return token;
  }

  /** Tells whether a sign or a keyword is next. A keyword may have a capital, or only capitals. */
  boolean sees(String word) {
    String text = peek().text();
    return text.equals(word)
        || (word.length() > 2
            && text.equalsIgnoreCase(word)
            && (text.endsWith(word.substring(1)) || text.equals(word.toUpperCase(Locale.ROOT))));
  }

  boolean accept(String word) {
    boolean found = sees(word);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw expected("'" + word + "'");
    }
  }

  Token name() {
    if (peek().kind() != Kind.NAME) {
      throw expected("a name");
    }
    return take();
  }

  /** Moves past the word that closes a part, without reading the part. */
  void skipTo(String closing, String opening) {
    for (int open = 1; open > 0; take()) {
      if (peek().kind() == Kind.END) {
        throw expected("'" + closing + "'");
      }
      open += sees(opening) ? 1 : sees(closing) ? -1 : 0;
    }
  }

  int position() {
    return position;
  }

  void moveTo(int earlier) {
    position = earlier;
  }

  void spend(long count) {
    if (count > MAX_STEPS - steps) {
      throw error(
          "written out, the text is past the limit of " + MAX_STEPS + " words and operations");
    }
    steps += (int) count;
  }

  void enter() {
    if (++nesting > MAX_NESTING) {
      throw error("the nesting is past the limit of " + MAX_NESTING + " levels");
    }
  }

  void leave() {
    nesting--;
  }

  SetLanguageException expected(String what) {
    return error("expected " + what + ", but found " + peek().describe());
  }

  SetLanguageException errorAtLast(String reason) {
    return source.error(tokens.get(Math.max(0, position - 1)).offset(), reason);
  }

  SetLanguageException error(String reason) {
    return source.error(peek().offset(), reason);
  }
}
