package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.GREATEST;
import static io.separatrix.localization.constraints.LinearRows.HI;
import static io.separatrix.localization.constraints.LinearRows.HUGE;
import static io.separatrix.localization.constraints.LinearRows.LEAST;
import static io.separatrix.localization.constraints.LinearRows.LO;
import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.TINY;
import static io.separatrix.localization.constraints.LinearRows.X;
import static io.separatrix.localization.constraints.LinearRows.Y;
import static io.separatrix.localization.constraints.LinearRows.Z;
import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;

import io.separatrix.contractors.Separation;
import io.separatrix.interval.Box;
import io.separatrix.localization.geometry.TangentAxes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Encloses constraints on boxes of positions.
 *
 * <p>A distance is convex, so it lies above its tangent plane at the box's centre, and by at most
 * r² / 2d for a box of radius r at distance d. Far from the sensors their bulges nearly cancel, so
 * there an arrival or a difference counts its distances from that to the sensors' centre.
 *
 * <p>A planar box on the globe stands for the level surface over it. Its z is linear in x and y up
 * to a remainder, so the distances are the true chords and nothing is flattened.
 */
final class NearField extends Linearization {
  // The fields of a sensor: X, Y and Z are its unit vector.
  private static final int DISTANCE = 3;
  private static final int BULGE = 4;
  private static final int NEAREST = 5;
  private static final int FARTHEST = 6;
  private static final int FIELDS = 7;

  /** The fields of each sensor, and then those of their centre. */
  private final double[] sensors;

  private final long[] measuredAt;
  private final @Nullable TangentAxes surface;
  private long visit;
  private double radius;

  /** What a sensor's bulge differs by from the centre's, for each metre between them, or −1. */
  private double farBulge;

  private double slopeX;
  private double slopeY;
  private double roughness;
  private double @Nullable [] height;

  NearField(ConstraintSystem system) {
    super(system, system.dimension);
    sensors = new double[FIELDS * (system.places.length + 1)];
    measuredAt = new long[system.places.length];
    surface = system.surface();
  }

  @Override
  boolean moveTo(double[] box) {
    super.moveTo(box);
    visit++;
    height = null;
    double flat = half[0] * half[0] + half[1] * half[1];
    if (surface != null) {
      double[] z = surface.surfaceAround(centre[0], centre[1], Math.sqrt(flat));
      slopeX = z[0];
      slopeY = z[1];
      centre[2] = z[2];
      roughness = z[3];
      half[2] = Math.abs(slopeX) * half[0] + Math.abs(slopeY) * half[1] + roughness;
    }
    radius = Math.sqrt(flat + half[2] * half[2]);
    int origin = sensors.length - FIELDS;
    measure(system.origin, origin);
    double clearance = sensors[origin + NEAREST] * (1 - ROUNDING) - system.extent;
    double curvature = DIFFERENCE_CURVATURE / (clearance * clearance);
    boolean pays =
        clearance > system.extent + TINY
            && 4 * curvature * system.extent * sensors[origin + DISTANCE] < 1;
    farBulge = pays ? curvature * radius * radius : -1;
    return true;
  }

  @Override
  void enclose(Constraint constraint, double[] row, int at) {
    if (constraint.isOnHeight()) {
      encloseHeight(constraint.weightA, row, at);
      return;
    }
    double weightA = constraint.weightA;
    double weightB = constraint.weightB;
    boolean isArrival = constraint.shift != 0;
    boolean far = farBulge >= 0 && (isArrival ? system.hasOneSpeed : weightA == -weightB);
    row[at + X] = 0;
    row[at + Y] = 0;
    row[at + Z] = 0;
    row[at + LO] = 0;
    row[at + HI] = 0;
    row[at + LEAST] = 0;
    row[at + GREATEST] = 0;
    addDistance(constraint.a, weightA, far, row, at);
    if (weightB != 0) {
      addDistance(constraint.b, weightB, far, row, at);
      double baseline = weightA == -weightB ? system.baseline(constraint) : HUGE;
      row[at + LEAST] = max(row[at + LEAST], -baseline);
      row[at + GREATEST] = min(row[at + GREATEST], baseline);
    }
    double upward = row[at + Z];
    if (surface != null) {
      row[at + X] += upward * slopeX;
      row[at + Y] += upward * slopeY;
      row[at + LO] -= Math.abs(upward) * roughness;
      row[at + HI] += Math.abs(upward) * roughness;
    }
    row[at + X] *= half[0];
    row[at + Y] *= half[1];
    row[at + Z] = surface == null ? upward * half[2] : 0;
  }

