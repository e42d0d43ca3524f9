package io.separatrix.paver;

import io.separatrix.interval.Box;

/**
 * A balanced tree of hulls over some boxes of a list.
 *
 * <p>Each node covers a run of consecutive boxes, so building needs no sorting. It is a good index
 * when neighbours in the order are neighbours in space, as they are in the paver's order.
 *
 * <p>Nodes are numbered in preorder, and a node is passed around with its run, {@code from..to}.
 */
final class BoxTree {
  static final int LEAF = 8;

  final BoxList boxes;

  /** The indices in the list of the boxes, by their position here. */
  final int[] order;

  final double[] hulls;

  BoxTree(BoxList boxes, int[] order) {
    this.boxes = boxes;
    this.order = order;
    hulls = new double[Math.max(2 * leaves(0, order.length) - 1, 0) * boxes.stride];
    if (order.length > 0) {
      build(0, 0, order.length, Box.empty(boxes.stride / 2).bounds());
    }
  }

  private static int leaves(int from, int to) {
    return (to - from + LEAF - 1) / LEAF;
  }

  /** Returns where the run of a node's second child starts. */
  static int middle(int from, int to) {
    return from + leaves(from, to) / 2 * LEAF;
  }

  /** Returns a node's second child. The first is the next node. */
  static int secondChild(int node, int from, int middle) {
    return node + 2 * ((middle - from) / LEAF);
  }

  private void build(int node, int from, int to, double[] empty) {
    int stride = boxes.stride;
    System.arraycopy(empty, 0, hulls, node * stride, stride);
    if (to - from <= LEAF) {
      for (int position = from; position < to; position++) {
        boxes.stretch(hulls, node * stride, boxes.bounds(), order[position] * stride);
      }
      return;
    }
    int middle = middle(from, to);
    int second = secondChild(node, from, middle);
    build(node + 1, from, middle, empty);
    build(second, middle, to, empty);
    boxes.stretch(hulls, node * stride, hulls, (node + 1) * stride);
    boxes.stretch(hulls, node * stride, hulls, second * stride);
  }

  /** Tells whether box {@code i} of one array of bounds and box {@code j} of another touch. */
  boolean touch(double[] these, int i, double[] those, int j) {
    int stride = boxes.stride;
    for (int k = 0; k < stride; k += 2) {
      if (these[i * stride + k] > those[j * stride + k + 1]
          || these[i * stride + k + 1] < those[j * stride + k]) {
        return false;
      }
    }
    return true;
  }

  /** Is shown the boxes that a search finds. */
  interface Visitor {
    /** Takes the index of a box in the list. */
    void visit(int index);

    /** Tells whether the boxes within a hull, the node's, can be passed over. */
    default boolean skips(double[] hulls, int node) {
      return false;
    }
  }

  /** Visits the boxes that touch the one with these bounds. */
  void search(double[] bounds, Visitor visitor) {
    if (order.length > 0) {
      search(0, 0, order.length, bounds, visitor);
    }
  }

  private void search(int node, int from, int to, double[] bounds, Visitor visitor) {
    if (!touch(hulls, node, bounds, 0) || visitor.skips(hulls, node)) {
      return;
    }
    if (to - from <= LEAF) {
      for (int position = from; position < to; position++) {
        if (touch(boxes.bounds(), order[position], bounds, 0)) {
          visitor.visit(order[position]);
        }
      }
      return;
    }
    int middle = middle(from, to);
    search(node + 1, from, middle, bounds, visitor);
    search(secondChild(node, from, middle), middle, to, bounds, visitor);
  }
}
