package io.separatrix.localization.geometry;

import java.util.Arrays;

/**
 * A polyhedron in which three edges meet at every vertex, as they do after any cut of a cube. The
 * ends of edges at vertex v are numbered 3v to 3v + 2 in turning order, so a face is walked by
 * crossing an edge and taking the next end there.
 */
final class ClippedSolid extends ClippedCube {
  private static final double[] CORNERS = new double[24];
  private static final int[] CUBE_EDGES = new int[24];

  static {
    for (int v = 0; v < 8; v++) {
      for (int axis = 0; axis < 3; axis++) {
        CORNERS[3 * v + axis] = ((v >> axis) & 1) == 0 ? -SIDE : SIDE;
        CUBE_EDGES[cubeEnd(v, axis)] = cubeEnd(v ^ (1 << axis), axis);
      }
    }
  }

  /** For each end of an edge, its other end. */
  private int[] across = new int[96];

  private boolean[] walked = new boolean[96];

  /** Neighbouring corners are mirror images, so their axes turn in opposite orders. */
  private static int cubeEnd(int corner, int axis) {
    return 3 * corner + (Integer.bitCount(corner) % 2 == 0 ? axis : 2 - axis);
  }

  private static int next(int end) {
    return end % 3 == 2 ? end - 2 : end + 1;
  }

  @Override
  void restore() {
    System.arraycopy(CORNERS, 0, points, 0, 24);
    System.arraycopy(CUBE_EDGES, 0, across, 0, 24);
    vertices = 8;
  }

  @Override
  void reserve(int count) {
    super.reserve(count);
    if (across.length < points.length) {
      across = Arrays.copyOf(across, points.length);
      walked = new boolean[points.length];
    }
  }

  @Override
  void cut() {
    int old = vertices;
    for (int goes = 0; goes < old; goes++) {
      for (int end = 3 * goes; excess[goes] > 0 && end < 3 * goes + 3; end++) {
        int stays = across[end] / 3;
        if (excess[stays] <= 0) {
          cross(stays, goes, points, vertices);
          link(across[end], 3 * vertices++);
        }
      }
    }
    // Each face that was cut leads from one new vertex to another, and an edge closes it.
    for (int added = old; added < vertices; added++) {
      int end = across[3 * added];
      while (end < 3 * old) {
        end = across[next(end)];
      }
      link(end + 1, 3 * added + 2);
    }
    for (int v = old - 1; v >= 0; v--) {
      if (excess[v] > 0 && v < --vertices) {
        for (int k = 0; k < 3; k++) {
          points[3 * v + k] = points[3 * vertices + k];
          link(3 * v + k, across[3 * vertices + k]);
        }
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
    Arrays.fill(walked, 0, 3 * vertices, false);
    for (int first = 0; first < 3 * vertices; first++) {
      if (walked[first]) {
        continue;
      }
      int a = first - first % 3;
      int end = next(across[first]);
      for (int after = next(across[end]); after != first; after = next(across[end])) {
        int b = end - end % 3;
        int c = after - after % 3;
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
