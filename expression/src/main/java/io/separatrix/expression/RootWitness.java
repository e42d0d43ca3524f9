package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Proves a box of x inside the projection of equations f(x, z) = 0. No single z serves all of such
 * a box, so this finds a root at its centre, and proves that the root goes on to every other point.
 *
 * @param system the equations, and inequalities that guide the search
 * @param conditions all but the equations that (x, z) must satisfy, the range of z included
 * @param range the range of z, the last variables, of which there are no fewer than equations
 * @param eps the width of a box that a paver is not expected to bisect further
 */
record RootWitness(SystemTape system, Separator conditions, Box range, double eps) {
  /** The search for roots at the centre visits at most this many pieces of the range. */
  private static final int MAX_PIECES = 48;

  private static final int MAX_ROOTS = 6;
  private static final int MAX_HALVINGS = 4;

  /** What a search came to. */
  enum Finding {
    INSIDE,
    /** Nothing is proved, but the set seems to reach every face, so no contraction can succeed. */
    REACHES_EVERY_FACE,
    NOTHING
  }

  Finding search(Box box, Cancellation cancellation) {
    Propagation propagation = new Propagation(system);
    KrawczykProof proof =
        new KrawczykProof(
            new Jacobian(system, system.equations),
            system.dimension(),
            box.dimension(),
            cancellation);
    Finding finding = Finding.NOTHING;
    List<double[]> tried = new ArrayList<>();
    Queue<Box> pieces = new ArrayDeque<>(List.of(above(box.mid())));
    for (int visited = 0; visited < MAX_PIECES && tried.size() < MAX_ROOTS; visited++) {
      if (pieces.isEmpty() || cancellation.isRequested()) {
        break;
      }
      double[] bounds = pieces.remove().bounds();
      if (!propagation.contract(bounds)) {
        continue;
      }
      Box piece = Box.ofBounds(bounds);
      double[] root = piece.mid();
      if (proof.approach(root)
          && isNew(root, tried)
          && verdict(Box.point(root), cancellation) == Verdict.INSIDE) {
        tried.add(root);
        if (goesOn(proof, root, box, box.maxWidth() <= eps ? MAX_HALVINGS : 0, cancellation)) {
          return Finding.INSIDE;
        }
        if (finding == Finding.NOTHING && reachesEveryFace(proof, root, box, cancellation)) {
          finding = Finding.REACHES_EVERY_FACE;
          if (box.maxWidth() > eps) {
            break;
          }
        }
      }
      boolean exhausted =
          system.equations == range.dimension() && piece.contains(root) && proof.isRegular(bounds);
      if (!exhausted) {
        pieces.addAll(halves(piece));
      }
    }
    return finding;
  }

  private boolean reachesEveryFace(
      KrawczykProof proof, double[] root, Box box, Cancellation cancellation) {
    double[] bounds = box.bounds();
    for (int face = 0; face < bounds.length; face++) {
      double[] moved = root.clone();
      moved[face / 2] = bounds[face];
      if (!proof.approach(moved) || verdict(Box.point(moved), cancellation) != Verdict.INSIDE) {
        return false;
      }
    }
    return true;
  }

  /** Near a fold a proof reaches only a little way, so a last box may be proved in parts. */
  private boolean goesOn(
      KrawczykProof proof, double[] root, Box box, int halvings, Cancellation cancellation) {
    double[] roots = proof.prove(root, box.bounds());
    if (roots != null || halvings == 0) {
      return roots != null && verdict(Box.ofBounds(roots), cancellation) == Verdict.INSIDE;
    }
    for (Box half : halves(box)) {
      double[] moved = root.clone();
      System.arraycopy(half.mid(), 0, moved, 0, half.dimension());
      if (!proof.approach(moved) || !goesOn(proof, moved, half, halvings - 1, cancellation)) {
        return false;
      }
    }
    return true;
  }

  private static List<Box> halves(Box box) {
    int axis = box.widestAxis();
    double middle = box.get(axis).mid();
    return List.of(
        box.with(axis, Interval.of(box.lo(axis), middle)),
        box.with(axis, Interval.of(middle, box.hi(axis))));
  }

  private Verdict verdict(Box box, Cancellation cancellation) {
    return conditions.separate(box, cancellation).verdict();
  }

  private Box above(double[] point) {
    List<Interval> sides = new ArrayList<>();
    for (int axis = 0; axis < system.dimension(); axis++) {
      sides.add(axis < point.length ? Interval.of(point[axis]) : range.get(axis - point.length));
    }
    return Box.of(sides);
  }

  private boolean isNew(double[] root, List<double[]> tried) {
    for (double[] earlier : tried) {
      double distance = 0;
      for (int axis = 0; axis < root.length; axis++) {
        distance += Math.abs(root[axis] - earlier[axis]);
      }
      if (distance <= 1e-7 * range.maxWidth()) {
        return false;
      }
    }
    return true;
  }
}
