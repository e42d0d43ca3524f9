package io.separatrix.localization.geometry;

import java.util.Arrays;

/**
 * A polyhedron in which three edges meet at every vertex, as they do after any cut of a cube. The
 * ends of edges at vertex v are numbered 4v to 4v + 2 in turning order, so a face is walked by
 * crossing an edge and taking the next end there.
 */
final class ClippedSolid extends ClippedCube {
  private static final double[] CORNERS = new double[32];
  private static final int[] CUBE_EDGES = new int[32];

  static {
    for (int v = 0; v < 8; v++) {
      for (int axis = 0; axis < 3; axis++) {
        CORNERS[4 * v + axis] = ((v >> axis) & 1) == 0 ? -SIDE : SIDE;
        CUBE_EDGES[cubeEnd(v, axis)] = cubeEnd(v ^ (1 << axis), axis);
      }
    }
  }

  /** For each end of an edge, its other end. */
  private int[] across = new int[128];

  private int[] going = new int[32];
  private boolean[] walked = new boolean[128];

  ClippedSolid() {
    super(4);
  }

  /** Neighbouring corners are mirror images, so their axes turn in opposite orders. */
  private static int cubeEnd(int corner, int axis) {
    return 4 * corner + (Integer.bitCount(corner) % 2 == 0 ? axis : 2 - axis);
  }

  private static int next(int end) {
    return end + 1 - 3 * ((end >> 1) & 1);
  }

  @Override
  void restore() {
    System.arraycopy(CORNERS, 0, points, 0, 32);
    System.arraycopy(CUBE_EDGES, 0, across, 0, 32);
    vertices = 8;
  }

  @Override
  void grow() {
    across = Arrays.copyOf(across, points.length);
    walked = new boolean[points.length];
    going = new int[points.length / 4];
  }

  @Override
  void copy(ClippedCube other) {
    super.copy(other);
    System.arraycopy(((ClippedSolid) other).across, 0, across, 0, 4 * vertices);
  }

  @Override
  void cut(double x, double y, double z, double offset) {
    double[] p = points;
    int old = 4 * vertices;
    int gone = 0;
    for (int at = 0; at < old; at += 4) {
      double excess = (x * p[at] + y * p[at + 1]) + (z * p[at + 2] + offset);
      p[at + EXCESS] = excess;
      going[gone] = at;
      // The sign bit spares a branch that cannot be foreseen. It is clear for either zero.
      gone += (int) (Double.doubleToRawLongBits(0 - excess) >>> 63);
    }
    int top = old;
    for (int i = 0; i < gone; i++) {
      for (int end = going[i]; end < going[i] + 3; end++) {
        int stays = across[end] & ~3;
        if (p[stays + EXCESS] <= 0) {
          cross(stays, going[i], p, top);
          link(across[end], top);
          settled[top / 4] = false;
          top += 4;
        }
      }
    }
    // Each face that was cut leads from one new vertex to another, and an edge closes it.
    for (int added = old; added < top; added += 4) {
      int end = across[added];
      while (end < old) {
        end = across[next(end)];
      }
      link(end + 1, added + 2);
    }
    vertices = top / 4 - gone;
    for (int i = gone - 1; i >= 0 && vertices > 0; i--) {
      top -= 4;
      settled[going[i] / 4] = settled[top / 4];
      for (int k = 0; k < 3 && going[i] < top; k++) {
        p[going[i] + k] = p[top + k];
        link(going[i] + k, across[top + k]);
      }
    }
  }

  private void link(int end, int otherEnd) {
    across[end] = otherEnd;
    across[otherEnd] = end;
  }

  /** Adds up the tetrahedra between the origin and a fan of triangles on each face. */
  @Override
  public double share(double[] centroid) {
    double[] p = points;
    double sum = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    Arrays.fill(walked, 0, 4 * vertices, false);
    for (int first = 0; first < 4 * vertices; first++) {
      if (walked[first] || (first & 3) == EXCESS) {
        continue;
      }
      int a = first & ~3;
      int end = next(across[first]);
      for (int after = next(across[end]); after != first; after = next(across[end])) {
        int b = end & ~3;
        int c = after & ~3;
        double six =
            p[a] * (p[b + 1] * p[c + 2] - p[b + 2] * p[c + 1])
                + p[a + 1] * (p[b + 2] * p[c] - p[b] * p[c + 2])
                + p[a + 2] * (p[b] * p[c + 1] - p[b + 1] * p[c]);
        sum += six;
        x += six * (p[a] + p[b] + p[c]);
        y += six * (p[a + 1] + p[b + 1] + p[c + 1]);
        z += six * (p[a + 2] + p[b + 2] + p[c + 2]);
        walked[end] = true;
        end = after;
      }
      walked[end] = true;
    }
    double scale = sum > DRIFT ? 1 / (4 * sum) : 0;
    centroid[0] = x * scale;
    centroid[1] = y * scale;
    centroid[2] = z * scale;
    return sum / 48;
  }
}
