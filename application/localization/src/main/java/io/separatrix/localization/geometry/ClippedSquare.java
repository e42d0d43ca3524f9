package io.separatrix.localization.geometry;

/** A polygon, as its vertices in anticlockwise order. Their z is 0. */
final class ClippedSquare extends ClippedCube {
  private static final double[] SQUARE = {
    -SIDE, -SIDE, 0, 0, SIDE, -SIDE, 0, 0, SIDE, SIDE, 0, 0, -SIDE, SIDE, 0, 0
  };

  private double[] spare = new double[points.length];
  private boolean[] spareSettled = new boolean[settled.length];

  ClippedSquare() {
    super(2);
  }

  @Override
  void restore() {
    System.arraycopy(SQUARE, 0, points, 0, SQUARE.length);
    vertices = 4;
  }

  @Override
  void grow() {
    spare = new double[points.length];
    spareSettled = new boolean[settled.length];
  }

  @Override
  void cut(double x, double y, double z, double offset) {
    for (int at = 0; at < 4 * vertices; at += 4) {
      points[at + EXCESS] = (x * points[at] + y * points[at + 1]) + offset;
    }
    double[] next = spare;
    boolean[] nextSettled = spareSettled;
    int to = 0;
    for (int at = 0, before = 4 * vertices - 4; at < 4 * vertices; before = at, at += 4) {
      boolean goes = points[at + EXCESS] > 0;
      if (goes != (points[before + EXCESS] > 0)) {
        cross(goes ? before : at, goes ? at : before, next, to);
        nextSettled[to / 4] = false;
        to += 4;
      }
      if (!goes) {
        next[to] = points[at];
        next[to + 1] = points[at + 1];
        nextSettled[to / 4] = settled[at / 4];
        to += 4;
      }
    }
    spare = points;
    points = next;
    spareSettled = settled;
    settled = nextSettled;
    vertices = to / 4;
  }

  @Override
  public double share(double[] centroid) {
    double sum = 0;
    double x = 0;
    double y = 0;
    for (int b = 0, a = 4 * vertices - 4; b < 4 * vertices; a = b, b += 4) {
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
