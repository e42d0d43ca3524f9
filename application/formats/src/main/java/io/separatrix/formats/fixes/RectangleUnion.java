package io.separatrix.formats.fixes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The boundary of a union of rectangles with integer sides, by a sweep along x.
 *
 * <p>No lower bound may equal an upper bound on the same axis. Rectangles then overlap or stand
 * apart, so the rings are simple and never touch each other.
 */
final class RectangleUnion {
  private final long[] xs;
  private final long[] ys;

  /** The vertical edges, with the union on their left: ranks of x, first y and last y. */
  private int[] edges = new int[96];

  private int edgeCount;

  private RectangleUnion(long[] bounds) {
    xs = distinct(bounds, 0);
    ys = distinct(bounds, 2);
    sweep(bounds);
  }

  /**
   * Returns rings of x, y pairs with the union on their left, so that holes run clockwise.
   *
   * @param bounds left, right, bottom and top of each rectangle
   */
  static List<long[]> rings(long[] bounds) {
    return new RectangleUnion(bounds).link();
  }

  private static long[] distinct(long[] bounds, int offset) {
    long[] values = new long[bounds.length / 2];
    for (int i = 0; i < values.length; i++) {
      values[i] = bounds[i / 2 * 4 + offset + i % 2];
    }
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || values[count - 1] != value) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  private void sweep(long[] bounds) {
    long[] sides = new long[bounds.length / 2];
    for (int i = 0; i < sides.length; i++) {
      int side = i / 2 * 4 + i % 2;
      sides[i] = pack(Arrays.binarySearch(xs, bounds[side]), side);
    }
    Arrays.sort(sides);
    int[] cover = new int[ys.length];
    int[] flipped = new int[ys.length];
    int next = 0;
    for (int x = 0; x < xs.length; x++) {
      boolean entering = (int) sides[next] % 2 == 0;
      int flips = 0;
      for (; next < sides.length && sides[next] >> 32 == x; next++) {
        int rectangle = (int) sides[next] / 4 * 4;
        long top = bounds[rectangle + 3];
        for (int y = Arrays.binarySearch(ys, bounds[rectangle + 2]); ys[y] < top; y++) {
          cover[y] += entering ? 1 : -1;
          if (cover[y] == (entering ? 1 : 0)) {
            flipped[flips++] = y;
          }
        }
      }
      addEdges(x, entering, flipped, flips);
    }
  }

  private void addEdges(int x, boolean entering, int[] cells, int count) {
    Arrays.sort(cells, 0, count);
    int i = 0;
    while (i < count) {
      int bottom = cells[i];
      int top = bottom;
      for (; i < count && cells[i] == top; i++) {
        top++;
      }
      if (3 * edgeCount == edges.length) {
        edges = Arrays.copyOf(edges, 2 * edges.length);
      }
      edges[3 * edgeCount] = x;
      edges[3 * edgeCount + 1] = entering ? top : bottom;
      edges[3 * edgeCount + 2] = entering ? bottom : top;
      edgeCount++;
    }
  }

  /** Along any horizontal line, the ends of vertical edges are joined two by two. */
  private List<long[]> link() {
    long[] ends = new long[2 * edgeCount];
    for (int end = 0; end < ends.length; end++) {
      ends[end] = pack(edges[end / 2 * 3 + 1 + end % 2], end);
    }
    Arrays.sort(ends);
    int[] following = new int[edgeCount];
    for (int i = 0; i < ends.length; i++) {
      if ((int) ends[i] % 2 == 1) {
        following[(int) ends[i] / 2] = (int) ends[i ^ 1] / 2;
      }
    }
    List<long[]> rings = new ArrayList<>();
    boolean[] used = new boolean[edgeCount];
    long[] ring = new long[4 * edgeCount];
    for (int first = 0; first < edgeCount; first++) {
      int length = 0;
      for (int edge = first; !used[edge]; edge = following[edge]) {
        used[edge] = true;
        for (int end = 1; end <= 2; end++) {
          ring[length++] = xs[edges[3 * edge]];
          ring[length++] = ys[edges[3 * edge + end]];
        }
      }
      if (length > 0) {
        rings.add(Arrays.copyOf(ring, length));
      }
    }
    return rings;
  }

  private static long pack(int key, int index) {
    return (long) key << 32 | index;
  }
}
