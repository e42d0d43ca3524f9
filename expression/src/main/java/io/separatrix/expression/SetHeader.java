package io.separatrix.expression;

import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a text says about how to pave it, in optional lines before the set.
 *
 * <pre>
 * frame: x=[-2,2], y=[-2,2]
 * eps: 0.1
 * </pre>
 */
public final class SetHeader {
  private final @Nullable Frame frame;
  private final OptionalDouble eps;
  private final int tokenCount;

  private SetHeader(@Nullable Frame frame, OptionalDouble eps, int tokenCount) {
    this.frame = frame;
    this.eps = eps;
    this.tokenCount = tokenCount;
  }

  /**
   * Reads the header of a whole text, which need not have one.
   *
   * @throws SetLanguageException for a bad, unknown or repeated line, or a stray character anywhere
   */
  public static SetHeader parse(String text) {
    Source source = new Source(text);
    return read(source, Lexer.tokens(source));
  }

  static SetHeader read(Source source, List<Token> tokens) {
    Frame frame = null;
    OptionalDouble eps = OptionalDouble.empty();
    int next = 0;
    while (tokens.get(next).kind() == Token.Kind.NAME && tokens.get(next + 1).is(":")) {
      Token key = tokens.get(next);
      List<Token> value = restOfLine(source, tokens, next + 1);
      if (key.text().equals("frame") && frame == null) {
        frame = Frame.parse(source, value);
      } else if (key.text().equals("eps") && eps.isEmpty()) {
        eps = OptionalDouble.of(positive(source, Parser.parse(source, value)));
      } else {
        List<String> keys = List.of("frame", "eps");
        throw source.error(
            key.offset(),
            keys.contains(key.text())
                ? key.text() + " is given twice"
                : Names.unknown("setting", key.text(), keys));
      }
      next += value.size() + 1;
    }
    return new SetHeader(frame, eps, next);
  }

  /** Returns the tokens after a colon on its line, and then an end. */
  private static List<Token> restOfLine(Source source, List<Token> tokens, int colon) {
    String text = source.text();
    int end = tokens.get(colon).offset();
    while (end < text.length() && !Source.isLineBreak(text.charAt(end))) {
      end++;
    }
    List<Token> line = new ArrayList<>();
    for (int i = colon + 1; i < tokens.size() - 1 && tokens.get(i).offset() < end; i++) {
      line.add(tokens.get(i));
    }
    line.add(new Token(Token.Kind.END, "the end of the line", end));
    return line;
  }

  private static double positive(Source source, Node node) {
    Constant constant = ExpressionReader.constant(source, node);
    Interval value = constant.enclosure();
    if (!(value.lo() > 0 && value.isBounded())) {
      throw source.error(node, "eps must be a positive number within the range of doubles");
    }
    // A plain number means what it does as a command-line option: the nearest double.
    return node.kind() == Node.Kind.NUMBER ? Double.parseDouble(node.text()) : value.mid();
  }

  /** Returns the frame, if the text states one. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Returns the width at which bisection stops, positive and finite, if the text states one. */
  public OptionalDouble eps() {
    return eps;
  }

  int tokenCount() {
    return tokenCount;
  }
}
