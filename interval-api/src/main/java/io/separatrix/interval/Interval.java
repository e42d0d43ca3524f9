package io.separatrix.interval;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.sqrtDown;
import static io.separatrix.interval.Rounding.sqrtUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.separatrix.interval.spi.Elementary;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An immutable closed interval of real numbers, possibly empty or unbounded, as in IEEE 1788.
 *
 * <p>An operation encloses every value that it takes on its arguments, and ignores the points where
 * it is undefined; an empty argument gives an empty result. The algebraic operations are
 * <em>tightest</em>: no smaller interval of doubles would do. The elementary functions are at most
 * one double wider at each end. A reverse operation, named {@code …Rev}, contracts its receiver to
 * the points that can give a stated result.
 *
 * <p>Infinities are bounds and never members. A zero bound is always +0.
 */
public final class Interval {
  private static final Interval EMPTY = new Interval(POSITIVE_INFINITY, NEGATIVE_INFINITY);
  private static final Interval ENTIRE = new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
  private static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

  private final double lo;
  private final double hi;

  /** Takes valid bounds, or +∞ and −∞ for the empty set. Adding zero turns −0 into +0. */
  Interval(double lo, double hi) {
    this.lo = lo + 0.0;
    this.hi = hi + 0.0;
  }

  /**
   * Returns the numbers from lo to hi.
   *
   * @throws IllegalArgumentException if a bound is NaN, lo is above hi, lo is +∞ or hi is −∞
   */
  public static Interval of(double lo, double hi) {
    checkBounds(lo, hi);
    return new Interval(lo, hi);
  }

  /** Returns exactly this double, which must be finite. For a decimal, use {@link #parse}. */
  public static Interval of(double point) {
    return of(point, point);
  }

  /** Returns the two doubles around a decimal, or the one that equals it. */
  public static Interval of(BigDecimal decimal) {
    return Decimals.enclose(decimal);
  }

  /**
   * Returns the tightest interval around a text such as {@code 0.3}, {@code [1,2]}, {@code
   * [-inf,3]}, {@code empty} or {@code entire}. Decimals are read exactly.
   *
   * @throws IllegalArgumentException for any other text, reversed bounds, or over 10,000 characters
   */
  public static Interval parse(String text) {
    return Decimals.parse(text);
  }

  /** Returns the empty set. */
  public static Interval empty() {
    return EMPTY;
  }

  /** Returns all real numbers. */
  public static Interval entire() {
    return ENTIRE;
  }

  /** Returns the two doubles around π. */
  public static Interval pi() {
    return PI;
  }

  /** Returns the numbers from lo upward; lo is neither NaN nor +∞. */
  public static Interval atLeast(double lo) {
    return of(lo, POSITIVE_INFINITY);
  }

  /** Returns the numbers up to hi; hi is neither NaN nor −∞. */
  public static Interval atMost(double hi) {
    return of(NEGATIVE_INFINITY, hi);
  }

  static void checkBounds(double lo, double hi) {
    // One test for all: the difference is NaN for a NaN and for two equal infinities.
    if (!(hi - lo >= 0)) {
      throw badBounds(lo, hi);
    }
  }

  private static IllegalArgumentException badBounds(double lo, double hi) {
    String reason =
        lo > hi ? "the lower bound is above the upper bound" : "it holds no real number";
    return new IllegalArgumentException("[" + lo + ", " + hi + "] is not an interval: " + reason);
  }

  /** Returns the lower bound; +∞ if empty. */
  public double lo() {
    return lo;
  }

  /** Returns the upper bound; −∞ if empty. */
  public double hi() {
    return hi;
  }

  /** Tells whether this holds no number. */
  public boolean isEmpty() {
    return lo > hi;
  }

  /** Tells whether this reaches neither infinity. The empty set is bounded. */
  public boolean isBounded() {
    return lo > NEGATIVE_INFINITY && hi < POSITIVE_INFINITY;
  }

  /** Tells whether this holds exactly one number. */
  public boolean isPoint() {
    return lo == hi;
  }

  /** Tells whether x is a member. Infinities and NaN never are. */
  public boolean contains(double x) {
    return lo <= x && x <= hi && Double.isFinite(x);
  }

  /** Tells whether the other is a subset. Every interval encloses the empty one. */
  public boolean encloses(Interval other) {
    return lo <= other.lo && other.hi <= hi;
  }

  /** Tells whether the two share a number, if only a bound. */
  public boolean intersects(Interval other) {
    return Math.max(lo, other.lo) <= Math.min(hi, other.hi);
  }

  /** Returns the numbers in both. */
  public Interval intersect(Interval other) {
    return orEmpty(Math.max(lo, other.lo), Math.min(hi, other.hi));
  }

  /** Returns the smallest interval around both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  /** Makes the empty set of reversed or NaN bounds, at one allocation that the JIT can remove. */
  private static Interval orEmpty(double lo, double hi) {
    boolean valid = lo <= hi;
    return new Interval(valid ? lo : POSITIVE_INFINITY, valid ? hi : NEGATIVE_INFINITY);
  }

