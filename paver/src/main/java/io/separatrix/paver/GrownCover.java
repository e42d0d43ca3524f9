package io.separatrix.paver;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Rounding;

/**
 * The points within a distance r of some boxes in the plane or in space.
 *
 * <p>Let a query be g<sub>m</sub> away from one box on each axis m. On axis k, the grown box then
 * reaches √(r² − Σ g<sub>m</sub>²) past the box itself, summed over m ≠ k. With the least gaps this
 * gives the hull of what the grown box takes of the query, and with the greatest gaps a slab of the
 * query that it covers. A node of the tree is passed over if its hull would improve neither.
 *
 * <p>Squares are summed to nearest. No term that matters exceeds r², and at most 16 roundings of
 * 2⁻⁵³ r² each lie between a squared reach and its true value. So r² is moved by twice that, and by
 * the least normal double for what underflows.
 */
final class GrownCover implements Separator {
  private static final double ROUNDING = 0x1p-48;

  /** A greater distance would overflow when squared. */
  private static final double FARTHEST = 0x1p500;

  /** A slab is only worth the search if it takes this share off an end of what is left. */
  private static final double WORTHWHILE = 0.25;

  private final BoxTree tree;
  private final int stride;
  private final double outerSquare;
  private final double innerSquare;

  GrownCover(BoxTree tree, double distance) {
    this.tree = tree;
    stride = tree.boxes.stride;
    double inner = Math.min(distance, FARTHEST);
    innerSquare = Math.max(0, inner * inner * (1 - ROUNDING) - Double.MIN_NORMAL);
    outerSquare = distance * distance * (1 + ROUNDING) + Double.MIN_NORMAL;
  }

  @Override
  public int dimension() {
    return stride / 2;
  }

  @Override
  public Separation separate(Box box) {
    if (box.dimension() != dimension()) {
      throw new IllegalArgumentException(
          "the set has dimension " + dimension() + ", but the box is " + box);
    }
    Query query = new Query();
    if (box.isEmpty() || !query.run(box.bounds())) {
      return Separation.of(Box.empty(dimension()), box);
    }
    return Separation.of(
        Box.ofBounds(query.reached),
        query.covered ? Box.empty(dimension()) : Box.ofBounds(query.uncovered));
  }

  /**
   * Separates one box after another without allocating. It serves one thread. The axes are written
   * out, since loops of two or three rounds would cost more than all the arithmetic.
   */
  final class Query {
    /** Holds all points of the box that are in the set. */
    final double[] reached = new double[stride];

    /** Holds all other points of the box, unless it is {@link #covered}. */
    final double[] uncovered = new double[stride];

    boolean covered;

    private final boolean spatial = stride == 6;
    private double[] box = {};

    /** Returns false if the box with these bounds misses the set. */
    boolean run(double[] bounds) {
      box = bounds;
      covered = false;
      for (int k = 0; k < stride; k += 2) {
        reached[k] = Double.POSITIVE_INFINITY;
        reached[k + 1] = Double.NEGATIVE_INFINITY;
        uncovered[k] = bounds[k];
        uncovered[k + 1] = bounds[k + 1];
      }
      if (tree.order.length > 0) {
        visit(0, 0, tree.order.length);
      }
      if (covered) {
        System.arraycopy(bounds, 0, reached, 0, stride);
      }
      return reached[0] <= reached[1];
    }

    private void visit(int node, int from, int to) {
      if (covered || !improves(tree.hulls, node * stride, false)) {
        return;
      }
      if (to - from <= BoxTree.LEAF) {
        double[] bounds = tree.boxes.bounds();
        for (int position = from; position < to && !covered; position++) {
          improves(bounds, tree.order[position] * stride, true);
        }
        return;
      }
      int middle = BoxTree.middle(from, to);
      int second = BoxTree.secondChild(node, from, middle);
      // The nearer half usually leaves the other nothing to improve.
      if (remoteness((node + 1) * stride) <= remoteness(second * stride)) {
        visit(node + 1, from, middle);
        visit(second, middle, to);
      } else {
        visit(second, middle, to);
        visit(node + 1, from, middle);
      }
    }

