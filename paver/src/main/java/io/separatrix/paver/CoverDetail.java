package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.interval.Box;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How finely a {@link ReachableSet} is covered with boxes. It is immutable: each option returns
 * another.
 *
 * @since 0.2
 */
public final class CoverDetail {
  /** Boxes beyond the focus may be this share of their distance from it wide. */
  private static final double ANGLE = 1.0 / 16;

  private static final double FINEST = 0x1p-12;

  final double eps;
  private final long fewBoxes;
  private final long maxBoxes;
  final Cancellation cancellation;
  private final @Nullable Box focus;

  private CoverDetail(
      double eps, long fewBoxes, long maxBoxes, Cancellation cancellation, @Nullable Box focus) {
    this.eps = eps;
    this.fewBoxes = fewBoxes;
    this.maxBoxes = maxBoxes;
    this.cancellation = cancellation;
    this.focus = focus;
  }

  /**
   * Follows the boundary with boxes no wider than eps, or as fine as the spacing of doubles allows.
   *
   * @throws IllegalArgumentException unless eps is above 0
   */
  public static CoverDetail withEps(double eps) {
    if (!(eps > 0)) {
      throw new IllegalArgumentException("eps must be above 0, but is " + eps);
    }
    return new CoverDetail(eps, 0, Long.MAX_VALUE, Cancellation.NEVER, null);
  }

  /**
   * Doubles eps as often as it takes for about this many boxes to suffice.
   *
   * @throws IllegalArgumentException unless the count is at least 1
   */
  public CoverDetail maxBoxes(long count) {
    if (count < 1) {
      throw new IllegalArgumentException("the limit on boxes must be at least 1, but is " + count);
    }
    return new CoverDetail(eps, fewBoxes, count, cancellation, focus);
  }

  /**
   * Halves eps, up to twelve times, for a set so small that this many boxes then suffice. Four
   * times as many are allowed if no earlier cover shapes the set, as they cost less.
   */
  public CoverDetail finerWithin(long count) {
    return new CoverDetail(eps, count, maxBoxes, cancellation, focus);
  }

  /** Leaves a coarser cover, which is still valid, once the cancellation is requested. */
  public CoverDetail cancelWhen(Cancellation cancellation) {
    return new CoverDetail(eps, fewBoxes, maxBoxes, Objects.requireNonNull(cancellation), focus);
  }

  /** Lets a box be as wide as a sixteenth of its distance from this one, if that is above eps. */
  public CoverDetail focusedOn(Box focus) {
    return new CoverDetail(eps, fewBoxes, maxBoxes, cancellation, Objects.requireNonNull(focus));
  }

  /** Returns the most boxes that are allowed at a multiple of eps. */
  long boxesAt(double coarseness, boolean followsGrowth) {
    long few = Math.min(fewBoxes, maxBoxes / 4) * (followsGrowth ? 1 : 4);
    return coarseness >= 1 ? maxBoxes : coarseness >= FINEST ? few : -1;
  }

  /** Returns how many times too wide a box is: 0 if it is too few doubles wide to be split. */
  double excess(Box box) {
    if (box.maxWidth() <= 4 * Stepper.spacing(box)) {
      return 0;
    }
    double allowed = eps;
    for (int axis = 0; focus != null && axis < box.dimension(); axis++) {
      double gap = Math.max(box.lo(axis) - focus.hi(axis), focus.lo(axis) - box.hi(axis));
      allowed = Math.max(allowed, ANGLE * gap);
    }
    return box.maxWidth() / allowed;
  }
}
