package io.separatrix.localization;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one-sided condition signA·|p − a| + signB·|p − b| ≤ metres + seconds·speed. Where it is
 * broken, the unit {@code early} or the unit {@code late} is an outlier; they may be the same.
 */
final class Condition {
  final int a;
  final int b;
  final int signA;
  final int signB;
  final int early;
  final int late;
  final double metres;
  final double seconds;

  /** Bounds what rounding has done to the limit and to the places of both sensors. */
  final double doubt;

  /** At least the distance between the sensors. */
  final double baseline;

  private volatile @Nullable Separator shape;

  /**
   * Returns the condition that one reading's true value is at most its upper end, or the reverse.
   */
  static Condition of(Site site, Reading reading, boolean upper) {
    int sign = upper ? 1 : -1;
    int second =
        switch (reading.measurement().kind()) {
          case DIFFERENCE -> -sign;
          case SUM -> sign;
          case RANGE, ARRIVAL -> 0;
        };
    Length limit = upper ? reading.upper() : reading.lower().negated();
    return new Condition(site, reading, sign, reading.b(), second, reading.unit(), limit);
  }

  /** Returns the condition that one arrival is not too early for another. */
  static Condition between(Site site, Reading early, Reading late) {
    return new Condition(
        site, early, 1, late.a(), -1, late.unit(), early.upper().minus(late.lower()));
  }

  private Condition(Site site, Reading first, int signA, int b, int signB, int late, Length limit) {
    this.a = first.a();
    this.b = b;
    this.signA = signA;
    this.signB = signB;
    this.early = first.unit();
    this.late = late;
    this.metres = limit.metres();
    this.seconds = limit.seconds();
    boolean cancels = a == b && signA == -signB;
    double placement = cancels ? 0 : rounding(site.places[a]) + rounding(site.places[b]);
    this.doubt = limit.error(site.speed.hi()) + placement;
    this.baseline = Site.distance(site.places[a], site.places[b]) * (1 + 0x1p-48);
  }

  private Condition(Condition other, int unit) {
    this.a = other.a;
    this.b = other.b;
    this.signA = other.signA;
    this.signB = other.signB;
    this.early = unit;
    this.late = unit;
    this.metres = other.metres;
    this.seconds = other.seconds;
    this.doubt = other.doubt;
    this.baseline = other.baseline;
  }

  /** Twice the most by which a place can be off the decimals that it was read from. */
  private static double rounding(double[] place) {
    return 0x1p-52 * (Math.abs(place[0]) + Math.abs(place[1]) + Math.abs(place[2]));
  }

  /** Returns this condition as the fault of one unit alone. */
  Condition blaming(int unit) {
    return new Condition(this, unit);
  }

  boolean involves(int unit) {
    return early == unit || late == unit;
  }

  /** Returns a value up to which the condition holds at all of these speeds. */
  double certain(double slow, double fast) {
    return metres + seconds * (seconds < 0 ? fast : slow) - doubt;
  }

  /** Returns a value above which the condition is broken at all of these speeds. */
  double possible(double slow, double fast) {
    return metres + seconds * (seconds < 0 ? slow : fast) + doubt;
  }

  /** Returns the minimal separator at the site's known speed, which is built on first use. */
  Separator shape(Site site, Shapes shapes) {
    Separator built = shape;
    if (built == null) {
      double slow = site.speed.lo();
      double fast = site.speed.hi();
      Interval limit = Interval.of(certain(slow, fast), possible(slow, fast));
      Argument d = Argument.of(signA > 0 ? Band.atMost(limit) : Band.atLeast(limit.neg()));
      built =
          signB == 0
              ? shapes.create("range", Map.of("a", focus(site, a), "d", d))
              : shapes.create(
                  signA == signB ? "rangeSum" : "rangeDifference",
                  Map.of("a", focus(site, a), "b", focus(site, b), "d", d));
      shape = built;
    }
    return built;
  }

  private static Argument focus(Site site, int sensor) {
    return Argument.of(Box.point(Arrays.copyOf(site.places[sensor], site.axes.dimension())));
  }
}
