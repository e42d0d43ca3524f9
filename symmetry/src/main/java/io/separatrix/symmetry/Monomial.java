package io.separatrix.symmetry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of names, held in alphabetical order, each as often as its exponent says. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new String[0]);

  final String[] factors;

  /** Takes over a sorted array. */
  Monomial(String[] factors) {
    this.factors = factors;
  }

  Monomial mul(Monomial other) {
    String[] merged = new String[factors.length + other.factors.length];
    int mine = 0;
    int theirs = 0;
    for (int i = 0; i < merged.length; i++) {
      boolean takeMine =
          theirs == other.factors.length
              || (mine < factors.length && factors[mine].compareTo(other.factors[theirs]) <= 0);
      merged[i] = takeMine ? factors[mine++] : other.factors[theirs++];
    }
    return new Monomial(merged);
  }

  /** Higher degrees first, then alphabetical. */
  @Override
  public int compareTo(Monomial other) {
    return factors.length != other.factors.length
        ? other.factors.length - factors.length
        : Arrays.compare(factors, other.factors);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(factors);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= factors.length; end++) {
      if (end == factors.length || !factors[end].equals(factors[start])) {
        text.append(start == 0 ? "" : "*").append(factors[start]);
        if (end - start > 1) {
          text.append('^').append(end - start);
        }
        start = end;
      }
    }
    return text.toString();
  }
}
