package io.separatrix.symmetry;

import io.separatrix.interval.Box;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * An element of the hyperoctahedral group Bn: it permutes coordinates and negates some of them.
 *
 * <p>In one-line form σ acts by (σx)ᵢ = sign(σᵢ)·x|σᵢ|, so (2,-1) sends (x₁,x₂) to (x₂,-x₁). B0 has
 * one element, written ().
 */
public final class SignedPermutation {
  private final int[] entries;

  /** Takes over an array known to be valid. */
  SignedPermutation(int[] entries) {
    this.entries = entries;
  }

  /** The element with this one-line form: each of 1..n once, with either sign. */
  public static SignedPermutation of(int... oneLine) {
    int[] entries = oneLine.clone();
    int n = entries.length;
    boolean[] seen = new boolean[n];
    for (int entry : entries) {
      if (entry == 0 || entry > n || entry < -n || seen[Math.abs(entry) - 1]) {
        throw new IllegalArgumentException(
            text(entries)
                + " is not a signed permutation: it must hold each of 1.."
                + n
                + " once, with either sign");
      }
      seen[Math.abs(entry) - 1] = true;
    }
    return new SignedPermutation(entries);
  }

  /** The element (1,2,…,n), which moves nothing. */
  public static SignedPermutation identity(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("a dimension cannot be negative: " + n);
    }
    int[] entries = new int[n];
    for (int i = 0; i < n; i++) {
      entries[i] = i + 1;
    }
    return new SignedPermutation(entries);
  }

  /** All 2ⁿ·n! elements of Bn, made one at a time, the identity first. */
  public static Iterable<SignedPermutation> all(int n) {
    SignedPermutation first = identity(n);
    return new Iterable<>() {
      @Override
      public Iterator<SignedPermutation> iterator() {
        return new Enumeration(first.entries.clone());
      }
    };
  }

  /** The n of Bn. */
  public int dimension() {
    return entries.length;
  }

  /** The signed, 1-based entry at a 0-based index of the one-line form. */
  public int get(int index) {
    if (index < 0 || index >= entries.length) {
      throw new IllegalArgumentException(this + " has no entry at index " + index);
    }
    return entries[index];
  }

  /** The element that acts as this one after {@code first}. */
  public SignedPermutation compose(SignedPermutation first) {
    requireDimension(first.entries.length);
    int[] result = new int[entries.length];
    for (int i = 0; i < result.length; i++) {
      int entry = entries[i];
      result[i] = entry > 0 ? first.entries[entry - 1] : -first.entries[-entry - 1];
    }
    return new SignedPermutation(result);
  }

  /** The element that undoes this one. */
  public SignedPermutation inverse() {
    int[] result = new int[entries.length];
    for (int i = 0; i < result.length; i++) {
      result[source(i)] = entries[i] > 0 ? i + 1 : -i - 1;
    }
    return new SignedPermutation(result);
  }

  /** The image of a point, in a new array. A negated zero is +0. */
  public double[] apply(double[] point) {
    requireDimension(point.length);
    double[] image = new double[entries.length];
    for (int i = 0; i < image.length; i++) {
      int entry = entries[i];
      image[i] = entry > 0 ? point[entry - 1] : 0.0 - point[-entry - 1];
    }
    return image;
  }

  /** The exact image of a box; that of the empty box is empty. */
  public Box apply(Box box) {
    requireDimension(box.dimension());
    if (box.isEmpty()) {
      return box;
    }
    double[] bounds = new double[2 * entries.length];
    for (int i = 0; i < entries.length; i++) {
      int axis = source(i);
      bounds[2 * i] = entries[i] > 0 ? box.lo(axis) : 0.0 - box.hi(axis);
      bounds[2 * i + 1] = entries[i] > 0 ? box.hi(axis) : 0.0 - box.lo(axis);
    }
    return Box.ofBounds(bounds);
  }

  /** The 0-based coordinate that lands at this index. */
  int source(int index) {
    return Math.abs(entries[index]) - 1;
  }

  /** The action on the coordinates from..to-1, which must be permuted among themselves. */
  SignedPermutation restrict(int from, int to) {
    int[] result = new int[to - from];
    for (int i = from; i < to; i++) {
      result[i - from] = entries[i] > 0 ? entries[i] - from : entries[i] + from;
    }
    return new SignedPermutation(result);
  }

  private void requireDimension(int dimension) {
    if (dimension != entries.length) {
      throw new IllegalArgumentException(
          this + " acts in dimension " + entries.length + ", not " + dimension);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SignedPermutation that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  /** The one-line form, such as {@code (2,-1)}. */
  @Override
  public String toString() {
    return text(entries);
  }

  private static String text(int[] entries) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < entries.length; i++) {
      text.append(i == 0 ? "" : ",").append(entries[i]);
    }
    return text.append(')').toString();
  }

  /** Counts through the signs in binary, and through the permutations in lexicographic order. */
  private static final class Enumeration implements Iterator<SignedPermutation> {
    private final int[] entries;
    private boolean hasNext = true;

    Enumeration(int[] entries) {
      this.entries = entries;
    }

    @Override
    public boolean hasNext() {
      return hasNext;
    }

    @Override
    public SignedPermutation next() {
      if (!hasNext) {
        throw new NoSuchElementException();
      }
      SignedPermutation current = new SignedPermutation(entries.clone());
      hasNext = advanceSigns() || advancePermutation();
      return current;
    }

    private boolean advanceSigns() {
      for (int i = entries.length - 1; i >= 0; i--) {
        entries[i] = -entries[i];
        if (entries[i] < 0) {
          return true;
        }
      }
      return false;
    }

    private boolean advancePermutation() {
      int pivot = entries.length - 2;
      while (pivot >= 0 && entries[pivot] > entries[pivot + 1]) {
        pivot--;
      }
      if (pivot < 0) {
        return false;
      }
      Arrays.sort(entries, pivot + 1, entries.length);
      int larger = pivot + 1;
      while (entries[larger] < entries[pivot]) {
        larger++;
      }
      int moved = entries[pivot];
      entries[pivot] = entries[larger];
      entries[larger] = moved;
      return true;
    }
  }
}
