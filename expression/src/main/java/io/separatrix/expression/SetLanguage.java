package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Shapes;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Turns a text into a set.
 *
 * <pre>{@code
 * Separator set = SetLanguage.parse("x^2 + y^2 <= 1 and y > sin(x)", "x", "y");
 * }</pre>
 *
 * <p>An instance holds other choices than the usual ones. It is immutable and safe to share, as are
 * the separators that it makes.
 */
public final class SetLanguage {
  private final Shapes shapes;
  private final Method method;
  private final OptionalDouble precision;
  private final PavingLoader pavings;

  private SetLanguage(
      Shapes shapes, Method method, OptionalDouble precision, PavingLoader pavings) {
    this.shapes = shapes;
    this.method = method;
    this.precision = precision;
    this.pavings = pavings;
  }

  /** Reads a set with the {@link #standard} language, as {@link #compile(String, List)} does. */
  public static Separator parse(String text, String... variables) {
    return standard().compile(text, List.of(variables));
  }

  /** Returns the language with the shapes that {@link Shapes#load()} finds. */
  public static SetLanguage standard() {
    return with(Shapes.load());
  }

  /** Returns the language with these shapes, {@link Method#AUTOMATIC} and no paving loader. */
  public static SetLanguage with(Shapes shapes) {
    return new SetLanguage(shapes, Method.AUTOMATIC, OptionalDouble.empty(), new NoPavings());
  }

  /** Returns this language with another method for comparisons. Named shapes are not affected. */
  public SetLanguage method(Method other) {
    return new SetLanguage(shapes, other, precision, pavings);
  }

  /**
   * Returns this language with the width below which {@code exists} and {@code forall} do not
   * bisect their variables. Without it, each uses a thousandth of its widest range.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public SetLanguage precision(double eps) {
    if (!(eps > 0 && Double.isFinite(eps))) {
      throw new IllegalArgumentException("a precision must be positive and finite, not " + eps);
    }
    return new SetLanguage(shapes, method, OptionalDouble.of(eps), pavings);
  }

  OptionalDouble precision() {
    return precision;
  }

  /**
   * Returns this language with a meaning for {@code paving("name")}, which is otherwise refused.
   */
  public SetLanguage pavings(PavingLoader loader) {
    return new SetLanguage(shapes, method, precision, loader);
  }

  PavingLoader pavings() {
    return pavings;
  }

  /**
   * Reads a set in the space with these axes. A {@link SetHeader} is checked, then skipped.
   *
   * @throws SetLanguageException for any fault in the text
   * @throws IllegalArgumentException unless there are 1 to 100 variables with different, valid
   *     names
   */
  public Separator compile(String text, List<String> variables) {
    Scope scope = new Scope(variables, null);
    Source source = new Source(text);
    List<Token> tokens = Lexer.tokens(source);
    List<Token> body = tokens.subList(SetHeader.read(source, tokens).tokenCount(), tokens.size());
    if (body.size() == 1) {
      throw source.error(body.get(0).offset(), "there is no set; write one such as x^2 + y^2 <= 1");
    }
    return new SetReader(source, this, new Recognition(shapes), new Budget())
        .read(Parser.parse(source, body), scope);
  }

  /**
   * Returns the points where a comparison holds, in the space with these axes.
   *
   * @throws IllegalArgumentException if a variable is not among the names, or they repeat
   */
  public Separator compile(Comparison comparison, List<String> variables) {
    return compile(comparison, Names.requireVariables(variables), new Recognition(shapes));
  }

  Separator compile(Comparison comparison, List<String> variables, Recognition recognition) {
    Tape tape = Tape.compile(comparison.compared(), variables);
    Separator recognized =
        method == Method.AUTOMATIC ? recognition.recognize(comparison, tape, variables) : null;
    return recognized != null
        ? recognized
        : new ComparisonSeparator(comparison, tape, method != Method.FORWARD_BACKWARD);
  }

  Shapes shapes() {
    return shapes;
  }

  private static final class NoPavings implements PavingLoader {
    @Override
    public Separator load(String name, List<String> variables) {
      throw new IllegalArgumentException("no loader was given to SetLanguage.pavings");
    }
  }
}
