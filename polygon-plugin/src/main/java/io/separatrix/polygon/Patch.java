package io.separatrix.polygon;

import io.separatrix.contractors.PointTest;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * A polygon within one box: the edges that meet the box, and whether its point (x, y) is inside. A
 * path from there to any other point of the box can cross only those edges.
 */
record Patch(List<Edge> edges, double x, double y, boolean inside) implements Separator, PointTest {
  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Separation separate(Box box) {
    List<Edge> meeting = new ArrayList<>();
    Box boundary = Box.empty(2);
    for (Edge edge : edges) {
      Box part = edge.contract(box);
      if (!part.isEmpty()) {
        meeting.add(edge);
        boundary = boundary.hull(part);
      }
    }
    if (meeting.isEmpty()) {
      return Separation.fromBoundary(box, boundary, this);
    }
    // Off the hull's diagonals, since the side of a point on an edge takes exact arithmetic.
    double newX = boundary.lo(0);
    double newY = boundary.get(1).mid();
    Patch patch = new Patch(meeting, newX, newY, isInside(newX, newY));
    Separation separation = Separation.fromBoundary(box, boundary, patch);
    Edge first = meeting.get(0);
    if (meeting.size() == 1 && EdgeArc.fits(first, box)) {
      boolean insideOnLeft = patch.inside == first.centre().hasOnLeft(newX, newY);
      return separation.specializedTo(new EdgeArc(first, insideOnLeft));
    }
    return separation.specializedTo(patch);
  }

  /** Is right for points on no edge, which are the only ones that a separation asks about. */
  @Override
  public Verdict at(Box point) {
    return isInside(point.lo(0), point.lo(1)) ? Verdict.INSIDE : Verdict.OUTSIDE;
  }

  private boolean isInside(double toX, double toY) {
    boolean result = inside;
    for (Edge edge : edges) {
      Segment segment = edge.centre();
      result ^= segment.crossesColumn(x, y, toY) ^ segment.crossesRow(x, toX, toY);
    }
    return result;
  }
}
