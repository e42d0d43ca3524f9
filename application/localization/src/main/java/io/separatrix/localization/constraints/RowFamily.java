package io.separatrix.localization.constraints;

import io.separatrix.localization.geometry.ClippedCube;
import java.util.Arrays;

/**
 * Rows of which only the highest matters at any position, such as the floors of one unknown. Each
 * has its g in {@code [LO, HI] + (x, y, z)·t}. It is scratch space.
 */
final class RowFamily {
  static final int LO = 3;
  static final int HI = 4;

  /** Bounds on g over the whole cube. */
  private static final int LEAST = 5;

  private static final int GREATEST = 6;

  /** The upper enclosure at the point that was visited last. */
  private static final int UPPER = 7;

  private static final int SHIFT = 3;
  private static final int STRIDE = 1 << SHIFT;

  /** A row goes by the index of its x in here. */
  double[] rows = {};

  /** The highest row, and the one whose upper enclosure is highest, at the last point. */
  int top;

  private int upperTop;

  /** That upper enclosure. */
  double upper;

  private long[] sources = {};
  private int[] owners = {};
  private int count;
  private int[] taken = {};
  private int takenCount;
  private int wanted;

  /** Drops all rows, and expects about so many. */
  void clear(int expected) {
    count = 0;
    if (expected > sources.length) {
      grow(expected);
    }
  }

  /**
   * Adds a row.
   *
   * @param source a bit for each constraint that it comes from
   * @param owner the same for a floor and a ceiling only if they are never in conflict
   */
  void add(double x, double y, double z, double lo, double hi, long source, int owner) {
    if (count == sources.length) {
      grow(2 * count + 4);
    }
    double swing = Math.abs(x) + Math.abs(y) + Math.abs(z);
    int at = count * STRIDE;
    rows[at] = x;
    rows[at + 1] = y;
    rows[at + 2] = z;
    rows[at + LO] = lo;
    rows[at + HI] = hi;
    rows[at + LEAST] = lo - swing;
    rows[at + GREATEST] = hi + swing;
    sources[count] = source;
    owners[count++] = owner;
  }

  private void grow(int capacity) {
    rows = Arrays.copyOf(rows, capacity * STRIDE);
    sources = Arrays.copyOf(sources, capacity);
    owners = Arrays.copyOf(owners, capacity);
    taken = new int[capacity];
  }

  long source(int row) {
    return sources[row >> SHIFT];
  }

  int owner(int row) {
    return owners[row >> SHIFT];
  }

  /**
   * Takes the rows that come from some constraints alone. Returns a bound that the highest of them
   * is above throughout the cube, and makes the row that proves it the {@link #top}.
   */
  double take(long constraints) {
    double[] r = rows;
    double bound = Double.NEGATIVE_INFINITY;
    int kept = 0;
    wanted = 0;
    for (int i = 0, at = 0; i < count; i++, at += STRIDE) {
      if ((sources[i] & ~constraints) != 0) {
        continue;
      }
      wanted++;
      if (r[at + GREATEST] >= bound) {
        taken[kept++] = at;
        if (r[at + LEAST] > bound) {
          bound = r[at + LEAST];
          top = at;
        }
      }
    }
    takenCount = kept;
    if (kept > 2) {
      dropThoseBelow(top);
    }
    return bound;
  }

  /** Right after {@link #take}, returns the source of the top if it stands for rows left out. */
  long hiding() {
    return takenCount < wanted ? source(top) : 0;
  }

  /** Drops the rows that one row is above throughout the cube, as it then stands for them. */
  private void dropThoseBelow(int row) {
    double[] r = rows;
    double x = r[row];
    double y = r[row + 1];
    double z = r[row + 2];
    double lo = r[row + LO];
    int kept = 0;
    for (int i = 0; i < takenCount; i++) {
      int at = taken[i];
      double swing = Math.abs(r[at] - x) + Math.abs(r[at + 1] - y) + Math.abs(r[at + 2] - z);
      taken[kept] = at;
      kept += r[at + HI] + swing >= lo ? 1 : 0;
    }
    takenCount = kept;
  }

  /** Of the rows that are taken, keeps those that come from some constraints alone. */
  void keep(long constraints) {
    int kept = 0;
    for (int i = 0; i < takenCount; i++) {
      taken[kept] = taken[i];
      kept += (source(taken[i]) & ~constraints) == 0 ? 1 : 0;
    }
    takenCount = kept;
    top = kept == 0 ? 0 : taken[0];
  }

  /** Widens six bounds to hold every point at which a row that is taken may be above 0. */
  void widenToFailures(double[] bounds) {
    for (int i = 0; i < takenCount; i++) {
      ClippedCube.widenBeyond(rows, taken[i], rows[taken[i] + HI], bounds);
    }
  }

  /** Returns the greatest enclosure at a point, at the end {@link #LO} or {@link #HI}. */
  double visit(double[] point, int end) {
    double x = point[0];
    double y = point[1];
    double z = point[2];
    double[] r = rows;
    upper = Double.NEGATIVE_INFINITY;
    if (takenCount == 0) {
      return upper;
    }
    // The last top is a good start, which spares branches that cannot be foreseen.
    double greatest = x * r[top] + y * r[top + 1] + z * r[top + 2];
    upper = greatest + r[top + HI];
    upperTop = top;
    greatest += r[top + end];
    for (int i = 0; i < takenCount; i++) {
      int at = taken[i];
      double linear = x * r[at] + y * r[at + 1] + z * r[at + 2];
      double hi = linear + r[at + HI];
      r[at + UPPER] = hi;
      if (hi > greatest) {
        if (hi > upper) {
          upper = hi;
          upperTop = at;
        }
        if (linear + r[at + end] > greatest) {
          greatest = linear + r[at + end];
          top = at;
        }
      }
    }
    return greatest;
  }

  /**
   * Visits a point for rows that must be at most 0. Returns the sources of those that may not be,
   * and makes the {@link #top} the one whose enclosure at an end is most above 0, or −1 if none is.
   */
  long findFailing(double[] point, int end) {
    double x = point[0];
    double y = point[1];
    double z = point[2];
    double[] r = rows;
    long bits = 0;
    double greatest = 0;
    int highest = -1;
    for (int i = 0; i < takenCount; i++) {
      int at = taken[i];
      double linear = x * r[at] + y * r[at + 1] + z * r[at + 2];
      if (linear + r[at + HI] > 0) {
        bits |= source(at);
        if (linear + r[at + end] > greatest) {
          greatest = linear + r[at + end];
          highest = at;
        }
      }
    }
    top = highest;
    return bits;
  }

  /** Returns the sources of the rows that may, at the last point, conflict with another family. */
  long inConflictWith(RowFamily other) {
    long bits = 0;
    double level = -other.upper;
    int rivalsOwner = other.owner(other.upperTop);
    for (int i = 0; i < takenCount; i++) {
      int at = taken[i];
      if (rows[at + UPPER] > level
          && (owner(at) != rivalsOwner || other.rivalOf(rivalsOwner, rows[at + UPPER]) >= 0)) {
        bits |= source(at);
      }
    }
    return bits;
  }

  /** Returns the row of another owner that may be most in conflict with a value, or −1. */
  int rivalOf(int owner, double value) {
    int rival = -1;
    double level = -value;
    for (int i = 0; i < takenCount; i++) {
      int at = taken[i];
      if (rows[at + UPPER] > level && owner(at) != owner) {
        level = rows[at + UPPER];
        rival = at;
      }
    }
    return rival;
  }
}
