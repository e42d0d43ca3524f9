package io.separatrix.localization.constraints;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.interval.Box;

/** Encloses the left-hand sides of constraints on one box after another. It is scratch space. */
abstract class Linearization {
  /**
   * Half of 2/√3, the norm of the third derivative of |p| at distance 1, rounded up. Distances to
   * two points b apart differ by a function that is within this times b·(r/c)² of its tangent
   * plane, on a ball of radius r that stays c clear of the segment between them.
   */
  static final double DIFFERENCE_CURVATURE = 0.58;

  final ConstraintSystem system;
  final int dimension;
  final double[] centre = new double[3];
  final double[] half = new double[3];
  double[] bounds = {};
  Cancellation cancellation = Cancellation.NEVER;

  Linearization(ConstraintSystem system, int dimension) {
    this.system = system;
    this.dimension = dimension;
  }

  /** Moves to a bounded box, and returns false if it stands for no position at all. */
  boolean moveTo(double[] box) {
    bounds = box;
    for (int axis = 0; axis < dimension; axis++) {
      centre[axis] = 0.5 * (box[2 * axis] + box[2 * axis + 1]);
      half[axis] = LinearRows.max(box[2 * axis + 1] - centre[axis], centre[axis] - box[2 * axis]);
    }
    return true;
  }

  /**
   * Writes all fields of a row but V, for a constraint's f. From each arrival's f it may take one
   * and the same function, times the shift, since τ can make up for that.
   */
  abstract void enclose(Constraint constraint, double[] row, int at);

  /** Writes X, Y, Z, LO and HI of a row that is at most 0 within a face. */
  abstract void enclose(Face face, double[] row);

  /**
   * May write X, Y, Z, LO and HI of a row that has the sign of |p − a| − |p − b| − limit, and is
   * nearer to a plane than that. Returns false, with nothing written, if it does not.
   *
   * @param doubt bounds the error of the limit
   */
  boolean encloseDifference(int a, int b, double limit, double doubt, double[] row) {
    return false;
  }

  /** Tells whether every point of a box stands for a position. */
  boolean holdsPositions() {
    return true;
  }

  /** Separates the box by the set of a constraint. */
  abstract Separation separate(Constraint.OpaqueSet set);

  final Box box() {
    return Box.ofBounds(bounds);
  }
}
