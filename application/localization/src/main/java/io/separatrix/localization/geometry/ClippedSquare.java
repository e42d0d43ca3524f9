package io.separatrix.localization.geometry;

/** A polygon, as its vertices in anticlockwise order. Their z is 0. */
final class ClippedSquare extends ClippedCube {
  private static final double[] SQUARE = {
    -SIDE, -SIDE, 0, SIDE, -SIDE, 0, SIDE, SIDE, 0, -SIDE, SIDE, 0
  };

  private double[] spare = {};

  @Override
  void restore() {
    System.arraycopy(SQUARE, 0, points, 0, SQUARE.length);
    vertices = 4;
  }

  @Override
  void cut() {
    double[] next = spare.length == points.length ? spare : new double[points.length];
    int count = 0;
    for (int v = 0, before = vertices - 1; v < vertices; before = v++) {
      boolean goes = excess[v] > 0;
      if (goes != (excess[before] > 0)) {
        cross(goes ? before : v, goes ? v : before, next, count++);
      }
      if (!goes) {
        next[3 * count] = points[3 * v];
        next[3 * count++ + 1] = points[3 * v + 1];
      }
    }
    spare = points;
    points = next;
    vertices = count;
  }

  @Override
  public double share(double[] centroid) {
    double sum = 0;
    double x = 0;
    double y = 0;
    for (int b = 0, a = 3 * vertices - 3; b < 3 * vertices; a = b, b += 3) {
      double twice = points[a] * points[b + 1] - points[a + 1] * points[b];
      sum += twice;
      x += twice * (points[a] + points[b]);
      y += twice * (points[a + 1] + points[b + 1]);
    }
    double scale = sum > DRIFT ? 1 / (3 * sum) : 0;
    centroid[0] = x * scale;
    centroid[1] = y * scale;
    return sum / 8;
  }
}
