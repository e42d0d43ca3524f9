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
  private final Definitions definitions;
  private final int tokenCount;

  private SetHeader(
      @Nullable Frame frame, OptionalDouble eps, Definitions definitions, int tokenCount) {
    this.definitions = definitions;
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
    Definitions names = Definitions.none();
    while (tokens.get(next).kind() == Token.Kind.NAME) {
      Token key = tokens.get(next);
      // No set has two names in a row, so 'let' remains free to name a variable.
      if (key.text().equals("let") && tokens.get(next + 1).kind() == Token.Kind.NAME) {
        next = define(source, tokens, next, names);
        continue;
      }
      if (!tokens.get(next + 1).is(":")) {
        break;
      }
      List<Token> value = restOfLine(source, tokens, next + 1);
      if (key.text().equals("frame") && frame == null) {
        frame = Frame.parse(source, value, names);
      } else if (key.text().equals("eps") && eps.isEmpty()) {
        eps =
            OptionalDouble.of(
                positive(source, new Expander(source).expand(Parser.parse(source, value), names)));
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
    return new SetHeader(frame, eps, names, next);
  }

  /**
   * Reads a definition, which ends at a ';' or with its line, and returns the position after it.
   */
  private static int define(Source source, List<Token> tokens, int let, Definitions names) {
    int end = let + 2;
    for (int open = 0; end < tokens.size() - 1 && !tokens.get(end).is(";"); end++) {
      Token previous = tokens.get(end - 1);
      Token token = tokens.get(end);
      if (open <= 0
          && source.breaksLine(previous.offset(), token.offset())
          && !continues(source, tokens.get(let), previous, token)) {
        break;
      }
      open += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
    }
    List<Token> definition = new ArrayList<>(tokens.subList(let + 1, end));
    Token last = tokens.get(end - 1);
    int after = Math.min(tokens.get(end).offset(), last.offset() + last.text().length());
    definition.add(new Token(Token.Kind.END, "the end of the definition", after));
    names.define(source, definition);
    return tokens.get(end).is(";") ? end + 1 : end;
  }

  /** Tells whether a line ends with an operator, or the next is indented and starts with one. */
  private static boolean continues(Source source, Token let, Token last, Token next) {
    return last.isOperator()
        || (next.isOperator()
            && !next.is("not")
            && source.blanksBefore(next.offset()) > source.blanksBefore(let.offset()));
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

  Definitions definitions() {
    return definitions;
  }

  int tokenCount() {
    return tokenCount;
  }
}
