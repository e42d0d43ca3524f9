package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;

/**
 * The minimal separator of a {@link SmoothSet} within a box where the gradient keeps its orthant.
 *
 * <p>A mirror σ makes f∘σ rise along every axis, and then there is one seed: the points with f ≤ c
 * reach furthest on the edges at the lowest corner, each up to the cardinal function of its axis.
 * The opposite mirror turns −f into such a function, which gives the points with f ≥ c. A band is
 * the intersection of two such hulls. That is minimal too: a face of it holds a point at or below
 * the upper end and one at or above the lower end, and so one between them.
 */
class MonotonePart implements Separator {
  final SmoothSet set;
  final Box home;
  final Box gradient;

  private MonotonePart(SmoothSet set, Box home, Box gradient) {
    this.set = set;
    this.home = home;
    this.gradient = gradient;
  }

  static boolean keepsOrthant(Box gradient) {
    for (int axis = 0; axis < gradient.dimension(); axis++) {
      if (gradient.lo(axis) < 0 && gradient.hi(axis) > 0) {
        return false;
      }
    }
    return !gradient.isEmpty();
  }

  static MonotonePart of(SmoothSet set, Box home, Box gradient) {
    return hasOneEnd(set.band) && home.dimension() == 2
        ? new Arc(set, home, gradient)
        : new MonotonePart(set, home, gradient);
  }

  private static boolean hasOneEnd(Band band) {
    return band.lower().isEmpty() != band.upper().isEmpty();
  }

  @Override
  public int dimension() {
    return home.dimension();
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    Dimensions.requireSame(dimension(), box.dimension());
    if (box.isEmpty() || (set.generalIsMinimal && this instanceof Arc)) {
      return set.generally(box, cancellation);
    }
    RisingSeed up = new RisingSeed(set.function, gradient, 1, box);
    RisingSeed down = new RisingSeed(set.function, gradient, -1, box);
    Interval lower = openEnd(set.band.lower(), up);
    Interval upper = openEnd(set.band.upper(), down);
    Separation result =
        set.generalIsMinimal
            ? set.generally(box, cancellation)
            : bySeeds(box, lower, upper, up, down, cancellation);
    if (lower.isEmpty() == upper.isEmpty() || hasOneEnd(set.band)) {
      return result;
    }
    Band oneEnd = lower.isEmpty() ? Band.atMost(upper) : Band.atLeast(lower);
    return result.specializedTo(of(with(oneEnd, set.general), box, gradient));
  }

  /** Returns an end, or nothing if it holds at the corner nearest to it and so on all the box. */
  private Interval openEnd(Interval end, RisingSeed seed) {
    boolean holds =
        end.isEmpty()
            || (seed.atCorner.intersects(end)
                ? set.general.separate(seed.corner()).verdict() == Verdict.INSIDE
                : seed.startsPast(end));
    return holds ? Interval.empty() : end;
  }

  private Separation bySeeds(
      Box box,
      Interval lower,
      Interval upper,
      RisingSeed up,
      RisingSeed down,
      Cancellation cancellation) {
    Box mayBeInside = box;
    Box mayBeOutside = Box.empty(dimension());
    if (!upper.isEmpty()) {
      mayBeInside = up.hullUpTo(upper, down.atCorner, cancellation);
      mayBeOutside = down.hullUpTo(upper, up.atCorner, cancellation);
    }
    if (!lower.isEmpty()) {
      mayBeInside = mayBeInside.intersect(down.hullUpTo(lower, up.atCorner, cancellation));
      mayBeOutside = mayBeOutside.hull(up.hullUpTo(lower, down.atCorner, cancellation));
    }
    if (meetsAnEnd(up.atCorner) || meetsAnEnd(down.atCorner)) {
      // The seeds prove only strict inequalities, which fails where f stays at an end.
      Separation general = set.generally(box, cancellation);
      mayBeInside = mayBeInside.intersect(general.mayBeInside());
      mayBeOutside = mayBeOutside.intersect(general.mayBeOutside());
    }
    return Separation.of(mayBeInside, mayBeOutside);
  }

  private boolean meetsAnEnd(Interval value) {
    return value.intersects(set.band.lower()) || value.intersects(set.band.upper());
  }

  SmoothSet with(Band band, Separator general) {
    return new SmoothSet(set.function, band, general, set.generalIsMinimal);
  }

  @Override
  public Separator image(SignedPermutation sigma) {
    return of(set.image(sigma), sigma.apply(home), sigma.apply(gradient));
  }

  /** A part in the plane whose band has one end. */
  static final class Arc extends MonotonePart implements MonotoneArc {
    private Arc(SmoothSet set, Box home, Box gradient) {
      super(set, home, gradient);
    }

    @Override
    public boolean insideBelow(int axis) {
      return (gradient.lo(axis) >= 0) == set.band.lower().isEmpty();
    }

    @Override
    public Interval crossing(int axis, double at) {
      if (!home.get(1 - axis).contains(at)) {
        return Interval.entire();
      }
      Box line = home.with(1 - axis, Interval.of(at));
      Interval level = set.band.lower().hull(set.band.upper());
      RisingSeed up = new RisingSeed(set.function, gradient, 1, line);
      RisingSeed down = new RisingSeed(set.function, gradient, -1, line);
      Box lesser = up.hullUpTo(level, down.atCorner, Cancellation.NEVER);
      Box greater = down.hullUpTo(level, up.atCorner, Cancellation.NEVER);
      boolean rising = gradient.lo(axis) >= 0;
      Box before = rising ? lesser : greater;
      Box after = rising ? greater : lesser;
      if (before.isEmpty() || after.isEmpty()) {
        return before.isEmpty()
            ? Interval.atMost(Math.max(Math.nextDown(line.lo(axis)), -Double.MAX_VALUE))
            : Interval.atLeast(Math.min(Math.nextUp(line.hi(axis)), Double.MAX_VALUE));
      }
      return Interval.of(after.lo(axis), before.hi(axis));
    }

    @Override
    public MonotoneArc not() {
      Band band = set.band;
      Band other = band.lower().isEmpty() ? Band.atLeast(band.upper()) : Band.atMost(band.lower());
      return new Arc(with(other, set.general.not()), home, gradient);
    }

    @Override
    public MonotoneArc image(SignedPermutation sigma) {
      return (Arc) super.image(sigma);
    }
  }
}
