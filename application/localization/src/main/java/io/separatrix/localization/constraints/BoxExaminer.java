package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.interval.Box;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.ClippedCube;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the part of a box that fits. It is scratch space for one thread. */
public final class BoxExaminer {
  private static final int MAX_SPEED_SLICES = 4;

  private static final double[] NO_POINTS = {};

  /** What is wanted of a box, besides the part of it that may fit. */
  enum Detail {
    NONE(0.1),
    VOLUMES(0),
    FAILURES(0.03);

    /** A cut by less than this share of half the box is not worth making. */
    final double shallowestCut;

    Detail(double shallowestCut) {
      this.shallowestCut = shallowestCut;
    }
  }

  private final Linearization field;
  private final OutlierScreen screen;
  private final PlaneCutter cutter;
  private final ClippedCube inner;
  private final List<Hypothesis> pending = new ArrayList<>();
  private final List<Hypothesis> alive = new ArrayList<>();

  // These are scaled so that the box runs from −1 to 1.
  private final double[] mayFit = new double[6];
  private final double[] mayFail = new double[6];
  private final double[] failures = new double[6];
  private final double[] centroid = new double[3];
  private final double[] scratch = new double[3];
  private double[] vertices = NO_POINTS;
  private double innerShare;
  private double outerShare;
  private double largestShare;

  BoxExaminer(Linearization field, Cancellation cancellation) {
    this.field = field;
    field.cancellation = cancellation;
    screen = new OutlierScreen(field);
    cutter = new PlaneCutter(field.dimension);
    inner = ClippedCube.of(field.dimension);
  }

  /** Returns the part of a bounded box that may fit with some outliers, or null if none does. */
  public @Nullable ExaminedBox examine(Box box, Allowance allowance) {
    ConstraintSystem system = field.system;
    Hypothesis[] hypotheses = system.hypotheses(allowance);
    Box part = field.holdsPositions() ? SquaredArrivals.contract(system, hypotheses[0], box) : box;
    return part.isEmpty() ? null : examine(part.bounds(), hypotheses, wanted(true));
  }

  /**
   * Does so for the lower or the upper half of an undecided box.
   *
   * @param measuring false to save time, and leave all of an undecided box's volume in doubt
   */
  public @Nullable ExaminedBox examineHalf(ExaminedBox box, boolean upper, boolean measuring) {
    return examine(Boxes.half(box.bounds, upper), box.hypotheses, wanted(measuring));
  }

  /** A part of a box of directions that fits proves nothing, since it may hold no unit vector. */
  private Detail wanted(boolean measuring) {
    return measuring && field.holdsPositions() ? Detail.VOLUMES : Detail.NONE;
  }

  /** Examines an undecided box once more, and measures it. */
  public @Nullable ExaminedBox examineAgain(ExaminedBox box) {
    return examine(box.bounds, box.hypotheses, Detail.VOLUMES);
  }

  @Nullable ExaminedBox examine(double[] bounds, Hypothesis[] hypotheses, Detail detail) {
    if (!field.moveTo(bounds)) {
      return null;
    }
    start(hypotheses);
    while (!pending.isEmpty()) {
      Hypothesis open = screen.narrow(pending.remove(pending.size() - 1));
      if (open != null && open.constraints().length > 0) {
        open = divideOrCut(open, detail);
      }
      if (open != null && open.constraints().length == 0) {
        innerShare = 1;
        outerShare = 1;
        centroid[0] = centroid[1] = centroid[2] = 0;
        return measured(new ExaminedBox(bounds, ExaminedBox.INSIDE));
      }
    }
    if (alive.isEmpty()) {
      return null;
    }
    ExaminedBox part = new ExaminedBox(unscaled(mayFit), alive.toArray(ExaminedBox.INSIDE));
    part.vertices = vertices;
    outerShare = detail == Detail.VOLUMES ? outerShare : 1;
    return detail == Detail.FAILURES ? part : measured(part);
  }

  private void start(Hypothesis[] hypotheses) {
    pending.clear();
    alive.clear();
    for (Hypothesis hypothesis : hypotheses) {
      pending.add(hypothesis);
    }
    span(mayFit, -2);
    span(mayFail, 1);
    innerShare = 0;
    outerShare = 0;
    largestShare = -1;
    vertices = NO_POINTS;
    centroid[0] = centroid[1] = centroid[2] = 0;
  }

  /** Sets scaled bounds to run from −reach to reach, which for a negative reach is empty. */
  private static void span(double[] bounds, double reach) {
    for (int k = 0; k < 6; k += 2) {
      bounds[k] = -reach;
      bounds[k + 1] = reach;
    }
  }

