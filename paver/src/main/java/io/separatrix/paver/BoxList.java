package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** Boxes with their verdicts, in primitive arrays: 33 bytes for a planar box. */
@SuppressWarnings("EnumOrdinal") // A verdict is stored in one byte.
final class BoxList {
  private static final Verdict[] VERDICTS = Verdict.values();
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** The number of bounds in a box. */
  final int stride;

  private double[] bounds = {};
  private byte[] verdicts = {};
  private int size;

  BoxList(int dimension) {
    stride = 2 * dimension;
  }

  int size() {
    return size;
  }

  /** Returns the list's own array, in which box i starts at i · stride. */
  double[] bounds() {
    return bounds;
  }

  Verdict verdict(int index) {
    return VERDICTS[verdicts[index]];
  }

  Box box(int index) {
    int at = index * stride;
    return stride == 4
        ? Box.ofBounds(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3])
        : Box.ofBounds(Arrays.copyOfRange(bounds, at, at + stride));
  }

  void add(Verdict verdict, double[] box) {
    int at = append(verdict);
    System.arraycopy(box, 0, bounds, at, stride);
  }

  /** Adds the planar box that spans {@code from..to} on {@code axis}, and {@code lo..hi} across. */
  void add(Verdict verdict, int axis, double from, double to, double lo, double hi) {
    int at = append(verdict);
    bounds[at + 2 * axis] = from;
    bounds[at + 2 * axis + 1] = to;
    bounds[at + 2 - 2 * axis] = lo;
    bounds[at + 3 - 2 * axis] = hi;
  }

  private int append(Verdict verdict) {
    if (size == verdicts.length) {
      grow(1);
    }
    verdicts[size] = (byte) verdict.ordinal();
    return size++ * stride;
  }

  void addAll(BoxList other) {
    if (other.size > verdicts.length - size) {
      grow(other.size);
    }
    System.arraycopy(other.bounds, 0, bounds, size * stride, other.size * stride);
    System.arraycopy(other.verdicts, 0, verdicts, size, other.size);
    size += other.size;
  }

  private void grow(int extra) {
    int most = LONGEST_ARRAY / stride;
    if (extra > most - size) {
      throw new IllegalArgumentException(
          "a stored paving holds at most " + most + " boxes: raise eps, or stream the boxes");
    }
    resize((int) Math.min(most, (long) size + Math.max(extra, Math.max(size, 32))));
  }

  void trim() {
    if (size < verdicts.length) {
      resize(size);
    }
  }

  private void resize(int capacity) {
    bounds = Arrays.copyOf(bounds, capacity * stride);
    verdicts = Arrays.copyOf(verdicts, capacity);
  }

  void forEach(BoxSink sink) {
    for (int i = 0; i < size; i++) {
      sink.accept(verdict(i), box(i));
    }
  }

  int[] indices() {
    int[] all = new int[size];
    for (int i = 0; i < size; i++) {
      all[i] = i;
    }
    return all;
  }

  /** Returns those of the indices whose box has the verdict or, if not {@code wanted}, another. */
  int[] select(int[] indices, Verdict verdict, boolean wanted) {
    int[] selected = new int[indices.length];
    int count = 0;
    int code = verdict.ordinal();
    for (int index : indices) {
      if ((verdicts[index] == code) == wanted) {
        selected[count++] = index;
      }
    }
    return count == selected.length ? selected : Arrays.copyOf(selected, count);
  }

  Box hull(int[] indices) {
    if (indices.length == 0) {
      return Box.empty(stride / 2);
    }
    double[] hull = Box.empty(stride / 2).bounds();
    for (int index : indices) {
      stretch(hull, 0, bounds, index * stride);
    }
    return Box.ofBounds(hull);
  }

  /**
   * Grows the bounds at {@code at} in {@code hull} to hold those at {@code from} in {@code box}.
   */
  void stretch(double[] hull, int at, double[] box, int from) {
    for (int k = 0; k < stride; k += 2) {
      if (box[from + k] < hull[at + k]) {
        hull[at + k] = box[from + k];
      }
      if (box[from + k + 1] > hull[at + k + 1]) {
        hull[at + k + 1] = box[from + k + 1];
      }
    }
  }

  /** Returns an unmodifiable list that makes its boxes on demand. */
  List<Box> view(int[] indices) {
    final class View extends AbstractList<Box> implements RandomAccess {
      @Override
      public Box get(int position) {
        return box(indices[position]);
      }

      @Override
      public int size() {
        return indices.length;
      }
    }
    return new View();
  }
}
