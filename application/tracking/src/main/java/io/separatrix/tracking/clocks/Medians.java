package io.separatrix.tracking.clocks;

import java.util.stream.DoubleStream;

/** The middle of some values. */
final class Medians {
  private Medians() {}

  /** Returns NaN if there are none. */
  static double of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int size = sorted.length;
    return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }
}
