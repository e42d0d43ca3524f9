package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shrinks a large box in one step, where bisection would take hundreds.
 *
 * <p>An arrival says that d = T − τ + η with |η| ≤ e, where d is the distance from p to its sensor
 * q. Squared, that is −2q·p + 2T·τ + (|p|² − τ²) = T² − |q|² + ε with |ε| ≤ 2e·d + e². The bracket
 * is the same for all arrivals, so a weighted sum of these equations can cancel it and all unknowns
 * but one. Any weights give a valid bound, since what they fail to cancel is bounded on the box.
 */
final class SquaredArrivals {
  private static final int TAU = 3;
  private static final int MAX_ROUNDS = 12;

  /** With more choices of groups than this, bisection is cheaper. */
  private static final int MAX_CHOICES = 30;

  /** Above the relative error of sums of 500 terms, each of which takes under 20 roundings. */
  private static final double ROUNDING = 0x1p-42;

  private final ConstraintSystem system;
  private final int count;

  /** For each arrival, the coefficients of x, y, z and τ, with p counted from the origin. */
  private final double[][] columns;

  private final double[] constants;
  private final double[] sizes;
  private final double[] errors;
  private final double[] farthest;
  private final double[][] sensors;

  private SquaredArrivals(ConstraintSystem system, List<Constraint[]> arrivals) {
    this.system = system;
    count = arrivals.size();
    columns = new double[4][count];
    constants = new double[count];
    sizes = new double[count];
    errors = new double[count];
    farthest = new double[count];
    sensors = new double[count][3];
    Interval speed = system.speed;
    for (int i = 0; i < count; i++) {
      Constraint ceiling = arrivals.get(i)[0];
      TravelLength upper = ceiling.limit;
      TravelLength lower = arrivals.get(i)[1].limit;
      double hi = max(upper.at(speed.lo()), upper.at(speed.hi())) + upper.error();
      double lo = -max(lower.at(speed.lo()), lower.at(speed.hi())) - lower.error();
      double time = 0.5 * (lo + hi);
      double offset = system.offsets[ceiling.a];
      errors[i] = 0.5 * (hi - lo) + system.placeErrors[ceiling.a] + ROUNDING * offset;
      columns[TAU][i] = 2 * time;
      constants[i] = time * time;
      sizes[i] = time * time + offset * offset;
      for (int axis = 0; axis < 3; axis++) {
        sensors[i][axis] = system.places[ceiling.a][axis] - system.origin[axis];
        columns[axis][i] = -2 * sensors[i][axis];
        constants[i] -= sensors[i][axis] * sensors[i][axis];
      }
    }
  }

  /**
   * Returns a part of a box that holds every fit. The arrivals are dealt into groups, of which k
   * outliers spoil at most k, and each choice of the other groups is tried.
   */
  static Box contract(ConstraintSystem system, Hypothesis hypothesis, Box box) {
    if (!system.hasOneSpeed || box.maxWidth() <= system.extent) {
      return box;
    }
    List<Constraint[]> arrivals = new ArrayList<>();
    Constraint[] constraints = hypothesis.constraints();
    for (int i = 1; i < constraints.length; i++) {
      Constraint ceiling = constraints[i - 1];
      Constraint floor = constraints[i];
      if (ceiling.shift > 0
          && floor.shift < 0
          && ceiling.owner.suspect() == floor.owner.suspect()) {
        arrivals.add(new Constraint[] {ceiling, floor});
      }
    }
    int outliers = hypothesis.total();
    int groups = groups(arrivals.size(), outliers, system.dimension + 2);
    if (groups == 0) {
      return box;
    }
    Box hull = Box.empty(box.dimension());
    // Each bit of a choice takes a group; they count up through all with as many bits.
    long choice = (1L << (groups - outliers)) - 1;
    for (; choice < 1L << groups && !hull.equals(box); choice = nextWithAsManyBits(choice)) {
      List<Constraint[]> members = new ArrayList<>();
      for (int i = 0; i < arrivals.size(); i++) {
        if ((choice >> (i % groups) & 1) == 1) {
          members.add(arrivals.get(i));
        }
      }
      hull = hull.hull(new SquaredArrivals(system, members).contract(box));
    }
    return hull;
  }

  /** Returns the fewest groups that leave enough arrivals, or 0 if those give too many choices. */
  private static int groups(int arrivals, int outliers, int enough) {
    int choices = 1;
    for (int kept = 1; kept + outliers <= Math.min(arrivals, Long.SIZE - 2); kept++) {
      int groups = kept + outliers;
      choices = choices * groups / kept;
      if (kept > 1 && choices > MAX_CHOICES) {
        break;
      }
      int small = groups - arrivals % groups;
      if (kept * (arrivals / groups) + Math.max(0, kept - small) >= enough) {
        return groups;
      }
    }
    return 0;
  }

  private static long nextWithAsManyBits(long bits) {
    long carried = bits + Long.lowestOneBit(bits);
    return carried | ((bits ^ carried) >>> (2 + Long.numberOfTrailingZeros(bits)));
  }

