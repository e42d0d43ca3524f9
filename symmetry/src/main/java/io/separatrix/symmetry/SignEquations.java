package io.separatrix.symmetry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A linear system modulo 2, in echelon form, whose unknowns say which symbols are negated. */
final class SignEquations {
  /** Row i, if present, has i as its highest unknown. */
  private final @Nullable BitSet[] rows;

  private final boolean[] parities;

  SignEquations(int symbols) {
    rows = new BitSet[symbols];
    parities = new boolean[symbols];
  }

  /**
   * Demands that an odd, or an even, number of these symbols be negated; false if that contradicts
   * earlier demands. Takes over the set.
   */
  boolean add(BitSet symbols, boolean odd) {
    boolean parity = odd;
    while (!symbols.isEmpty()) {
      int pivot = symbols.length() - 1;
      BitSet row = rows[pivot];
      if (row == null) {
        rows[pivot] = symbols;
        parities[pivot] = parity;
        return true;
      }
      symbols.xor(row);
      parity ^= parities[pivot];
    }
    return !parity;
  }

  /** Whether the sign of this symbol can be chosen at will, given those before it. */
  boolean isFree(int symbol) {
    return rows[symbol] == null;
  }

  /**
   * Gives the permutation {@code image} the signs of the solution in which, of the free symbols,
   * only {@code negated} is negated; none is for -1.
   */
  SignedPermutation solve(int[] image, int negated) {
    int[] entries = new int[image.length];
    for (int symbol = 0; symbol < entries.length; symbol++) {
      BitSet row = rows[symbol];
      boolean negative = symbol == negated;
      if (row != null) {
        negative = parities[symbol];
        for (int i = row.nextSetBit(0); i < symbol; i = row.nextSetBit(i + 1)) {
          negative ^= entries[i] < 0;
        }
      }
      entries[symbol] = negative ? -image[symbol] - 1 : image[symbol] + 1;
    }
    return new SignedPermutation(entries);
  }
}
