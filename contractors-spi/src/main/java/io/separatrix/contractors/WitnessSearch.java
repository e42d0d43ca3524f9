package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * Proves parts of a box inside a projection, by finding values of z that put them in the set.
 *
 * <p>A value that serves the whole box serves its corners and its centre. Contracting the range of
 * z at those points leads to such a value, and soon ends the search where there is none.
 */
final class WitnessSearch {
  /** With more corners than this, each piece is tested on the next few of them. */
  private static final int MAX_CORNERS = 8;

  private final Separator set;
  private final Quantifier quantifier;
  private final Cancellation cancellation;
  private Box unproved;

  /** The test point to try first: the last one that ruled a piece out. */
  private int testPoint;

  WitnessSearch(Separator set, Quantifier quantifier, Box mayBeOutside, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.set = set;
    this.quantifier = quantifier;
    this.unproved = quantifier.free().select(mayBeOutside);
  }

  /** A box of x that holds every point not yet proved inside. */
  Box unproved() {
    return unproved;
  }

  /** Tries the value of z at the centre of a piece. */
  void tryCentreOf(Box piece) {
    if (!unproved.isEmpty() && !cancellation.isRequested()) {
      Box slice = quantifier.free().replace(Box.point(piece.mid()), unproved);
      unproved = quantifier.free().select(set.separate(slice, cancellation).mayBeOutside());
    }
  }

  /** Looks, widest pieces first, for a value of z that serves all that is still unproved. */
  void searchIn(Box occupied) {
    if (!quantifier.free().select(occupied).encloses(unproved)) {
      return;
    }
    Queue<Box> queue = new ArrayDeque<>(List.of(occupied));
    int bisections = 0;
    while (!queue.isEmpty()
        && !unproved.isEmpty()
        && bisections < Quantifier.MAX_BISECTIONS
        && !cancellation.isRequested()) {
      Box piece = servingTestPoints(queue.remove());
      if (!piece.isEmpty()) {
        tryCentreOf(piece);
        queue.addAll(quantifier.bisect(piece));
        bisections++;
      }
    }
  }

  private Box servingTestPoints(Box piece) {
    int corners = 1 << Math.min(unproved.dimension(), Integer.SIZE - 2);
    Box serving = piece;
    for (int tried = 0; tried <= Math.min(corners, MAX_CORNERS); tried++) {
      Box point = testPoint == corners ? Box.point(unproved.mid()) : corner(testPoint);
      serving = set.separate(quantifier.free().replace(serving, point), cancellation).mayBeInside();
      if (serving.isEmpty()) {
        break;
      }
      testPoint = (testPoint + 1) % (corners + 1);
    }
    return serving;
  }

  /**
   * The corner whose upper ends are the set bits; an unbounded side gives a point of it instead.
   */
  private Box corner(int bits) {
    double[] point = unproved.mid();
    for (int axis = 0; axis < point.length; axis++) {
      double end = (bits >> axis & 1) == 0 ? unproved.lo(axis) : unproved.hi(axis);
      point[axis] = Double.isFinite(end) ? end : point[axis];
    }
    return Box.point(point);
  }
}
