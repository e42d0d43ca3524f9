package io.separatrix.expression;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import io.separatrix.contractors.Cancellation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proves that n equations f(p, z) = 0 have exactly one root z in a box Z, for every p in a box P:
 * interval Newton in Krawczyk's form. The unknowns z are n of the variables, and the parameters p
 * are all others, if any.
 *
 * <p>Let (p̃, z̃) be a point of the boxes, J enclose the derivatives on them, and C be any matrix,
 * at best the inverse of J's middle. The map z ↦ z − C·f(p, z) sends Z into
 *
 * <pre>K = z̃ − C·f(p̃, z̃) − C·Jp·(P − p̃) + (I − C·Jz)·(Z − z̃).</pre>
 *
 * <p>If K lies in the interior of Z, the map has a fixed point there by Brouwer's theorem. Then
 * also |I − C·Jz|·v &lt; v for the radii v of Z, so C and all matrices in Jz are invertible: the
 * fixed point is a root, and the only one.
 *
 * <p>Sums of n products are computed to nearest, which is off by at most n·2⁻⁵³ times the sum of
 * their sizes, to first order. {@link #margin} is more than twice that. An overflow gives an
 * infinity or NaN, which fails the test. It belongs to one thread.
 */
final class KrawczykProof {
  private static final int NEWTON_STEPS = 16;
  private static final int INFLATIONS = 8;
  private static final int POWER_STEPS = 6;

  /** Covers every underflow in a sum. */
  private static final double TINY = 0x1p-900;

  private static final double LEAST_RADIUS = 1e-100;

  private final Jacobian jacobian;
  private final Cancellation cancellation;
  private final int size;
  private final int firstCandidate;
  private final double margin;

  /** The axis of each unknown, and the unknown of each axis or -1. */
  private final int[] unknowns;

  private final int[] unknownOfAxis;

  /** J's middle on the candidate axes, followed by I; elimination turns that into C. */
  private final double[][] augmented;

  /** Upper bounds of |I − C·Jz| and |C·Jp|, by unknown and then by axis. */
  private final double[][] excess;

  private final double[] product;
  private final double[] step;
  private final double[] stepError;

  /** The unknowns are chosen among the axes from {@code firstCandidate} on. */
  KrawczykProof(Jacobian equations, int dimension, int firstCandidate, Cancellation cancellation) {
    this.jacobian = equations;
    this.firstCandidate = firstCandidate;
    this.cancellation = cancellation;
    size = equations.axes.length;
    margin = (dimension + size + 8) * 0x1p-52;
    unknowns = new int[size];
    unknownOfAxis = new int[dimension];
    augmented = new double[size][dimension + size];
    excess = new double[size][dimension];
    product = new double[dimension];
    step = new double[size];
    stepError = new double[size];
  }

  /** Tells whether no two points of a box that differ in the unknowns alone are both roots. */
  boolean isRegular(double[] box) {
    if (!precondition(box) || !boundExcess(/* toContract= */ true)) {
      return false;
    }
    // Any v > 0 with excess·v < v will do, and the power method leads to the best.
    double[] v = new double[unknownOfAxis.length];
    for (int axis : unknowns) {
      v[axis] = box[2 * axis + 1] - box[2 * axis] + LEAST_RADIUS;
    }
    double[] image = new double[size];
    for (int round = 0; round < POWER_STEPS; round++) {
      int shrinking = 0;
      for (int i = 0; i < size; i++) {
        image[i] = excessTimes(i, v);
        shrinking += image[i] < v[unknowns[i]] ? 1 : 0;
      }
      if (shrinking == 0 || shrinking == size) {
        return shrinking == size;
      }
      for (int i = 0; i < size; i++) {
        v[unknowns[i]] = image[i] + 0.1 * v[unknowns[i]] + LEAST_RADIUS;
      }
    }
    return false;
  }

  /**
   * Moves the candidates of a point towards a root by Newton's method, which proves nothing.
   * Returns false if that does not settle.
   */
  boolean approach(double[] point) {
    double[] box = new double[2 * point.length];
    double previous = 0;
    for (int round = 0; round < NEWTON_STEPS; round++) {
      if (!precondition(asBox(point, box)) || !newtonStep(box)) {
        return false;
      }
      boolean settled = true;
      double length = 0;
      for (int i = 0; i < size; i++) {
        double z = point[unknowns[i]] - step[i];
        point[unknowns[i]] = z;
        length += Math.abs(step[i]);
        settled &= Math.abs(step[i]) <= 1e-10 * Math.abs(z) + 4 * stepError[i] + 1e-40;
        if (!Double.isFinite(z)) {
          return false;
        }
      }
      if (settled || (round > 2 && length > previous)) {
        return settled;
      }
      previous = length;
    }
    return false;
  }

  /**
   * Grows a box around an approximate root until the test holds.
   *
   * @param near the root, whose coordinates before the candidates lie in {@code parameters}
   * @param parameters the bounds of those axes
   * @return a box with those bounds, which holds a root for each of their points; or null
   */
  double @Nullable [] prove(double[] near, double[] parameters) {
    double[] centre = asBox(near, new double[2 * near.length]);
    double[] box = centre.clone();
    System.arraycopy(parameters, 0, box, 0, parameters.length);
    double[] radii = new double[near.length];
    double[] reach = new double[size];
    for (int round = 0; round < INFLATIONS; round++) {
      if (!precondition(box) || !boundExcess(/* toContract= */ false) || !newtonStep(centre)) {
        return null;
      }
      for (int axis = 0; axis < near.length; axis++) {
        radii[axis] =
            Math.max(subUp(box[2 * axis + 1], near[axis]), subUp(near[axis], box[2 * axis]));
      }
      boolean interior = true;
      for (int i = 0; i < size; i++) {
        int axis = unknowns[i];
        reach[i] = addUp(stepError[i], excessTimes(i, radii));
        double room =
            Math.min(subDown(box[2 * axis + 1], near[axis]), subDown(near[axis], box[2 * axis]));
        interior &= addUp(Math.abs(step[i]), reach[i]) < room;
      }
      for (int i = 0; i < size; i++) {
        int axis = unknowns[i];
        double shift = interior ? step[i] : 0;
        double radius = interior ? reach[i] : grown(Math.abs(step[i]) + reach[i], near[axis]);
        box[2 * axis] = addDown(near[axis], subDown(-shift, radius));
        box[2 * axis + 1] = addUp(near[axis], addUp(-shift, radius));
        if (!Double.isFinite(box[2 * axis + 1] - box[2 * axis])) {
          return null;
        }
      }
      if (interior) {
        return box;
      }
    }
    return null;
  }

  private static double grown(double radius, double centre) {
    return 1.2 * radius + 2 * Math.ulp(centre) + LEAST_RADIUS;
  }

  private static double[] asBox(double[] point, double[] box) {
    for (int i = 0; i < box.length; i++) {
      box[i] = point[i / 2];
    }
    return box;
  }

  /** Encloses J, chooses the unknowns and finds C, by Gauss-Jordan elimination row by row. */
  private boolean precondition(double[] box) {
    if (!jacobian.enclose(box)) {
      return false;
    }
    int dimension = unknownOfAxis.length;
    Arrays.fill(unknownOfAxis, -1);
    for (int row = 0; row < size; row++) {
      Arrays.fill(augmented[row], 0);
      augmented[row][dimension + row] = 1;
      for (int k = 0; k < jacobian.axes[row].length; k++) {
        augmented[row][jacobian.axes[row][k]] = jacobian.middle[row][k];
      }
    }
    for (int row = 0; row < size; row++) {
      double[] pivotRow = augmented[row];
      int pivot = -1;
      double largest = 0;
      for (int axis = firstCandidate; axis < dimension; axis++) {
        if (unknownOfAxis[axis] < 0 && Math.abs(pivotRow[axis]) > largest) {
          largest = Math.abs(pivotRow[axis]);
          pivot = axis;
        }
      }
      if (pivot < 0 || (row % 64 == 63 && cancellation.isRequested())) {
        return false;
      }
      unknowns[row] = pivot;
      unknownOfAxis[pivot] = row;
      eliminate(row, pivot, dimension + row + 1);
    }
    return true;
  }

  private void eliminate(int row, int pivot, int end) {
    double[] pivotRow = augmented[row];
    double scale = 1 / pivotRow[pivot];
    for (int k = 0; k < end; k++) {
      pivotRow[k] *= scale;
    }
    for (int other = 0; other < size; other++) {
      double[] otherRow = augmented[other];
      double factor = otherRow[pivot];
      if (other != row && factor != 0) {
        for (int k = 0; k < end; k++) {
          otherRow[k] -= factor * pivotRow[k];
        }
      }
    }
  }

  /** With {@code toContract}, gives up at a diagonal entry that rules out excess·v &lt; v. */
  private boolean boundExcess(boolean toContract) {
    int dimension = unknownOfAxis.length;
    for (int i = 0; i < size; i++) {
      double[] bound = excess[i];
      Arrays.fill(bound, 0);
      Arrays.fill(product, 0);
      product[unknowns[i]] = -1;
      bound[unknowns[i]] = margin;
      for (int row = 0; row < size; row++) {
        double c = augmented[i][dimension + row];
        int[] axes = jacobian.axes[row];
        for (int k = 0; k < axes.length && c != 0; k++) {
          double term = c * jacobian.middle[row][k];
          product[axes[k]] += term;
          bound[axes[k]] += Math.abs(c) * jacobian.radius[row][k] + margin * Math.abs(term);
        }
      }
      for (int axis = 0; axis < dimension; axis++) {
        bound[axis] = (bound[axis] + Math.abs(product[axis])) * (1 + 2 * margin) + TINY;
      }
      if (toContract && !(bound[unknowns[i]] < 1)) {
        return false;
      }
    }
    return true;
  }

  private double excessTimes(int i, double[] radii) {
    double sum = 0;
    for (int axis = 0; axis < radii.length; axis++) {
      sum += excess[i][axis] * radii[axis];
    }
    return sum * (1 + margin) + TINY;
  }

  /** Encloses C·f at a point in step ± stepError. */
  private boolean newtonStep(double[] point) {
    if (!jacobian.evaluate(point)) {
      return false;
    }
    Arrays.fill(step, 0);
    Arrays.fill(stepError, 0);
    for (int row = 0; row < size; row++) {
      double lo = jacobian.residualLo(row);
      double hi = jacobian.residualHi(row);
      double middle = 0.5 * lo + 0.5 * hi;
      double radius = Math.max(subUp(hi, middle), subUp(middle, lo));
      for (int i = 0; i < size; i++) {
        double c = augmented[i][unknownOfAxis.length + row];
        step[i] += c * middle;
        stepError[i] += Math.abs(c) * radius + margin * Math.abs(c * middle);
      }
    }
    for (int i = 0; i < size; i++) {
      stepError[i] = stepError[i] * (1 + 2 * margin) + TINY;
    }
    return true;
  }
}
