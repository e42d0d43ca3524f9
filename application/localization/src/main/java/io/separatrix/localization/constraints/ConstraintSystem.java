package io.separatrix.localization.constraints;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constraints of one event, with its sensors and its speeds. It is immutable. */
public final class ConstraintSystem {
  /** Three coordinates for each sensor. */
  final double[][] places;

  /** Twice the most by which each place can be off the decimals that it was read from. */
  final double[] placeErrors;

  /** The centre of the sensors, at least each one's distance from it, and the greatest of those. */
  final double[] origin;

  final double[] offsets;
  final double extent;

  final int dimension;
  final @Nullable TangentAxes earth;
  final Interval speed;

  /** Whether the speed is one value, up to 32 roundings: a decimal is two doubles. */
  final boolean knowsSpeed;

  /** Whether all arrivals have the weight 1. */
  final boolean hasOneSpeed;

  private final Constraint[] constraints;

  /**
   * Makes a system.
   *
   * @param earth the axes if they are geodetic, on which planar boxes stand for the level surface
   */
  public ConstraintSystem(
      double[][] places,
      int dimension,
      @Nullable TangentAxes earth,
      Interval speed,
      List<Constraint> constraints) {
    this.places = places;
    this.dimension = dimension;
    this.earth = earth;
    this.speed = speed;
    this.constraints = constraints.toArray(new Constraint[0]);
    knowsSpeed = speed.width() <= 0x1p-48 * speed.hi();
    boolean same = true;
    for (Constraint constraint : constraints) {
      same &= constraint.shift == 0 || constraint.weightA == constraint.shift;
    }
    hasOneSpeed = same;
    origin = centre(places);
    placeErrors = new double[places.length];
    offsets = new double[places.length];
    double farthest = 0;
    for (int i = 0; i < places.length; i++) {
      double[] place = places[i];
      placeErrors[i] = 0x1p-52 * (Math.abs(place[0]) + Math.abs(place[1]) + Math.abs(place[2]));
      offsets[i] = Boxes.distance(place, origin) * (1 + LinearRows.ROUNDING);
      farthest = Math.max(farthest, offsets[i]);
    }
    extent = farthest;
  }

  /** In a flat search on the globe, it is on the level surface. */
  private double[] centre(double[][] points) {
    double[] centre = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double lo = Double.POSITIVE_INFINITY;
      double hi = Double.NEGATIVE_INFINITY;
      for (double[] point : points) {
        lo = Math.min(lo, point[axis]);
        hi = Math.max(hi, point[axis]);
      }
      centre[axis] = 0.5 * (lo + hi);
    }
    TangentAxes surface = surface();
    if (surface != null) {
      centre[2] = surface.surfaceAround(centre[0], centre[1], 0)[2];
    }
    return centre;
  }

  /** Tells whether the speed is one value, and not a range. */
  public boolean knowsSpeed() {
    return knowsSpeed;
  }

  /** Returns a coordinate of the point from which directions are taken. */
  public double origin(int axis) {
    return origin[axis];
  }

  /** Returns an examiner of boxes of positions. */
  public BoxExaminer examiner(Cancellation cancellation) {
    return new BoxExaminer(new NearField(this), cancellation);
  }

  /**
   * Returns examiners of boxes of directions, for the points at least this far from the {@link
   * #origin}. Any one of them may prove that none fits. On the globe, directions are in space.
   */
  public List<BoxExaminer> farExaminers(double distance, Cancellation cancellation) {
    // Far away, slow waves come too early for fast ones. Two ways to part them suit most events.
    double fastest = Double.POSITIVE_INFINITY;
    double sum = 0;
    int count = 0;
    for (Constraint constraint : constraints) {
      fastest = constraint.shift < 0 ? Math.min(fastest, -constraint.weightA) : fastest;
      sum += constraint.shift * constraint.weightA;
      count += Math.abs(constraint.shift);
    }
    List<BoxExaminer> examiners = new ArrayList<>();
    if (distance > 1.5 * extent) {
      boolean parted = !hasOneSpeed && Double.isFinite(fastest);
      for (double weight : parted ? new double[] {sum / count, fastest} : new double[] {1}) {
        examiners.add(new BoxExaminer(new FarField(this, distance, weight), cancellation));
      }
    }
    return examiners;
  }

  /** Returns the positions that fit. Boxes must be bounded. */
  public Separator separator(Allowance allowance, Shapes shapes) {
    return FitSeparator.of(this, hypotheses(allowance), shapes);
  }

  Hypothesis[] hypotheses(Allowance allowance) {
    int early = Math.min(allowance.outliers(), constraints.length);
    int total = early + Math.min(allowance.late(), constraints.length - early);
    return new Hypothesis[] {
      new Hypothesis(constraints, early, total, allowance.trusted(), speed.lo(), speed.hi())
    };
  }

  /** Returns the axes if the search keeps to their level surface. */
  @Nullable TangentAxes surface() {
    return dimension == 2 ? earth : null;
  }

  /** Returns at least the distance between the two sensors of a constraint. */
  double baseline(Constraint constraint) {
    return Boxes.distance(places[constraint.a], places[constraint.b]) * (1 + LinearRows.ROUNDING)
        + placeErrors[constraint.a]
        + placeErrors[constraint.b]
        + LinearRows.TINY;
  }
}
