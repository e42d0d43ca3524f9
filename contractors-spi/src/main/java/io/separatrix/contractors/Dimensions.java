package io.separatrix.contractors;

/** The checks that keep sets of different spaces apart. */
final class Dimensions {
  private Dimensions() {}

  static void requireSame(int expected, int found) {
    if (expected != found) {
      throw new IllegalArgumentException(
          "dimensions differ: one has " + expected + " variables and the other " + found);
    }
  }

  static int requirePositive(int dimension) {
    if (dimension < 1) {
      throw new IllegalArgumentException("a dimension is at least 1, not " + dimension);
    }
    return dimension;
  }
}
