package io.separatrix.localization.geometry;

import java.util.Arrays;

/**
 * Measures the union of some convex parts of a cube. It is scratch space.
 *
 * <p>Each part adds what the larger ones leave of it. That rest is cut into convex pieces by their
 * planes, so no volume counts twice.
 */
public final class ConvexUnion {
  /** A plane that enters a piece by less than this does not split it. Parts often share planes. */
  private static final double GRAZE = 4 * ClippedCube.DRIFT;

  /** Bounds the share of the cube that is thus misplaced, in a layer under 6·DRIFT thick. */
  private static final double GRAZE_ERROR = 16 * ClippedCube.DRIFT;

  /** After this many splits, the pieces that are left stay in doubt. */
  private static final int MOST_SPLITS = 512;

  private final int dimension;
  private ClippedCube[] parts = {};
  private double[] shares = {};
  private int count;
  private ClippedCube[] pieces = {};
  private int splits;

  private final double[] moments = new double[3];
  private final double[] centroid = new double[3];
  private double counted;
  private double doubtful;
  private double error;

  /** Makes scratch space for 2 or 3 dimensions. */
  public ConvexUnion(int dimension) {
    this.dimension = dimension;
  }

  /** Drops all parts. */
  public void clear() {
    count = 0;
  }

  /** Returns a cube to cut, which is no part until it is {@linkplain #add added}. */
  public ClippedCube next() {
    if (count == parts.length) {
      parts = longer(parts);
      shares = Arrays.copyOf(shares, parts.length);
    }
    return parts[count];
  }

  private ClippedCube[] longer(ClippedCube[] cubes) {
    ClippedCube[] more = Arrays.copyOf(cubes, cubes.length + 1);
    more[cubes.length] = ClippedCube.of(dimension);
    return more;
  }

  /** Adds the {@link #next} cube, and returns a lower bound on its share. */
  public double add() {
    ClippedCube part = parts[count];
    if (part.isEmpty()) {
      return 0;
    }
    double share = part.share(centroid);
    int rank = count++;
    for (; rank > 0 && shares[rank - 1] < share; rank--) {
      parts[rank] = parts[rank - 1];
      shares[rank] = shares[rank - 1];
    }
    parts[rank] = part;
    shares[rank] = share;
    if (rank == 0) {
      System.arraycopy(centroid, 0, moments, 0, 3);
    }
    return share - part.shareError();
  }

  /** Measures the union, once after the last part. */
  public void measure() {
    counted = count == 0 ? 0 : shares[0];
    error = count == 0 ? 0 : parts[0].shareError();
    doubtful = 0;
    splits = 0;
    for (int axis = 0; axis < 3; axis++) {
      moments[axis] *= counted;
    }
    for (int i = 1; i < count && parts[0].cuts() > 0; i++) {
      piece(0).copy(parts[i]);
      addRest(0, 0, i);
    }
  }

  /** Bounds the union's share of the cube from below. */
  public double leastShare() {
    return counted - error;
  }

  /** Bounds it from above. */
  public double greatestShare() {
    return counted + doubtful + error;
  }

  /** Returns an estimate of a coordinate of its centroid. */
  public double centroid(int axis) {
    return counted > ClippedCube.DRIFT ? moments[axis] / counted : 0;
  }

  /** Returns the vertices of all parts, scaled and moved, each as x, y and z. */
  public double[] vertices(double[] centre, double[] scale) {
    int length = 0;
    for (int i = 0; i < count; i++) {
      length += 3 * parts[i].vertices;
    }
    double[] all = new double[length];
    for (int i = 0, at = 0; i < count; at += 3 * parts[i++].vertices) {
      parts[i].writeVertices(centre, scale, all, at);
    }
    return all;
  }

  private ClippedCube piece(int depth) {
    if (depth == pieces.length) {
      pieces = longer(pieces);
    }
    return pieces[depth];
  }

  /** Counts what the parts from {@code first} up to {@code end} leave of a piece. */
  private void addRest(int depth, int first, int end) {
    ClippedCube piece = pieces[depth];
    int met = first;
    while (met < end && !meets(piece, parts[met])) {
      met++;
    }
    if (met == end
        || splits >= MOST_SPLITS
        || piece.cuts() + parts[met].cuts() > ClippedCube.MOST_CUTS) {
      count(piece, met == end);
      return;
    }
    double[] p = parts[met].planes;
    for (int at = 0; at < 4 * parts[met].cuts() && !piece.isEmpty(); at += 4) {
      error += GRAZE_ERROR;
      if (piece.goesBeyond(p[at], p[at + 1], p[at + 2], p[at + 3], GRAZE)) {
        splits++;
        ClippedCube beyond = piece(depth + 1);
        beyond.copy(piece);
        beyond.cutOff(-p[at], -p[at + 1], -p[at + 2], -p[at + 3]);
        piece.cutOff(p[at], p[at + 1], p[at + 2], p[at + 3]);
        addRest(depth + 1, met + 1, end);
      }
    }
  }

  /** Returns false if one plane parts the two. */
  private boolean meets(ClippedCube piece, ClippedCube part) {
    double[] p = part.planes;
    for (int at = 0; at < 4 * part.cuts(); at += 4) {
      if (!piece.goesBeyond(-p[at], -p[at + 1], -p[at + 2], -p[at + 3], GRAZE)) {
        error += GRAZE_ERROR;
        return false;
      }
    }
    return true;
  }

  private void count(ClippedCube piece, boolean isApart) {
    double share = piece.share(centroid);
    error += piece.shareError();
    if (isApart) {
      counted += share;
      for (int axis = 0; axis < 3; axis++) {
        moments[axis] += share * centroid[axis];
      }
    } else {
      doubtful += share;
    }
  }
}
