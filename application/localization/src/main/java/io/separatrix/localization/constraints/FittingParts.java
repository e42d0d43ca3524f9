package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;

import io.separatrix.contractors.Separation;
import io.separatrix.localization.constraints.BoxExaminer.Detail;
import io.separatrix.localization.geometry.ClippedCube;
import io.separatrix.localization.geometry.ConvexUnion;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the convex parts of one box that its hypotheses leave, and tells what their union comes
 * to. It is scratch space, scaled so that the box runs from −1 to 1.
 */
final class FittingParts {
  private final Linearization field;
  private final ConvexUnion outers;
  private final ConvexUnion inners;
  private final double[] mayFit = new double[6];
  private final double[] mayFail = new double[6];
  private Detail detail = Detail.NONE;

  /** Where the part at hand may fail. */
  private final double[] failures = new double[6];

  /** Bounds what the sets take from the inner parts. */
  private double allFailingShares;

  private double largestInner;

  FittingParts(Linearization field) {
    this.field = field;
    outers = new ConvexUnion(field.dimension);
    inners = new ConvexUnion(field.dimension);
  }

  /** Starts on the field's box. */
  void start(Detail wanted) {
    detail = wanted;
    outers.clear();
    inners.clear();
    span(mayFit, -2);
    span(mayFail, 1);
    allFailingShares = 0;
    largestInner = 0;
  }

  /** Sets bounds to run from −reach to reach, which for a negative reach is empty. */
  private static void span(double[] bounds, double reach) {
    for (int k = 0; k < 6; k += 2) {
      bounds[k] = -reach;
      bounds[k + 1] = reach;
    }
  }

  /** Returns the cube that is to be cut down to the next part. */
  ClippedCube next() {
    return outers.next();
  }

  /**
   * Adds that part, cut by some sets too, and returns false if it is empty.
   *
   * @param sets the bits of those among the separations
   * @param exact the cutter, if the rows of its last cut and those sets suffice for a fit
   */
  boolean add(long sets, @Nullable Separation[] separations, @Nullable VertexCutter exact) {
    ClippedCube outer = outers.next();
    span(failures, -2);
    // The inner part follows the outer one's cuts, so it comes before those of the sets.
    if (exact != null && detail == Detail.VOLUMES) {
      exact.cutInner(inners.next(), outer);
    } else if (exact != null && detail == Detail.FAILURES) {
      exact.widenToFailures(failures, inners.next(), outer);
    }
    double failingShare = 0;
    for (long rest = sets; rest != 0; rest &= rest - 1) {
      Separation separation = separations[Long.numberOfTrailingZeros(rest)];
      failingShare += cutBySet(outer, Objects.requireNonNull(separation));
    }
    if (outer.isEmpty()) {
      return false;
    }
    outer.widen(mayFit);
    if (detail == Detail.VOLUMES) {
      outers.add();
    }
    if (exact != null) {
      addInner(failingShare);
    }
    return true;
  }

  private void addInner(double failingShare) {
    if (detail == Detail.FAILURES) {
      for (int k = 0; k < 6; k += 2) {
        mayFail[k] = max(mayFail[k], failures[k]);
        mayFail[k + 1] = min(mayFail[k + 1], failures[k + 1]);
      }
    } else if (detail == Detail.VOLUMES && failingShare < 1 && !inners.next().isEmpty()) {
      largestInner = max(largestInner, inners.add() - failingShare);
      allFailingShares += failingShare;
    }
  }

