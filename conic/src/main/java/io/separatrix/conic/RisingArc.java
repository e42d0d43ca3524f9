package io.separatrix.conic;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.interval.Interval;

/** The set f ≤ 0 where f rises along both axes: below the paper's North-East portion. */
record RisingArc(CardinalFunction phi1, CardinalFunction phi2) implements MonotoneArc {
  @Override
  public boolean insideBelow(int axis) {
    return true;
  }

  @Override
  public Interval crossing(int axis, double at) {
    return (axis == 0 ? phi1 : phi2).threshold(at, 0);
  }

  @Override
  public void crossings(int axis, double[] at, int count, double[] lo, double[] hi) {
    (axis == 0 ? phi1 : phi2).thresholds(at, count, lo, hi);
  }
}
