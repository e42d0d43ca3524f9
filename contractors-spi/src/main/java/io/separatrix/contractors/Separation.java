package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Separator} makes of a box B, for a set X: two boxes within B that together cover
 * it, and perhaps a cheaper separator for what comes next.
 */
public final class Separation {
  private final Box mayBeInside;
  private final Box mayBeOutside;
  private final @Nullable Separator specialized;

  private Separation(Box mayBeInside, Box mayBeOutside, @Nullable Separator specialized) {
    this.mayBeInside = mayBeInside;
    this.mayBeOutside = mayBeOutside;
    this.specialized = specialized;
  }

  /** Returns the separation with a box that contains B ∩ X and one that contains B \ X. */
  public static Separation of(Box mayBeInside, Box mayBeOutside) {
    return new Separation(mayBeInside, mayBeOutside, null);
  }

  /** Returns the separation that gives one verdict on the whole box. */
  public static Separation of(Box box, Verdict verdict) {
    if (verdict == Verdict.UNDECIDED) {
      return of(box, box);
    }
    Box empty = Box.empty(box.dimension());
    return verdict == Verdict.INSIDE ? of(box, empty) : of(empty, box);
  }

  /**
   * Returns the separation of a box, given a box within it (perhaps empty) that holds all of the
   * set's boundary there. The test is asked about a few points clear of that boundary.
   */
  public static Separation fromBoundary(Box box, Box boundary, PointTest test) {
    return BoundarySeparator.around(box, boundary, test);
  }

  /** Returns a box that contains B ∩ X. The rest of B is proved outside. */
  public Box mayBeInside() {
    return mayBeInside;
  }

  /** Returns a box that contains B \ X. The rest of B is proved inside. */
  public Box mayBeOutside() {
    return mayBeOutside;
  }

  /** Returns the part of B on which nothing is proved: the intersection of both boxes. */
  public Box undecided() {
    return mayBeInside.intersect(mayBeOutside);
  }

  /** Returns what is proved of B as a whole. An empty box is outside. */
  public Verdict verdict() {
    if (mayBeInside.isEmpty()) {
      return Verdict.OUTSIDE;
    }
    return mayBeOutside.isEmpty() ? Verdict.INSIDE : Verdict.UNDECIDED;
  }

  /**
   * Returns this separation with a cheaper separator for sub-boxes. That separator's set must agree
   * with X on all of B; it is never given a box that is not within B.
   */
  public Separation specializedTo(Separator withinBox) {
    return new Separation(mayBeInside, mayBeOutside, withinBox);
  }

  /**
   * Returns the separator to use on sub-boxes of B: the specialized one, or else {@code general}.
   */
  public Separator specializedOr(Separator general) {
    return specialized == null ? general : specialized;
  }

  Separation not() {
    return new Separation(
        mayBeOutside, mayBeInside, specialized == null ? null : specialized.not());
  }

  Separation image(SignedPermutation sigma) {
    return new Separation(
        sigma.apply(mayBeInside),
        sigma.apply(mayBeOutside),
        specialized == null ? null : specialized.image(sigma));
  }

  @Override
  public String toString() {
    return "mayBeInside " + mayBeInside + ", mayBeOutside " + mayBeOutside;
  }
}
