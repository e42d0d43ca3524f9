package io.separatrix.localization;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * The points whose height above the ellipsoid is in a range. Boxes must be bounded.
 *
 * <p>Height is the signed distance to a convex body, so it is convex: it lies above its tangent
 * plane at a box's centre, and below that of a sphere as sharply curved as the ellipsoid ever is.
 */
record Shell(Tangent tangent, Interval heights) implements Separator {
  /** A point too deep for a reliable conversion is below this height. */
  private static final double DEEP = -4.9e6;

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public Separation separate(Box box) {
    if (box.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    Plane height = new Plane(box);
    double[] centre = {height.centreX, height.centreY, height.centreZ};
    Wgs84.Foot foot = tangent.foot(centre);
    double radius = height.radius;
    if (!foot.isReliable()) {
      Interval values = Interval.of(-Wgs84.EQUATORIAL_RADIUS, DEEP + radius);
      Verdict verdict = heights.encloses(values) ? Verdict.INSIDE : Verdict.UNDECIDED;
      return Separation.of(box, heights.intersects(values) ? verdict : Verdict.OUTSIDE);
    }
    double[] up = tangent.direction(foot.up());
    double error = Wgs84.error(Tangent.norm(centre) + 8 * radius);
    double curve = Wgs84.LEAST_RADIUS + foot.height();
    height.x = up[0];
    height.y = up[1];
    height.z = up[2];
    height.lower = foot.height() - error;
    height.upper = foot.height() + error + radius * Math.min(2, radius / (2 * curve));
    return separate(height);
  }

  private Separation separate(Plane height) {
    double[] within = height.offsets();
    if (!height.keepAtMost(heights.hi(), within) || !height.keepAtLeast(heights.lo(), within)) {
      return Separation.of(height.box, Verdict.OUTSIDE);
    }
    Box beyond = Box.empty(3);
    double[] above = height.offsets();
    if (height.keepAtLeast(heights.hi(), above)) {
      beyond = height.part(above);
    }
    double[] below = height.offsets();
    if (height.keepAtMost(heights.lo(), below)) {
      beyond = beyond.hull(height.part(below));
    }
    return Separation.of(height.part(within), beyond);
  }
}
