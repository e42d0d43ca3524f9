package io.separatrix.formats.fixes;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Closed lines of integer x, y pairs, with the area that they bound on their left. */
final class RingSimplifier {
  private RingSimplifier() {}

  /** Whether the ring runs counterclockwise, round an area; a hole's ring does not. */
  static boolean isShell(long[] ring) {
    long twiceArea = 0;
    for (int i = 2; i < ring.length / 2; i++) {
      twiceArea += leftOf(ring, 0, i - 1, i);
    }
    return twiceArea > 0;
  }

  /**
   * Douglas-Peucker simplification that only ever adds area: a chord replaces a stretch of the ring
   * when the whole stretch lies on its left, at most {@code tolerance} away. No point's winding
   * number falls, though the result may cross itself. A hole may collapse to two vertices.
   */
  static long[] simplifyOutward(long[] ring, double tolerance) {
    int size = ring.length / 2;
    int rightmost = 1;
    for (int i = 2; i < size; i++) {
      if (ring[2 * i] > ring[2 * rightmost]) {
        rightmost = i;
      }
    }
    long[] kept = new long[ring.length];
    int length = 0;
    Deque<Integer> targets = new ArrayDeque<>();
    targets.push(size);
    targets.push(rightmost);
    int from = 0;
    while (!targets.isEmpty()) {
      int split = vertexToKeep(ring, from, targets.getFirst(), tolerance);
      if (split >= 0) {
        targets.push(split);
      } else {
        kept[length++] = ring[2 * from];
        kept[length++] = ring[2 * from + 1];
        from = targets.pop();
      }
    }
    return Arrays.copyOf(kept, length);
  }

  /** Returns a vertex between the two that the chord cannot replace, or -1. */
  private static int vertexToKeep(long[] ring, int from, int end, double tolerance) {
    int size = ring.length / 2;
    int to = end % size;
    int outermost = -1;
    int deepest = -1;
    int deepestCorner = -1;
    long least = 0;
    long most = 0;
    long mostAtCorner = 0;
    for (int i = from + 1; i < end; i++) {
      long depth = leftOf(ring, from, to, i);
      if (depth < least) {
        least = depth;
        outermost = i;
      }
      if (depth > most) {
        most = depth;
        deepest = i;
      }
      if (depth > mostAtCorner && leftOf(ring, i - 1, i, (i + 1) % size) > 0) {
        mostAtCorner = depth;
        deepestCorner = i;
      }
    }
    if (outermost >= 0) {
      return outermost;
    }
    double dx = (double) (ring[2 * to] - ring[2 * from]);
    double dy = (double) (ring[2 * to + 1] - ring[2 * from + 1]);
    if (most <= tolerance * Math.sqrt(dx * dx + dy * dy)) {
      return -1;
    }
    // Splitting a staircase at an outer corner leaves no notch.
    return deepestCorner >= 0 ? deepestCorner : deepest;
  }

  /** Twice the signed area of a triangle of vertices: positive when c is left of a to b. */
  private static long leftOf(long[] ring, int a, int b, int c) {
    return Math.subtractExact(
        Math.multiplyExact(ring[2 * b] - ring[2 * a], ring[2 * c + 1] - ring[2 * a + 1]),
        Math.multiplyExact(ring[2 * b + 1] - ring[2 * a + 1], ring[2 * c] - ring[2 * a]));
  }
}
