package io.separatrix.conic;

import static io.separatrix.conic.Quadric.FOUR;
import static io.separatrix.conic.Quadric.ONE;
import static io.separatrix.conic.Quadric.TWO;

import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;

/** The points at which a conic's tangent is parallel to an axis, where φ₁ ends or turns. */
final class CardinalPoints {
  private CardinalPoints() {}

  /**
   * Returns disjoint intervals, in order, whose interiors hold the ordinates of all cardinal
   * points, singular points and horizontal asymptotes. Between them φ₁ is monotone or undefined.
   */
  static List<Interval> ordinates(Quadric f) {
    Interval q0 = f.q(ONE, ONE);
    Interval q1 = f.q(ONE, 0);
    Interval q2 = f.q(ONE, 1);
    Interval q3 = f.q(0, 0);
    Interval q4 = f.q(0, 1);
    Interval q5 = f.q(1, 1);
    Interval a = FOUR.mul(q3).mul(q5).sub(q4.sqr());
    Interval b = TWO.mul(TWO.mul(q3).mul(q2).sub(q1.mul(q4)));
    Interval cross = q3.mul(q2.sqr()).sub(q1.mul(q2).mul(q4));
    // Both discriminants below are multiples of this; written so, they do not cancel for tiny q3,
    // q5.
    Interval determinant = FOUR.mul(q0.mul(a).sub(cross).sub(q5.mul(q1.sqr())));

    List<Interval> found = new ArrayList<>();
    // North and South, the paper's ρ: the discriminant of φ₁ vanishes.
    Quadratic rho = new Quadratic(a, b, FOUR.mul(q3).mul(q0).sub(q1.sqr()));
    addRoots(rho, FOUR.mul(q3).mul(determinant).neg(), found);
    // East and West: ∂f/∂y = q2 + q4·x + 2·q5·y vanishes too. Without q5, φ₁ never turns.
    if (q5.mag() > 0 && q4.mag() == 0) {
      found.add(new Quadratic(q5, q2, q0).vertex(Interval.entire()));
    } else if (q5.mag() > 0) {
      Quadratic turning = new Quadratic(q5.mul(a), q5.mul(b), q0.mul(q4.sqr()).add(cross));
      addRoots(turning, q5.mul(q4.sqr()).mul(determinant).neg(), found);
    }
    return merged(f, found);
  }

  /** Each half-line is searched alone: a root near infinity may be at either end. */
  private static void addRoots(Quadratic quadratic, Interval discriminant, List<Interval> found) {
    for (Interval half : List.of(Interval.atMost(0), Interval.atLeast(0))) {
      found.add(quadratic.risingRoot(discriminant, half));
      found.add(quadratic.neg().risingRoot(discriminant, half));
    }
  }

  private static List<Interval> merged(Quadric f, List<Interval> localOrdinates) {
    List<Interval> merged = new ArrayList<>();
    for (Interval local : localOrdinates) {
      if (local.isEmpty()) {
        continue;
      }
      Interval ordinate = f.fromLocal(1, local);
      Interval widened = Interval.of(Math.nextDown(ordinate.lo()), Math.nextUp(ordinate.hi()));
      int index = 0;
      while (index < merged.size() && merged.get(index).hi() < widened.lo()) {
        index++;
      }
      while (index < merged.size() && merged.get(index).intersects(widened)) {
        widened = widened.hull(merged.remove(index));
      }
      merged.add(index, widened);
    }
    return merged;
  }
}