  private void addDistance(int sensor, double weight, boolean far, double[] row, int at) {
    double[] s = sensors;
    int own = FIELDS * sensor;
    if (measuredAt[sensor] != visit) {
      measuredAt[sensor] = visit;
      measure(system.places[sensor], own);
    }
    double slack = ROUNDING * s[own + FARTHEST] + system.placeErrors[sensor];
    double x = s[own + X];
    double y = s[own + Y];
    double z = s[own + Z];
    double lo = s[own + DISTANCE] - slack;
    double hi = s[own + DISTANCE] + slack;
    double least = s[own + NEAREST] - slack;
    double greatest = s[own + FARTHEST] + slack;
    if (far) {
      int origin = s.length - FIELDS;
      double offset = system.offsets[sensor];
      x -= s[origin + X];
      y -= s[origin + Y];
      z -= s[origin + Z];
      lo -= s[origin + DISTANCE] + farBulge * offset + slack;
      hi -= s[origin + DISTANCE] - farBulge * offset - slack;
      least = -offset - slack;
      greatest = offset + slack;
    } else {
      hi += s[own + BULGE];
    }
    row[at + X] += weight * x;
    row[at + Y] += weight * y;
    row[at + Z] += weight * z;
    row[at + LO] += weight * (weight > 0 ? lo : hi);
    row[at + HI] += weight * (weight > 0 ? hi : lo);
    row[at + LEAST] += weight * (weight > 0 ? least : greatest);
    row[at + GREATEST] += weight * (weight > 0 ? greatest : least);
  }

  private void measure(double[] place, int at) {
    double dx = centre[0] - place[0];
    double dy = centre[1] - place[1];
    double dz = centre[2] - place[2];
    double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double inverse = distance > TINY ? 1 / distance : 0;
    double[] s = sensors;
    s[at + X] = dx * inverse;
    s[at + Y] = dy * inverse;
    s[at + Z] = dz * inverse;
    s[at + DISTANCE] = distance;
    s[at + BULGE] = inverse > 0 ? radius * min(2, 0.5 * radius * inverse) : radius;
    s[at + NEAREST] = distance - radius;
    // The last term gives every slack a part for underflow.
    s[at + FARTHEST] = distance + radius + 4 * TINY / ROUNDING;
    if (4 * radius > distance) {
      double nearX = max(0, Math.abs(dx) - half[0]);
      double nearY = max(0, Math.abs(dy) - half[1]);
      double nearZ = max(0, Math.abs(dz) - half[2]);
      s[at + NEAREST] = Math.sqrt(nearX * nearX + nearY * nearY + nearZ * nearZ);
    }
  }

  private void encloseHeight(double sign, double[] row, int at) {
    double[] plane = height;
    if (plane == null) {
      plane = Objects.requireNonNull(system.earth).heightAround(centre, radius);
      height = plane;
    }
    for (int axis = 0; axis < 3; axis++) {
      row[at + axis] = sign * plane[axis] * half[axis];
    }
    double slack = ROUNDING * (Math.abs(plane[3]) + Math.abs(plane[4]) + radius) + TINY;
    row[at + LO] = (sign > 0 ? plane[3] : -plane[4]) - slack;
    row[at + HI] = (sign > 0 ? plane[4] : -plane[3]) + slack;
    row[at + LEAST] = -HUGE;
    row[at + GREATEST] = HUGE;
  }

  @Override
  Separation separate(Constraint.OpaqueSet set) {
    if (surface == null) {
      return set.separator().separate(box(), cancellation);
    }
    Separation inSpace = set.separator().separate(surface.lifted(box()), cancellation);
    return Separation.of(planar(inSpace.mayBeInside()), planar(inSpace.mayBeOutside()));
  }

  private static Box planar(Box box) {
    return box.isEmpty() ? Box.empty(2) : Box.of(box.get(0), box.get(1));
  }
}
