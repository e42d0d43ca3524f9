package io.separatrix.localization;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * The positions that meet some demands at one speed or another. Boxes must be bounded.
 *
 * <p>The speeds are cut into slices, finer as the boxes shrink, and a box passes on only the slices
 * that it could not refute. It is inside once the middle speed of one slice suits all of it.
 */
final class UnknownSpeed implements Separator {
  private static final int MAX_SLICES = 24;

  private record Slice(double slow, double fast, Demands demands) {}

  private final Site site;
  private final List<Slice> slices;

  UnknownSpeed(Site site, Demands demands) {
    this(site, List.of(new Slice(site.speed.lo(), site.speed.hi(), demands)));
  }

  private UnknownSpeed(Site site, List<Slice> slices) {
    this.site = site;
    this.slices = slices;
  }

  @Override
  public int dimension() {
    return site.axes.dimension();
  }

  @Override
  public Separation separate(Box box) {
    if (box.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    Distances planes = new Distances(site.places, box);
    List<Slice> queue = new ArrayList<>(slices);
    List<Slice> alive = new ArrayList<>();
    Box mayBeInside = Box.empty(dimension());
    Box mayBeOutside = box;
    for (int next = 0; next < queue.size(); next++) {
      Slice slice = queue.get(next);
      double[] kept = planes.offsets();
      Demands left = slice.demands.within(planes, slice.slow, slice.fast, kept);
      if (left == null) {
        continue;
      }
      double middle = 0.5 * (slice.slow + slice.fast);
      Demands atMiddle = left.within(planes, middle, middle, planes.offsets());
      if (atMiddle != null) {
        mayBeOutside = mayBeOutside.intersect(atMiddle.mayFail(planes, middle, middle));
      }
      if (mayBeOutside.isEmpty()) {
        return Separation.of(box, Verdict.INSIDE);
      }
      boolean hasRoom = alive.size() + queue.size() - next < MAX_SLICES;
      if (hasRoom && isCoarse(left, slice, planes)) {
        queue.add(new Slice(slice.slow, middle, left));
        queue.add(new Slice(middle, slice.fast, left));
      } else {
        alive.add(new Slice(slice.slow, slice.fast, left));
        mayBeInside = mayBeInside.hull(planes.part(kept));
      }
    }
    return Separation.of(mayBeInside, mayBeOutside).specializedTo(new UnknownSpeed(site, alive));
  }

  /** Tells whether the slice blurs some open condition more than the box does. */
  private static boolean isCoarse(Demands demands, Slice slice, Distances planes) {
    double width = slice.fast - slice.slow;
    for (Condition condition : demands.open()) {
      planes.enclose(condition);
      double blur = (planes.greatest - planes.least) / 2 + 16 * condition.doubt;
      if (Math.abs(condition.seconds) * width > blur) {
        return width > 0x1p-40 * slice.fast;
      }
    }
    return false;
  }
}
