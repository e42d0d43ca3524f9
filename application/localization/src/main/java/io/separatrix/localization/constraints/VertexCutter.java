package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.swing;
import static io.separatrix.localization.constraints.RowFamily.HI;
import static io.separatrix.localization.constraints.RowFamily.LO;

import io.separatrix.localization.geometry.ClippedCube;
import java.util.Arrays;

/**
 * Cuts a cube down to the positions at which some plain rows hold, and an unknown has a value above
 * some floors and below some ceilings. It is scratch space.
 *
 * <p>Such a value exists if each floor is below each ceiling, so each pair is a plane. Few of them
 * bound the part, and they are found without listing the rest: a vertex is cut off by its highest
 * floor and its lowest ceiling. What holds at every vertex then holds on the whole part.
 */
final class VertexCutter {
  /** Past this many cuts, halving the box is cheaper. */
  private static final int MOST_CUTS = 128;

  /** A vertex that a cut has made is nearer than this to its plane, for each unit of the slopes. */
  private static final double ON_PLANE = 4 * ClippedCube.DRIFT;

  /** Stands for the ceiling in a face that is a plain row. */
  private static final int PLAIN = -1;

  /** The row that is then added to it. */
  private static final double[] ZERO = new double[HI + 1];

  /** No faces. A face is two numbers: a floor and a ceiling, or a plain row and {@link #PLAIN}. */
  static final int[] NO_FACES = {};

  /** Rows g ≤ unknown. */
  final RowFamily floors = new RowFamily();

  /** Rows g ≤ −unknown. */
  final RowFamily ceilings = new RowFamily();

  /** Rows g ≤ 0. */
  final RowFamily plain = new RowFamily();

  /** After {@link #cutOuter}, the bits of constraints that imply the others or leave nothing. */
  long needed;

  /** After it, the bits of constraints that stood for others, which were thus not looked at. */
  long hiding;

  // After it, bounds on the unknown.
  double least;
  double greatest;

  /** After it, whether every vertex was visited. */
  boolean finished;

  /** Whether both floors and ceilings are taken. */
  private boolean hasUnknown;

  /** The face of each of its cuts. */
  private int[] cuts = new int[16];

  private final double[] vertex = new double[3];

  /**
   * Leaves a part that holds every position at which the rows of some constraints hold.
   *
   * @param likely the {@link #faces} of a like part, to start with
   * @param shallowest the least depth, as a share of half the cube, that is worth a cut
   * @param mostNeeded if more constraints are needed, it may stop and call them all so
   */
  void cutOuter(ClippedCube part, long taken, int[] likely, double shallowest, int mostNeeded) {
    finished = true;
    if (!take(taken)) {
      part.empty();
      return;
    }
    part.reset();
    for (int k = 0; k < likely.length && !part.isEmpty(); k += 2) {
      if ((source(likely[k], likely[k + 1]) & ~taken) == 0) {
        cut(part, likely[k], likely[k + 1], Double.NEGATIVE_INFINITY);
      }
    }
    while (finished && part.findUnsettled(vertex)) {
      if (!cutOffVertex(part, shallowest)) {
        part.settle();
        finished = Long.bitCount(needed) <= mostNeeded;
      }
      finished &= part.cuts() < MOST_CUTS;
    }
    needed = finished ? needed : taken;
  }

  /** Returns false if one row or one pair leaves nothing. */
  private boolean take(long taken) {
    least = floors.take(taken);
    greatest = -ceilings.take(taken);
    hasUnknown = least > Double.NEGATIVE_INFINITY && greatest < Double.POSITIVE_INFINITY;
    if (least > greatest) {
      needed = source(floors.top, ceilings.top);
      return false;
    }
    double highest = plain.take(taken);
    needed = highest > 0 ? source(plain.top, PLAIN) : 0;
    hiding = floors.hiding() | ceilings.hiding() | plain.hiding();
    return highest <= 0;
  }

  /** If the vertex stays, notes the constraints that may fail at it and returns false. */
  private boolean cutOffVertex(ClippedCube part, double shallowest) {
    boolean crossed = hasUnknown && floors.visit(vertex, LO) + ceilings.visit(vertex, LO) > 0;
    if (crossed && cut(part, floors.top, ceilings.top, shallowest)) {
      return true;
    }
    long failing = plain.findFailing(vertex, LO);
    if (plain.top >= 0 && cut(part, plain.top, PLAIN, shallowest)) {
      return true;
    }
    needed |= failing;
    if (hasUnknown && floors.upper + ceilings.upper > 0) {
      needed |= floors.inConflictWith(ceilings) | ceilings.inConflictWith(floors);
    }
    return false;
  }

