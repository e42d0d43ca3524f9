package io.separatrix.conic;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Two points a and b, in the plane or in space, and the sets that distances to them define. The
 * separators are minimal, and every verdict holds for all positions of a and b in their boxes.
 */
public final class Foci {
  private static final Interval HALF = Interval.of(0.5);

  /** The square of a longer sum would overflow; such an end only ever proves points to be short. */
  private static final double LONGEST_SUM = 1e150;

  private final Box a;
  private final Box b;

  /** (b - a)/2, which may be known better than a and b are. */
  private final Box half;

  private Foci(Box a, Box b, Box half) {
    this.a = a;
    this.b = b;
    this.half = half;
  }

  /**
   * Returns foci that each lie somewhere in a box.
   *
   * @throws IllegalArgumentException unless both are bounded and not empty, with 2 or 3 sides alike
   */
  public static Foci of(Box a, Box b) {
    requirePoint("a", a);
    requirePoint("b", b);
    if (a.dimension() != b.dimension()) {
      throw new IllegalArgumentException(
          "a has " + a.dimension() + " coordinates but b has " + b.dimension());
    }
    Interval[] half = new Interval[a.dimension()];
    for (int axis = 0; axis < half.length; axis++) {
      half[axis] = HALF.mul(b.get(axis)).sub(HALF.mul(a.get(axis)));
    }
    return new Foci(a, b, Box.of(half));
  }

  /**
   * Returns the foci that a shape's vectors {@code a} and {@code b} give. Exact decimals are
   * subtracted exactly, so equal ones are one point.
   */
  public static Foci of(Arguments arguments) {
    Foci enclosed = of(arguments.vector("a"), arguments.vector("b"));
    Optional<List<BigDecimal>> a = ExactConic.usable(arguments.exactVector("a"));
    Optional<List<BigDecimal>> b = ExactConic.usable(arguments.exactVector("b"));
    if (a.isEmpty() || b.isEmpty()) {
      return enclosed;
    }
    Interval[] half = new Interval[enclosed.dimension()];
    for (int axis = 0; axis < half.length; axis++) {
      half[axis] = HALF.mul(Interval.of(b.get().get(axis).subtract(a.get().get(axis))));
    }
    return new Foci(enclosed.a, enclosed.b, Box.of(half).intersect(enclosed.half));
  }

  /** Returns one point as both foci, which makes ellipses circles. */
  public static Foci coincident(Box a) {
    requirePoint("a", a);
    return new Foci(a, a, Box.point(new double[a.dimension()]));
  }

  /**
   * Returns the points p with |p-a| - |p-b| in d. An end at the distance between the foci gives a
   * half-line, and an end at zero the bisector. Coincident foci give everything or nothing.
   */
  public Separator difference(Band d) {
    Foci exchanged = exchanged();
    return between(
        d.lower().isEmpty() ? null : differenceAtLeast(exchanged, d.lower()),
        d.upper().isEmpty() ? null : exchanged.differenceAtLeast(this, d.upper().neg()));
  }

  /**
   * Returns the points p with |p-a| + |p-b| in d. An upper end at the distance between the foci
   * gives the segment, and a smaller one nothing.
   */
  public Separator sum(Band d) {
    boolean allReachLower =
        d.lower().isEmpty() || d.lower().hi() <= 0 || level(d.lower()).isAtMostBaseline();
    return between(
        allReachLower ? null : sumAtMost(d.lower()).not(),
        d.upper().isEmpty() ? null : sumAtMost(d.upper()));
  }

  /** Null stands for the whole space. */
  private @Nullable Separator differenceAtLeast(Foci exchanged, Interval length) {
    if ((length.lo() < 0 && length.hi() > 0) || isWide(length)) {
      return new Bracketed(
          differenceAtLeast(exchanged, length.hi()), differenceAtLeast(exchanged, length.lo()));
    }
    if (length.hi() <= 0 && level(length.neg()).isAtLeastBaseline()) {
      return null;
    }
    return length.lo() >= 0 ? level(length).branch() : exchanged.level(length.neg()).branch().not();
  }

  private Separator differenceAtLeast(Foci exchanged, double length) {
    return Double.isFinite(length)
        ? orEverything(differenceAtLeast(exchanged, Interval.of(length)))
        : everythingIf(length < 0);
  }

  private Separator sumAtMost(Interval length) {
    if (length.hi() > LONGEST_SUM) {
      return new Bracketed(sumAtMost(Math.min(length.lo(), LONGEST_SUM)), everythingIf(true));
    }
    if (length.lo() < 0 || isWide(length)) {
      return new Bracketed(sumAtMost(length.lo()), sumAtMost(length.hi()));
    }
    return level(length).ellipse();
  }

  private Separator sumAtMost(double length) {
    return length < 0 ? everythingIf(false) : level(Interval.of(length)).ellipse();
  }

  /** A length that is more than rounding wide is served better by its two bounds. */
  private static boolean isWide(Interval length) {
    return !length.isBounded() || length.width() > 0x1p-30 * length.mag();
  }

  private Separator everythingIf(boolean all) {
    return all ? Separator.everything(dimension()) : Separator.nothing(dimension());
  }

  private Separator between(@Nullable Separator lowerEnd, @Nullable Separator upperEnd) {
    if (lowerEnd == null || upperEnd == null) {
      return orEverything(lowerEnd == null ? upperEnd : lowerEnd);
    }
    return new Between(lowerEnd, upperEnd);
  }

  private Separator orEverything(@Nullable Separator set) {
    return set == null ? Separator.everything(dimension()) : set;
  }

  private FocalLevel level(Interval length) {
    return new FocalLevel(b, half, HALF.mul(length));
  }

  private Foci exchanged() {
    Interval[] back = new Interval[dimension()];
    for (int axis = 0; axis < back.length; axis++) {
      back[axis] = half.get(axis).neg();
    }
    return new Foci(b, a, Box.of(back));
  }

  private int dimension() {
    return half.dimension();
  }

  private static void requirePoint(String name, Box point) {
    if (point.dimension() != 2 && point.dimension() != 3) {
      throw new IllegalArgumentException(
          name + " needs 2 or 3 coordinates, not " + point.dimension());
    }
    if (point.isEmpty() || !point.isBounded()) {
      throw new IllegalArgumentException(name + " must be a finite point, not " + point);
    }
  }
}