    private double remoteness(int at) {
      double x = farGap(tree.hulls, at, 0);
      double y = farGap(tree.hulls, at, 2);
      double z = spatial ? farGap(tree.hulls, at, 4) : 0;
      return x * x + y * y + z * z;
    }

    /** Uses a box of the cover if told to take it, and otherwise tells whether that might help. */
    private boolean improves(double[] source, int at, boolean take) {
      double x = square(nearGap(source, at, 0));
      double y = square(nearGap(source, at, 2));
      double z = spatial ? square(nearGap(source, at, 4)) : 0;
      if (x + y + z > outerSquare) {
        return false;
      }
      return widensReach(source, at, 0, y + z, take)
          || widensReach(source, at, 2, x + z, take)
          || (spatial && widensReach(source, at, 4, x + y, take))
          || coversSlab(source, at, take);
    }

    private double nearGap(double[] source, int at, int k) {
      return Math.max(0, Math.max(source[at + k] - box[k + 1], box[k] - source[at + k + 1]));
    }

    private double farGap(double[] source, int at, int k) {
      return Math.max(
          0, Math.max(source[at + k] - uncovered[k], uncovered[k + 1] - source[at + k + 1]));
    }

    private boolean widensReach(double[] source, int at, int k, double across, boolean take) {
      double lo = source[at + k];
      double hi = source[at + k + 1];
      double room = across == Double.POSITIVE_INFINITY ? across : outerSquare - across;
      boolean lower = reached[k] > box[k] && isWithin(lo - reached[k], room);
      boolean higher = reached[k + 1] < box[k + 1] && isWithin(reached[k + 1] - hi, room);
      if (take && (lower || higher)) {
        double reach = Math.sqrt(room);
        reached[k] = Math.min(reached[k], clamp(Rounding.subDown(lo, reach), k));
        reached[k + 1] = Math.max(reached[k + 1], clamp(Rounding.addUp(hi, reach), k));
        return false;
      }
      return lower || higher;
    }

    private double clamp(double value, int k) {
      return Math.max(box[k], Math.min(value, box[k + 1]));
    }

    private boolean coversSlab(double[] source, int at, boolean take) {
      double gapX = farGap(source, at, 0);
      double gapY = farGap(source, at, 2);
      double gapZ = spatial ? farGap(source, at, 4) : 0;
      double x = square(gapX);
      double y = square(gapY);
      double z = square(gapZ);
      // Where the distance is 0, so must the gaps be, and not only their squares.
      if (x + y + z < innerSquare || gapX + gapY + gapZ == 0) {
        covered = take;
        return true;
      }
      return ((y + z < innerSquare || gapY + gapZ == 0) && cutsEnd(source, at, 0, y + z, take))
          || ((x + z < innerSquare || gapX + gapZ == 0) && cutsEnd(source, at, 2, x + z, take))
          || (spatial
              && (x + y < innerSquare || gapX + gapY == 0)
              && cutsEnd(source, at, 4, x + y, take));
    }

    private boolean cutsEnd(double[] source, int at, int k, double across, boolean take) {
      double lo = source[at + k];
      double hi = source[at + k + 1];
      double room = innerSquare - across;
      double first = uncovered[k];
      double last = uncovered[k + 1];
      double share = WORTHWHILE * (last - first);
      boolean worthwhile =
          isWithin(Math.max(lo - first, first + share - hi), room)
              || isWithin(Math.max(last - hi, lo - last + share), room);
      if (take && worthwhile) {
        double reach = Math.sqrt(room);
        double from = Rounding.subUp(lo, reach);
        double to = Rounding.addDown(hi, reach);
        if (from <= first && first < to) {
          uncovered[k] = Math.min(to, last);
        } else if (from < last && last <= to) {
          uncovered[k + 1] = Math.max(from, first);
        }
      }
      return worthwhile;
    }
  }

  private static double square(double length) {
    return length * length;
  }

  /** Tells whether a length, which may be negative, is at most the root of a square. */
  private static boolean isWithin(double length, double square) {
    return length * Math.abs(length) <= square;
  }
}
