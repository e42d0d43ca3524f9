package io.separatrix.polygon;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A whole polygon: finds the edges near a box and the side of one point, then asks a patch. */
final class Polygon implements Separator {
  private final List<Edge> edges;

  /**
   * A binary tree in heap order, rooted at 1, whose second half holds the edges' bounds. Edges that
   * follow each other lie close together, so their own order makes small hulls.
   */
  private final Box[] hulls;

  Polygon(List<Edge> edges) {
    this.edges = List.copyOf(edges);
    int leaves = 2 * Integer.highestOneBit(edges.size() - 1);
    hulls = new Box[2 * leaves];
    Arrays.fill(hulls, Box.empty(2));
    for (int i = 0; i < edges.size(); i++) {
      hulls[leaves + i] = edges.get(i).bounds();
    }
    for (int node = leaves - 1; node > 0; node--) {
      hulls[node] = hulls[2 * node].hull(hulls[2 * node + 1]);
    }
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Separation separate(Box box) {
    if (box.dimension() != 2) {
      throw new IllegalArgumentException("a polygon has 2 variables, but the box is " + box);
    }
    Box near = box.intersect(hulls[1]);
    if (near.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    double[] point = near.mid();
    return new Patch(edgesNear(box), point[0], point[1], isInside(point[0], point[1]))
        .separate(box);
  }

  /** Counts crossings on the way to the right of the bounds, where the outside begins. */
  private boolean isInside(double x, double y) {
    double right = hulls[1].hi(0);
    boolean inside = false;
    for (Edge edge : edgesNear(Box.ofBounds(x, right, y, y))) {
      inside ^= edge.centre().crossesRow(x, right, y);
    }
    return inside;
  }

  private List<Edge> edgesNear(Box box) {
    List<Edge> found = new ArrayList<>();
    collect(1, box, found);
    return found;
  }

  private void collect(int node, Box box, List<Edge> found) {
    if (!hulls[node].intersects(box)) {
      return;
    }
    int leaves = hulls.length / 2;
    if (node >= leaves) {
      found.add(edges.get(node - leaves));
    } else {
      collect(2 * node, box, found);
      collect(2 * node + 1, box, found);
    }
  }
}
