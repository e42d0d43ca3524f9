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
  static final double DRIFT = 0x1p-40;
  static final double SIDE = 1 + DRIFT;

  /** x, y and z of each vertex. */
  double[] points = new double[96];

  /** How far each vertex is beyond the plane at hand. */
  double[] excess = new double[32];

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

  /**
   * Keeps the points at which {@code (x, y, z)·point + offset ≤ 0}, and tells whether that cut
   * anything off.
   */
  public final boolean keep(double x, double y, double z, double offset) {
    double moved = offset - DRIFT * (Math.abs(x) + Math.abs(y) + Math.abs(z));
    int beyond = 0;
    for (int v = 0; v < vertices; v++) {
      excess[v] = x * points[3 * v] + y * points[3 * v + 1] + z * points[3 * v + 2] + moved;
      beyond += excess[v] > 0 ? 1 : 0;
    }
    if (beyond == vertices) {
      vertices = 0;
    } else if (beyond > 0) {
      cuts++;
      reserve(vertices + 3 * beyond);
      cut();
    }
    return beyond > 0;
  }

  /** Returns the greatest value of {@code (x, y, z)·point}, up to rounding. */
  public final double greatest(double x, double y, double z) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < vertices; v++) {
      double value = x * points[3 * v] + y * points[3 * v + 1] + z * points[3 * v + 2];
      greatest = value > greatest ? value : greatest;
    }
    return greatest;
  }

  /** Widens six bounds (low x, high x, low y, …) to hold the part. */
  public final void widen(double[] bounds) {
    for (int axis = 0; axis < 3; axis++) {
      double lo = bounds[2 * axis];
      double hi = bounds[2 * axis + 1];
      for (int i = axis; i < 3 * vertices; i += 3) {
        lo = points[i] < lo ? points[i] : lo;
        hi = points[i] > hi ? points[i] : hi;
      }
      bounds[2 * axis] = lo;
      bounds[2 * axis + 1] = hi;
    }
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

  /** Removes the vertices with a positive excess, which are some but not all. */
  abstract void cut();

  void reserve(int count) {
    if (count > excess.length) {
      excess = Arrays.copyOf(excess, 2 * count);
      points = Arrays.copyOf(points, 6 * count);
    }
  }

  /**
   * Writes the point where the plane crosses the edge from a vertex that stays to one that goes.
   */
  final void cross(int stays, int goes, double[] into, int at) {
    double along = excess[stays] / (excess[stays] - excess[goes]);
    for (int axis = 0; axis < 3; axis++) {
      double from = points[3 * stays + axis];
      into[3 * at + axis] = from + along * (points[3 * goes + axis] - from);
    }
  }
}