  /** Returns what is left of a hypothesis, or null if nothing is or its parts are pending. */
  private @Nullable Hypothesis divideOrCut(Hypothesis open, Detail detail) {
    if (open.total() > 0 && open.hasFewChoices()) {
      open.choose(pending);
      return null;
    }
    boolean exact = PlaneCutter.suits(open);
    if (!exact && screen.speedsAreCoarse && pending.size() + alive.size() < MAX_SPEED_SLICES) {
      double middle = 0.5 * (open.slow() + open.fast());
      pending.add(open.at(open.slow(), middle));
      pending.add(open.at(middle, open.fast()));
      return null;
    }
    Hypothesis left = cutter.cut(open, screen.rows, exact, detail.shallowestCut);
    if (left == null || left.constraints().length == 0) {
      return left;
    }
    span(failures, -2);
    double failingShare = cutBySets(open);
    if (cutter.outer.isEmpty()) {
      return null;
    }
    keep(left);
    cutter.outer.widen(mayFit);
    if (detail == Detail.VOLUMES) {
      measure(exact, failingShare);
    } else if (detail == Detail.FAILURES && exact) {
      cutter.widenToFailures(failures);
      for (int k = 0; k < 6; k += 2) {
        mayFail[k] = max(mayFail[k], failures[k]);
        mayFail[k + 1] = min(mayFail[k + 1], failures[k + 1]);
      }
    }
    return left;
  }

  /** Different choices of outliers and slices of speed often come to the same. */
  private void keep(Hypothesis hypothesis) {
    Hypothesis added = hypothesis;
    for (int i = alive.size() - 1; i >= 0; i--) {
      Hypothesis union = added.unitedWith(alive.get(i));
      if (union != null) {
        added = union;
        alive.remove(i);
      }
    }
    alive.add(added);
  }

  /** Cuts by the sets that are needed, and bounds the share of the box that is not in them all. */
  private double cutBySets(Hypothesis open) {
    double failingShare = 0;
    for (int i = 0; i < open.constraints().length; i++) {
      Constraint constraint = open.constraints()[i];
      if (constraint.set == null || open.mayBreak(constraint) || i >= Long.SIZE) {
        continue;
      }
      Separation separation = Objects.requireNonNull(screen.separations[i]);
      double share = 1;
      for (int axis = 0; axis < field.dimension; axis++) {
        double x = axis == 0 ? 1 : 0;
        double y = axis == 1 ? 1 : 0;
        double z = axis == 2 ? 1 : 0;
        cutter.outer.keep(-x, -y, -z, scaled(separation.mayBeInside().lo(axis), axis, -1));
        cutter.outer.keep(x, y, z, -scaled(separation.mayBeInside().hi(axis), axis, 1));
        double lo = scaled(separation.mayBeOutside().lo(axis), axis, -1);
        double hi = scaled(separation.mayBeOutside().hi(axis), axis, 1);
        failures[2 * axis] = min(failures[2 * axis], lo);
        failures[2 * axis + 1] = max(failures[2 * axis + 1], hi);
        share *= 0.5 * (hi - lo);
      }
      failingShare += share;
    }
    return failingShare;
  }

  /** Scales a coordinate of the box, and rounds it in a direction. */
  private double scaled(double coordinate, int axis, int direction) {
    double half = field.half[axis];
    return (half > 0 ? (coordinate - field.centre[axis]) / half : direction) + direction * ROUNDING;
  }

  /** The hypotheses overlap, so their union is between the largest and the sum. */
  private void measure(boolean exact, double failingShare) {
    double share = cutter.outer.share(scratch) + cutter.outer.shareError();
    outerShare += share;
    vertices = cutter.outer.appendVertices(vertices, field.centre, field.half);
    if (share > largestShare) {
      largestShare = share;
      System.arraycopy(scratch, 0, centroid, 0, 3);
    }
    if (exact && share > innerShare) {
      cutter.clipInner(inner);
      innerShare = max(innerShare, inner.share(scratch) - inner.shareError() - failingShare);
    }
  }

  /** The scaled box is a hair larger than the true one, where its centre was rounded. */
  private ExaminedBox measured(ExaminedBox part) {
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
      double estimate = field.centre[axis] + centroid[axis] * field.half[axis];
      part.centroid[axis] = max(part.bounds[k], min(estimate, part.bounds[k + 1]));
    }
    double error = ROUNDING * scaledSize + Double.MIN_NORMAL;
    part.inner = max(0, trueSize - (1 - innerShare) * scaledSize - error);
    part.outer = min(partSize, outerShare * scaledSize) + error;
    part.holdsFit = part.inner > 0 || part.isInside();
    return part;
  }

  /** Returns bounds that hold all of the last box that does not fit, or null if all of it does. */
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

  void cancelWith(Cancellation cancellation) {
    field.cancellation = cancellation;
  }
}
