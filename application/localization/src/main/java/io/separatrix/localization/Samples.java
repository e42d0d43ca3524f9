package io.separatrix.localization;

import java.util.Arrays;

/** A growing list of numbers. */
final class Samples {
  private double[] values = new double[8];
  private int count;

  void add(double value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
  }

  double[] sorted() {
    double[] sorted = Arrays.copyOf(values, count);
    Arrays.sort(sorted);
    return sorted;
  }

  /** Returns 0 if there are no values. */
  static double median(double[] sorted) {
    return sorted.length == 0
        ? 0
        : 0.5 * (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]);
  }
}