  private Box contract(Box box) {
    TangentAxes surface = system.surface();
    Box inSpace = surface == null ? box : surface.lifted(box);
    double[] bounds = new double[8];
    for (int axis = 0; axis < inSpace.dimension(); axis++) {
      Interval side = inSpace.get(axis).sub(Interval.of(system.origin[axis]));
      bounds[2 * axis] = side.lo();
      bounds[2 * axis + 1] = side.hi();
    }
    bounds[2 * TAU] = -LinearRows.HUGE;
    bounds[2 * TAU + 1] = LinearRows.HUGE;
    double[][] weights = new double[4][];
    for (int unknown = 0; unknown <= TAU; unknown++) {
      weights[unknown] = weights(unknown);
    }
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS && bounds[7] - bounds[6] < 0.9 * before; round++) {
      before = bounds[7] - bounds[6];
      boundByDistances(bounds);
      for (int unknown = TAU; unknown >= 0; unknown--) {
        if (!boundByWeights(unknown, weights[unknown], bounds)) {
          return Box.empty(box.dimension());
        }
      }
    }
    Box result = box;
    for (int axis = 0; axis < box.dimension(); axis++) {
      Interval side = Interval.of(bounds[2 * axis], bounds[2 * axis + 1]);
      result = result.with(axis, side.add(Interval.of(system.origin[axis])));
    }
    return result.intersect(box);
  }

  /** Bounds τ by the distances, the distances by τ, and the position by the distances. */
  private void boundByDistances(double[] bounds) {
    for (int i = 0; i < count; i++) {
      Interval distance = Boxes.distances(sensors[i], bounds, 3);
      double time = 0.5 * columns[TAU][i];
      double error = errors[i] + ROUNDING * (Math.abs(time) + errors[i] + distance.hi());
      bounds[6] = max(bounds[6], time - error - distance.hi());
      bounds[7] = min(bounds[7], time + error - distance.lo());
      farthest[i] = max(0, min(distance.hi(), time + error - bounds[6]));
      for (int axis = 0; axis < 3; axis++) {
        double reach = farthest[i] + ROUNDING * (farthest[i] + Math.abs(sensors[i][axis]));
        bounds[2 * axis] = max(bounds[2 * axis], sensors[i][axis] - reach);
        bounds[2 * axis + 1] = min(bounds[2 * axis + 1], sensors[i][axis] + reach);
      }
      if (bounds[0] > bounds[1] || bounds[2] > bounds[3] || bounds[4] > bounds[5]) {
        return;
      }
    }
  }

  /** Returns false if nothing is left. */
  private boolean boundByWeights(int unknown, double[] weights, double[] bounds) {
    double value = 0;
    double doubt = 0;
    double size = 0;
    double sum = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      double weight = Math.abs(weights[i]);
      value += weights[i] * constants[i];
      doubt += weight * errors[i] * (2 * farthest[i] + errors[i]);
      size += weight * sizes[i];
      sum += weights[i];
      total += weight;
    }
    double squares = 0;
    for (int k = 0; k <= TAU && weights.length > 0; k++) {
      double extent = max(-bounds[2 * k], bounds[2 * k + 1]);
      squares += extent * extent;
      doubt += Math.abs(dot(weights, columns[k]) - (k == unknown ? 1 : 0)) * extent;
    }
    // Each product of a coefficient and an unknown is at most the sum of their squares.
    doubt += Math.abs(sum) * squares + ROUNDING * (doubt + 2 * (size + total * squares));
    if (weights.length > 0) {
      bounds[2 * unknown] = max(bounds[2 * unknown], value - doubt - LinearRows.TINY);
      bounds[2 * unknown + 1] = min(bounds[2 * unknown + 1], value + doubt + LinearRows.TINY);
    }
    return bounds[2 * unknown] <= bounds[2 * unknown + 1];
  }

  /** Returns the weights of least squares for one unknown, or none if it has none. */
  private double[] weights(int unknown) {
    if (unknown == 2 && system.dimension == 2) {
      return new double[0];
    }
    double[][] basis = new double[5][];
    basis[0] = new double[count];
    Arrays.fill(basis[0], 1 / Math.sqrt(count));
    int rank = 1;
    for (int step = 1; step <= 4; step++) {
      int k = (unknown + step) % 4;
      double[] rest = columns[k].clone();
      for (int j = 0; j < rank; j++) {
        double along = dot(rest, basis[j]);
        for (int i = 0; i < count; i++) {
          rest[i] -= along * basis[j][i];
        }
      }
      double norm = Math.sqrt(dot(rest, rest));
      if (norm > 1e-6 * system.extent + 1e-20 && (k != 2 || system.dimension == 3)) {
        double scale = k == unknown ? 1 / (norm * norm) : 1 / norm;
        for (int i = 0; i < count; i++) {
          rest[i] *= scale;
        }
        if (k == unknown) {
          return rest;
        }
        basis[rank++] = rest;
      }
    }
    return new double[0];
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
