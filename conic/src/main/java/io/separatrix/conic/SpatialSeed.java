package io.separatrix.conic;

import io.separatrix.contractors.Contractor;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The seed in space: one point at which a surface can be extreme in x within a box.
 *
 * <p>With one free coordinate it is on the edge at the top of y and z, and is φ₁ there. With two,
 * it is on the face at the top of y, where ∂f/∂z vanishes: φ₁ of the discriminant in z. With three
 * it is a cardinal point: φ₁ of the discriminant's discriminant. The surface's hull in a bounded
 * box is the hull of these points under all of B₃; a seed alone is no contractor for the surface.
 */
final class SpatialSeed implements Contractor {
  private final Branch branch;

  /** f and its successive discriminants: each has one variable fewer. */
  private final List<Quadric> eliminations = new ArrayList<>();

  private final @Nullable CardinalFunction phi;

  SpatialSeed(Branch branch, int free) {
    this.branch = branch;
    Quadric f = branch.f();
    boolean possible = true;
    for (int step = 1; step < free; step++) {
      Interval leading = f.q(f.dimension() - 1, f.dimension() - 1);
      // A flat direction carries any extreme on to a smaller face, and a saddle is no extreme.
      possible &= step == 1 ? leading.mag() > 0 : leading.lo() < 0;
      eliminations.add(f);
      f = f.discriminant();
    }
    // So does a whole line of such points.
    possible &=
        free == 1 || f.q(0, 0).mag() > 0 || f.q(0, Quadric.ONE).mag() > 0 || f.q(0, 1).mag() > 0;
    this.phi = possible ? new CardinalFunction(f) : null;
  }

  /**
   * Picks one of the symmetries that lead to the same point: the order of the fixed axes is
   * immaterial, and so are the order and the signs of the eliminated ones.
   */
  static boolean isFirstToReach(SignedPermutation toSeed, int free) {
    int y = toSeed.get(1);
    int z = toSeed.get(2);
    return switch (free) {
      case 1 -> Math.abs(y) < Math.abs(z);
      case 2 -> z > 0;
      default -> 0 < y && y < z;
    };
  }

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public Box contract(Box box) {
    if (!box.isBounded()) {
      return box;
    }
    if (phi == null || box.isEmpty()) {
      return Box.empty(3);
    }
    int kept = 3 - eliminations.size();
    Interval x = phi.at(kept > 1 ? box.hi(1) : 0, kept > 2 ? box.hi(2) : 0, box.get(0));
    if (x.isEmpty()) {
      return Box.empty(3);
    }
    Box point = box.with(0, x);
    for (int axis = 1; axis < 3 && !point.isEmpty(); axis++) {
      point = axis < kept ? point.with(axis, Interval.of(box.hi(axis))) : onVertex(axis, point);
    }
    return branch.excludes(point) ? Box.empty(3) : point;
  }

  /**
   * Recovers an eliminated coordinate. The value is checked as the vertex may be ill-determined.
   */
  private Box onVertex(int axis, Box point) {
    Quadric f = eliminations.get(2 - axis);
    Interval range = point.get(axis);
    Quadratic line = f.along(axis, point);
    Interval vertex = line.vertex(f.toLocal(axis, range));
    return line.value(vertex).contains(0)
        ? point.with(axis, f.fromLocal(axis, vertex).intersect(range))
        : Box.empty(3);
  }
}
