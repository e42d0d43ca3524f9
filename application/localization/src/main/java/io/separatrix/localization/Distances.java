package io.separatrix.localization;

import io.separatrix.interval.Box;

/**
 * Encloses the left-hand sides of conditions on one bounded box.
 *
 * <p>A distance is convex, so it lies above its tangent plane at the box's centre, and by at most
 * r² / 2d for a box of radius r at distance d. The planes of two sensors cancel where they agree,
 * which is what makes a distant source affordable.
 */
final class Distances extends Plane {
  private static final int DISTANCE = 0;
  private static final int UNIT_X = 1;
  private static final int UNIT_Y = 2;
  private static final int UNIT_Z = 3;
  private static final int BULGE = 4;
  private static final int NEAREST = 5;
  private static final int FARTHEST = 6;
  private static final int FIELDS = 7;

  /** Half of 2/√3, the norm of the third derivative of |p| at distance 1, rounded up. */
  private static final double DIFFERENCE_CURVATURE = 0.58;

  /** Bounds on the box for the condition that was enclosed last. */
  double least;

  double greatest;

  private final double[][] places;
  private final double[] sensors;

  Distances(double[][] places, Box box) {
    super(box);
    this.places = places;
    this.sensors = new double[FIELDS * places.length];
  }

  /**
   * Sets the planes, and the least and greatest value, to those of a condition's left-hand side.
   */
  void enclose(Condition condition) {
    int a = FIELDS * condition.a;
    int b = FIELDS * condition.b;
    double[] s = sensors;
    if (s[a + FARTHEST] == 0) {
      measure(places[condition.a], a);
    }
    if (s[b + FARTHEST] == 0) {
      measure(places[condition.b], b);
    }
    double signA = condition.signA;
    double signB = condition.signB;
    x = signA * s[a + UNIT_X] + signB * s[b + UNIT_X];
    y = signA * s[a + UNIT_Y] + signB * s[b + UNIT_Y];
    z = signA * s[a + UNIT_Z] + signB * s[b + UNIT_Z];
    double value = signA * s[a + DISTANCE] + signB * s[b + DISTANCE];
    double slack = ROUNDING * (s[a + FARTHEST] + s[b + FARTHEST]);
    if (signA == -signB) {
      difference(signA > 0 ? a : b, signA > 0 ? b : a, condition.baseline, value, slack);
    } else {
      sum(a, b, signA > 0, Math.abs(signB), value, slack);
    }
    double swing = swing();
    least = max(least, lower - swing);
    greatest = min(greatest, upper + swing);
  }

  private void difference(int plus, int minus, double baseline, double value, double slack) {
    double[] s = sensors;
    double above = s[plus + BULGE];
    double below = s[minus + BULGE];
    // Far from both sensors, their two bulges cancel as well.
    double clearance = s[plus + NEAREST] - baseline - slack;
    if (clearance > baseline) {
      double ratio = radius / clearance;
      double bulge = DIFFERENCE_CURVATURE * baseline * ratio * ratio;
      above = min(above, bulge);
      below = min(below, bulge);
    }
    lower = value - below - slack;
    upper = value + above + slack;
    double most = plus == minus ? 0 : baseline + TINY;
    least = max(-most, s[plus + NEAREST] - s[minus + FARTHEST] - slack);
    greatest = min(most, s[plus + FARTHEST] - s[minus + NEAREST] + slack);
  }

  /** The weight of the second sensor is 0 for a range. */
  private void sum(int a, int b, boolean positive, double weight, double value, double slack) {
    double[] s = sensors;
    double bulge = s[a + BULGE] + weight * s[b + BULGE] + slack;
    double nearest = s[a + NEAREST] + weight * s[b + NEAREST] - slack;
    double farthest = s[a + FARTHEST] + weight * s[b + FARTHEST] + slack;
    lower = value - (positive ? slack : bulge);
    upper = value + (positive ? bulge : slack);
    least = positive ? nearest : -farthest;
    greatest = positive ? farthest : -nearest;
  }

  private void measure(double[] place, int at) {
    double dx = centreX - place[0];
    double dy = centreY - place[1];
    double dz = centreZ - place[2];
    double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double inverse = distance > TINY ? 1 / distance : 0;
    double[] s = sensors;
    s[at + DISTANCE] = distance;
    s[at + UNIT_X] = dx * inverse;
    s[at + UNIT_Y] = dy * inverse;
    s[at + UNIT_Z] = dz * inverse;
    s[at + BULGE] = inverse > 0 ? radius * min(2, 0.5 * radius * inverse) : radius;
    double nearX = max(0, Math.abs(dx) - halfX);
    double nearY = max(0, Math.abs(dy) - halfY);
    double nearZ = max(0, Math.abs(dz) - halfZ);
    s[at + NEAREST] = Math.sqrt(nearX * nearX + nearY * nearY + nearZ * nearZ);
    double farX = Math.abs(dx) + halfX;
    double farY = Math.abs(dy) + halfY;
    double farZ = Math.abs(dz) + halfZ;
    // The floor marks the sensor as measured, and gives every slack a part for underflow.
    s[at + FARTHEST] = Math.sqrt(farX * farX + farY * farY + farZ * farZ) + 4 * TINY / ROUNDING;
  }

  /** No NaN arises here, and these are much cheaper than those of {@link Math} until compiled. */
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a > b ? a : b;
  }
}