  /** Cuts a part by what a set leaves of the box, and bounds the share that is not in the set. */
  private double cutBySet(ClippedCube outer, Separation separation) {
    double share = 1;
    for (int axis = 0; axis < field.dimension; axis++) {
      double x = axis == 0 ? 1 : 0;
      double y = axis == 1 ? 1 : 0;
      double z = axis == 2 ? 1 : 0;
      outer.keep(-x, -y, -z, scaled(separation.mayBeInside().lo(axis), axis, -1));
      outer.keep(x, y, z, -scaled(separation.mayBeInside().hi(axis), axis, 1));
      double lo = scaled(separation.mayBeOutside().lo(axis), axis, -1);
      double hi = scaled(separation.mayBeOutside().hi(axis), axis, 1);
      failures[2 * axis] = min(failures[2 * axis], lo);
      failures[2 * axis + 1] = max(failures[2 * axis + 1], hi);
      share *= 0.5 * (hi - lo);
    }
    return share;
  }

  /** Scales a coordinate of the box, and rounds it in a direction. */
  private double scaled(double coordinate, int axis, int direction) {
    double half = field.half[axis];
    return (half > 0 ? (coordinate - field.centre[axis]) / half : direction) + direction * ROUNDING;
  }

  /** Returns the field's box, in which every position fits. */
  ExaminedBox whole() {
    outers.clear();
    outers.measure();
    return measured(new ExaminedBox(field.bounds, ExaminedBox.INSIDE), 1, 1);
  }

  /** Returns the hull of the parts, in which these hypotheses are left. */
  ExaminedBox hull(Hypothesis[] left) {
    ExaminedBox hull = new ExaminedBox(unscaled(mayFit), left);
    outers.measure();
    if (detail != Detail.VOLUMES) {
      return detail == Detail.FAILURES ? hull : measured(hull, 0, 1);
    }
    inners.measure();
    hull.vertices = outers.vertices(field.centre, field.half);
    double inner = max(largestInner, inners.leastShare() - allFailingShares);
    return measured(hull, inner, outers.greatestShare());
  }

  /** The scaled box is a hair larger than the true one, where its centre was rounded. */
  private ExaminedBox measured(ExaminedBox part, double innerShare, double outerShare) {
    double scaledSize = 1;
    double trueSize = 1;
    double partSize = 1;
    part.centroid = new double[field.dimension];
    for (int axis = 0, k = 0; axis < field.dimension; axis++, k += 2) {
      if (field.half[axis] > 0) {
        scaledSize *= 2 * field.half[axis];
        trueSize *= field.bounds[k + 1] - field.bounds[k];
        partSize *= part.bounds[k + 1] - part.bounds[k];
      }
      double estimate = field.centre[axis] + outers.centroid(axis) * field.half[axis];
      part.centroid[axis] = max(part.bounds[k], min(estimate, part.bounds[k + 1]));
    }
    double error = ROUNDING * scaledSize + Double.MIN_NORMAL;
    part.inner = max(0, trueSize - (1 - innerShare) * scaledSize - error);
    part.outer = min(partSize, outerShare * scaledSize) + error;
    part.holdsFit = part.inner > 0 || part.isInside();
    return part;
  }

  /** Returns bounds that hold all of the box that does not fit, or null if all of it does. */
  double @Nullable [] mayFail() {
    for (int k = 0; k < 2 * field.dimension; k += 2) {
      if (mayFail[k] > mayFail[k + 1]) {
        return null;
      }
    }
    return unscaled(mayFail);
  }

  /** A cut that gains little is not worth a box. */
  private double[] unscaled(double[] scaled) {
    double[] bounds = field.bounds.clone();
    for (int axis = 0, k = 0; axis < field.dimension; axis++, k += 2) {
      double centre = field.centre[axis];
      double half = field.half[axis];
      double lo = bounds[k];
      double hi = bounds[k + 1];
      if (scaled[k] > -31.0 / 32) {
        bounds[k] = max(lo, min(hi, Math.nextDown(centre + half * (scaled[k] - ROUNDING))));
      }
      if (scaled[k + 1] < 31.0 / 32) {
        bounds[k + 1] = min(hi, max(lo, Math.nextUp(centre + half * (scaled[k + 1] + ROUNDING))));
      }
    }
    return bounds;
  }
}
