package io.separatrix.conic;

import static io.separatrix.conic.Quadric.ONE;
import static io.separatrix.conic.Quadric.TWO;
import static io.separatrix.conic.Quadric.ZERO;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.Arrays;

/**
 * The conic or quadric on which the distances to two foci differ by, or add up to, 2s ≥ 0.
 *
 * <p>With h half the way from a to b, w = p - b and k = |h|² - s², the difference is at least 2s
 * exactly where s·|w| ≤ k + h·w, and the sum at most 2s where s·|w| ≤ -(k + h·w). Squaring gives
 * one polynomial for both, relative to a focus, and the right-hand side is the sign that it lost.
 */
final class FocalLevel {
  private final Box focus;
  private final Box half;
  private final Interval semiAxis;

  // s, h and k, divided by a power of two near the conic's size so that no fourth power overflows.
  private final Interval unit;
  private final Interval s;
  private final Interval[] h;
  private final Interval k;

  FocalLevel(Box focus, Box half, Interval semiAxis) {
    this.focus = focus;
    this.half = half;
    this.semiAxis = semiAxis;
    double size = semiAxis.mig();
    for (int axis = 0; axis < half.dimension(); axis++) {
      size = Math.max(size, half.get(axis).mag());
    }
    int exponent = size == 0 ? 0 : Math.max(-1000, Math.min(1000, Math.getExponent(size)));
    this.unit = Interval.of(Math.scalb(1.0, exponent));
    this.s = semiAxis.div(unit);
    this.h = new Interval[half.dimension()];
    Interval excess = s.sqr().neg();
    for (int axis = 0; axis < h.length; axis++) {
      h[axis] = half.get(axis).div(unit);
      excess = excess.add(h[axis].sqr());
    }
    this.k = excess.mul(unit);
  }

  /** Whether 2s is proved to be at most the distance between the foci. */
  boolean isAtMostBaseline() {
    return k.lo() >= 0;
  }

  /** Whether 2s is proved to be at least the distance between the foci. */
  boolean isAtLeastBaseline() {
    return k.hi() <= 0;
  }

  /** The points where the difference is at least 2s: the convex side of the branch around b. */
  Separator branch() {
    if (k.hi() < 0) {
      return Separator.nothing(h.length);
    }
    if (semiAxis.mag() == 0) {
      return new QuadricSet(side(-1));
    }
    Box extent = Box.entire(h.length);
    for (int axis = 0; axis < h.length; axis++) {
      Interval reach = reachSquared(axis);
      if (reach.lo() > 0 && !h[axis].contains(0)) {
        Interval beyond = Interval.atLeast(reach.sqrt().mul(unit).lo());
        extent = extent.with(axis, centre(axis).add(h[axis].lo() > 0 ? beyond : beyond.neg()));
      }
    }
    return new QuadricSet(new Branch(squared(), side(1)), extent, k.contains(0));
  }

  /** The points where the sum is at most 2s. */
  Separator ellipse() {
    Separator nothing = Separator.nothing(h.length);
    if (k.lo() > 0) {
      return nothing;
    }
    Interval[] extent = new Interval[h.length];
    for (int axis = 0; axis < h.length; axis++) {
      Interval reach = reachSquared(axis).sqrt().mul(unit);
      extent[axis] = centre(axis).add(reach.hull(reach.neg()));
    }
    // The extent cuts the double line of a flat ellipse to the segment; no side is needed.
    Separator ellipse = new QuadricSet(new Branch(squared(), null), Box.of(extent), false);
    return k.hi() <= 0 ? ellipse : new Bracketed(nothing, ellipse);
  }

  /** The square of the distance along an axis from the centre to the cardinal point. */
  private Interval reachSquared(int axis) {
    Interval reach = s.sqr();
    for (int other = 0; other < h.length; other++) {
      reach = other == axis ? reach : reach.sub(h[other].sqr());
    }
    return reach;
  }

  private Interval centre(int axis) {
    return focus.get(axis).sub(half.get(axis));
  }

  /** ±(k + h·w). */
  private Quadric side(int sign) {
    Interval[] q = zeros();
    for (int i = ONE; i < h.length; i++) {
      q[i + 1] = sign > 0 ? linear(i) : linear(i).neg();
    }
    return aboutFocus(q);
  }

  /** s²·|w|² - (k + h·w)². */
  private Quadric squared() {
    Interval[] q = zeros();
    int index = 0;
    for (int i = ONE; i < h.length; i++) {
      q[index++] = (i == ONE ? ZERO : s.sqr()).sub(linear(i).sqr());
      for (int j = i + 1; j < h.length; j++) {
        q[index++] = TWO.mul(linear(i)).mul(h[j]).neg();
      }
    }
    return aboutFocus(q);
  }

  private Interval linear(int factor) {
    return factor == ONE ? k : h[factor];
  }

  private Interval[] zeros() {
    Interval[] q = new Interval[Quadric.termCount(h.length)];
    Arrays.fill(q, ZERO);
    return q;
  }

  private Quadric aboutFocus(Interval[] coefficients) {
    double[] origin = focus.mid();
    Quadric f = new Quadric(Box.of(coefficients), origin);
    return focus.maxWidth() == 0 ? f : f.rebased(focus, origin);
  }
}
