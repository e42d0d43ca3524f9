package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable condition such as {@code x.sqr().atMost(y)}. It is false wherever one of its
 * expressions is undefined, and becomes a set once the axes are named.
 */
public final class Comparison {
  /** A limit on the compared expression. */
  record End(Constant at, boolean strict) {}

  private final Expression compared;
  private final @Nullable End lower;
  private final @Nullable End upper;

  private Comparison(Expression compared, @Nullable End lower, @Nullable End upper) {
    this.compared = compared;
    this.lower = lower;
    this.upper = upper;
  }

  static Comparison ordered(Expression less, Expression more, boolean strict) {
    if (more.isConstant()) {
      return new Comparison(less, null, new End(more.value(), strict));
    }
    if (less.isConstant()) {
      return new Comparison(more, new End(less.value(), strict), null);
    }
    return ordered(less.sub(more), Expression.constant(0), strict);
  }

  static Comparison equal(Expression one, Expression other) {
    if (other.isConstant()) {
      End end = new End(other.value(), false);
      return new Comparison(one, end, end);
    }
    return one.isConstant() ? equal(other, one) : equal(one.sub(other), Expression.constant(0));
  }

  static Comparison within(Expression compared, Band band) {
    return new Comparison(compared, end(band.lower()), end(band.upper()));
  }

  private static @Nullable End end(Interval enclosure) {
    return enclosure.isEmpty() ? null : new End(Constant.of(enclosure), false);
  }

  /**
   * Returns the points where this holds, in the space with these axes. It looks for the shape
   * plugins each time; {@link SetLanguage#compile(Comparison, List)} offers more control.
   *
   * @throws IllegalArgumentException if a variable is not among the names, or they repeat
   */
  public Separator separator(String... variables) {
    return SetLanguage.standard().compile(this, List.of(variables));
  }

  /**
   * Returns the plain forward-backward contractor for the points where this holds.
   *
   * @throws IllegalArgumentException if a variable is not among the names, or they repeat
   */
  public Contractor contractor(String... variables) {
    Tape tape = Tape.compile(compared, Names.requireVariables(List.of(variables)));
    ComparisonSeparator separator = new ComparisonSeparator(this, tape, /* centred= */ false);
    return Contractor.of(variables.length, separator::contract);
  }

  /** Returns both as one comparison if they limit one expression from either side, else null. */
  @Nullable Comparison merge(Comparison other) {
    if (!compared.equals(other.compared)) {
      return null;
    }
    if (upper == null && other.lower == null) {
      return new Comparison(compared, lower, other.upper);
    }
    return lower == null && other.upper == null
        ? new Comparison(compared, other.lower, upper)
        : null;
  }

  /** Returns the ends as a band, whether strict or not; null if there is none or they cross. */
  @Nullable Band band() {
    if (lower == null) {
      return upper == null ? null : Band.atMost(upper.at.enclosure());
    }
    if (upper == null) {
      return Band.atLeast(lower.at.enclosure());
    }
    Interval from = lower.at.enclosure();
    return from.lo() > upper.at.enclosure().hi() ? null : Band.between(from, upper.at.enclosure());
  }

  Expression compared() {
    return compared;
  }

  @Nullable End lower() {
    return lower;
  }

  @Nullable End upper() {
    return upper;
  }

  /** Returns a text such as {@code 1 <= sqr(x) < 2}. */
  @Override
  public String toString() {
    if (lower == null && upper == null) {
      return compared + " in [-inf, inf]";
    }
    return (lower == null ? "" : Printer.print(lower.at) + (lower.strict ? " < " : " <= "))
        + compared
        + (upper == null ? "" : (upper.strict ? " < " : " <= ") + Printer.print(upper.at));
  }
}
