package io.separatrix.expression;

import static io.separatrix.expression.Values.productHi;
import static io.separatrix.expression.Values.productLo;
import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import org.jspecify.annotations.Nullable;

/** The enclosure f(x) ∈ f(m) + Σ sᵢ·(xᵢ − mᵢ) on one box with centre m, as a contractor. */
final class CentredForm {
  private final int variables;
  private final int root;
  private final Values centre;
  private final Values slopes;

  private CentredForm(Tape tape, Values centre, Values slopes) {
    this.variables = tape.axes.length;
    this.root = tape.root;
    this.centre = centre;
    this.slopes = slopes;
  }

  /**
   * Returns the form after a forward pass, or null unless the box is bounded and the expression is
   * proved defined and continuous on it.
   */
  static @Nullable CentredForm of(Tape tape, Values forward) {
    if (forward.hasMarks()) {
      return null;
    }
    Values centre = forward.copy();
    for (int i = 0; i < tape.axes.length; i++) {
      double lo = forward.lo(i);
      double hi = forward.hi(i);
      double mid = lo + 0.5 * (hi - lo);
      if (!(Double.isFinite(mid) && lo <= mid && mid <= hi)) {
        return null;
      }
      centre.set(i, mid, mid);
    }
    Values slopes = Forward.run(tape, centre) ? Slopes.of(tape, forward, centre) : null;
    return slopes == null ? null : new CentredForm(tape, centre, slopes);
  }

  /**
   * Narrows each variable in turn by solving the form for it, and returns false if no point is left
   * where f can be in the range.
   */
  boolean contract(Range range, Values box) {
    Values terms = new Values(variables);
    double least = centre.lo(root);
    double most = centre.hi(root);
    for (int i = 0; i < variables; i++) {
      encloseTerm(i, box, terms);
      least = addDown(least, terms.lo(i));
      most = addUp(most, terms.hi(i));
    }
    if (!range.meets(least, most)) {
      return false;
    }
    for (int i = 0; i < variables; i++) {
      double lo = subDown(range.lo(), centre.hi(root));
      double hi = subUp(range.hi(), centre.lo(root));
      for (int other = 0; other < variables; other++) {
        if (other != i) {
          lo = subDown(lo, terms.hi(other));
          hi = subUp(hi, terms.lo(other));
        }
      }
      double mid = centre.lo(i);
      // The term's slot holds xᵢ − mᵢ while that is narrowed.
      terms.set(i, subDown(box.lo(i), mid), subUp(box.hi(i), mid));
      terms.narrowFactor(i, slopes.lo(i), slopes.hi(i), lo, hi);
      box.narrow(i, addDown(mid, terms.lo(i)), addUp(mid, terms.hi(i)));
      encloseTerm(i, box, terms);
    }
    return !terms.isContradicted() && !box.isContradicted();
  }

  /** Encloses sᵢ·(xᵢ − mᵢ). */
  private void encloseTerm(int i, Values box, Values terms) {
    double from = subDown(box.lo(i), centre.lo(i));
    double to = subUp(box.hi(i), centre.lo(i));
    double lo = slopes.lo(i);
    double hi = slopes.hi(i);
    terms.set(i, productLo(from, to, lo, hi), productHi(from, to, lo, hi));
  }
}
