package io.separatrix.paver;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;

/** The set that a paving describes. Boxes that only touch count, since they share that face. */
record PavingSeparator(Box frame, BoxTree tree, boolean hasOutside) implements Separator {
  @Override
  public int dimension() {
    return frame.dimension();
  }

  @Override
  public Separation separate(Box box) {
    Box unknown = Separator.of(frame).separate(box).mayBeOutside();
    if (!box.intersects(frame)) {
      return Separation.of(box, box);
    }
    Hulls hulls = new Hulls(tree.boxes, box, unknown);
    tree.search(hulls.query, hulls);
    Box mayBeInside = hulls.clip(hulls.mayBeInside);
    if (hasOutside) {
      return Separation.of(mayBeInside, hulls.clip(hulls.mayBeOutside));
    }
    // A face of an inside box may be shared with an outside box that was not kept.
    return Separation.of(mayBeInside, hulls.deepInside ? Box.empty(dimension()) : box);
  }

  /**
   * The hulls of the parts of a box that lie in boxes other than outside, and other than inside.
   */
  private static final class Hulls implements BoxTree.Visitor {
    private final BoxList boxes;
    private final Box box;
    private final double[] query;
    private final double[] mayBeInside;
    private final double[] mayBeOutside;
    private boolean deepInside;

    Hulls(BoxList boxes, Box box, Box unknown) {
      this.boxes = boxes;
      this.box = box;
      query = box.bounds();
      mayBeInside = unknown.bounds();
      mayBeOutside = unknown.bounds();
    }

    @Override
    public void visit(int index) {
      Verdict verdict = boxes.verdict(index);
      int at = index * boxes.stride;
      if (verdict != Verdict.OUTSIDE) {
        boxes.stretch(mayBeInside, 0, boxes.bounds(), at);
      }
      if (verdict != Verdict.INSIDE) {
        boxes.stretch(mayBeOutside, 0, boxes.bounds(), at);
      } else {
        deepInside |= surroundsQuery(boxes.bounds(), at);
      }
    }

    private boolean surroundsQuery(double[] bounds, int at) {
      for (int k = 0; k < query.length; k += 2) {
        if (bounds[at + k] >= query[k] || bounds[at + k + 1] <= query[k + 1]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean skips(double[] hulls, int node) {
      int at = node * query.length;
      for (int k = 0; k < query.length; k += 2) {
        double lo = Math.max(hulls[at + k], query[k]);
        double hi = Math.min(hulls[at + k + 1], query[k + 1]);
        if (lo < Math.max(mayBeInside[k], mayBeOutside[k])
            || hi > Math.min(mayBeInside[k + 1], mayBeOutside[k + 1])) {
          return false;
        }
      }
      return true;
    }

    /** Every box in the hull touches the query, so clipping the hull is clipping each of them. */
    Box clip(double[] hull) {
      return hull[0] > hull[1] ? Box.empty(box.dimension()) : box.intersect(Box.ofBounds(hull));
    }
  }
}
