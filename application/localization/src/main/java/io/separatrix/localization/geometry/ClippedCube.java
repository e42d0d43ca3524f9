package io.separatrix.localization.geometry;

import java.util.Arrays;

/**
 * What planes leave of the square or the cube [−1, 1]ⁿ. An instance is scratch space.
 *
 * <p>The arithmetic rounds to nearest, and the results are proved all the same. The boundary is
 * kept as a closed curve or surface whose links depend on signs alone, so rounding cannot tear it.
 * A new vertex lies between two old ones up to 4 roundings of 2⁻⁵³, and on the cutting plane up to
 * 12. After {@link #MOST_CUTS} cuts, each face is thus within 2⁻⁴¹ of its plane. The cube and all
 * planes are first moved outward by {@link #DRIFT}, so no face ever passes over a point of the
 * exact part: the boundary winds once around it, and it is in the convex hull of the vertices. The
 * volume errs only in the layers along the planes, which {@link #shareError} bounds.
 */
public abstract class ClippedCube {
  /** How far the planes are moved, for each unit of their slopes. */
  public static final double DRIFT = 0x1p-40;

  static final int MOST_CUTS = 1000;
  static final double SIDE = 1 + DRIFT;

  static final int EXCESS = 3;

  /** For each vertex: x, y, z and how far it is beyond the plane at hand. */
  double[] points;

  /** For each vertex, whether it has been {@linkplain #settle settled}. */
  boolean[] settled;

  int vertices;

  /** For each cut: x, y, z and the offset. */
  double[] planes = new double[32];

  private int cuts;

  /** All the vertices before this one are settled. */
  private int cursor;

  /** How many times as many vertices there may be in the course of a cut. */
  private final int growth;

  ClippedCube(int growth) {
    this.growth = growth;
    points = new double[32 * growth];
    settled = new boolean[8 * growth];
  }

  /** Returns scratch space for 2 or 3 dimensions. */
  public static ClippedCube of(int dimension) {
    return dimension == 2 ? new ClippedSquare() : new ClippedSolid();
  }

  /** Starts again from the whole cube. */
  public final void reset() {
    cuts = 0;
    cursor = 0;
    restore();
    for (int v = 0; v < 8; v++) {
      settled[v] = false;
    }
  }

  /** Leaves nothing. */
  public final void empty() {
    vertices = 0;
  }

  /** Tells whether nothing is left. */
  public final boolean isEmpty() {
    return vertices == 0;
  }

  /** Returns the number of cuts so far. */
  public final int cuts() {
    return cuts;
  }

  /** Writes x, y and z of a vertex that is not settled, or returns false if there is none. */
  public final boolean findUnsettled(double[] vertex) {
    while (cursor < vertices && settled[cursor]) {
      cursor++;
    }
    if (cursor >= vertices) {
      return false;
    }
    vertex[0] = points[4 * cursor];
    vertex[1] = points[4 * cursor + 1];
    vertex[2] = points[4 * cursor + 2];
    return true;
  }

  /** Marks the vertex that was found last, so that it is not found again. */
  public final void settle() {
    settled[cursor++] = true;
  }

  /** Keeps the points at which {@code (x, y, z)·point + offset ≤ 0}. */
  public final void keep(double x, double y, double z, double offset) {
    if (goesBeyond(x, y, z, offset, DRIFT)) {
      cutOff(x, y, z, offset);
    }
  }

