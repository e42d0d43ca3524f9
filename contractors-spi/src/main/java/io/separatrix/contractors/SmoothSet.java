package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;

/**
 * The points at which a smooth function lies in a band, in any dimension.
 *
 * <p>On a bounded box where the enclosure of the gradient keeps its orthant, the separator is
 * minimal. In the plane it then specializes to a {@link MonotoneArc}, once only one end of the band
 * is left. The paver walks along such sets, and along their unions and intersections, at about one
 * value of each function for each undecided box.
 *
 * @since 0.2
 */
public final class SmoothSet implements Separator {
  final SmoothFunction function;
  final Band band;
  final Separator general;
  final boolean generalIsMinimal;

  SmoothSet(SmoothFunction function, Band band, Separator general, boolean generalIsMinimal) {
    Dimensions.requireSame(function.dimension(), general.dimension());
    this.function = function;
    this.band = band;
    this.general = general;
    this.generalIsMinimal = generalIsMinimal;
  }

  /**
   * Returns the set for a function that is defined everywhere. A box on which the gradient does not
   * keep its orthant is decided as a whole, or not at all.
   */
  public static SmoothSet of(SmoothFunction function, Band band) {
    Dimensions.requirePositive(function.dimension());
    return new SmoothSet(function, band, new MeanValueTest(function, band), false);
  }

  /**
   * Returns the set with a separator of its own for boxes on which the gradient does not keep its
   * orthant. That separator also has the say on points where the function is undefined or equals an
   * end of the band, so it may leave the ends out.
   *
   * @param generalIsMinimal whether it is minimal on the other boxes too, and so should serve there
   * @throws IllegalArgumentException if the dimensions differ
   */
  public static SmoothSet of(
      SmoothFunction function, Band band, Separator general, boolean generalIsMinimal) {
    return new SmoothSet(function, band, general, generalIsMinimal);
  }

  @Override
  public int dimension() {
    return function.dimension();
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    Separation first = generally(box, cancellation);
    boolean nothingToGain = generalIsMinimal && dimension() != 2;
    if (nothingToGain || first.verdict() != Verdict.UNDECIDED || !box.isBounded()) {
      return first;
    }
    Box gradient = function.gradient(box);
    if (!MonotonePart.keepsOrthant(gradient)) {
      return first;
    }
    MonotonePart part = MonotonePart.of(this, box, gradient);
    Separation minimal = part.separate(box, cancellation);
    return minimal.specializedTo(minimal.specializedOr(part));
  }

  /** Asks the general separator, whose own specialization would know nothing of the function. */
  Separation generally(Box box, Cancellation cancellation) {
    Separation separation = general.separate(box, cancellation);
    return Separation.of(separation.mayBeInside(), separation.mayBeOutside());
  }

  @Override
  public SmoothSet image(SignedPermutation sigma) {
    return new SmoothSet(
        SymmetricFunction.of(function, sigma), band, general.image(sigma), generalIsMinimal);
  }

  /** Decides a box by the function's range, and by f(m) + ∇f·(x − m) about its centre m. */
  private record MeanValueTest(SmoothFunction function, Band band) implements Separator {
    @Override
    public int dimension() {
      return function.dimension();
    }

    @Override
    public Separation separate(Box box) {
      Dimensions.requireSame(dimension(), box.dimension());
      Verdict verdict = box.isEmpty() ? Verdict.OUTSIDE : band.verdict(function.value(box));
      if (verdict == Verdict.UNDECIDED && box.isBounded()) {
        Box gradient = function.gradient(box);
        Box centre = Box.point(box.mid());
        Interval range = function.value(centre);
        for (int axis = 0; axis < dimension(); axis++) {
          range = range.add(gradient.get(axis).mul(box.get(axis).sub(centre.get(axis))));
        }
        verdict = range.isEmpty() ? verdict : band.verdict(range);
      }
      return Separation.of(box, verdict);
    }
  }
}