  /**
   * Returns the member nearest the middle: 0 for the whole line, ±{@link Double#MAX_VALUE} for a
   * half-line, and NaN if empty.
   */
  public double mid() {
    return mid(lo, hi);
  }

  static double mid(double lo, double hi) {
    double mid = 0.5 * (lo + hi);
    if (Double.isFinite(mid) || lo > hi) {
      return mid + 0.0;
    }
    if (lo == NEGATIVE_INFINITY) {
      return hi == POSITIVE_INFINITY ? 0 : -Double.MAX_VALUE;
    }
    return hi == POSITIVE_INFINITY ? Double.MAX_VALUE : 0.5 * lo + 0.5 * hi;
  }

  /** Returns hi − lo rounded up; +∞ if unbounded, and 0 if empty. */
  public double width() {
    return isEmpty() ? 0 : subUp(hi, lo);
  }

  /** Returns the largest absolute value; +∞ if unbounded, and NaN if empty. */
  public double mag() {
    return isEmpty() ? Double.NaN : Math.max(-lo, hi);
  }

  /** Returns the smallest absolute value; NaN if empty. */
  public double mig() {
    return isEmpty() ? Double.NaN : Math.max(0, Math.max(lo, -hi));
  }

  /** Returns −x. */
  public Interval neg() {
    return new Interval(-hi, -lo);
  }

  /** Returns x + y. */
  public Interval add(Interval y) {
    return orEmpty(addDown(lo, y.lo), addUp(hi, y.hi));
  }

  /** Returns x − y. */
  public Interval sub(Interval y) {
    return orEmpty(subDown(lo, y.hi), subUp(hi, y.lo));
  }

  /** Returns x · y. Zero times an unbounded interval is zero. */
  public Interval mul(Interval y) {
    return Products.mul(this, y);
  }

  /** Returns the hull of x / y over y ≠ 0: [1,2] / [0,1] is [1,∞), and x / [0,0] is empty. */
  public Interval div(Interval y) {
    return Products.div(this, y);
  }

  /** Returns the hull of 1 / x over x ≠ 0; empty for [0,0]. */
  public Interval recip() {
    return new Interval(1, 1).div(this);
  }

  /** Returns x², which unlike {@code x.mul(x)} is never negative. */
  public Interval sqr() {
    double least = mig();
    double most = mag();
    return orEmpty(mulDown(least, least), mulUp(most, most));
  }

  /** Returns √x over x ≥ 0; empty if all of x is negative. */
  public Interval sqrt() {
    return orEmpty(sqrtDown(Math.max(lo, 0)), sqrtUp(hi));
  }

  /** Returns |x|. */
  public Interval abs() {
    return orEmpty(mig(), mag());
  }

  /** Returns the smaller of x and y, point by point. */
  public Interval min(Interval y) {
    return isEmpty() || y.isEmpty() ? EMPTY : new Interval(Math.min(lo, y.lo), Math.min(hi, y.hi));
  }

  /** Returns the larger of x and y, point by point. */
  public Interval max(Interval y) {
    return isEmpty() || y.isEmpty() ? EMPTY : new Interval(Math.max(lo, y.lo), Math.max(hi, y.hi));
  }

  /**
   * Returns the largest whole number that is at most x, point by point.
   *
   * @since 0.2
   */
  public Interval floor() {
    return new Interval(Math.floor(lo), Math.floor(hi));
  }

  /**
   * Returns the smallest whole number that is at least x, point by point.
   *
   * @since 0.2
   */
  public Interval ceil() {
    return new Interval(Math.ceil(lo), Math.ceil(hi));
  }

  /**
   * Returns −1, 0 or 1, as x is negative, zero or positive.
   *
   * @since 0.2
   */
  public Interval sign() {
    return orEmpty(Math.signum(lo), Math.signum(hi));
  }

  /**
   * Returns the cube root, which has the sign of x. It is tightest.
   *
   * @since 0.2
   */
  public Interval cbrt() {
    return ENTIRE.pownRev(this, 3);
  }

  /**
   * Returns √(x² + y²), within three doubles even where the squares overflow or underflow.
   *
   * @since 0.2
   */
  public Interval hypot(Interval y) {
    if (isEmpty() || y.isEmpty()) {
      return EMPTY;
    }
    double a = mig();
    double b = y.mig();
    double scale = scaleForSquaring(Math.max(a, b));
    a = mulDown(a, scale);
    b = mulDown(b, scale);
    double least = mulDown(sqrtDown(addDown(mulDown(a, a), mulDown(b, b))), 1 / scale);
    scale = scaleForSquaring(Math.max(mag(), y.mag()));
    a = mulUp(mag(), scale);
    b = mulUp(y.mag(), scale);
    return new Interval(least, mulUp(sqrtUp(addUp(mulUp(a, a), mulUp(b, b))), 1 / scale));
  }

