package io.separatrix.paver;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Rounding;

/**
 * The points within a distance r of some boxes.
 *
 * <p>Let a query be g<sub>m</sub> away from one box on each axis m. On axis k, the grown box then
 * reaches √(r² − Σ g<sub>m</sub>²) past the box itself, summed over m ≠ k. With the least gaps this
 * gives the hull of what the grown box takes of the query, and with the greatest gaps a slab of the
 * query that it covers. A node of the tree is passed over if its hull would improve neither.
 *
 * <p>Squares are summed to nearest. In n dimensions, fewer than n + 4 roundings of 2⁻⁵³ r² each
 * separate a radicand from its true value, so r² is moved by four times that, and by twice the
 * least normal double for each square that may underflow.
 */
final class GrownCover implements Separator {
  /** A greater distance would overflow when squared. */
  private static final double FARTHEST = 0x1p500;

  private final BoxTree tree;
  private final int dimension;
  private final double outerSquare;
  private final double innerSquare;

  GrownCover(BoxTree tree, double distance) {
    this.tree = tree;
    dimension = tree.boxes.stride / 2;
    double slack = (dimension + 4) * 0x1p-51;
    double inner = Math.min(distance, FARTHEST);
    innerSquare = inner * inner * (1 - slack);
    outerSquare =
        distance > FARTHEST
            ? Double.POSITIVE_INFINITY
            : distance * distance * (1 + slack) + 2 * dimension * Double.MIN_NORMAL;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Separation separate(Box box) {
    if (box.dimension() != dimension) {
      throw new IllegalArgumentException(
          "the set has dimension " + dimension + ", but the box is " + box);
    }
    Query query = new Query();
    if (box.isEmpty() || !query.run(box.bounds())) {
      return Separation.of(Box.empty(dimension), box);
    }
    return Separation.of(
        Box.ofBounds(query.reached),
        query.covered ? Box.empty(dimension) : Box.ofBounds(query.uncovered));
  }

  /** Separates one box after another without allocating. It serves one thread. */
  final class Query {
    /** Holds all points of the box that are in the set. */
    final double[] reached = new double[2 * dimension];

    /** Holds all other points of the box, unless it is {@link #covered}. */
    final double[] uncovered = new double[2 * dimension];

    boolean covered;

    private final double[] squares = new double[dimension];
    private double[] box = {};

    /** Returns false if the box with these bounds misses the set. */
    boolean run(double[] bounds) {
      box = bounds;
      covered = false;
      for (int k = 0; k < bounds.length; k += 2) {
        reached[k] = Double.POSITIVE_INFINITY;
        reached[k + 1] = Double.NEGATIVE_INFINITY;
        uncovered[k] = bounds[k];
        uncovered[k + 1] = bounds[k + 1];
      }
      if (tree.order.length > 0) {
        visit(0, 0, tree.order.length);
      }
      if (covered) {
        System.arraycopy(bounds, 0, reached, 0, bounds.length);
      }
      return reached[0] <= reached[1];
    }

    private void visit(int node, int from, int to) {
      int stride = box.length;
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
      if (remoteness((node + 1) * stride) <= remoteness(second * stride)) {
        visit(node + 1, from, middle);
        visit(second, middle, to);
      } else {
        visit(second, middle, to);
        visit(node + 1, from, middle);
      }
    }

    /** Ranks the hulls: the nearer one usually leaves the other nothing to improve. */
    private double remoteness(int at) {
      double sum = 0;
      for (int k = 0; k < box.length; k += 2) {
        sum += squaredGap(tree.hulls[at + k] - box[k], box[k + 1] - tree.hulls[at + k + 1]);
      }
      return sum;
    }

    /** Uses a box of the cover if told to take it, and otherwise tells whether that might help. */
    private boolean improves(double[] source, int at, boolean take) {
      double sum = 0;
      for (int k = 0; k < box.length; k += 2) {
        double square = squaredGap(source[at + k] - box[k + 1], box[k] - source[at + k + 1]);
        squares[k >> 1] = square;
        sum += square;
      }
      if (sum > outerSquare) {
        return false;
      }
      return widensReach(source, at, sum, take) || coversSlab(source, at, take);
    }

    private boolean widensReach(double[] source, int at, double sum, boolean take) {
      for (int k = 0; k < box.length; k += 2) {
        double room = sum == Double.POSITIVE_INFINITY ? sum : outerSquare - (sum - squares[k >> 1]);
        double lo = source[at + k];
        double hi = source[at + k + 1];
        boolean lower = reached[k] > box[k] && isShorter(lo - reached[k], room);
        boolean higher = reached[k + 1] < box[k + 1] && isShorter(reached[k + 1] - hi, room);
        if (lower || higher) {
          if (!take) {
            return true;
          }
          double reach = Math.sqrt(room);
          reached[k] = Math.min(reached[k], clamp(Rounding.subDown(lo, reach), k));
          reached[k + 1] = Math.max(reached[k + 1], clamp(Rounding.addUp(hi, reach), k));
        }
      }
      return false;
    }

    private double clamp(double value, int k) {
      return value < box[k] ? box[k] : value > box[k + 1] ? box[k + 1] : value;
    }

    private boolean coversSlab(double[] source, int at, boolean take) {
      double sum = 0;
      for (int k = 0; k < box.length; k += 2) {
        double square =
            squaredGap(source[at + k] - uncovered[k], uncovered[k + 1] - source[at + k + 1]);
        squares[k >> 1] = square;
        sum += square;
      }
      if (sum <= innerSquare) {
        covered = take;
        return !take;
      }
      for (int k = 0; k < box.length; k += 2) {
        double room = innerSquare;
        for (int other = 0; other < dimension; other++) {
          room -= other == k >> 1 ? 0 : squares[other];
        }
        if (room >= 0 && cutsEnd(source[at + k], source[at + k + 1], room, k, take)) {
          return !take;
        }
      }
      return false;
    }

    private boolean cutsEnd(double lo, double hi, double room, int k, boolean take) {
      double reach = Math.sqrt(room);
      double from = Rounding.subUp(lo, reach);
      double to = Rounding.addDown(hi, reach);
      boolean low = from <= uncovered[k] && uncovered[k] < to;
      boolean high = from < uncovered[k + 1] && uncovered[k + 1] <= to;
      if (take && low) {
        uncovered[k] = Math.min(to, uncovered[k + 1]);
      } else if (take && high) {
        uncovered[k + 1] = Math.max(from, uncovered[k]);
      }
      return low || high;
    }
  }

  /** Squares the greater of two lengths if it is positive. The result is then positive too. */
  private static double squaredGap(double below, double above) {
    double gap = below > above ? below : above;
    return gap > 0 ? gap * gap + Double.MIN_NORMAL : 0;
  }

  private static boolean isShorter(double length, double square) {
    return length <= 0 || length * length <= square;
  }
}
