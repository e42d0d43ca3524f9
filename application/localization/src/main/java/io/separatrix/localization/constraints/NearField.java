package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.GREATEST;
import static io.separatrix.localization.constraints.LinearRows.HI;
import static io.separatrix.localization.constraints.LinearRows.HUGE;
import static io.separatrix.localization.constraints.LinearRows.LEAST;
import static io.separatrix.localization.constraints.LinearRows.LO;
import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.STRIDE;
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
  /** Two rows for each sensor: its distance, and the same less that to the sensors' centre. */
  private final double[] distances;

  // For each sensor: its distance from the box's centre, and the most that it bulges.
  private final double[] atCentre;
  private final double[] bulges;

  private final long[] measuredAt;
  private final @Nullable TangentAxes surface;
  private long visit;
  private double radius;

  /** The unit vector from the sensors' centre, and the distance. */
  private final double[] outward = new double[4];

  /** What a sensor's bulge differs by from the centre's, for each metre between them, or −1. */
  private double farBulge;

  private double slopeX;
  private double slopeY;
  private double roughness;
  private double @Nullable [] height;

  NearField(ConstraintSystem system) {
    super(system, system.dimension);
    distances = new double[2 * STRIDE * system.places.length];
    atCentre = new double[system.places.length];
    bulges = new double[system.places.length];
    measuredAt = new long[2 * system.places.length];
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
    double dx = centre[0] - system.origin[0];
    double dy = centre[1] - system.origin[1];
    double dz = centre[2] - system.origin[2];
    double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    farBulge = -1;
    if (distance > 2 * system.extent + TINY) {
      double clearance = nearest(dx, dy, dz) - ROUNDING * (distance + radius) - system.extent;
      double curvature = DIFFERENCE_CURVATURE / (clearance * clearance);
      if (clearance > system.extent + TINY && 4 * curvature * system.extent * distance < 1) {
        farBulge = curvature * radius * radius;
        outward[0] = dx / distance;
        outward[1] = dy / distance;
        outward[2] = dz / distance;
        outward[3] = distance;
      }
    }
    return true;
  }

  @Override
  void enclose(Constraint constraint, double[] row, int at) {
    double weight = constraint.weightA;
    if (constraint.isOnHeight()) {
      encloseHeight(weight, row, at);
      return;
    }
    double other = constraint.weightB;
    boolean far = farBulge >= 0 && (constraint.shift != 0 ? system.hasOneSpeed : weight == -other);
    double[] d = distances;
    int a = distance(constraint.a, far);
    // A negative weight swaps each lower bound with the upper one after it.
    int swap = weight < 0 ? 1 : 0;
    row[at + X] = weight * d[a + X];
    row[at + Y] = weight * d[a + Y];
    row[at + Z] = weight * d[a + Z];
    row[at + LO] = weight * d[a + LO + swap];
    row[at + HI] = weight * d[a + HI - swap];
    row[at + LEAST] = weight * d[a + LEAST + swap];
    row[at + GREATEST] = weight * d[a + GREATEST - swap];
    if (other != 0) {
      addSecond(constraint, distance(constraint.b, far), row, at);
    }
  }

  private void addSecond(Constraint constraint, int b, double[] row, int at) {
    double weight = constraint.weightB;
    for (int field = X; field <= GREATEST; field++) {
      row[at + field] += weight * distances[b + (weight < 0 && field >= LO ? field ^ 1 : field)];
    }
    if (constraint.weightA == -weight) {
      double baseline = system.baseline(constraint);
      row[at + LEAST] = max(row[at + LEAST], -baseline);
      row[at + GREATEST] = min(row[at + GREATEST], baseline);
    }
  }

  @Override
  void enclose(Face face, double[] row) {
    double[] normal = face.normal;
    double value = 0;
    double doubt = Math.abs(normal[2]) * roughness;
    double size = max(-face.least, face.greatest);
    for (int axis = 0; axis < 3; axis++) {
      double offset = centre[axis] - face.origin[axis];
      double reach = Math.abs(offset) + half[axis] + face.originDoubt[axis];
      value += normal[axis] * offset;
      doubt += face.normalDoubt[axis] * reach + Math.abs(normal[axis]) * face.originDoubt[axis];
      size += (Math.abs(normal[axis]) + face.normalDoubt[axis]) * reach;
    }
    doubt += ROUNDING * size + TINY;
    row[X] = (normal[0] + normal[2] * slopeX) * half[0];
    row[Y] = (normal[1] + normal[2] * slopeY) * half[1];
    row[Z] = surface == null ? normal[2] * half[2] : 0;
    row[LO] = value - doubt - face.greatest;
    row[HI] = value + doubt - face.least;
  }

  /**
   * For distances d and e and a limit c, the product (d − e − c)(d + e + c) is d² − e² − 2c·e − c²,
   * in which the squares differ by an exact plane. So only e bulges, and that with the weight c.
   *
   * <p>The product is divided by twice d at the centre. Where this is used, that leaves a factor
   * from ¼ to 2 on the difference. The errors of the distances and of the limit thus count at most
   * twice, and as much again covers the arithmetic, whose values are below four times their sizes.
   */
  @Override
  boolean encloseDifference(int a, int b, double limit, double doubt, double[] row) {
    int first = distance(a, false);
    int second = distance(b, false);
    double near = atCentre[a];
    double other = atCentre[b] + limit;
    if (!(near > 2 * radius + TINY && 2 * other > near && other < 2 * near)) {
      return false;
    }
    double[] d = distances;
    double inverse = 1 / near;
    double ratio = other * inverse;
    double value = (near - other) * (0.5 + 0.5 * ratio);
    double bulge = -limit * inverse * bulges[b];
    double slack = 4 * ((near - d[first + LO]) + (atCentre[b] - d[second + LO]) + doubt);
    row[X] = d[first + X] - ratio * d[second + X];
    row[Y] = d[first + Y] - ratio * d[second + Y];
    row[Z] = d[first + Z] - ratio * d[second + Z];
    row[LO] = value + min(bulge, 0) - slack;
    row[HI] = value + max(bulge, 0) + slack;
    return true;
  }

  /** Returns where the row of a sensor's distance is, and fills it on first use. */
  private int distance(int sensor, boolean far) {
    int index = 2 * sensor + (far ? 1 : 0);
    if (measuredAt[index] != visit) {
      measuredAt[index] = visit;
      measure(sensor, far, STRIDE * index);
    }
    return STRIDE * index;
  }

  private void measure(int sensor, boolean far, int at) {
    double[] place = system.places[sensor];
    double x = centre[0] - place[0];
    double y = centre[1] - place[1];
    double z = centre[2] - place[2];
    double distance = Math.sqrt(x * x + y * y + z * z);
    double inverse = distance > TINY ? 1 / distance : 0;
    double slack = ROUNDING * (distance + radius) + 4 * TINY + system.placeErrors[sensor];
    double least = 4 * radius > distance ? nearest(x, y, z) : distance - radius;
    double greatest = distance + radius;
    double lo = distance;
    x *= inverse;
    y *= inverse;
    z *= inverse;
    atCentre[sensor] = distance;
    bulges[sensor] = inverse > 0 ? bulge(distance, inverse, x, y, z) : radius;
    double hi = distance + bulges[sensor];
    if (far) {
      greatest = system.offsets[sensor];
      least = -greatest;
      slack *= 3; // The centre is at most twice as far as the sensor.
      x -= outward[0];
      y -= outward[1];
      z -= outward[2];
      lo = distance - outward[3] - farBulge * greatest;
      hi = distance - outward[3] + farBulge * greatest;
    }
    double[] d = distances;
    double rough = slack + Math.abs(z) * roughness;
    d[at + X] = (x + z * slopeX) * half[0];
    d[at + Y] = (y + z * slopeY) * half[1];
    d[at + Z] = surface == null ? z * half[2] : 0;
    d[at + LO] = lo - rough;
    d[at + HI] = hi + rough;
    d[at + LEAST] = least - slack;
    d[at + GREATEST] = greatest + slack;
  }

  /**
   * Bounds how far a distance lies over its tangent plane, for a sensor in the direction of a unit
   * vector. A point that is s to the side of that line and a along it is under s² / 2a further.
   */
  private double bulge(double distance, double inverse, double x, double y, double z) {
    double bulge = radius * min(2, 0.5 * radius * inverse);
    if (2 * radius > distance) {
      return bulge;
    }
    double alongX = Math.abs(x);
    double alongY = Math.abs(y);
    double alongZ = Math.abs(z);
    double xy = half[0] * alongY + half[1] * alongX;
    double yz = half[1] * alongZ + half[2] * alongY;
    double zx = half[2] * alongX + half[0] * alongZ;
    return min(bulge, (xy * xy + yz * yz + zx * zx) / (2 * (distance - radius)));
  }

  /** Returns the distance from the box to the point that is this far from its centre. */
  private double nearest(double dx, double dy, double dz) {
    double x = max(0, Math.abs(dx) - half[0]);
    double y = max(0, Math.abs(dy) - half[1]);
    double z = max(0, Math.abs(dz) - half[2]);
    return Math.sqrt(x * x + y * y + z * z);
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
