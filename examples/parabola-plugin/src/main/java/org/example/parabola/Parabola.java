package org.example.parabola;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.ConjugatePair;
import io.separatrix.symmetry.ConjugatePairs;
import io.separatrix.symmetry.Polynomial;
import java.util.List;

/** The points on or above a parabola, with a minimal separator. */
public final class Parabola implements ShapeProvider {
  private static final Interval NON_NEGATIVE = Interval.atLeast(0);
  private static final Band AT_MOST_ZERO = Band.atMost(Interval.of(0));

  /** The set is f ≤ 0 with b = 1. The parameter b lets a mirror turn the parabola over. */
  private static final class Family {
    static final ConjugatePairs PAIRS =
        ConjugatePairs.of(
            Polynomial.parse("a*(x-h)^2 - b*(y-k)"),
            List.of("x", "y"),
            List.of("a", "b", "h", "k"));
  }

  @Override
  public String id() {
    return "parabola";
  }

  @Override
  public String description() {
    return "y >= k + a*(x-h)^2";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.required("vertex", Parameter.Kind.VECTOR, "the point (h,k)"),
        Parameter.required("a", Parameter.Kind.NUMBER, "positive to open upward; 0 for a line"));
  }

  @Override
  public Separator create(Arguments arguments) {
    Box vertex = arguments.vector("vertex");
    if (vertex.dimension() != 2) {
      throw new IllegalArgumentException("the vertex needs 2 coordinates, but is " + vertex);
    }
    Box q = Box.of(arguments.number("a"), Interval.of(1), vertex.get(0), vertex.get(1));

    // As f(γq, σx) = f(q, x), σ⁻¹ carries the seed for γq onto a quadrant of the curve for q.
    Contractor curve = Contractor.nothing(2);
    for (ConjugatePair pair : Family.PAIRS.list()) {
      curve = curve.or(seed(pair.gamma().apply(q)).image(pair.sigma().inverse()));
    }
    return Separator.fromBoundary(curve, point -> AT_MOST_ZERO.verdict(f(q, point)));
  }

  /**
   * Contracts to the curve up and to the right of the vertex. It is monotone there, so one pass
   * forward and one back is minimal.
   */
  private static Contractor seed(Box q) {
    Interval steepness = q.get(0).div(q.get(1));
    Interval h = q.get(2);
    Interval k = q.get(3);
    return Contractor.of(
        2,
        box -> {
          Interval u = box.get(0).sub(h).intersect(NON_NEGATIVE);
          Interval v = box.get(1).sub(k).intersect(NON_NEGATIVE).intersect(steepness.mul(u.sqr()));
          u = u.sqrRev(u.sqr().mulRev(steepness, v));
          return box.intersect(Box.of(u.add(h), v.add(k)));
        });
  }

  private static Interval f(Box q, Box point) {
    Interval u = point.get(0).sub(q.get(2));
    Interval v = point.get(1).sub(q.get(3));
    return q.get(0).mul(u.sqr()).sub(q.get(1).mul(v));
  }
}
