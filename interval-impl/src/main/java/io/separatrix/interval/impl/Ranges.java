package io.separatrix.interval.impl;

import io.separatrix.interval.Interval;

/** The domains and ranges that several functions share. */
final class Ranges {
  static final Interval ZERO = Interval.of(0);
  static final Interval ONE = Interval.of(1);
  static final Interval TWO = Interval.of(2);
  static final Interval UNIT = Interval.of(-1, 1);
  static final Interval NON_NEGATIVE = Interval.atLeast(0);
  static final Interval HALF_PI = Interval.pi().div(TWO);

  private Ranges() {}
}
