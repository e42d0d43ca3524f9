package io.separatrix.expression;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.divDown;
import static io.separatrix.interval.Rounding.divUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.separatrix.interval.Interval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One interval for each node of a tape, in a primitive array that belongs to one call. Intervals
 * come in and out as pairs of bounds, so that arithmetic allocates nothing.
 */
final class Values {
  private final double[] bounds;

  /** The nodes whose news has yet to reach their operands; null until there is one. */
  private boolean @Nullable [] marked;

  private int marks;
  private boolean contradicted;

  /** Starts with [0,0] everywhere. */
  Values(int size) {
    this(new double[2 * size]);
  }

  private Values(double[] bounds) {
    this.bounds = bounds;
  }

  /** Copies the intervals, without the marks. */
  Values copy() {
    return new Values(bounds.clone());
  }

  /** Takes the intervals of other values of the same size, and keeps its own marks. */
  void copyFrom(Values other) {
    System.arraycopy(other.bounds, 0, bounds, 0, bounds.length);
  }

  /** Forgets the marks and any contradiction. */
  void clear() {
    if (marks > 0 && marked != null) {
      Arrays.fill(marked, false);
    }
    marks = 0;
    contradicted = false;
  }

  double lo(int node) {
    return bounds[2 * node];
  }

  double hi(int node) {
    return bounds[2 * node + 1];
  }

  Interval get(int node) {
    return Interval.of(lo(node), hi(node));
  }

  double mag(int node) {
    return Math.max(-lo(node), hi(node));
  }

  double mig(int node) {
    return lo(node) > 0 ? lo(node) : hi(node) < 0 ? -hi(node) : 0;
  }

  void set(int node, double lo, double hi) {
    bounds[2 * node] = lo;
    bounds[2 * node + 1] = hi;
  }

  void set(int node, Interval value) {
    set(node, value.lo(), value.hi());
  }

  void add(int node, double lo, double hi) {
    set(node, addDown(lo(node), lo), addUp(hi(node), hi));
  }

  /** Adds [a,b] · [c,d]. */
  void addProduct(int node, double a, double b, double c, double d) {
    add(node, productLo(a, b, c, d), productHi(a, b, c, d));
  }

  void mark(int node) {
    if (marked == null) {
      marked = new boolean[bounds.length / 2];
    }
    marks += marked[node] ? 0 : 1;
    marked[node] = true;
  }

  void unmark(int node) {
    if (marked != null && marked[node]) {
      marked[node] = false;
      marks--;
    }
  }

  boolean isMarked(int node) {
    return marked != null && marked[node];
  }

  boolean hasMarks() {
    return marks > 0;
  }

  /** Tells whether narrowing left a node without values. It then keeps its earlier bounds. */
  boolean isContradicted() {
    return contradicted;
  }

  /** Intersects a node with [lo, hi], and marks it if it shrinks. */
  void narrow(int node, double lo, double hi) {
    if (lo > lo(node) || hi < hi(node)) {
      double newLo = lo > lo(node) ? lo : lo(node);
      double newHi = hi < hi(node) ? hi : hi(node);
      // The difference is NaN for two equal infinities, which hold no number either.
      if (newHi - newLo >= 0) {
        set(node, newLo, newHi);
        mark(node);
      } else {
        contradicted = true;
      }
    }
  }

  void narrow(int node, Interval value) {
    narrow(node, value.lo(), value.hi());
  }

  /** Narrows a node to where its absolute value is in [least, most]. */
  void narrowMagnitude(int node, double least, double most) {
    narrow(node, -most, most);
    removeGap(node, -least, least);
  }

  /** Narrows a node x to where [a,b] · x meets [c,d]. */
  void narrowFactor(int node, double a, double b, double c, double d) {
    if (a > 0 || b < 0) {
      narrow(node, quotientLo(c, d, a, b), quotientHi(c, d, a, b));
    } else if (c > 0 || d < 0) {
      double least = c > 0 ? c : -d;
      double withPositive = c > 0 ? b : -a;
      double withNegative = c > 0 ? -a : b;
      removeGap(
          node,
          withNegative > 0 ? -divDown(least, withNegative) : NEGATIVE_INFINITY,
          withPositive > 0 ? divDown(least, withPositive) : POSITIVE_INFINITY);
    }
  }

  /** Takes the open interval (from, to) away, as far as the result is an interval. */
  private void removeGap(int node, double from, double to) {
    boolean keepsLower = lo(node) <= from && from > NEGATIVE_INFINITY;
    boolean keepsUpper = hi(node) >= to && to < POSITIVE_INFINITY;
    narrow(node, keepsLower ? lo(node) : to, keepsUpper ? hi(node) : from);
  }

  /** The lower bound of [a,b] · [c,d]. */
  static double productLo(double a, double b, double c, double d) {
    if (c >= 0) {
      return mulDown(a, a >= 0 ? c : d);
    }
    return d <= 0 ? mulDown(b, b >= 0 ? c : d) : Math.min(mulDown(a, d), mulDown(b, c));
  }

  /** The upper bound of [a,b] · [c,d]. */
  static double productHi(double a, double b, double c, double d) {
    if (c >= 0) {
      return mulUp(b, b >= 0 ? d : c);
    }
    return d <= 0 ? mulUp(a, a >= 0 ? d : c) : Math.max(mulUp(a, c), mulUp(b, d));
  }

  /** The lower bound of [a,b] / [c,d], for a divisor without 0. */
  static double quotientLo(double a, double b, double c, double d) {
    double dividend = c > 0 ? a : b;
    return divDown(dividend, dividend >= 0 ? d : c);
  }

  /** The upper bound of [a,b] / [c,d], for a divisor without 0. */
  static double quotientHi(double a, double b, double c, double d) {
    double dividend = c > 0 ? b : a;
    return divUp(dividend, dividend >= 0 ? c : d);
  }
}
