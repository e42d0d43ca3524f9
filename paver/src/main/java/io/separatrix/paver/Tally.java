package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Counts of boxes and separations, and bounds on volumes.
 *
 * <p>The bounds are summed in fixed point over the whole range of doubles. Such sums are exact, so
 * they do not depend on how the work was cut up.
 */
@SuppressWarnings("EnumOrdinal") // Arrays by verdict: an EnumMap would box the counts.
final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  /** A digit is worth 32 bits, which leaves its long room for 2³¹ additions between carries. */
  private static final long DIGIT = 0xFFFF_FFFFL;

  private static final int DIGITS = 68;
  private static final int SMALLEST_EXPONENT = -1074;

  /** For each verdict, the sum of lower bounds and then that of upper bounds. */
  private final long[] sums = new long[6 * DIGITS];

  private final long[] boxes = new long[3];
  private long separations;

  void countSeparations(int count) {
    separations += count;
  }

  /** Counts boxes whose total volume is between {@code lo} and {@code hi}. */
  void add(Verdict verdict, int count, double lo, double hi) {
    int kind = verdict.ordinal();
    boxes[kind] += count;
    addTo(2 * kind * DIGITS, lo);
    addTo((2 * kind + 1) * DIGITS, hi);
  }

  /** Adds a value that is not negative. The bits of +∞ read as 2¹⁰²⁴, which overflows again. */
  private void addTo(int sum, double value) {
    long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    int shift = Math.max((int) (bits >>> 52) - 1, 0);
    long significand = bits - ((long) shift << 52);
    int digit = sum + (shift >> 5);
    long high = significand >>> (32 - (shift & 31));
    sums[digit] += (significand << (shift & 31)) & DIGIT;
    sums[digit + 1] += high & DIGIT;
    sums[digit + 2] += high >>> 32;
  }

  /** Adds another tally, and carries, which {@link #volume} and {@link #sameAs} rely on. */
  void add(Tally other) {
    separations += other.separations;
    for (int kind = 0; kind < boxes.length; kind++) {
      boxes[kind] += other.boxes[kind];
    }
    // The top digit of a sum is out of reach of any count of boxes, so no carry crosses sums.
    long carry = 0;
    for (int i = 0; i < sums.length; i++) {
      carry += sums[i] + other.sums[i];
      sums[i] = carry & DIGIT;
      carry >>>= 32;
    }
  }

  long separations() {
    return separations;
  }

  long boxes() {
    return boxes[0] + boxes[1] + boxes[2];
  }

  long boxes(Verdict verdict) {
    return boxes[verdict.ordinal()];
  }

  Interval volume(Verdict verdict) {
    int first = 2 * verdict.ordinal() * DIGITS;
    double lo = 0;
    double hi = 0;
    for (int digit = 0; digit < DIGITS; digit++) {
      lo = Rounding.addDown(lo, worth(sums[first + digit], digit));
      hi = Rounding.addUp(hi, worth(sums[first + DIGITS + digit], digit));
    }
    return Interval.of(Math.min(lo, Double.MAX_VALUE), hi);
  }

  private static double worth(long value, int digit) {
    return value == 0 ? 0 : Math.scalb((double) value, 32 * digit + SMALLEST_EXPONENT);
  }

  boolean sameAs(Tally other) {
    return separations == other.separations
        && Arrays.equals(boxes, other.boxes)
        && Arrays.equals(sums, other.sums);
  }
}
