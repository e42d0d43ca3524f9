package io.separatrix.ellipse;

import io.separatrix.conic.Conic;
import io.separatrix.conic.Foci;
import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/** The shapes {@code ellipse}, {@code range} and {@code rangeSum}. Their separators are minimal. */
public final class Ellipses {
  private Ellipses() {}

  /**
   * Returns the area q0 + q1·x + q2·y + q3·x² + q4·xy + q5·y² ≤ 0: the inside of an ellipse if q3
   * is positive, else its outside. The ellipse may be a point or have none.
   *
   * @throws IllegalArgumentException unless q is six finite values with 4·q3·q5 &gt; q4²
   */
  public static Separator ellipse(double... q) {
    return ellipse(Box.point(q));
  }

  /** Returns {@link #ellipse(double...)} for coefficients known only to lie in six intervals. */
  public static Separator ellipse(Box q) {
    return Conic.of(q).require(Conic.Kind.ELLIPSE).area();
  }

  /**
   * Returns the points p with |p-a| in d, in the plane or in space. An upper end of 0 gives the
   * point a, and a negative one nothing.
   *
   * @throws IllegalArgumentException unless a is bounded, with 2 or 3 sides
   */
  public static Separator range(Box a, Band d) {
    return Foci.coincident(a).sum(doubled(d));
  }

  /**
   * Returns the points p with |p-a| + |p-b| in d, in the plane or in space. An upper end of |a-b|
   * gives the segment, and a smaller one nothing.
   *
   * @throws IllegalArgumentException unless a and b are bounded, with 2 or 3 sides alike
   */
  public static Separator rangeSum(Box a, Box b, Band d) {
    return Foci.of(a, b).sum(d);
  }

  private static Band doubled(Band d) {
    Interval lower = d.lower().add(d.lower());
    Interval upper = d.upper().add(d.upper());
    if (lower.isEmpty()) {
      return upper.isEmpty() ? d : Band.atMost(upper);
    }
    return upper.isEmpty() ? Band.atLeast(lower) : Band.between(lower, upper);
  }
}
