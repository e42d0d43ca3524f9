package io.separatrix.expression;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.SmoothSet;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Comparison.End;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The separator of a comparison. Its complement has three parts, each contracted by itself: values
 * below the lower end, values above the upper end, and points without a value.
 */
final class ComparisonSeparator implements Separator {
  /** Each costs a backward pass, so with more of them the box is left to bisection. */
  private static final int MAX_DOUBTFUL_NODES = 16;

  private static final int LONG_TAPE = 1000;

  private final Tape tape;
  private final boolean centred;
  private final Range within;
  private final Range below;
  private final Range above;

  ComparisonSeparator(Comparison comparison, Tape tape, boolean centred) {
    this.tape = tape;
    this.centred = centred && tape.repeatsVariables();
    End lower = comparison.lower();
    End upper = comparison.upper();
    within =
        new Range(
            lower == null ? NEGATIVE_INFINITY : lower.at().enclosure().lo(),
            lower == null || lower.strict(),
            upper == null ? POSITIVE_INFINITY : upper.at().enclosure().hi(),
            upper == null || upper.strict());
    below =
        lower == null
            ? Range.NOTHING
            : new Range(NEGATIVE_INFINITY, true, lower.at().enclosure().hi(), !lower.strict());
    above =
        upper == null
            ? Range.NOTHING
            : new Range(upper.at().enclosure().lo(), !upper.strict(), POSITIVE_INFINITY, true);
  }

  /** Returns the separator that a method gives a comparison that no shape plugin took. */
  static Separator of(Comparison comparison, Tape tape, Method method) {
    Separator general =
        new ComparisonSeparator(comparison, tape, method != Method.FORWARD_BACKWARD);
    Band band = method == Method.AUTOMATIC ? comparison.band() : null;
    return band == null
        ? general
        : SmoothSet.of(new TapeFunction(tape), band, general, !tape.repeatsVariables());
  }

  @Override
  public int dimension() {
    return tape.dimension;
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  /** Only a long tape is worth asking between its passes. */
  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    Cancellation limit = tape.size < LONG_TAPE ? Cancellation.NEVER : cancellation;
    Values forward = tape.load(box);
    if (box.isEmpty() || !Forward.run(tape, forward) || !reaches(forward, within)) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    if (!forward.hasMarks() && !reaches(forward, below) && !reaches(forward, above)) {
      return Separation.of(box, Verdict.INSIDE);
    }
    CentredForm form = centred && !limit.isRequested() ? CentredForm.of(tape, forward) : null;
    Box mayBeInside = preimage(within, box, forward, form, limit);
    if (mayBeInside.isEmpty()) {
      return Separation.of(mayBeInside, box);
    }
    Box mayBeOutside = preimage(below, box, forward, form, limit);
    if (!mayBeOutside.encloses(box)) {
      mayBeOutside = mayBeOutside.hull(preimage(above, box, forward, form, limit));
    }
    return Separation.of(
        mayBeInside,
        forward.hasMarks() ? withUndefined(mayBeOutside, box, forward, limit) : mayBeOutside);
  }

  /** Contracts a box that is not empty by one forward and one backward pass. */
  Box contract(Box box) {
    Values forward = tape.load(box);
    return Forward.run(tape, forward)
        ? preimage(within, box, forward, null, Cancellation.NEVER)
        : nothing();
  }

  private boolean reaches(Values forward, Range range) {
    return range.meets(forward.lo(tape.root), forward.hi(tape.root));
  }

  /** Contracts the box to where the expression is defined and in the range. */
  private Box preimage(
      Range range, Box box, Values forward, @Nullable CentredForm form, Cancellation limit) {
    if (!reaches(forward, range)) {
      return nothing();
    }
    if (limit.isRequested()) {
      return box;
    }
    Values values = forward.copy();
    values.narrow(tape.root, range.lo(), range.hi());
    // An operation that may be undefined confines its operands to its domain, narrowed or not.
    for (int node = tape.firstOperation; forward.hasMarks() && node < tape.size; node++) {
      if (forward.isMarked(node)) {
        values.mark(node);
      }
    }
    boolean possible = Backward.run(tape, values) && (form == null || form.contract(range, values));
    return possible ? tape.store(values, box) : nothing();
  }

  /**
   * Widens {@code hull} by the points without a value. At each of them some operation is the first
   * to fail, and its operands have values, which lie outside its domain.
   */
  private Box withUndefined(Box hull, Box box, Values forward, Cancellation limit) {
    Box widened = hull;
    int doubtful = 0;
    for (int node = tape.firstOperation; node < tape.size && !widened.encloses(box); node++) {
      if (forward.isMarked(node)) {
        widened =
            ++doubtful > MAX_DOUBTFUL_NODES || limit.isRequested()
                ? box
                : widened.hull(undefinedAt(node, box, forward));
      }
    }
    return widened;
  }

  private Box undefinedAt(int node, Box box, Values forward) {
    Operation operation = tape.operations[node];
    Interval first = forward.get(tape.first[node]);
    Interval second = forward.get(tape.second[node]);
    Values values = forward.copy();
    values.narrow(tape.first[node], operation.firstWhereUndefined(first));
    values.narrow(tape.second[node], operation.secondWhereUndefined(first, second));
    return Backward.run(tape, values) ? tape.store(values, box) : nothing();
  }

  private Box nothing() {
    return Box.empty(tape.dimension);
  }
}
