package io.separatrix.conic;

import io.separatrix.contractors.PointTest;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;

/**
 * The points that pass both ends of a band. A plain intersection of two minimal separators is not
 * minimal; this one is, as the ends' boundaries never cross.
 */
record Between(Separator lowerEnd, Separator upperEnd) implements Separator {
  @Override
  public int dimension() {
    return lowerEnd.dimension();
  }

  @Override
  public Separation separate(Box box) {
    Separation lower = lowerEnd.separate(box);
    if (lower.verdict() == Verdict.OUTSIDE) {
      return lower;
    }
    Separation upper = upperEnd.separate(box);
    if (lower.verdict() == Verdict.INSIDE || upper.verdict() == Verdict.OUTSIDE) {
      return upper.specializedTo(upper.specializedOr(upperEnd));
    }
    if (upper.verdict() == Verdict.INSIDE) {
      return lower.specializedTo(lower.specializedOr(lowerEnd));
    }
    Box boundary = lower.undecided().hull(upper.undecided());
    return Separation.fromBoundary(box, boundary, new AlreadyProved(lower, upper))
        .specializedTo(new Between(lower.specializedOr(lowerEnd), upper.specializedOr(upperEnd)));
  }

  private record AlreadyProved(Separation lower, Separation upper) implements PointTest {
    @Override
    public Verdict at(Box point) {
      if (!lower.mayBeInside().encloses(point) || !upper.mayBeInside().encloses(point)) {
        return Verdict.OUTSIDE;
      }
      boolean doubt = lower.mayBeOutside().encloses(point) || upper.mayBeOutside().encloses(point);
      return doubt ? Verdict.UNDECIDED : Verdict.INSIDE;
    }
  }
}
