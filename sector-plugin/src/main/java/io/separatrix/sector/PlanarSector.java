package io.separatrix.sector;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sector that may be narrower than a whole turn. Its contractors have the apex as origin. */
final class PlanarSector implements Separator {
  /**
   * One edge of the sector.
   *
   * @param backward the rest of the edge's line, behind the apex
   * @param side the sector's side of that line, if it is monotone and clear of the other edge
   */
  private record Edge(Contractor ray, Contractor backward, @Nullable MonotoneArc side) {}

  private final Box apex;
  private final Contractor inside;
  private final Contractor outside;
  private final Edge first;
  private final Edge last;

  PlanarSector(Box apex, Band bearing) {
    this.apex = apex;
    Interval possible = bearing.possible();
    Interval certain = bearing.certain();
    this.inside = WedgeSeed.around(Octant.covering(possible));
    this.outside =
        WedgeSeed.around(Octant.covering(certain.isEmpty() ? Interval.entire() : others(certain)));
    boolean edgesApart = !certain.isEmpty() && !certain.isPoint() && possible.width() < Octant.TURN;
    this.first = edge(bearing.lower(), edgesApart, true);
    this.last = edge(bearing.upper(), edgesApart, false);
  }

  /** Returns the bearings from the end of a range on to its start. */
  private static Interval others(Interval range) {
    Interval turns = Octant.wholeTurns(range.lo());
    Interval end = Interval.of(range.hi()).sub(turns);
    return end.hull(Interval.of(range.lo()).sub(turns).add(Interval.of(Octant.TURN)));
  }

  private Edge edge(Interval bearing, boolean edgesApart, boolean isFirst) {
    List<Octant> octants = Octant.covering(bearing);
    MonotoneArc side = null;
    if (edgesApart && octants.size() == 1 && octants.get(0).slopes().lo() > 0) {
      MonotoneArc clockwise = HalfPlane.clockwiseOf(apex, octants.get(0));
      side = isFirst ? clockwise : clockwise.not();
    }
    Contractor ray = WedgeSeed.around(octants);
    return new Edge(ray, ray.image(SignedPermutation.of(-1, -2)), side);
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Separation separate(Box box) {
    if (box.dimension() != 2) {
      throw new IllegalArgumentException("a sector takes boxes with 2 sides, but got " + box);
    }
    if (box.isEmpty()) {
      return Separation.of(box, box);
    }
    Box offsets = Box.of(box.get(0).sub(apex.get(0)), box.get(1).sub(apex.get(1)));
    Box mayBeInside = inside.contract(offsets);
    if (mayBeInside.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    boolean meetsFirst = meets(first.ray(), offsets);
    boolean meetsLast = meets(last.ray(), offsets);
    if (!meetsFirst && !meetsLast) {
      return Separation.of(box, Verdict.INSIDE);
    }
    Separation result =
        Separation.of(movedBack(mayBeInside, box), movedBack(outside.contract(offsets), box));
    // The other edge and the backward ray fence off a part of the plane that this edge alone cuts.
    Edge met = meetsFirst ? first : last;
    MonotoneArc side = met.side();
    return side != null && meetsFirst != meetsLast && !meets(met.backward(), offsets)
        ? result.specializedTo(side)
        : result;
  }

  private static boolean meets(Contractor ray, Box offsets) {
    return !ray.contract(offsets).isEmpty();
  }

  private Box movedBack(Box offsets, Box box) {
    return box.intersect(Box.of(offsets.get(0).add(apex.get(0)), offsets.get(1).add(apex.get(1))));
  }
}
