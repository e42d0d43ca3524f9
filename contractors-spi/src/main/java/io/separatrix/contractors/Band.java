package io.separatrix.contractors;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The closed range of values that a quantity must lie in, such as {@code d=[7.9,8.1]}, when its
 * ends are themselves only enclosed.
 *
 * <p>An {@link Interval} rounds outward, which can prove a value outside but never inside. A band
 * keeps both roundings of each end.
 */
public final class Band {
  private final Interval lower;
  private final Interval upper;

  private Band(Interval lower, Interval upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Returns the band between two doubles, either of which may be infinite.
   *
   * @throws IllegalArgumentException if {@link Interval#of(double, double)} refuses them
   */
  public static Band of(double lower, double upper) {
    Interval range = Interval.of(lower, upper);
    return new Band(end(range.lo()), end(range.hi()));
  }

  /**
   * Returns the band between two exact decimals.
   *
   * @throws IllegalArgumentException if they are reversed
   */
  public static Band of(BigDecimal lower, BigDecimal upper) {
    if (lower.compareTo(upper) > 0) {
      throw reversed(lower, upper);
    }
    return between(Interval.of(lower), Interval.of(upper));
  }

  /**
   * Returns the band from some value of {@code lower} to some value of {@code upper}.
   *
   * @throws IllegalArgumentException if an end is empty, or the ends are certainly reversed
   */
  public static Band between(Interval lower, Interval upper) {
    if (requireValue(lower).lo() > requireValue(upper).hi()) {
      throw reversed(lower, upper);
    }
    return new Band(lower, upper);
  }

  /** Returns the band without an upper end. An empty interval is refused. */
  public static Band atLeast(Interval lower) {
    return new Band(requireValue(lower), Interval.empty());
  }

  /** Returns the band without a lower end. An empty interval is refused. */
  public static Band atMost(Interval upper) {
    return new Band(Interval.empty(), requireValue(upper));
  }

  /** Returns an enclosure of the lower end, or the empty interval if there is no such end. */
  public Interval lower() {
    return lower;
  }

  /** Returns an enclosure of the upper end, or the empty interval if there is no such end. */
  public Interval upper() {
    return upper;
  }

  /** Returns the band rounded outward: any other value is proved outside. */
  public Interval possible() {
    return Interval.of(
        lower.isEmpty() ? Double.NEGATIVE_INFINITY : lower.lo(),
        upper.isEmpty() ? Double.POSITIVE_INFINITY : upper.hi());
  }

  /** Returns the band rounded inward, perhaps to nothing: its values are proved inside. */
  public Interval certain() {
    // An absent end is empty, and its bounds +∞, -∞ then give the unbounded side.
    double lo = lower.hi();
    double hi = upper.lo();
    boolean holdsReals = lo <= hi && lo < Double.POSITIVE_INFINITY && hi > Double.NEGATIVE_INFINITY;
    return holdsReals ? Interval.of(lo, hi) : Interval.empty();
  }

  /** Returns what is proved of a value known to be in {@code value}. Empty is outside. */
  public Verdict verdict(Interval value) {
    if (!possible().intersects(value)) {
      return Verdict.OUTSIDE;
    }
    return certain().encloses(value) ? Verdict.INSIDE : Verdict.UNDECIDED;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Band band && lower.equals(band.lower) && upper.equals(band.upper);
  }

  @Override
  public int hashCode() {
    return 31 * lower.hashCode() + upper.hashCode();
  }

  @Override
  public String toString() {
    return possible().toString();
  }

  private static Interval end(double value) {
    return Double.isInfinite(value) ? Interval.empty() : Interval.of(value);
  }

  private static Interval requireValue(Interval end) {
    if (end.isEmpty()) {
      throw new IllegalArgumentException("the end of a band is a value, not the empty interval");
    }
    return end;
  }

  private static IllegalArgumentException reversed(Object lower, Object upper) {
    return new IllegalArgumentException(
        "the lower end " + lower + " is above the upper end " + upper);
  }
}
