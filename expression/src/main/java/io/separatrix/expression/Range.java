package io.separatrix.expression;

/**
 * A range of values to look for. Either end may be open or infinite; reversed ends hold nothing.
 */
record Range(double lo, boolean loOpen, double hi, boolean hiOpen) {
  static final Range NOTHING =
      new Range(Double.POSITIVE_INFINITY, true, Double.NEGATIVE_INFINITY, true);

  /** Tells whether this may share a value with the closed interval [from, to]. */
  boolean meets(double from, double to) {
    return (loOpen ? to > lo : to >= lo)
        && (hiOpen ? from < hi : from <= hi)
        && ((loOpen || hiOpen) ? lo < hi : lo <= hi);
  }
}
