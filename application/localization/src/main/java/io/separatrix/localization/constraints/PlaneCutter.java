package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.HI;
import static io.separatrix.localization.constraints.LinearRows.LO;
import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.STRIDE;
import static io.separatrix.localization.constraints.LinearRows.V;
import static io.separatrix.localization.constraints.LinearRows.X;
import static io.separatrix.localization.constraints.LinearRows.Y;
import static io.separatrix.localization.constraints.LinearRows.Z;
import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;
import static io.separatrix.localization.constraints.LinearRows.swing;

import io.separatrix.localization.geometry.ClippedCube;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a box by the constraints of a hypothesis that may not be broken. It is scratch space.
 *
 * <p>Fourier and Motzkin's elimination is exact: some τ exists if each floor is below each ceiling,
 * and likewise some speed. What is left are planes in the position alone. Their lower enclosures
 * cut out a part that holds every fit, and their upper ones a part in which everything fits.
 */
final class PlaneCutter {
  /** Past this many rows, halving the box is cheaper than cutting it. */
  private static final int MAX_ROWS = 400;

  private static final int MAX_SPEED_PAIRS = 64;

  /** A power of two above the most rows, single constraints and pairs of speeds together. */
  private static final int MAX_PLANES = 1024;

  /** Holds every position that meets the hypothesis that was cut last. */
  final ClippedCube outer;

  /** The planes that bound it. Where all their upper enclosures are at most 0, all rows hold. */
  final LinearRows planes = new LinearRows();

  private final LinearRows timeless = new LinearRows();
  private final LinearRows candidates = new LinearRows();
  private int[] order = {};

  // The speeds that are left, scaled to run from −1 to 1.
  private double slow;
  private double fast;

  /** Bits of the constraints that must stay whatever the planes say. */
  private long pinned;

  PlaneCutter(int dimension) {
    outer = ClippedCube.of(dimension);
  }

  /** Tells whether a hypothesis is a conjunction that is small enough for a cut to be exact. */
  static boolean suits(Hypothesis hypothesis) {
    int floors = 0;
    int ceilings = 0;
    for (Constraint constraint : hypothesis.constraints()) {
      floors += constraint.shift < 0 ? 1 : 0;
      ceilings += constraint.shift > 0 ? 1 : 0;
    }
    return hypothesis.total() == 0
        && hypothesis.constraints().length < Long.SIZE
        && floors * ceilings <= MAX_ROWS;
  }

  /**
   * Returns null if nothing in the box meets a hypothesis, and otherwise an equal one that may have
   * fewer constraints and speeds.
   *
   * @param exact whether it {@link #suits}; if not, only {@link #outer} is of use
   * @param shallowest the least depth, as a share of half the box, that is worth a cut
   */
  @Nullable Hypothesis cut(
      Hypothesis hypothesis, LinearRows rows, boolean exact, double shallowest) {
    outer.reset();
    pinned = 0;
    eliminateTime(hypothesis, rows, exact);
    if (!narrowSpeeds()) {
      return null;
    }
    eliminateSpeed();
    long needed = clip(shallowest) | pinned;
    if (outer.isEmpty()) {
      return null;
    }
    Constraint[] constraints = hypothesis.constraints();
    Hypothesis left = hypothesis;
    if (exact && Long.bitCount(needed) < constraints.length) {
      Constraint[] kept = new Constraint[Long.bitCount(needed)];
      for (int i = 0; needed != 0; needed &= needed - 1) {
        kept[i++] = constraints[Long.numberOfTrailingZeros(needed)];
      }
      left = left.with(kept, 0, 0);
    }
    if (slow == -1 && fast == 1) {
      return left;
    }
    double middle = 0.5 * (left.slow() + left.fast());
    double radius = 0.5 * (left.fast() - left.slow());
    return left.at(
        max(left.slow(), middle + slow * radius - 4 * Math.ulp(middle)),
        min(left.fast(), middle + fast * radius + 4 * Math.ulp(middle)));
  }

  private void eliminateTime(Hypothesis hypothesis, LinearRows rows, boolean exact) {
    Constraint[] constraints = hypothesis.constraints();
    double[] r = rows.values;
    timeless.clear(0);
    for (int i = 0, a = 0; i < constraints.length; i++, a += STRIDE) {
      Constraint first = constraints[i];
      if (first.set != null) {
        pinned |= 1L << i;
      } else if (first.shift == 0 && timeless.count < MAX_ROWS + Long.SIZE) {
        if (!hypothesis.mayBreak(first)) {
          timeless.add(r[a + X], r[a + Y], r[a + Z], r[a + V], r[a + LO], r[a + HI], 1L << i);
        }
      } else if (first.shift < 0 && exact) {
        for (int j = 0, b = 0; j < constraints.length; j++, b += STRIDE) {
          // The floor and the ceiling of one measurement are never in conflict.
          if (constraints[j].shift > 0
              && constraints[j].owner.measurement() != first.owner.measurement()) {
            addMean(r, a, 1, b, 1, (1L << i) | (1L << j), timeless);
          }
        }
      }
    }
  }

