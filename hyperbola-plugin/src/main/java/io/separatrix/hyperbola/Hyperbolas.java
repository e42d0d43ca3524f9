package io.separatrix.hyperbola;

import io.separatrix.conic.Conic;
import io.separatrix.conic.Foci;
import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;

/** The shapes {@code hyperbola} and {@code rangeDifference}. Their separators are minimal. */
public final class Hyperbolas {
  private Hyperbolas() {}

  /**
   * Returns the area q0 + q1·x + q2·y + q3·x² + q4·xy + q5·y² ≤ 0, bounded by a hyperbola or by two
   * crossing lines.
   *
   * @throws IllegalArgumentException unless q is six finite values with 4·q3·q5 &lt; q4²
   */
  public static Separator hyperbola(double... q) {
    return hyperbola(Box.point(q));
  }

  /** Returns {@link #hyperbola(double...)} for coefficients known only to lie in six intervals. */
  public static Separator hyperbola(Box q) {
    return Conic.of(q).require(Conic.Kind.HYPERBOLA).area();
  }

  /**
   * Returns the points p with |p-a| - |p-b| in d, with its sign, in the plane or in space. An end
   * of d at ±|a-b| gives a half-line and one at 0 the bisector; a = b gives everything or nothing.
   *
   * @throws IllegalArgumentException unless a and b are bounded, with 2 or 3 sides alike
   */
  public static Separator rangeDifference(Box a, Box b, Band d) {
    return Foci.of(a, b).difference(d);
  }
}
