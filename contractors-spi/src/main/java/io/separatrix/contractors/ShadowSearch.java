package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Tightens the shadow that pieces cast on the free axes, by branch and bound on each of its faces.
 * Only the piece that reaches furthest is ever contracted or bisected; the others cannot matter.
 */
final class ShadowSearch {
  /** A piece is fresh once it has been contracted for the present box. */
  private record Piece(Box box, double width, boolean fresh) {}

  /** Furthest first; among equals the narrowest, which is nearest to ending the search. */
  private record Reach(int axis, boolean upper) implements Comparator<Piece> {
    @Override
    public int compare(Piece a, Piece b) {
      int order =
          upper
              ? Double.compare(b.box.hi(axis), a.box.hi(axis))
              : Double.compare(a.box.lo(axis), b.box.lo(axis));
      return order != 0 ? order : Double.compare(a.width, b.width);
    }
  }

  private final Separator set;
  private final Quantifier quantifier;
  private final Cancellation cancellation;
  private final List<Piece> pieces = new ArrayList<>();

  ShadowSearch(
      Separator set, Quantifier quantifier, List<Box> inherited, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.set = set;
    this.quantifier = quantifier;
    for (Box box : inherited) {
      pieces.add(new Piece(box, quantifier.width(box), false));
    }
  }

  /** Refines the pieces, and returns the different ones that reach furthest towards some face. */
  List<Box> refine() {
    List<Box> outermost = new ArrayList<>();
    for (int face = 0; face < 2 * quantifier.free().count(); face++) {
      PriorityQueue<Piece> queue = new PriorityQueue<>(new Reach(face / 2, face % 2 == 1));
      queue.addAll(pieces);
      refineHead(queue);
      if (!queue.isEmpty() && !outermost.contains(queue.element().box)) {
        outermost.add(queue.element().box);
      }
      pieces.clear();
      pieces.addAll(queue);
    }
    return outermost;
  }

  List<Box> pieces() {
    List<Box> boxes = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      boxes.add(piece.box);
    }
    return boxes;
  }

  private void refineHead(PriorityQueue<Piece> queue) {
    int bisections = 0;
    while (!queue.isEmpty()
        && bisections < Quantifier.MAX_BISECTIONS
        && !cancellation.isRequested()) {
      Piece head = queue.element();
      List<Box> parts = head.fresh ? quantifier.bisect(head.box) : List.of(head.box);
      if (parts.isEmpty()) {
        return;
      }
      queue.remove();
      bisections += parts.size() - 1;
      for (Box part : parts) {
        Box contracted = set.separate(part, cancellation).mayBeInside();
        if (!contracted.isEmpty()) {
          queue.add(new Piece(contracted, quantifier.width(contracted), true));
        }
      }
    }
  }
}
