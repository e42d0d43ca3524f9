package io.separatrix.testkit;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.Arrays;

/** What a {@link MonotoneArc} promises within the box for which it was handed out. */
record ArcRules(Specimen specimen, MonotoneArc arc, Box box, int axis) {
  private static final int LINES = 3;

  static void require(Specimen specimen, Sampler sampler, MonotoneArc arc, Box box) {
    for (int axis = 0; axis < 2; axis++) {
      // The last place lies beyond the count, as in a paver's half-filled buffer.
      double[] lines = new double[LINES + 1];
      for (int i = 0; i < LINES; i++) {
        lines[i] = sampler.valueIn(box, 1 - axis);
      }
      new ArcRules(specimen, arc, box, axis).requireOn(lines);
    }
  }

  private void requireOn(double[] lines) {
    double[] given = lines.clone();
    double[] lo = new double[lines.length];
    double[] hi = new double[lines.length];
    arc.crossings(axis, given, LINES, lo, hi);
    if (!Arrays.equals(given, lines)) {
      throw new AssertionError("crossings changed its argument " + Arrays.toString(lines));
    }
    for (int i = 0; i < LINES; i++) {
      Interval crossing = arc.crossing(axis, lines[i]);
      requireCrossing("crossing", lines[i], crossing.lo(), crossing.hi());
      requireCrossing("crossings", lines[i], lo[i], hi[i]);
    }
  }

  private void requireCrossing(String method, double at, double lo, double hi) {
    String call =
        method + " on axis " + axis + " at " + at + " gave [" + lo + ", " + hi + "] in " + box;
    if (!(lo <= hi)) {
      throw new AssertionError(call + ", which is empty");
    }
    boolean insideBelow = arc.insideBelow(axis);
    if (box.lo(axis) < lo) {
      requireSide(call, at, box.lo(axis), insideBelow);
      requireSide(call, at, Math.min(Math.nextDown(lo), box.hi(axis)), insideBelow);
    }
    if (box.hi(axis) > hi) {
      requireSide(call, at, box.hi(axis), !insideBelow);
      requireSide(call, at, Math.max(Math.nextUp(hi), box.lo(axis)), !insideBelow);
    }
    boolean reversed =
        specimen.contains(point(at, box.lo(axis))) != insideBelow
            && specimen.contains(point(at, box.hi(axis))) == insideBelow;
    if (reversed) {
      throw new AssertionError(call + ", but that line changes sides against insideBelow");
    }
  }

  private void requireSide(String call, double at, double along, boolean inside) {
    double[] point = point(at, along);
    if (specimen.contains(point) != inside) {
      throw new AssertionError(
          call + ", but " + Arrays.toString(point) + " is a " + Judge.kind(!inside));
    }
  }

  private double[] point(double at, double along) {
    return axis == 0 ? new double[] {along, at} : new double[] {at, along};
  }
}
