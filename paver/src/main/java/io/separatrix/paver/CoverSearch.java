package io.separatrix.paver;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Covers what a set and some grown covers have in common, with few boxes, and notes how much each
 * grown cover helped. Unlike the {@link Paver} it wants only the outer boundary, so it keeps no
 * verdicts and merges boxes, and it refines in rounds, so that it can stop at any even coarseness.
 */
final class CoverSearch {
  /** An undecided part that is so much thinner than its box is not worth following. */
  private static final double THIN = 0x1p-20;

  /** For each grown cover, the lengths that it cut off what the earlier ones had left. */
  final double[] credits;

  /** The factor on eps at which the search ended. */
  double coarseness = 1;

  boolean cancelled;

  /** The number of connected regions in the cover. */
  int regions;

  private final @Nullable Separator set;
  private final List<GrownCover> covers;
  private final GrownCover.Query[] queries;
  private final CoverDetail detail;
  private final int dimension;
  private List<Piece> pieces = new ArrayList<>();

  /**
   * A box that is kept.
   *
   * @param doubtful the part of it that may not be in all the sets, or null if there is none
   * @param excess how many times too wide that part is
   * @param set what is left of the set, or null if the box is within it
   * @param covers a bit for each grown cover that may not hold the whole box
   */
  private record Piece(
      Box box, @Nullable Box doubtful, double excess, @Nullable Separator set, int covers) {
    static Piece whole(Box box) {
      return new Piece(box, null, 0, null, 0);
    }
  }

  CoverSearch(int dimension, @Nullable Separator set, List<GrownCover> covers, CoverDetail detail) {
    this.dimension = dimension;
    this.set = set;
    this.covers = covers;
    this.detail = detail;
    credits = new double[covers.size()];
    queries = new GrownCover.Query[covers.size()];
    for (int i = 0; i < queries.length; i++) {
      queries[i] = covers.get(i).new Query();
    }
  }

  /** Returns the cover within a bounded box. */
  BoxTree within(Box frame) {
    add(examinePart(frame, unexamined(frame)));
    return finish();
  }

  /** Returns the cover within some boxes, which it nowhere overhangs. */
  BoxTree within(BoxTree boxes) {
    if (boxes.order.length > 0) {
      descend(boxes, 0, 0, boxes.order.length, unexamined(Box.entire(dimension)));
    }
    return finish();
  }

  private void descend(BoxTree tree, int node, int from, int to, Piece parent) {
    int stride = 2 * dimension;
    double[] hull = Arrays.copyOfRange(tree.hulls, node * stride, (node + 1) * stride);
    Piece around = examinePart(Box.ofBounds(hull), parent);
    if (around != null && to - from > BoxTree.LEAF) {
      int middle = BoxTree.middle(from, to);
      descend(tree, node + 1, from, middle, around);
      descend(tree, BoxTree.secondChild(node, from, middle), middle, to, around);
    } else if (around != null) {
      for (int position = from; position < to; position++) {
        add(examinePart(tree.boxes.box(tree.order[position]), around));
      }
    }
  }

  private Piece unexamined(Box box) {
    return new Piece(box, box, 0, set, (1 << queries.length) - 1);
  }

  private void add(@Nullable Piece piece) {
    if (piece != null) {
      pieces.add(piece);
    }
  }

  private @Nullable Piece examinePart(Box box, Piece parent) {
    Box part = box.intersect(parent.box);
    return part.isEmpty() ? null : examine(part, parent.set, parent.covers);
  }

  private BoxTree finish() {
    double widest = 1;
    for (Piece piece : pieces) {
      widest = Math.max(widest, piece.excess);
    }
    coarseness = widest > 1 ? Math.scalb(2.0, Math.min(60, Math.getExponent(widest))) : 1;
    while (!cancelled && canAfford(coarseness / 2)) {
      List<Piece> coarse = pieces;
      pieces = new ArrayList<>(2 * coarse.size());
      for (Piece piece : coarse) {
        refine(piece, coarseness / 2);
      }
      coarseness /= cancelled ? 1 : 2;
    }
    BoxList boxes = merged();
    BoxTree tree = new BoxTree(boxes, boxes.indices());
    return withoutSlivers(tree);
  }

  /** Halving the boxes along a boundary makes 2^(n − 1) of each. */
  private boolean canAfford(double finer) {
    long count = 0;
    boolean followsGrowth = false;
    for (Piece piece : pieces) {
      count += piece.excess > finer ? 1L << (dimension - 1) : 1;
      followsGrowth |= piece.doubtful != null && piece.covers != 0;
    }
    return count <= detail.boxesAt(finer, followsGrowth);
  }

  private void refine(Piece piece, double excess) {
    Box doubtful = piece.doubtful;
    if (doubtful == null || piece.excess <= excess || isCancelled()) {
      pieces.add(piece);
      return;
    }
    for (Box slab : piece.box.minus(doubtful)) {
      pieces.add(Piece.whole(slab));
    }
    int axis = doubtful.widestAxis();
    Interval side = doubtful.get(axis);
    double mid = side.mid();
    refine(doubtful.with(axis, Interval.of(side.lo(), mid)), piece, excess);
    refine(doubtful.with(axis, Interval.of(mid, side.hi())), piece, excess);
  }

