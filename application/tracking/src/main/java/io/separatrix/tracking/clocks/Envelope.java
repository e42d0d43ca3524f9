package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import java.util.Arrays;

/**
 * Bounds at given times on an offset f with |f″| ≤ K and |f′| ≤ {@link #MAX_RATE}. For times a, b,
 * c in this order or its reverse, Taylor's theorem gives
 *
 * <ul>
 *   <li>f(b) ≤ the chord from f(a) to f(c), plus K |b − a| |c − b| / 2;
 *   <li>f(c) ≤ f(b) + s |c − b| + K (c − b)² / 2, where s = (f(b) − f(a)) / |b − a| + K |b − a| / 2
 *       bounds the slope at b.
 * </ul>
 *
 * <p>Lower bounds are the same rules for −f. Any three times give a true bound, so the searches for
 * the best three need no care about rounding.
 */
final class Envelope {
  /** A rate of 0.1%, and a hundredth more for the change from one clock's time to the other's. */
  static final double MAX_RATE = 1.01e-3;

  /** 32 roundings of the sum of a rule's terms; no term passes through more than 10. */
  private static final double ROUNDING = 0x1p-48;

  private final double[] times;
  private final double curvature;
  private final double[] above;

  /** Upper bounds of −f. */
  private final double[] below;

  /** Upper bounds of the slopes of f and −f, outward from each end. */
  private final double[] endSlopes = {MAX_RATE, MAX_RATE, MAX_RATE, MAX_RATE};

  /** Starts without bounds at these times, which must not decrease. */
  Envelope(double[] times, double curvature) {
    this.times = times;
    this.curvature = curvature;
    above = new double[times.length];
    Arrays.fill(above, Double.POSITIVE_INFINITY);
    below = above.clone();
  }

  /**
   * Returns K for a wander in ppm an hour. Both clocks wander, which doubles it. Against the time
   * of one of them, it is divided by the cube of that clock's rate, which the last hundredth
   * covers.
   */
  static double curvature(double wander) {
    if (!(wander >= 0 && wander <= 1e6)) {
      throw new IllegalArgumentException(
          "the wander must be from 0 to a million ppm an hour, but is " + wander);
    }
    return 2.02 * wander * 1e-6 / 3600;
  }

  /**
   * Moves bounds between the two ways to name a moment: a clock's reading, and the reference's.
   * They are the estimate apart, but for the slip. The true moments then differ by the slip and the
   * error of the estimate, over which the offset changes by at most the greatest rate.
   */
  static Interval onOtherClock(Interval bounds, double estimate, double slip) {
    double under = Rounding.addUp(Math.max(0, Rounding.subUp(estimate, bounds.lo())), slip);
    double over = Rounding.addUp(Math.max(0, Rounding.subUp(bounds.hi(), estimate)), slip);
    return bounds.add(
        Interval.of(-Rounding.mulUp(MAX_RATE, under), Rounding.mulUp(MAX_RATE, over)));
  }

  int size() {
    return times.length;
  }

  double time(int index) {
    return times[index];
  }

  double lo(int index) {
    return -below[index];
  }

  double hi(int index) {
    return above[index];
  }

  void narrow(int index, double lo, double hi) {
    above[index] = Math.min(above[index], hi);
    below[index] = Math.min(below[index], -lo);
  }

  /** Applies each rule once everywhere. Returns an index at which no value is left, or else −1. */
  int tighten() {
    interpolate(above);
    interpolate(below);
    int contradiction = contradiction();
    if (contradiction >= 0) {
      return contradiction;
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      extrapolate(above, below, direction);
      extrapolate(below, above, direction);
    }
    return contradiction();
  }

  private int contradiction() {
    int worst = -1;
    for (int i = 0; i < times.length; i++) {
      if (above[i] + below[i] < (worst < 0 ? 0 : above[worst] + below[worst])) {
        worst = i;
      }
    }
    return worst;
  }

  /** Returns the bounds at any time. */
  Interval at(double time) {
    return Interval.of(-upperAt(below, time), upperAt(above, time));
  }

  private double upperAt(double[] upper, double time) {
    int found = Arrays.binarySearch(times, time);
    if (found >= 0) {
      return upper[found];
    }
    int next = -found - 1;
    if (next > 0 && next < times.length) {
      return between(upper, next - 1, next, time);
    }
    int end = next == 0 ? 0 : times.length - 1;
    double slope = endSlopes[slopeIndex(upper, next == 0 ? -1 : 1)];
    return beyond(upper[end], slope, Math.abs(time - times[end]));
  }

  private int slopeIndex(double[] upper, int direction) {
    return (upper == above ? 0 : 2) + (direction > 0 ? 1 : 0);
  }

  /** f + K t² / 2 is convex, so the best chords are those of a convex hull. */
  private void interpolate(double[] upper) {
    int[] hull = new int[times.length];
    int size = 0;
    for (int i = 0; i < times.length; i++) {
      if (upper[i] < Double.POSITIVE_INFINITY) {
        while (size >= 2
            && between(upper, hull[size - 2], i, times[hull[size - 1]]) <= upper[hull[size - 1]]) {
          size--;
        }
        hull[size++] = i;
      }
    }
    for (int edge = 1; edge < size; edge++) {
      for (int i = hull[edge - 1] + 1; i < hull[edge]; i++) {
        upper[i] = Math.min(upper[i], between(upper, hull[edge - 1], hull[edge], times[i]));
      }
    }
  }

  /** The best a is where a tangent touches a hull, so it is found by descent from the last one. */
  private void extrapolate(double[] upper, double[] opposite, int direction) {
    int first = direction > 0 ? 0 : times.length - 1;
    int a = first;
    for (int b = first; b >= 0 && b < times.length; b += direction) {
      double slope = slope(upper, opposite, a, b);
      while (a != b && a + direction != b && slope(upper, opposite, a + direction, b) <= slope) {
        a += direction;
        slope = slope(upper, opposite, a, b);
      }
      while (a != first && slope(upper, opposite, a - direction, b) < slope) {
        a -= direction;
        slope = slope(upper, opposite, a, b);
      }
      int c = b + direction;
      slope = Math.min(slope, MAX_RATE);
      if (c >= 0 && c < times.length) {
        upper[c] = Math.min(upper[c], beyond(upper[b], slope, Math.abs(times[c] - times[b])));
      } else {
        endSlopes[slopeIndex(upper, direction)] = slope;
      }
    }
  }

  private double between(double[] upper, int a, int c, double time) {
    double since = time - times[a];
    double span = times[c] - times[a];
    if (span == 0) {
      return Math.min(upper[a], upper[c]);
    }
    double sag = curvature / 2 * since * (times[c] - time);
    double size = Math.abs(upper[a]) + Math.abs(upper[c]) + sag;
    return upper[a] + (upper[c] - upper[a]) * (since / span) + sag + ROUNDING * size;
  }

  private double slope(double[] upper, double[] opposite, int a, int b) {
    double span = Math.abs(times[b] - times[a]);
    if (span == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double chord = (upper[b] + opposite[a]) / span;
    double bend = curvature / 2 * span;
    return chord + bend + ROUNDING * (Math.abs(chord) + bend);
  }

  private double beyond(double start, double slope, double span) {
    double rise = slope * span;
    double bend = curvature / 2 * span * span;
    return start + rise + bend + ROUNDING * (Math.abs(start) + Math.abs(rise) + bend);
  }
}
