package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable box with a name for each axis. It is never empty, but may be flat or unbounded. */
public final class Frame {
  private final List<String> variables;
  private final Box box;

  /** The box rounded inward, perhaps to nothing. */
  private final Box certain;

  private Frame(List<String> variables, Box box, Box certain) {
    this.variables = List.copyOf(variables);
    this.box = box;
    this.certain = certain;
  }

  static Frame between(List<String> variables, List<Band> ranges) {
    List<Interval> outward = new ArrayList<>();
    List<Interval> inward = new ArrayList<>();
    for (Band range : ranges) {
      outward.add(range.possible());
      inward.add(range.certain());
    }
    return new Frame(variables, Box.of(outward), Box.of(inward));
  }

  /**
   * Returns a box with a name for each side.
   *
   * @throws IllegalArgumentException unless it is not empty, and has from 1 to 100 sides with
   *     different, valid names
   * @since 0.2
   */
  public static Frame of(List<String> variables, Box box) {
    if (box.isEmpty() || box.dimension() != variables.size()) {
      throw new IllegalArgumentException(
          "expected a range for each of " + variables + ", but got " + box);
    }
    return new Frame(Names.requireVariables(variables), box, box);
  }

  /**
   * Reads a text such as {@code x=[-2,2], y=[0,2*pi]}, rounding its ends outward.
   *
   * @throws SetLanguageException for any other text, reversed ends, or a name given twice
   */
  public static Frame parse(String text) {
    Source source = new Source(text);
    return parse(source, Lexer.tokens(source), Definitions.none());
  }

  static Frame parse(Source source, List<Token> tokens, Definitions names) {
    return read(source, new Expander(source).ranges(Parser.parseList(source, tokens), names));
  }

  static Frame read(Source source, List<Node> bindings) {
    List<String> names = new ArrayList<>();
    List<Band> sides = new ArrayList<>();
    for (Node binding : bindings) {
      if (!binding.isBinding()) {
        throw source.error(binding, "expected a variable with its range, such as x=[-2,2]");
      }
      names.add(binding.child(0).text());
      source.at(binding, () -> Names.requireVariables(names));
      sides.add(ExpressionReader.band(source, binding.child(1)));
    }
    return between(names, sides);
  }

  /** Returns the names of the axes, in order. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the box. */
  public Box box() {
    return box;
  }

  /** Tells whether a box is proved to lie within the ranges as written, clear of their ends. */
  boolean surrounds(Box inner) {
    for (int axis = 0; axis < inner.dimension(); axis++) {
      if (!(certain.lo(axis) < inner.lo(axis) && inner.hi(axis) < certain.hi(axis))) {
        return false;
      }
    }
    return true;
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
