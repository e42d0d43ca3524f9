package io.separatrix.localization.geometry;

import java.util.Arrays;

/**
 * What planes leave of the square or the cube [−1, 1]ⁿ. An instance is scratch space.
 *
 * <p>The arithmetic rounds to nearest, and the results are proved all the same. The boundary is
 * kept as a closed curve or surface whose links depend on signs alone, so rounding cannot tear it.
 * A new vertex lies between two old ones up to 4 roundings of 2⁻⁵³, and on the cutting plane up to
 * 12. After 1,000 cuts, the most allowed, each face is thus within 2⁻⁴¹ of its plane. The cube and
 * all planes are first moved outward by {@link #DRIFT}, so no face ever passes over a point of the
 * exact part: the boundary winds once around it, and it is in the convex hull of the vertices. The
 * volume errs only in the layers along the planes, which {@link #shareError} bounds.
 */
public abstract class ClippedCube {
  /** How far the planes are moved, for each unit of their slopes. */
  public static final double DRIFT = 0x1p-40;

  static final double SIDE = 1 + DRIFT;

  static final int EXCESS = 3;

  /** For each vertex: x, y, z and how far it is beyond the plane at hand. */
  double[] points = new double[128];

  int vertices;
  private int cuts;

  /** Returns scratch space for 2 or 3 dimensions. */
  public static ClippedCube of(int dimension) {
    return dimension == 2 ? new ClippedSquare() : new ClippedSolid();
  }

  /** Starts again from the whole cube. */
  public final void reset() {
    cuts = 0;
    restore();
  }

  /** Tells whether nothing is left. */
  public final boolean isEmpty() {
    return vertices == 0;
  }

  /** Keeps the points at which {@code (x, y, z)·point + offset ≤ 0}. */
  public final void keep(double x, double y, double z, double offset) {
    if (excess(x, y, z, offset) > 0) {
      cutOffExcess();
    }
  }

  /** Returns the greatest value of {@code (x, y, z)·point + offset}, less the {@link #DRIFT}. */
  public final double excess(double x, double y, double z, double offset) {
    double moved = offset - DRIFT * (Math.abs(x) + Math.abs(y) + Math.abs(z));
    double[] p = points;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int at = 0, end = 4 * vertices; at < end; at += 4) {
      double value = (x * p[at] + y * p[at + 1]) + (z * p[at + 2] + moved);
      p[at + EXCESS] = value;
      greatest = value > greatest ? value : greatest;
    }
    return greatest;
  }

  /** Cuts by the plane whose {@link #excess} was just found to be positive. */
  public final void cutOffExcess() {
    cuts++;
    if (16 * vertices > points.length) {
      points = Arrays.copyOf(points, 32 * vertices);
    }
    cut();
  }

  /** Widens six bounds (low x, high x, low y, …) to hold the part. */
  public final void widen(double[] bounds) {
    for (int axis = 0; axis < 3; axis++) {
      double lo = bounds[2 * axis];
      double hi = bounds[2 * axis + 1];
      for (int i = axis; i < 4 * vertices; i += 4) {
        lo = Math.min(lo, points[i]);
        hi = Math.max(hi, points[i]);
      }
      bounds[2 * axis] = lo;
      bounds[2 * axis + 1] = hi;
    }
  }

  /** Returns some points followed by the vertices, scaled and moved, each as x, y and z. */
  public final double[] appendVertices(double[] before, double[] centre, double[] scale) {
    double[] all = Arrays.copyOf(before, before.length + 3 * vertices);
    for (int v = 0, at = before.length; v < vertices; v++, at += 3) {
      all[at] = centre[0] + scale[0] * points[4 * v];
      all[at + 1] = centre[1] + scale[1] * points[4 * v + 1];
      all[at + 2] = this instanceof ClippedSolid ? centre[2] + scale[2] * points[4 * v + 2] : 0;
    }
    return all;
  }

  /** Returns the part's share of the cube, and writes an estimate of its centroid. */
  public abstract double share(double[] centroid);

  /**
   * Bounds the error of {@link #share}. The layer along a plane is under 3·DRIFT thick and has an
   * area below the cube's volume, and the boundary winds around a point less often than it has
   * triangles, of which there are under two for each vertex. That leaves 10·DRIFT for rounding.
   */
  public final double shareError() {
    return 16 * DRIFT * (cuts + 6) * (vertices + 1);
  }

  abstract void restore();

  /** Removes the vertices with a positive excess. There is room for four times as many. */
  abstract void cut();

  /** Writes where the plane crosses the edge from the vertex at one index to that at another. */
  final void cross(int stays, int goes, double[] into, int at) {
    double[] p = points;
    double along = p[stays + EXCESS] / (p[stays + EXCESS] - p[goes + EXCESS]);
    into[at] = p[stays] + along * (p[goes] - p[stays]);
    into[at + 1] = p[stays + 1] + along * (p[goes + 1] - p[stays + 1]);
    into[at + 2] = p[stays + 2] + along * (p[goes + 2] - p[stays + 2]);
  }
}
