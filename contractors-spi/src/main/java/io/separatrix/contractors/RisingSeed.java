package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * The seed of a {@link MonotonePart}: a box seen from the corner where g = ±f is least, so that g
 * rises along every edge that leaves it.
 *
 * <p>Newton's method, with secants for slopes, only proposes points. A bound moves to a point where
 * interval arithmetic proves g above the level, as it then is at all points further from the
 * corner.
 */
final class RisingSeed {
  /** Every second step halves the bracket from here on. */
  private static final int TRUSTED_STEPS = 8;

  private static final int MOST_STEPS = 128;

  /** The value of f at the corner. */
  final Interval atCorner;

  private final SmoothFunction f;
  private final Box gradient;
  private final int sign;
  private final Box box;
  private final double[] point;

  RisingSeed(SmoothFunction f, Box gradient, int sign, Box box) {
    this.f = f;
    this.gradient = gradient;
    this.sign = sign;
    this.box = box;
    point = new double[box.dimension()];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] = startsLow(axis) ? box.lo(axis) : box.hi(axis);
    }
    atCorner = f.value(corner());
  }

  Box corner() {
    return Box.point(point);
  }

  /** Tells whether g is proved above the level at the corner. */
  boolean startsPast(Interval level) {
    return excess(atCorner, level) > 0;
  }

  private boolean startsLow(int axis) {
    return (gradient.lo(axis) >= 0) == (sign > 0);
  }

  /** Returns the hull of the points where f may be at the level, or on the corner's side of it. */
  Box hullUpTo(Interval level, Interval atOppositeCorner, Cancellation cancellation) {
    double atStart = excess(atCorner, level);
    if (atStart > 0) {
      return Box.empty(point.length);
    }
    if (!(excess(atOppositeCorner, level) > 0)) {
      return box;
    }
    double[] bounds = box.bounds();
    for (int axis = 0; axis < point.length && !cancellation.isRequested(); axis++) {
      double mostRise = gradient.get(axis).mag() * (box.hi(axis) - box.lo(axis));
      if (atStart + mostRise > 0) {
        int far = 2 * axis + (startsLow(axis) ? 1 : 0);
        double start = point[axis];
        bounds[far] = cardinal(axis, start, atStart, bounds[far], level, cancellation);
        point[axis] = start;
      }
    }
    return Box.ofBounds(bounds);
  }

  /** Is positive only if g is proved above the level: a difference of doubles has the true sign. */
  private double excess(Interval value, Interval level) {
    return sign > 0 ? value.lo() - level.hi() : level.lo() - value.hi();
  }

  private Interval valueAt(int axis, double at) {
    point[axis] = at;
    return f.value(Box.point(point));
  }

  /** Returns a point just past the level on an edge, or the edge's end if there is none. */
  private double cardinal(
      int axis, double start, double atStart, double end, Interval level, Cancellation limit) {
    Interval value = valueAt(axis, end);
    double atLast = excess(value, level);
    if (!(atLast > 0)) {
      return end;
    }
    // A value wider than this is not mere rounding, and is no reason to stop early.
    double mostNoise = 0x1p-20 * (atLast - atStart);
    double before = start;
    double past = end;
    double last = end;
    double previous = start;
    double atPrevious = atStart;
    for (int step = 0; step < MOST_STEPS && (step < 2 || !limit.isRequested()); step++) {
      double lo = Math.min(before, past);
      double hi = Math.max(before, past);
      double least = 2 * Math.ulp(Math.max(Math.max(-lo, hi), 0x1p-12 * hi - 0x1p-12 * lo));
      if (hi - lo <= 2 * least) {
        break;
      }
      // Aiming just past the level makes the last step its own proof.
      double width = value.hi() - value.lo();
      double aim = width < mostNoise ? width : 0;
      double next = last - (atLast - aim) * ((last - previous) / (atLast - atPrevious));
      boolean trusted = step < TRUSTED_STEPS || step % 2 == 0;
      next = trusted && lo <= next && next <= hi ? next : 0.5 * lo + 0.5 * hi;
      previous = last;
      atPrevious = atLast;
      last = Math.max(lo + least, Math.min(hi - least, next));
      value = valueAt(axis, last);
      atLast = excess(value, level);
      if (atLast > 0) {
        past = last;
        if (atLast <= 2 * Math.min(aim, value.hi() - value.lo())) {
          break;
        }
      } else {
        before = last;
      }
    }
    return past;
  }
}