  /** Tells whether a vertex is beyond a plane by more than a margin for each unit of its slopes. */
  final boolean goesBeyond(double x, double y, double z, double offset, double margin) {
    double moved = offset - margin * (Math.abs(x) + Math.abs(y) + Math.abs(z));
    double[] p = points;
    for (int at = 0, end = 4 * vertices; at < end; at += 4) {
      if ((x * p[at] + y * p[at + 1]) + (z * p[at + 2] + moved) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a cut, counted from 0, may still bound the part. */
  public final boolean touches(int cut) {
    int at = 4 * cut;
    return goesBeyond(planes[at], planes[at + 1], planes[at + 2], planes[at + 3], -DRIFT);
  }

  /** Does what {@link #keep} does, for a plane that is expected to cut. */
  public final void cutOff(double x, double y, double z, double offset) {
    if (4 * cuts == planes.length) {
      planes = Arrays.copyOf(planes, 8 * cuts);
    }
    planes[4 * cuts] = x;
    planes[4 * cuts + 1] = y;
    planes[4 * cuts + 2] = z;
    planes[4 * cuts++ + 3] = offset;
    reserve(vertices);
    cursor = 0;
    cut(x, y, z, offset - DRIFT * (Math.abs(x) + Math.abs(y) + Math.abs(z)));
  }

  /** Makes room for a cut of a part with so many vertices. */
  private void reserve(int count) {
    if (growth * count > settled.length) {
      points = Arrays.copyOf(points, 8 * growth * count);
      settled = Arrays.copyOf(settled, 2 * growth * count);
      grow();
    }
  }

  /** Becomes the same part as another, but for which vertices are settled. */
  void copy(ClippedCube other) {
    reserve(other.vertices);
    vertices = other.vertices;
    cuts = other.cuts;
    planes = planes.length < other.planes.length ? new double[other.planes.length] : planes;
    System.arraycopy(other.points, 0, points, 0, 4 * vertices);
    System.arraycopy(other.planes, 0, planes, 0, 4 * cuts);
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

  /** Widens six bounds to hold all that the cuts took off. */
  public final void widenToCutsOff(double[] bounds) {
    for (int at = 0; at < 4 * cuts; at += 4) {
      widenBeyond(planes, at, planes[at + 3], bounds);
    }
  }

  /**
   * Widens six bounds to hold what of the cube is beyond a plane, whose slopes start at an index.
   * The drift covers the few roundings.
   */
  public static void widenBeyond(double[] slopes, int at, double offset, double[] bounds) {
    double swing = Math.abs(slopes[at]) + Math.abs(slopes[at + 1]) + Math.abs(slopes[at + 2]);
    double excess = offset + swing + DRIFT * swing;
    for (int axis = 0, k = 0; axis < 3 && excess > 0; axis++, k += 2) {
      double slope = slopes[at + axis];
      double reach = excess < 2 * Math.abs(slope) ? excess / Math.abs(slope) : 2;
      double lo = slope > 0 ? 1 - reach : -1;
      double hi = slope > 0 ? 1 : reach - 1;
      bounds[k] = lo < bounds[k] ? lo : bounds[k];
      bounds[k + 1] = hi > bounds[k + 1] ? hi : bounds[k + 1];
    }
  }

  /** Writes the vertices from an index on, scaled and moved, each as x, y and z. */
  final void writeVertices(double[] centre, double[] scale, double[] all, int first) {
    for (int v = 0, at = first; v < vertices; v++, at += 3) {
      all[at] = centre[0] + scale[0] * points[4 * v];
      all[at + 1] = centre[1] + scale[1] * points[4 * v + 1];
      all[at + 2] = this instanceof ClippedSolid ? centre[2] + scale[2] * points[4 * v + 2] : 0;
    }
  }

  /** Returns the part's share of the cube, and writes an estimate of its centroid. */
  public abstract double share(double[] centroid);

  /** Tells whether the planes are proved to leave some volume. */
  public final boolean hasVolume() {
    return share(new double[3]) > shareError();
  }

  /**
   * Bounds the error of {@link #share}. The layer along a plane is under 3·DRIFT thick and has an
   * area below the cube's volume, and the boundary winds around a point less often than it has
   * triangles, of which there are under two for each vertex. That leaves 10·DRIFT for rounding.
   */
  public final double shareError() {
    return 16 * DRIFT * (cuts + 6) * (vertices + 1);
  }

  abstract void restore();

  /** Follows the growth of the {@link #points}. */
  abstract void grow();

  /** Removes the vertices that are beyond a plane. There is room for their growth. */
  abstract void cut(double x, double y, double z, double offset);

  /** Writes where the plane crosses the edge from the vertex at one index to that at another. */
  final void cross(int stays, int goes, double[] into, int at) {
    double[] p = points;
    double along = p[stays + EXCESS] / (p[stays + EXCESS] - p[goes + EXCESS]);
    into[at] = p[stays] + along * (p[goes] - p[stays]);
    into[at + 1] = p[stays + 1] + along * (p[goes + 1] - p[stays + 1]);
    into[at + 2] = p[stays + 2] + along * (p[goes + 2] - p[stays + 2]);
  }
}
