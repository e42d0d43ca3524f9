package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** A three-valued membership test. It may always answer undecided, but never wrongly. */
@FunctionalInterface
public interface PointTest {
  /** Returns the verdict on a point, given as a box whose sides are single finite values. */
  Verdict at(Box point);
}
