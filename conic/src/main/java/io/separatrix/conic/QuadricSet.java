package io.separatrix.conic;

import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.PointTest;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The minimal separator for the points of an extent at which f ≤ 0 and the side is not negative.
 * Neither the side nor the extent may cut through the set's interior.
 *
 * <p>Points where f = 0 are never decided, so {@link #not} also serves for the closure of the
 * complement.
 */
final class QuadricSet implements Separator, PointTest {
  private final Branch branch;
  private final Box extent;
  private final boolean sideCutsCurve;

  // Built on first use. Threads may race to build them; the parts are immutable, so either wins.
  private final @Nullable Separator[] monotoneParts;
  private volatile @Nullable Contractor boundary;

  QuadricSet(Quadric f) {
    this(new Branch(f, null), Box.entire(f.dimension()), false);
  }

  /** A side that may cut the curve, as it cuts a line to a half-line, cannot select components. */
  QuadricSet(Branch branch, Box extent, boolean sideCutsCurve) {
    this.branch = branch;
    this.extent = extent;
    this.sideCutsCurve = sideCutsCurve;
    this.monotoneParts = new Separator[1 << extent.dimension()];
  }

  @Override
  public int dimension() {
    return extent.dimension();
  }

  @Override
  public Separation separate(Box box) {
    Box clipped = box.intersect(extent);
    Quadric sideFunction = branch.side();
    Interval side =
        sideFunction == null || clipped.isEmpty() ? Quadric.ZERO : sideFunction.value(box);
    if (clipped.isEmpty() || side.hi() < 0) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    Separator monotone = side.lo() >= 0 && extent.encloses(box) ? monotonePart(box) : null;
    return monotone != null
        ? monotone.separate(box).specializedTo(monotone)
        : Separation.fromBoundary(box, boundary().contract(clipped), this);
  }

  @Override
  public Verdict at(Box point) {
    Interval value = branch.f().value(point);
    if (value.lo() > 0 || branch.excludes(point.intersect(extent))) {
      return Verdict.OUTSIDE;
    }
    Quadric side = branch.side();
    boolean inside = value.hi() < 0 && (side == null || side.value(point).lo() >= 0);
    return inside ? Verdict.INSIDE : Verdict.UNDECIDED;
  }

  Contractor boundary() {
    Contractor built = boundary;
    if (built == null) {
      built = Assembly.contractor(sideCutsCurve ? new Branch(branch.f(), null) : branch);
      boundary = built;
    }
    return built;
  }

  /** The cheaper separator for a box that holds no cardinal point because ∇f keeps its orthant. */
  private @Nullable Separator monotonePart(Box box) {
    if (!box.isBounded()) {
      return null;
    }
    int fallingAxes = 0;
    for (int axis = 0; axis < box.dimension(); axis++) {
      Interval slope = branch.f().slope(axis, box);
      if (slope.lo() < 0 && slope.hi() > 0) {
        return null;
      }
      fallingAxes |= slope.lo() < 0 ? 1 << axis : 0;
    }
    Separator part = monotoneParts[fallingAxes];
    if (part == null) {
      part = Assembly.monotone(branch.f(), fallingAxes);
      monotoneParts[fallingAxes] = part;
    }
    return part;
  }
}