  /** Adds a weighted sum of two rows, unless it holds throughout. */
  private static void addMean(
      double[] r, int a, double weightA, int b, double weightB, long source, LinearRows to) {
    double x = weightA * r[a + X] + weightB * r[b + X];
    double y = weightA * r[a + Y] + weightB * r[b + Y];
    double z = weightA * r[a + Z] + weightB * r[b + Z];
    double v = weightA * r[a + V] + weightB * r[b + V];
    double hi = weightA * r[a + HI] + weightB * r[b + HI];
    if (hi + Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(v) > 0) {
      to.add(x, y, z, v, weightA * r[a + LO] + weightB * r[b + LO], hi, source);
    }
  }

  private boolean narrowSpeeds() {
    slow = -1;
    fast = 1;
    double[] r = timeless.values;
    for (int at = 0; at < timeless.count * STRIDE; at += STRIDE) {
      double room = swing(r, at) - r[at + LO];
      double v = r[at + V];
      if (room < -Math.abs(v)) {
        return false;
      } else if (v > 0) {
        fast = min(fast, room / v);
      } else if (v < 0) {
        slow = max(slow, room / v);
      }
    }
    return slow <= fast;
  }

  private void eliminateSpeed() {
    double[] r = timeless.values;
    long[] sources = timeless.sources;
    int count = 0;
    int rising = 0;
    int falling = 0;
    for (int i = 0, at = 0; i < timeless.count; i++, at += STRIDE) {
      double v = r[at + V];
      if (r[at + HI] + swing(r, at) + v * (v > 0 ? fast : slow) > 0) {
        if (count < i) {
          LinearRows.move(r, at, count * STRIDE);
          sources[count] = sources[i];
        }
        count++;
        rising += v > 0 ? 1 : 0;
        falling += v < 0 ? 1 : 0;
      }
    }
    // With too many pairs, the middle speed stands for all in the upper enclosures.
    boolean paired = rising * falling <= MAX_SPEED_PAIRS;
    candidates.clear(0);
    for (int i = 0, a = 0; i < count; i++, a += STRIDE) {
      double v = r[a + V];
      double best = v * (v > 0 ? slow : fast);
      double hi = r[a + HI] + (paired ? best : v * 0.5 * (slow + fast));
      candidates.add(r[a + X], r[a + Y], r[a + Z], 0, r[a + LO] + best, hi, sources[i]);
      pinned |= paired ? 0 : sources[i];
      for (int j = 0, b = 0; paired && v > 0 && j < count; j++, b += STRIDE) {
        double w = r[b + V];
        if (w < 0) {
          addMean(r, a, -w / (v - w), b, v / (v - w), sources[i] | sources[j], candidates);
        }
      }
    }
  }

  /**
   * Cuts by all planes, the deepest first, and keeps those that the others do not imply. Returns
   * the bits of their constraints.
   */
  private long clip(double shallowest) {
    double[] p = candidates.values;
    int count = candidates.count;
    order = order.length < count ? new int[2 * count] : order;
    for (int i = 0, at = 0; i < count; i++, at += STRIDE) {
      // The depth in steps of 1/1,024 comes before the index.
      double depth = p[at + LO] / (swing(p, at) + LinearRows.TINY);
      int steps = (int) (1024 * max(-2, min(-depth, 2)));
      order[i] = steps * MAX_PLANES + i;
    }
    Arrays.sort(order, 0, count);
    planes.clear(0);
    long needed = 0;
    for (int rank = 0; rank < count && !outer.isEmpty(); rank++) {
      int i = order[rank] & (MAX_PLANES - 1);
      int at = i * STRIDE;
      double swing = swing(p, at);
      double excess = outer.excess(p[at + X], p[at + Y], p[at + Z], p[at + LO]);
      if (excess > shallowest * swing) {
        outer.cutOffExcess();
      }
      if (excess + (p[at + HI] - p[at + LO]) + ClippedCube.DRIFT * swing > 0) {
        long source = candidates.sources[i];
        needed |= source;
        planes.add(p[at + X], p[at + Y], p[at + Z], 0, p[at + LO], p[at + HI], source);
      }
    }
    return needed;
  }

  /** Cuts a cube down to a part in which all rows hold. */
  void clipInner(ClippedCube inner) {
    inner.reset();
    double[] p = planes.values;
    for (int at = 0; at < planes.count * STRIDE && !inner.isEmpty(); at += STRIDE) {
      inner.keep(p[at + X], p[at + Y], p[at + Z], p[at + HI]);
    }
  }

  /** Widens six scaled bounds to hold every position at which a row may fail. */
  void widenToFailures(double[] bounds) {
    double[] p = planes.values;
    for (int at = 0; at < planes.count * STRIDE; at += STRIDE) {
      double excess = (p[at + HI] + swing(p, at)) * (1 + ROUNDING);
      for (int axis = 0; axis < 3 && excess > 0; axis++) {
        double slope = p[at + axis];
        double reach = excess < 2 * Math.abs(slope) ? excess / Math.abs(slope) : 2;
        bounds[2 * axis] = min(bounds[2 * axis], slope > 0 ? 1 - reach : -1);
        bounds[2 * axis + 1] = max(bounds[2 * axis + 1], slope > 0 ? 1 : reach - 1);
      }
    }
  }
}
