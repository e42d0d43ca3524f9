package io.separatrix.expression;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable box with a name for each axis. It is never empty, but may be flat or unbounded. */
public final class Frame {
  private final List<String> variables;
  private final Box box;

  private Frame(List<String> variables, Box box) {
    this.variables = variables;
    this.box = box;
  }

  /**
   * Reads a text such as {@code x=[-2,2], y=[0,2*pi]}, rounding its ends outward.
   *
   * @throws SetLanguageException for any other text, reversed ends, or a name given twice
   */
  public static Frame parse(String text) {
    Source source = new Source(text);
    return parse(source, Lexer.tokens(source));
  }

  static Frame parse(Source source, List<Token> tokens) {
    return read(source, Parser.parseList(source, tokens));
  }

  static Frame read(Source source, List<Node> bindings) {
    List<String> names = new ArrayList<>();
    List<Interval> sides = new ArrayList<>();
    for (Node binding : bindings) {
      if (!binding.isBinding()) {
        throw source.error(binding, "expected a variable with its range, such as x=[-2,2]");
      }
      names.add(binding.child(0).text());
      source.at(binding, () -> Names.requireVariables(names));
      sides.add(ExpressionReader.band(source, binding.child(1)).possible());
    }
    return new Frame(List.copyOf(names), Box.of(sides));
  }

  /** Returns the names of the axes, in order. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the box. */
  public Box box() {
    return box;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame frame
        && variables.equals(frame.variables)
        && box.equals(frame.box);
  }

  @Override
  public int hashCode() {
    return 31 * variables.hashCode() + box.hashCode();
  }

  /** Returns a text such as {@code x=[-2, 2], y=[0, 1]}, whose {@link #parse} encloses this. */
  @Override
  public String toString() {
    List<String> sides = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      sides.add(variables.get(i) + "=" + box.get(i));
    }
    return String.join(", ", sides);
  }
}