  /** Cuts by the lower enclosure of a face, unless that gains too little at the vertex. */
  private boolean cut(ClippedCube part, int row, int ceiling, double shallowest) {
    double[] a = ceiling == PLAIN ? plain.rows : floors.rows;
    double[] b = ceiling == PLAIN ? ZERO : ceilings.rows;
    int at = Math.max(ceiling, 0);
    double x = a[row] + b[at];
    double y = a[row + 1] + b[at + 1];
    double z = a[row + 2] + b[at + 2];
    double offset = a[row + LO] + b[at + LO];
    double depth = x * vertex[0] + y * vertex[1] + z * vertex[2] + offset;
    if (depth <= (shallowest + ON_PLANE) * (Math.abs(x) + Math.abs(y) + Math.abs(z))) {
      return false;
    }
    if (2 * part.cuts() == cuts.length) {
      cuts = Arrays.copyOf(cuts, 2 * cuts.length);
    }
    cuts[2 * part.cuts()] = row;
    cuts[2 * part.cuts() + 1] = ceiling;
    part.cutOff(x, y, z, offset);
    needed |= source(row, ceiling);
    return true;
  }

  /** Returns the faces that still bound the part of the last {@link #cutOuter}. */
  int[] faces(ClippedCube outer) {
    int[] faces = new int[2 * outer.cuts()];
    int count = 0;
    for (int cut = 0; cut < outer.cuts(); cut++) {
      if (outer.touches(cut)) {
        faces[count++] = cuts[2 * cut];
        faces[count++] = cuts[2 * cut + 1];
      }
    }
    return Arrays.copyOf(faces, count);
  }

  /** Returns the bits of the constraints that some faces come from. */
  long sources(int[] faces) {
    long bits = 0;
    for (int k = 0; k < faces.length; k += 2) {
      bits |= source(faces[k], faces[k + 1]);
    }
    return bits;
  }

  private long source(int row, int ceiling) {
    return ceiling == PLAIN ? plain.source(row) : floors.source(row) | ceilings.source(ceiling);
  }

  /**
   * After {@link #cutOuter}, widens six bounds to hold every position at which those rows may fail.
   * Plain rows tell that themselves, and only pairs need an inner part.
   */
  void widenToFailures(double[] bounds, ClippedCube spare, ClippedCube outer) {
    if (!hasUnknown) {
      plain.keep(needed | hiding);
      plain.widenToFailures(bounds);
      return;
    }
    cutInner(spare, outer);
    if (spare.isEmpty()) {
      ClippedCube.widenBeyond(ZERO, 0, 1, bounds);
    } else {
      spare.widenToCutsOff(bounds);
    }
  }

  /** After {@link #cutOuter}, leaves a part in which those rows hold. It may be empty. */
  void cutInner(ClippedCube part, ClippedCube outer) {
    // A likely face may be hidden here, and is then proved through the row that hides it.
    floors.keep(needed | hiding);
    ceilings.keep(needed | hiding);
    plain.keep(needed | hiding);
    part.reset();
    for (int cut = 0; cut < outer.cuts() && !part.isEmpty(); cut++) {
      if (outer.touches(cut)) {
        cutWithin(part, cuts[2 * cut], cuts[2 * cut + 1]);
      }
    }
    while (part.findUnsettled(vertex)) {
      if (part.cuts() >= MOST_CUTS) {
        part.empty();
      } else if (!cutByPair(part) && !cutByPlainRow(part)) {
        part.settle();
      }
    }
  }

  private boolean cutByPlainRow(ClippedCube part) {
    plain.findFailing(vertex, HI);
    boolean fails = plain.top >= 0;
    if (fails) {
      cutWithin(part, plain.top, PLAIN);
    }
    return fails;
  }

  /** Returns false if at the vertex no floor may be above the ceiling of another owner. */
  private boolean cutByPair(ClippedCube part) {
    if (!hasUnknown || floors.visit(vertex, HI) + ceilings.visit(vertex, HI) <= 0) {
      return false;
    }
    int floor = floors.top;
    int ceiling = ceilings.top;
    int owner = floors.owner(floor);
    if (owner == ceilings.owner(ceiling)) {
      int rival = floors.rivalOf(owner, ceilings.upper);
      floor = rival < 0 ? floor : rival;
      ceiling = rival < 0 ? ceilings.rivalOf(owner, floors.upper) : ceiling;
    }
    if (ceiling >= 0) {
      cutWithin(part, floor, ceiling);
    }
    return ceiling >= 0;
  }

  /** Cuts by the upper enclosure of a face, with a margin that lets the new vertices pass. */
  private void cutWithin(ClippedCube part, int row, int ceiling) {
    double[] a = ceiling == PLAIN ? plain.rows : floors.rows;
    double[] b = ceiling == PLAIN ? ZERO : ceilings.rows;
    int at = Math.max(ceiling, 0);
    double size = swing(a, row) + Math.abs(a[row + HI]) + swing(b, at) + Math.abs(b[at + HI]);
    double offset = a[row + HI] + b[at + HI] + ON_PLANE * size;
    part.cutOff(a[row] + b[at], a[row + 1] + b[at + 1], a[row + 2] + b[at + 2], offset);
  }
}
