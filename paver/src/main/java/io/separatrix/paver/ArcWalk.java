package io.separatrix.paver;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.List;

/**
 * Paves a box that one monotone arc crosses, at one crossing for each undecided box.
 *
 * <p>The longer side is cut into equal columns. The crossings on a column's two edges bound the
 * arc, which leaves an undecided box with a proved strip below it and another above.
 */
final class ArcWalk {
  private static final int MOST_COLUMNS = 2048;

  /** Short batches make many calls, so the JIT compiles them early and only once. */
  private static final int BATCH = 32;

  /** In units of eps: the finest that bisection leaves, so a walk is about as tight as it gets. */
  private static final double COLUMN_WIDTH = 0.5;

  private final double eps;
  private final double[] edges = new double[BATCH + 1];
  private final double[] lows = new double[BATCH + 1];
  private final double[] highs = new double[BATCH + 1];
  private final StripSum below = new StripSum();
  private final StripSum undecided = new StripSum();
  private final StripSum above = new StripSum();
  private int axis;
  private double floor;
  private double ceiling;

  /** A rising arc is lowest on a column's first edge, 0, and a falling one on its second, 1. */
  private int lowEdge;

  ArcWalk(double eps) {
    this.eps = eps;
  }

  /** Tells whether rounded edges are sure to be distinct and less than eps apart. */
  static boolean suits(double eps, double spacing) {
    return eps >= 16 * spacing && eps >= 0x1p-200 && eps <= 0x1p200;
  }

  /** Tells whether a box of this width takes one walk, which makes at most {@code room} boxes. */
  static boolean fits(double width, double eps, long room) {
    return columns(width, eps) <= Math.min(MOST_COLUMNS, room / 3);
  }

  private static int columns(double width, double eps) {
    return (int) Math.ceil(width / (COLUMN_WIDTH * eps));
  }

  /** Walks a box that is wider than eps. Pieces that are still too tall go on the stack. */
  void walk(MonotoneArc arc, Box box, Output output, List<Cell> stack) {
    axis = box.widestAxis();
    floor = box.lo(1 - axis);
    ceiling = box.hi(1 - axis);
    boolean insideBelow = arc.insideBelow(1 - axis);
    lowEdge = arc.insideBelow(axis) == insideBelow ? 1 : 0;
    below.start(insideBelow ? Verdict.INSIDE : Verdict.OUTSIDE, output);
    above.start(insideBelow ? Verdict.OUTSIDE : Verdict.INSIDE, output);
    undecided.start(Verdict.UNDECIDED, output);

    int columns = columns(box.maxWidth(), eps);
    double start = box.lo(axis);
    double width = (box.hi(axis) - start) / columns;
    for (int first = 0; first < columns; first += BATCH) {
      int count = Math.min(BATCH, columns - first);
      placeEdges(start, width, first, count);
      if (first + count == columns) {
        edges[count] = box.hi(axis);
      }
      arc.crossings(1 - axis, edges, count + 1, lows, highs);
      batch(count, arc, stack);
    }
    below.finish(output.tally, 2, 1);
    above.finish(output.tally, 2, 1);
    undecided.finish(output.tally, 2, 1);
    output.tally.countSeparations(columns);
  }

  private void placeEdges(double start, double width, int first, int count) {
    for (int i = 0; i <= count; i++) {
      edges[i] = start + (first + i) * width;
    }
  }

  private void batch(int count, MonotoneArc arc, List<Cell> stack) {
    for (int i = 0; i < count; i++) {
      column(edges[i], edges[i + 1], lows[i + lowEdge], highs[i + 1 - lowEdge], arc, stack);
    }
  }

  private void column(
      double from, double to, double low, double high, MonotoneArc arc, List<Cell> stack) {
    if (low > ceiling || high < floor) {
      add(low > ceiling ? below : above, from, to, floor, ceiling);
      return;
    }
    double lo = floor;
    double hi = ceiling;
    if (low > floor) {
      lo = low;
      add(below, from, to, floor, lo);
    }
    if (high < ceiling) {
      hi = high;
      add(above, from, to, hi, ceiling);
    }
    // The difference is rounded, so only a strict comparison proves the box small enough.
    if (hi - lo < eps) {
      add(undecided, from, to, lo, hi);
    } else {
      Box tall = axis == 0 ? Box.ofBounds(from, to, lo, hi) : Box.ofBounds(lo, hi, from, to);
      stack.add(new Cell(tall, arc, 0));
    }
  }

  private void add(StripSum strip, double from, double to, double lo, double hi) {
    strip.add((to - from) * StripSum.SCALE, hi - lo);
    if (strip.list != null) {
      strip.list.add(strip.verdict, axis, from, to, lo, hi);
    }
  }
}