  private static double scaleForSquaring(double size) {
    return size > 0x1p400 ? 0x1p-600 : size < 0x1p-400 ? 0x1p600 : 1;
  }

  /** Returns xⁿ, tightest for |n| ≤ 1024. x⁰ is 1, also at 0; a negative n leaves out x = 0. */
  public Interval pown(int n) {
    return elementary().pown(this, n);
  }

  /**
   * Returns x to the power y over x &gt; 0, and over x = 0 where y &gt; 0. See also {@link #pown}.
   */
  public Interval pow(Interval y) {
    return elementary().pow(this, y);
  }

  /** Returns eˣ. */
  public Interval exp() {
    return elementary().exp(this);
  }

  /** Returns the natural logarithm over x &gt; 0; empty if there is no such x. */
  public Interval log() {
    return elementary().log(this);
  }

  /** Returns the sine of x radians, however large x is. */
  public Interval sin() {
    return elementary().sin(this);
  }

  /** Returns the cosine of x radians, however large x is. */
  public Interval cos() {
    return elementary().cos(this);
  }

  /** Returns the tangent of x radians; the whole line if x holds a pole. */
  public Interval tan() {
    return elementary().tan(this);
  }

  /** Returns the arc sine over −1 ≤ x ≤ 1; empty if there is no such x. */
  public Interval asin() {
    return elementary().asin(this);
  }

  /** Returns the arc cosine over −1 ≤ x ≤ 1; empty if there is no such x. */
  public Interval acos() {
    return elementary().acos(this);
  }

  /** Returns the arc tangent. */
  public Interval atan() {
    return elementary().atan(this);
  }

  /** Returns, as {@code y.atan2(x)}, the angle in (−π, π] of each point (x, y) but the origin. */
  public Interval atan2(Interval x) {
    return elementary().atan2(this, x);
  }

  /** Returns the hyperbolic sine. */
  public Interval sinh() {
    return elementary().sinh(this);
  }

  /** Returns the hyperbolic cosine. */
  public Interval cosh() {
    return elementary().cosh(this);
  }

  /** Returns the hyperbolic tangent. */
  public Interval tanh() {
    return elementary().tanh(this);
  }

  /** Contracts x to where b · x = c can hold. If b and c both hold zero, x is unchanged. */
  public Interval mulRev(Interval b, Interval c) {
    return Products.mulRev(this, b, c);
  }

  /** Contracts x to where x² is in c. */
  public Interval sqrRev(Interval c) {
    return absRev(c.sqrt());
  }

  /** Contracts x to where |x| is in c. */
  public Interval absRev(Interval c) {
    Interval positive = orEmpty(Math.max(c.lo, 0), c.hi);
    return intersect(positive).hull(intersect(positive.neg()));
  }

  /** Contracts x to where xⁿ is in c. */
  public Interval pownRev(Interval c, int n) {
    return elementary().pownRev(this, c, n);
  }

  /** Contracts the base x to where {@code x.pow(y)} can be in c. */
  public Interval powRev1(Interval y, Interval c) {
    return elementary().powRev1(this, y, c);
  }

  /** Contracts the exponent y to where {@code x.pow(y)} can be in c. */
  public Interval powRev2(Interval x, Interval c) {
    return elementary().powRev2(this, x, c);
  }

  /** Contracts x to where sin x is in c. */
  public Interval sinRev(Interval c) {
    return elementary().sinRev(this, c);
  }

  /** Contracts x to where cos x is in c. */
  public Interval cosRev(Interval c) {
    return elementary().cosRev(this, c);
  }

  /** Contracts x to where tan x is in c. */
  public Interval tanRev(Interval c) {
    return elementary().tanRev(this, c);
  }

  /** Contracts y to where {@code y.atan2(x)} can be in c. */
  public Interval atan2Rev1(Interval x, Interval c) {
    return elementary().atan2Rev1(this, x, c);
  }

  /** Contracts x to where {@code y.atan2(x)} can be in c. */
  public Interval atan2Rev2(Interval y, Interval c) {
    return elementary().atan2Rev2(this, y, c);
  }

  /** Contracts x to where sinh x is in c. */
  public Interval sinhRev(Interval c) {
    return elementary().sinhRev(this, c);
  }

  /** Contracts x to where cosh x is in c. */
  public Interval coshRev(Interval c) {
    return elementary().coshRev(this, c);
  }

  /** Contracts x to where tanh x is in c. */
  public Interval tanhRev(Interval c) {
    return elementary().tanhRev(this, c);
  }

  private static Elementary elementary() {
    return Rounding.ARITHMETIC.elementary();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that && lo == that.lo && hi == that.hi;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(lo) + Double.hashCode(hi);
  }

  /**
   * Returns a text such as {@code [1, 2.5]} or {@code empty}. Its decimals are rounded outward, so
   * they enclose this, and the double nearest to each is the bound itself.
   */
  @Override
  public String toString() {
    return isEmpty()
        ? "empty"
        : "[" + Decimals.format(lo, false) + ", " + Decimals.format(hi, true) + "]";
  }
}
