package io.separatrix.localization.constraints;

/**
 * Conditions g ≤ 0, each with its g enclosed between two parallel planes. With t the position and s
 * the speed, each scaled to run from −1 to 1, g is in {@code [LO, HI] + (X, Y, Z)·t + V·s}. An
 * instance is scratch space.
 */
final class LinearRows {
  /**
   * The arithmetic of this package rounds to nearest. Each row is first widened by this share of
   * its magnitude M: the sum of its weighted greatest distances and of the sizes of its limit's
   * terms. That exceeds all the errors of its making and its use.
   *
   * <p>Every value that comes from a row is at most 8M, since the distances, their slopes times
   * half the box, and their bulges are each below 4M. An operation on such values errs by 8u·M, for
   * u = 2⁻⁵³, and later steps only add, or scale a row as a whole, so errors add up. In units of
   * u·M:
   *
   * <ul>
   *   <li>a limit is 6 decimals that are rounded, added and scaled, at a speed that is known to 32
   *       roundings: 52;
   *   <li>a distance is off by 5, its slopes by 9 each, its bulge by 16 at a size of 2M: 64;
   *   <li>subtracting a reference, weighing, adding a second sensor, following the surface, scaling
   *       to the box and subtracting the limit round each of 6 fields at most 12 times, where those
   *       of the slopes share one M: 12 · (1 + 1 + 8) = 120;
   *   <li>a sum of two rows has the sum of their widenings, and a multiple has that multiple.
   *       Forming a pair, dividing by its slope in the speed and adding two such takes under 16
   *       operations: 128;
   *   <li>a test adds 4 products to an offset: 64.
   * </ul>
   *
   * <p>That is 428, and this is 512. The only quotients that are not of this kind are the ends of a
   * cut, which are found from a numerator that has already been widened.
   */
  static final double ROUNDING = 0x1p-44;

  /** Covers underflow, in the square of a distance too. */
  static final double TINY = 1e-140;

  /** Stands for infinity: above every finite value here, yet sums of it do not overflow. */
  static final double HUGE = 1e100;

  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;
  static final int V = 3;
  static final int LO = 4;
  static final int HI = 5;

  /** Bounds on g over the whole box, which on a large box are tighter than the planes. */
  static final int LEAST = 6;

  static final int GREATEST = 7;
  static final int STRIDE = 8;

  double[] values = {};

  int count;

  /** Makes room for so many rows, and drops the present ones. */
  void clear(int capacity) {
    count = 0;
    values = values.length < capacity * STRIDE ? new double[capacity * STRIDE] : values;
  }

  /** Is cheaper than a call that copies so few values. */
  static void move(double[] values, int from, int to) {
    values[to + X] = values[from + X];
    values[to + Y] = values[from + Y];
    values[to + Z] = values[from + Z];
    values[to + V] = values[from + V];
    values[to + LO] = values[from + LO];
    values[to + HI] = values[from + HI];
  }

  /** Returns how far a row's linear part moves from the box's centre to a corner. */
  static double swing(double[] values, int at) {
    return Math.abs(values[at + X]) + Math.abs(values[at + Y]) + Math.abs(values[at + Z]);
  }

  /** No NaN arises here, and these are much cheaper than those of {@link Math} until compiled. */
  static double min(double a, double b) {
    return a < b ? a : b;
  }

  static double max(double a, double b) {
    return a > b ? a : b;
  }
}
