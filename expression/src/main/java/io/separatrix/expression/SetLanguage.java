package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Shapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable TableLoader tables;
  private final @Nullable Consumer<String> warnings;

  private SetLanguage(
      Shapes shapes,
      Method method,
      OptionalDouble precision,
      PavingLoader pavings,
      @Nullable TableLoader tables,
      @Nullable Consumer<String> warnings) {
    this.shapes = shapes;
    this.method = method;
    this.precision = precision;
    this.pavings = pavings;
    this.tables = tables;
    this.warnings = warnings;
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
    return new SetLanguage(
        shapes, Method.AUTOMATIC, OptionalDouble.empty(), new NoPavings(), null, null);
  }

  /** Returns this language with another method for comparisons. Named shapes are not affected. */
  public SetLanguage method(Method other) {
    return new SetLanguage(shapes, other, precision, pavings, tables, warnings);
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
    return new SetLanguage(shapes, method, OptionalDouble.of(eps), pavings, tables, warnings);
  }

  OptionalDouble precision() {
    return precision;
  }

  /**
   * Returns this language with a meaning for {@code paving("name")}, which is otherwise refused.
   */
  public SetLanguage pavings(PavingLoader loader) {
    return new SetLanguage(shapes, method, precision, loader, tables, warnings);
  }

  PavingLoader pavings() {
    return pavings;
  }

  /**
   * Returns this language with rows for loops over tables, which are otherwise refused.
   *
   * @since 0.2
   */
  public SetLanguage tables(TableLoader loader) {
    return new SetLanguage(shapes, method, precision, pavings, loader, warnings);
  }

  /**
   * Returns this language with a listener for what is valid in a text, but seldom meant: a power
   * with a variable exponent whose base may be negative. A warning starts with its line and column.
   *
   * @since 0.2
   */
  public SetLanguage warnings(Consumer<String> listener) {
    return new SetLanguage(shapes, method, precision, pavings, tables, listener);
  }

  void warn(String warning) {
    if (warnings != null) {
      warnings.accept(warning);
    }
  }

  /**
   * Reads a set in the space with these axes. A {@link SetHeader} is checked, then skipped.
   *
   * @throws SetLanguageException for any fault in the text
   * @throws IllegalArgumentException unless there are 1 to 100 variables with different, valid
   *     names
   */
  public Separator compile(String text, List<String> variables) {
    return read(text, Scope.of(variables)).whole();
  }

  /**
   * Reads a set in the space of a frame's variables. Its ranges only serve to leave out warnings
   * that do not apply within them.
   *
   * @throws SetLanguageException for any fault in the text
   * @since 0.2
   */
  public Separator compileWithin(String text, Frame frame) {
    return read(text, new Scope(frame.variables(), frame.box(), null)).whole();
  }

  /**
   * Reads a set as a system to solve within a frame: comparisons and other sets joined by {@code
   * and}. A {@link SetHeader} is checked, then skipped.
   *
   * @throws SetLanguageException for any fault in the text
   * @since 0.2
   */
  public ConstraintSystem system(String text, Frame frame) {
    Conjunction parts = read(text, new Scope(frame.variables(), frame.box(), null));
    return new ConstraintSystem(frame, parts.comparisons(), parts.otherSets());
  }

  /**
   * Returns the points that satisfy a system, whatever its frame's ranges.
   *
   * @throws IllegalArgumentException if it has more than 100 variables
   * @since 0.2
   */
  public Separator compile(ConstraintSystem system) {
    List<String> variables = Names.requireVariables(system.frame().variables());
    Recognition recognition = new Recognition(shapes);
    List<Separator> members = new ArrayList<>();
    for (Comparison comparison : system.comparisons()) {
      members.add(compile(comparison, variables, recognition));
    }
    members.addAll(system.otherSets());
    return Conjunction.allOf(members, variables.size());
  }

  private Conjunction read(String text, Scope scope) {
    Source source = new Source(text);
    List<Token> tokens = Lexer.tokens(source);
    SetHeader header = SetHeader.read(source, tokens);
    List<Token> body = tokens.subList(header.tokenCount(), tokens.size());
    if (body.size() == 1) {
      throw source.error(body.get(0).offset(), "there is no set; write one such as x^2 + y^2 <= 1");
    }
    Node set =
        new Expander(source, scope.variables(), tables)
            .expandText(Parser.parse(source, body), header.definitions());
    return new SetReader(source, this, new Recognition(shapes), new Budget(), new HashSet<>())
        .conjunction(set, scope);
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
    return recognized != null ? recognized : ComparisonSeparator.of(comparison, tape, method);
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
