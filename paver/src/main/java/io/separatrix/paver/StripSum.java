package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Rounding;
import org.jspecify.annotations.Nullable;

/** The boxes of one walk that have the same verdict: their number, and their volume in doubles. */
final class StripSum {
  /** Bases come times this, so that for any eps that suits no volume underflows or overflows. */
  static final double SCALE = 0x1p300;

  Verdict verdict = Verdict.UNDECIDED;

  /** Where the boxes go, unless they are only counted. */
  @Nullable BoxList list;

  private int count;
  private double scaledVolume;

  void start(Verdict next, Output output) {
    verdict = next;
    list = output.listFor(next);
    count = 0;
    scaledVolume = 0;
  }

  void add(double scaledBase, double height) {
    count++;
    scaledVolume += scaledBase * height;
  }

  /** Adds several boxes, given the plain sum of their scaled bases times their heights. */
  void addSum(int boxes, double sum) {
    count += boxes;
    scaledVolume += sum;
  }

  /**
   * In n dimensions a term carries n differences and n − 1 products, and the sum of positive terms
   * count − 1 roundings more. Allowing 2⁻⁵², twice the error of each, covers their products too.
   *
   * @param unit a power of two, by which each of the n − 1 sides of a base was divided
   */
  void finish(Tally tally, int dimension, double unit) {
    double error = (count + 2 * dimension) * 0x1p-52;
    double lo = Rounding.mulDown(scaledVolume, (1 - error) / SCALE);
    double hi = Rounding.mulUp(scaledVolume, (1 + error) / SCALE);
    for (int side = 1; side < dimension; side++) {
      lo = Rounding.mulDown(lo, unit);
      hi = Rounding.mulUp(hi, unit);
    }
    tally.add(verdict, count, lo, hi);
  }
}
