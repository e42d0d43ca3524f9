package io.separatrix.paver;

import java.util.SplittableRandom;

/** Orders boxes for a {@link BoxTree}, by splitting each node's run at the median on one axis. */
final class SpatialOrder {
  private final BoxList boxes;
  private final int[] order;
  private final SplittableRandom pivots = new SplittableRandom(0);

  private SpatialOrder(BoxList boxes) {
    this.boxes = boxes;
    order = boxes.indices();
  }

  static int[] of(BoxList boxes) {
    SpatialOrder sorter = new SpatialOrder(boxes);
    sorter.arrange(0, boxes.size());
    return sorter.order;
  }

  private void arrange(int from, int to) {
    if (to - from > BoxTree.LEAF) {
      int middle = BoxTree.middle(from, to);
      select(from, to - 1, middle, bestAxis(from, to));
      arrange(from, middle);
      arrange(middle, to);
    }
  }

  /** Picks the axis along which the most boxes fit, so that strips are parted side by side. */
  private int bestAxis(int from, int to) {
    int best = 0;
    double bestFit = 0;
    for (int axis = 0; axis < boxes.stride / 2; axis++) {
      double first = Double.POSITIVE_INFINITY;
      double last = Double.NEGATIVE_INFINITY;
      double widths = 0;
      for (int position = from; position < to; position++) {
        double centre = centre(position, axis);
        first = Math.min(first, centre);
        last = Math.max(last, centre);
        widths += centre - boxes.bounds()[order[position] * boxes.stride + 2 * axis];
      }
      double fit = (last - first) / widths;
      if (fit > bestFit) {
        bestFit = fit;
        best = axis;
      }
    }
    return best;
  }

  private double centre(int position, int axis) {
    int at = order[position] * boxes.stride + 2 * axis;
    return 0.5 * boxes.bounds()[at] + 0.5 * boxes.bounds()[at + 1];
  }

  /** Quickselect: no centre before {@code target} ends up above any from there on. */
  private void select(int first, int last, int target, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = centre(pivots.nextInt(low, high + 1), axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (centre(i, axis) < pivot) {
          i++;
        }
        while (centre(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      low = j < target ? i : low;
      high = target < i ? j : high;
    }
  }
}
