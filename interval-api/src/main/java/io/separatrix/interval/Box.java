package io.separatrix.interval;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable product of one or more closed intervals, its sides, on axes numbered from 0.
 *
 * <p>A box may be flat or unbounded. One empty side empties them all, so each dimension has one
 * empty box. Mixing dimensions, or bounds that {@link Interval#of(double, double)} would refuse,
 * raises {@link IllegalArgumentException}.
 */
public final class Box {
  private static final Box EMPTY_PLANE = filled(2, POSITIVE_INFINITY, NEGATIVE_INFINITY);
  private static final Box EMPTY_SPACE = filled(3, POSITIVE_INFINITY, NEGATIVE_INFINITY);

  /** lo₀, hi₀, lo₁, hi₁, …, with no −0. */
  private final double[] bounds;

  private Box(double[] bounds) {
    this.bounds = bounds;
  }

  /** Returns the product of the sides. */
  public static Box of(Interval... sides) {
    double[] bounds = newBounds(sides.length);
    for (int i = 0; i < sides.length; i++) {
      if (sides[i].isEmpty()) {
        return empty(sides.length);
      }
      bounds[2 * i] = sides[i].lo();
      bounds[2 * i + 1] = sides[i].hi();
    }
    return new Box(bounds);
  }

  /** Returns the product of the sides. */
  public static Box of(List<Interval> sides) {
    return of(sides.toArray(new Interval[0]));
  }

  /** Returns the non-empty box with the bounds lo₀, hi₀, lo₁, hi₁, …, which are copied. */
  public static Box ofBounds(double... loHiPairs) {
    if (loHiPairs.length % 2 != 0) {
      throw new IllegalArgumentException(
          "bounds come in pairs, but got " + Arrays.toString(loHiPairs));
    }
    double[] bounds = newBounds(loHiPairs.length / 2);
    for (int k = 0; k < bounds.length; k += 2) {
      bounds[k] = loHiPairs[k] + 0.0;
      bounds[k + 1] = loHiPairs[k + 1] + 0.0;
      Interval.checkBounds(bounds[k], bounds[k + 1]);
    }
    return new Box(bounds);
  }

  /** Returns a non-empty box in the plane. */
  public static Box ofBounds(double xLo, double xHi, double yLo, double yHi) {
    Interval.checkBounds(xLo, xHi);
    Interval.checkBounds(yLo, yHi);
    return new Box(new double[] {xLo + 0.0, xHi + 0.0, yLo + 0.0, yHi + 0.0});
  }

  /** Returns a non-empty box in space. */
  public static Box ofBounds(
      double xLo, double xHi, double yLo, double yHi, double zLo, double zHi) {
    Interval.checkBounds(xLo, xHi);
    Interval.checkBounds(yLo, yHi);
    Interval.checkBounds(zLo, zHi);
    return new Box(new double[] {xLo + 0.0, xHi + 0.0, yLo + 0.0, yHi + 0.0, zLo + 0.0, zHi + 0.0});
  }

  /** Returns the box of one point, whose coordinates must be finite. */
  public static Box point(double... coordinates) {
    double[] bounds = newBounds(coordinates.length);
    for (int i = 0; i < coordinates.length; i++) {
      double x = coordinates[i] + 0.0;
      Interval.checkBounds(x, x);
      bounds[2 * i] = x;
      bounds[2 * i + 1] = x;
    }
    return new Box(bounds);
  }

  /** Returns the empty box of a dimension. */
  public static Box empty(int dimension) {
    return switch (dimension) {
      case 2 -> EMPTY_PLANE;
      case 3 -> EMPTY_SPACE;
      default -> filled(dimension, POSITIVE_INFINITY, NEGATIVE_INFINITY);
    };
  }

  /** Returns the whole space of a dimension. */
  public static Box entire(int dimension) {
    return filled(dimension, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  private static Box filled(int dimension, double lo, double hi) {
    double[] bounds = newBounds(dimension);
    for (int k = 0; k < bounds.length; k += 2) {
      bounds[k] = lo;
      bounds[k + 1] = hi;
    }
    return new Box(bounds);
  }

  private static double[] newBounds(int dimension) {
    if (dimension < 1) {
      throw new IllegalArgumentException("a box needs at least 1 side, but got " + dimension);
    }
    return new double[2 * dimension];
  }

  /** Returns the number of sides. */
  public int dimension() {
    return bounds.length >> 1;
  }

  /** Returns the side on an axis. */
  public Interval get(int axis) {
    return new Interval(lo(axis), hi(axis));
  }

  /** Returns the lower bound on an axis; +∞ if empty. */
  public double lo(int axis) {
    return bounds[2 * axis];
  }

  /** Returns the upper bound on an axis; −∞ if empty. */
  public double hi(int axis) {
    return bounds[2 * axis + 1];
  }

  /** Returns a copy of lo₀, hi₀, lo₁, hi₁, …; pairs of +∞, −∞ if empty. */
  public double[] bounds() {
    return bounds.clone();
  }

  /** Returns this box with one side replaced. An empty box stays empty. */
  public Box with(int axis, Interval side) {
    if ((lo(axis) == side.lo() && hi(axis) == side.hi()) || isEmpty()) {
      return this;
    }
    return side.isEmpty() ? empty(dimension()) : withBounds(axis, side.lo(), side.hi());
  }

  private Box withBounds(int axis, double lo, double hi) {
    double[] changed = bounds.clone();
    changed[2 * axis] = lo;
    changed[2 * axis + 1] = hi;
    return new Box(changed);
  }

  /** Tells whether this holds no point. */
  public boolean isEmpty() {
    return bounds[0] > bounds[1];
  }

  /** Tells whether every side is bounded. The empty box is. */
  public boolean isBounded() {
    for (int k = 0; k < bounds.length; k += 2) {
      if (bounds[k] == NEGATIVE_INFINITY || bounds[k + 1] == POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a point is in the box or on its faces. */
  public boolean contains(double... point) {
    checkDimension(point.length);
    for (int i = 0; i < point.length; i++) {
      if (!get(i).contains(point[i])) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the other is a subset. Every box encloses the empty one. */
  public boolean encloses(Box other) {
    checkDimension(other.dimension());
    for (int k = 0; k < bounds.length; k += 2) {
      if (other.bounds[k] < bounds[k] || other.bounds[k + 1] > bounds[k + 1]) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the two share a point, if only on a face. */
  public boolean intersects(Box other) {
    checkDimension(other.dimension());
    for (int k = 0; k < bounds.length; k += 2) {
      if (other.bounds[k] > bounds[k + 1] || other.bounds[k + 1] < bounds[k]) {
        return false;
      }
    }
    return !isEmpty() && !other.isEmpty();
  }

  /** Returns the points in both: this very box, or else the other, if it is the answer. */
  public Box intersect(Box other) {
    if (other.encloses(this)) {
      return this;
    }
    if (encloses(other)) {
      return other;
    }
    return intersects(other) ? mix(other, true) : empty(dimension());
  }

  /**
   * Returns the smallest box around both: this very box, or else the other, if it is the answer.
   */
  public Box hull(Box other) {
    if (encloses(other)) {
      return this;
    }
    return other.encloses(this) ? other : mix(other, false);
  }

  /** Takes the inner or the outer of each two bounds. */
  private Box mix(Box other, boolean inner) {
    double[] mixed = new double[bounds.length];
    for (int k = 0; k < mixed.length; k += 2) {
      double lo = other.bounds[k];
      double hi = other.bounds[k + 1];
      mixed[k] = inner ? Math.max(bounds[k], lo) : Math.min(bounds[k], lo);
      mixed[k + 1] = inner ? Math.min(bounds[k + 1], hi) : Math.max(bounds[k + 1], hi);
    }
    return new Box(mixed);
  }

  /**
   * Returns at most 2n boxes, overlapping only on faces, whose union is the closure of this box
   * without the other. The list is empty if the other encloses this box, and holds just this box if
   * the other misses it or takes only a flat slice of it.
   */
  public List<Box> minus(Box other) {
    if (other.encloses(this)) {
      return List.of();
    }
    Box common = intersect(other);
    for (int i = 0; i < dimension(); i++) {
      if (common.isEmpty() || (common.lo(i) == common.hi(i) && lo(i) < hi(i))) {
        return List.of(this);
      }
    }
    List<Box> pieces = new ArrayList<>(bounds.length);
    Box rest = this;
    for (int i = 0; i < dimension(); i++) {
      if (lo(i) < common.lo(i)) {
        pieces.add(rest.withBounds(i, lo(i), common.lo(i)));
      }
      if (common.hi(i) < hi(i)) {
        pieces.add(rest.withBounds(i, common.hi(i), hi(i)));
      }
      rest = rest.with(i, common.get(i));
    }
    return Collections.unmodifiableList(pieces);
  }

  /** Returns the {@link Interval#mid} of each side: a finite point of the box, or NaNs if empty. */
  public double[] mid() {
    double[] mid = new double[dimension()];
    for (int i = 0; i < mid.length; i++) {
      mid[i] = Interval.mid(lo(i), hi(i));
    }
    return mid;
  }

  /** Returns the width of the widest side, rounded up; +∞ if unbounded, and 0 if empty. */
  public double maxWidth() {
    double widest = 0;
    for (int k = 0; k < bounds.length; k += 2) {
      widest = Math.max(widest, Rounding.subUp(bounds[k + 1], bounds[k]));
    }
    return widest;
  }

  /** Returns the first axis whose side has the {@link #maxWidth}; 0 if empty. */
  public int widestAxis() {
    int axis = 0;
    double widest = 0;
    for (int i = 0; i < dimension(); i++) {
      double width = Rounding.subUp(hi(i), lo(i));
      if (width > widest) {
        widest = width;
        axis = i;
      }
    }
    return axis;
  }

  /**
   * Encloses the volume. It is 0 for an empty or flat box; any other unbounded box gives the
   * numbers from {@link Double#MAX_VALUE} upward.
   */
  public Interval volume() {
    if (isEmpty()) {
      return new Interval(0, 0);
    }
    double lo = 1;
    double hi = 1;
    for (int k = 0; k < bounds.length; k += 2) {
      lo = Rounding.mulDown(lo, Rounding.subDown(bounds[k + 1], bounds[k]));
      hi = Rounding.mulUp(hi, Rounding.subUp(bounds[k + 1], bounds[k]));
    }
    boolean infinite = hi > 0 && !isBounded();
    return new Interval(infinite ? Double.MAX_VALUE : lo, hi);
  }

  private void checkDimension(int other) {
    if (other != dimension()) {
      throw wrongDimension(other);
    }
  }

  private IllegalArgumentException wrongDimension(int other) {
    return new IllegalArgumentException(
        "expected dimension " + dimension() + " to match " + this + ", but got " + other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box that && Arrays.equals(bounds, that.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  /** Returns the sides, as in {@code [0, 1] x [2, 3.5]}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(get(0));
    for (int i = 1; i < dimension(); i++) {
      text.append(" x ").append(get(i));
    }
    return text.toString();
  }
}
