package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.expression.spi.PolynomialForm;
import io.separatrix.expression.spi.SystemEvaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Equations and inequalities that are to hold together within a frame: what the solver takes. It is
 * immutable and safe to share.
 *
 * @since 0.2
 */
public final class ConstraintSystem {
  private final Frame frame;
  private final SystemTape tape;

  /** Conditions that are not comparisons, such as shapes. */
  private final List<Separator> otherSets;

  ConstraintSystem(Frame frame, List<Comparison> comparisons, List<Separator> otherSets) {
    this.frame = frame;
    this.tape = new SystemTape(comparisons, frame.variables());
    this.otherSets = List.copyOf(otherSets);
  }

  /**
   * Returns the system of these comparisons.
   *
   * @throws IllegalArgumentException if one has a variable that the frame has not
   */
  public static ConstraintSystem of(Frame frame, List<Comparison> comparisons) {
    return new ConstraintSystem(frame, comparisons, List.of());
  }

  /**
   * Reads a set and a frame with the standard language, as {@link SetLanguage#system} does.
   *
   * @throws SetLanguageException for any fault in either text
   */
  public static ConstraintSystem parse(String text, String frame) {
    return SetLanguage.standard().system(text, Frame.parse(frame));
  }

  /**
   * Reads the text of a file in Minibex, the language of Ibex. The entry x(2) of a vector becomes
   * the variable x2, and m(1,2) becomes m1_2.
   *
   * @throws SetLanguageException for any fault in the text, or a part that is not supported
   */
  public static ConstraintSystem parseMinibex(String text) {
    return new MinibexReader(new Source(text)).read();
  }

  /** Returns the variables and their ranges. */
  public Frame frame() {
    return frame;
  }

  /** Returns the comparisons, the equations first. */
  public List<Comparison> comparisons() {
    return tape.constraints;
  }

  /** Returns how many of the comparisons are equations. */
  public int equationCount() {
    return tape.equations;
  }

  /**
   * Returns this system with other ranges for its variables.
   *
   * @throws IllegalArgumentException unless the frame has the same variables, in the same order
   */
  public ConstraintSystem within(Frame other) {
    if (!other.variables().equals(frame.variables())) {
      throw new IllegalArgumentException(
          "expected the variables "
              + Source.shorten(String.join(", ", frame.variables()))
              + ", in that order");
    }
    return new ConstraintSystem(other, tape.constraints, otherSets);
  }

  /**
   * Returns this system with further comparisons.
   *
   * @throws IllegalArgumentException if one has a variable that the frame has not
   */
  public ConstraintSystem and(List<Comparison> more) {
    List<Comparison> all = new ArrayList<>(tape.constraints);
    all.addAll(more);
    return new ConstraintSystem(frame, all, otherSets);
  }

  /** Returns the first of the {@linkplain SetLanguage#warnings warnings} that applies, if any. */
  public Optional<String> warning() {
    for (Comparison comparison : tape.constraints) {
      Optional<String> warning = PowerWarning.of(comparison, frame.variables(), frame.box());
      if (warning.isPresent()) {
        return warning;
      }
    }
    return Optional.empty();
  }

  /** For the solver alone: returns the interval methods for one thread. */
  @SuppressWarnings("exports")
  public SystemEvaluator newEvaluator(Cancellation cancellation) {
    return new TapeEvaluator(tape, frame, otherSets, cancellation);
  }

  /**
   * For the solver alone: returns the polynomials, unless they are too large or do not tell all.
   */
  @SuppressWarnings("exports")
  public Optional<PolynomialForm> polynomialForm() {
    return otherSets.isEmpty() ? PolynomialWriter.write(tape) : Optional.empty();
  }

  List<Separator> otherSets() {
    return otherSets;
  }
}
