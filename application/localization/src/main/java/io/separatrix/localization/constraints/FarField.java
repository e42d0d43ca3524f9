package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.GREATEST;
import static io.separatrix.localization.constraints.LinearRows.HI;
import static io.separatrix.localization.constraints.LinearRows.HUGE;
import static io.separatrix.localization.constraints.LinearRows.LEAST;
import static io.separatrix.localization.constraints.LinearRows.LO;
import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.TINY;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import java.util.IdentityHashMap;
import java.util.function.Function;

/**
 * Encloses constraints on boxes of directions: each unit vector u stands for all the points o + ρ·u
 * with ρ at least a given distance from the sensors' centre o.
 *
 * <p>For a sensor at o + q, the distance is √((ρ − u·q)² + |q|² − (u·q)²). That exceeds the plane
 * wave's ρ − u·q by at most |q|² / 2(ρ − |q|). In a difference ρ cancels, and among arrivals at one
 * speed τ makes up for it. Whatever multiple of ρ is left bounds a constraint from one side.
 */
final class FarField extends Linearization {
  private static final double[] ZERO = new double[3];

  private final double distance;
  private final double absorbedWeight;
  private final IdentityHashMap<Constraint.OpaqueSet, Function<Box, Verdict>> verdicts =
      new IdentityHashMap<>(4);

  /**
   * The distance must be above the sensors' extent, and τ takes up {@code absorbedWeight} times ρ.
   */
  FarField(ConstraintSystem system, double distance, double absorbedWeight) {
    super(system, system.earth == null ? system.dimension : 3);
    this.distance = distance;
    this.absorbedWeight = absorbedWeight;
  }

  @Override
  boolean moveTo(double[] box) {
    return super.moveTo(box) && Boxes.distances(ZERO, box, dimension).contains(1);
  }

  @Override
  boolean holdsPositions() {
    return false;
  }

  @Override
  void enclose(Constraint constraint, double[] row, int at) {
    for (int field = 0; field < LinearRows.STRIDE; field++) {
      row[at + field] = 0;
    }
    row[at + LEAST] = -HUGE;
    row[at + GREATEST] = HUGE;
    if (constraint.isOnHeight()) {
      // Heights only narrow the directions that are tried.
      row[at + LO] = -HUGE;
      row[at + HI] = -HUGE;
      return;
    }
    addDistance(constraint.a, constraint.weightA, row, at);
    if (constraint.weightB != 0) {
      addDistance(constraint.b, constraint.weightB, row, at);
    }
    double growth = constraint.weightA + constraint.weightB - constraint.shift * absorbedWeight;
    double least = growth * distance * (1 - ROUNDING);
    row[at + LO] = growth < 0 ? -HUGE : row[at + LO] + least;
    row[at + HI] = growth > 0 ? HUGE : row[at + HI] + least;
  }

  private void addDistance(int sensor, double weight, double[] row, int at) {
    double value = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double q = system.places[sensor][axis] - system.origin[axis];
      value -= q * centre[axis];
      row[at + axis] -= weight * q * half[axis];
    }
    double offset = system.offsets[sensor];
    double slack = 4 * ROUNDING * offset + system.placeErrors[sensor] + TINY;
    double lo = value - slack;
    double hi = value + slack + offset * offset / (2 * (distance - offset));
    row[at + LO] += weight * (weight > 0 ? lo : hi);
    row[at + HI] += weight * (weight > 0 ? hi : lo);
  }

  /** Divided by ρ, the face says that normal·u + (normal·(o − origin) − limit) / ρ ≤ 0. */
  @Override
  void enclose(Face face, double[] row) {
    double value = 0;
    double doubt = 0;
    double near = 0;
    double nearDoubt = 0;
    double size = Math.max(-face.least, face.greatest) / distance;
    for (int axis = 0; axis < 3; axis++) {
      double normal = face.normal[axis];
      double offset = system.origin[axis] - face.origin[axis];
      double reach = Math.abs(offset) + face.originDoubt[axis];
      double length = Math.abs(centre[axis]) + half[axis];
      row[axis] = normal * half[axis];
      value += normal * centre[axis];
      doubt += face.normalDoubt[axis] * length;
      near += normal * offset;
      nearDoubt += face.normalDoubt[axis] * reach + Math.abs(normal) * face.originDoubt[axis];
      size += (Math.abs(normal) + face.normalDoubt[axis]) * (length + reach / distance);
    }
    doubt += ROUNDING * size + TINY;
    row[LO] = value - doubt + Math.min(0, (near - nearDoubt - face.greatest) / distance);
    row[HI] = value + doubt + Math.max(0, (near + nearDoubt - face.least) / distance);
  }

  @Override
  Separation separate(Constraint.OpaqueSet set) {
    Box directions = box();
    Box cone = directions;
    double[] origin = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      origin[axis] = system.origin[axis];
      Interval way = directions.get(axis).mul(Interval.atLeast(distance));
      cone = cone.with(axis, way.add(Interval.of(origin[axis])));
    }
    Function<Box, Verdict> far = verdicts.get(set);
    if (far == null) {
      far = set.farVerdicts(origin, distance);
      verdicts.put(set, far);
    }
    Verdict verdict = far.apply(directions);
    if (verdict == Verdict.UNDECIDED) {
      verdict = set.separator().separate(cone, cancellation).verdict();
    }
    return Separation.of(directions, verdict);
  }
}