  private void refine(Box half, Piece parent, double excess) {
    Piece piece = examine(half, parent.set, parent.covers);
    if (piece != null) {
      refine(piece, excess);
    }
  }

  private boolean isCancelled() {
    cancelled = cancelled || detail.cancellation.isRequested();
    return cancelled;
  }

  /** Returns what is kept of a box, or null if nothing is. */
  private @Nullable Piece examine(Box box, @Nullable Separator left, int coversLeft) {
    Box doubtful = Box.empty(dimension);
    Box kept = box;
    if (left != null) {
      Separation separation = left.separate(box, detail.cancellation);
      kept = box.intersect(separation.mayBeInside());
      if (kept.isEmpty()) {
        return null;
      }
      doubtful = kept.intersect(separation.mayBeOutside());
      left = doubtful.isEmpty() ? null : separation.specializedOr(left);
    }
    if (coversLeft != 0) {
      double[] bounds = kept.bounds();
      for (int rest = coversLeft; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        if (!narrow(bounds, i)) {
          return null;
        }
        if (queries[i].covered) {
          coversLeft &= ~(1 << i);
        } else {
          doubtful = doubtful.hull(Box.ofBounds(queries[i].uncovered));
        }
      }
      kept = Box.ofBounds(bounds);
      doubtful = doubtful.intersect(kept);
    }
    return doubtful.isEmpty() || isThin(doubtful, kept)
        ? new Piece(kept, null, 0, left, coversLeft)
        : new Piece(kept, doubtful, detail.excess(doubtful), left, coversLeft);
  }

  private boolean narrow(double[] bounds, int cover) {
    GrownCover.Query query = queries[cover];
    boolean meets = query.run(bounds);
    for (int k = 0; k < bounds.length; k += 2) {
      credits[cover] +=
          meets
              ? (query.reached[k] - bounds[k]) + (bounds[k + 1] - query.reached[k + 1])
              : bounds[k + 1] - bounds[k];
    }
    System.arraycopy(query.reached, 0, bounds, 0, bounds.length);
    return meets;
  }

  private boolean isThin(Box part, Box box) {
    for (int axis = 0; axis < dimension; axis++) {
      if (part.hi(axis) - part.lo(axis) < THIN * (box.hi(axis) - box.lo(axis))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Joins neighbours in the order of the search whose union is a box, which undoes every split that
   * removed nothing. A box counts as inside here if a part of it is.
   */
  private BoxList merged() {
    List<double[]> stack = new ArrayList<>(pieces.size());
    boolean[] inside = new boolean[pieces.size()];
    for (Piece piece : pieces) {
      double[] box = piece.box.bounds();
      boolean hasInside = piece.doubtful == null || !piece.doubtful.encloses(piece.box);
      while (!stack.isEmpty() && absorb(box, stack.get(stack.size() - 1))) {
        stack.remove(stack.size() - 1);
        hasInside |= inside[stack.size()];
      }
      inside[stack.size()] = hasInside;
      stack.add(box);
    }
    BoxList boxes = new BoxList(dimension);
    for (int i = 0; i < stack.size(); i++) {
      boxes.add(inside[i] ? Verdict.INSIDE : Verdict.UNDECIDED, stack.get(i));
    }
    boxes.trim();
    return boxes;
  }

  /** Stretches a box over another if their union is a box. */
  private static boolean absorb(double[] box, double[] other) {
    int along = -1;
    for (int k = 0; k < box.length; k += 2) {
      if (box[k] != other[k] || box[k + 1] != other[k + 1]) {
        if (along >= 0 || box[k] > other[k + 1] || other[k] > box[k + 1]) {
          return false;
        }
        along = k;
      }
    }
    if (along >= 0) {
      box[along] = Math.min(box[along], other[along]);
      box[along + 1] = Math.max(box[along + 1], other[along + 1]);
    }
    return true;
  }

  /** A region that holds nothing would go on growing at every later step. */
  private BoxTree withoutSlivers(BoxTree tree) {
    BoxList boxes = tree.boxes;
    boolean[] dropped = new boolean[boxes.size()];
    boolean any = false;
    for (int[] group : Components.of(tree)) {
      boolean hasInside = boxes.select(group, Verdict.INSIDE, true).length > 0;
      if (hasInside || isCancelled() || !isProvedEmpty(boxes, group)) {
        regions++;
      } else {
        any = true;
        for (int index : group) {
          dropped[index] = true;
        }
      }
    }
    if (!any) {
      return tree;
    }
    BoxList kept = new BoxList(dimension);
    for (int index = 0; index < dropped.length; index++) {
      if (!dropped[index]) {
        kept.add(boxes.verdict(index), boxes.box(index).bounds());
      }
    }
    kept.trim();
    return new BoxTree(kept, kept.indices());
  }

  private boolean isProvedEmpty(BoxList boxes, int[] group) {
    List<Separator> all = new ArrayList<>(covers);
    if (set != null) {
      all.add(0, set);
    }
    Slivers slivers = new Slivers(Separator.allOf(all), detail.eps);
    return slivers.examine(boxes.view(group), boxes.hull(group)) == Verdict.OUTSIDE;
  }
}
