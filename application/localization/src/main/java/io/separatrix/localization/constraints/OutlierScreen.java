package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.GREATEST;
import static io.separatrix.localization.constraints.LinearRows.HI;
import static io.separatrix.localization.constraints.LinearRows.HUGE;
import static io.separatrix.localization.constraints.LinearRows.LEAST;
import static io.separatrix.localization.constraints.LinearRows.LO;
import static io.separatrix.localization.constraints.LinearRows.ROUNDING;
import static io.separatrix.localization.constraints.LinearRows.STRIDE;
import static io.separatrix.localization.constraints.LinearRows.V;
import static io.separatrix.localization.constraints.LinearRows.X;
import static io.separatrix.localization.constraints.LinearRows.Y;
import static io.separatrix.localization.constraints.LinearRows.Z;
import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Verdict;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a hypothesis on a box by counting, without trying pairs or subsets. It is scratch space.
 *
 * <p>Each arrival gives τ a floor, g ≤ τ, and a ceiling, τ ≤ −g. The cheapest to break are always
 * the highest floors and the lowest ceilings. So k outliers suffice exactly if, for some a + b = k,
 * the floor of rank a is below the ceiling of rank b. A floor below k + 1 others cannot matter.
 */
final class OutlierScreen {
  private static final Constraint[] NONE = {};

  /** Trying choices of outliers pays once the rows' enclosures are this share of their swing. */
  private static final double USEFUL_GAP = 0.3;

  /** The widest enclosure of a face that is of use, as a share of its swing over the box. */
  private static final double MOST_BLUR = 0.5;

  /** A row for each constraint of the hypothesis that was returned last. */
  final LinearRows rows = new LinearRows();

  /** Likewise, for the constraints that are sets; null where their faces serve. */
  @Nullable Separation[] separations = {};

  /** Whether the range of speeds blurred some constraint more than the box did. */
  boolean speedsAreCoarse;

  /** Whether the box is so large that the planes tell little. */
  boolean isBlurred;

  private final Linearization field;
  private final Ranking[] least = {new Ranking(), new Ranking()};
  private final Ranking[] greatest = {new Ranking(), new Ranking()};
  private final double[] highest = new double[2];
  private final double[] common = new double[4];
  private final double[] faceRow = new double[STRIDE];
  private Constraint[] kept = NONE;
  private double earliest;
  private double latest;

  OutlierScreen(Linearization field) {
    this.field = field;
  }

  /**
   * Returns a hypothesis that the same positions of the box meet: null if none do, and one without
   * constraints if all do.
   */
  @Nullable Hypothesis narrow(Hypothesis given) {
    Hypothesis open = enclose(given);
    if (open == null) {
      return null;
    }
    int count = rows.count;
    int openEarly = 0;
    int openTotal = 0;
    for (int side = 0; side < 2; side++) {
      least[side].clear(open.total());
      greatest[side].clear(open.total());
      highest[side] = -HUGE;
    }
    speedsAreCoarse = false;
    double blur = 0;
    double loose = (LinearRows.swing(common, 0) + Math.abs(common[V])) * (1 + ROUNDING);
    double[] r = rows.values;
    for (int i = 0, at = 0; i < count; i++, at += STRIDE) {
      Constraint constraint = kept[i];
      int shift = constraint.shift;
      double sign = shift;
      double swing =
          Math.abs(r[at + X] - sign * common[X])
              + Math.abs(r[at + Y] - sign * common[Y])
              + Math.abs(r[at + Z] - sign * common[Z]);
      double drift = Math.abs(r[at + V] - sign * common[V]);
      speedsAreCoarse |= drift > 2 * (swing + r[at + HI] - r[at + LO]);
      blur += constraint.set != null ? 0 : r[at + HI] - r[at + LO] - USEFUL_GAP * swing;
      boolean breakable = open.total() > 0 && open.mayBreak(constraint);
      if (shift == 0) {
        boolean holds = r[at + HI] + swing <= 0;
        openEarly += holds ? 0 : Hypothesis.earlyCost(constraint);
        openTotal += holds ? 0 : breakable ? 1 : open.total() + 1;
        continue;
      }
      // The common part is any choice, so only the rounding of these differences counts.
      swing *= 1 + ROUNDING;
      drift *= 1 + ROUNDING;
      r[at + LEAST] = max(r[at + LO] - swing - drift, r[at + LEAST] - loose);
      r[at + GREATEST] = min(r[at + HI] + swing + drift, r[at + GREATEST] + loose);
      int side = (shift + 1) / 2;
      least[side].add(r[at + LEAST], breakable);
      greatest[side].add(r[at + HI] + swing, breakable);
      highest[side] = max(highest[side], r[at + GREATEST]);
    }
    isBlurred = blur > 0;
    // The middle speed must suit the whole box.
    if (openEarly <= open.early()
        && agree(greatest, open.early() - openEarly, open.total() - openTotal)) {
      return open.with(NONE, 0, 0);
    }
    return agree(least, open.early(), open.total()) ? prune(open) : null;
  }

  /** Fills the rows, and settles the constraints that do not involve the emission time. */
  private @Nullable Hypothesis enclose(Hypothesis given) {
    Constraint[] constraints = given.constraints();
    rows.clear(constraints.length);
    if (kept.length < constraints.length) {
      kept = new Constraint[constraints.length];
      separations = new Separation[constraints.length];
    }
    double speed = 0.5 * (given.slow() + given.fast());
    double speedRadius = field.system.knowsSpeed ? 0 : 0.5 * (given.fast() - given.slow());
    int early = given.early();
    int total = given.total();
    int arrivals = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    double v = 0;
    double[] r = rows.values;
    for (Constraint constraint : constraints) {
      int at = rows.count * STRIDE;
      Verdict verdict = fill(constraint, at, speed, speedRadius);
      if (verdict == Verdict.UNDECIDED) {
        kept[rows.count++] = constraint;
        arrivals += constraint.shift * constraint.shift;
        double shift = constraint.shift;
        x += shift * r[at + X];
        y += shift * r[at + Y];
        z += shift * r[at + Z];
        v += shift * r[at + V];
      } else if (verdict == Verdict.OUTSIDE) {
        early -= Hypothesis.earlyCost(constraint);
        if (!given.mayBreak(constraint) || --total < 0 || early < 0) {
          return null;
        }
      }
    }
    double share = 1.0 / Math.max(1, arrivals);
    common[X] = x * share;
    common[Y] = y * share;
    common[Z] = z * share;
    common[V] = v * share;
    return total == given.total() ? given : given.with(constraints, early, total);
  }

  private Verdict fill(Constraint constraint, int at, double speed, double speedRadius) {
    double[] r = rows.values;
    Constraint.OpaqueSet set = constraint.set;
    if (set != null) {
      Arrays.fill(r, at, at + STRIDE, 0);
      r[at + LO] = -HUGE;
      r[at + HI] = HUGE;
      return judge(set, constraint.faces);
    }
    field.enclose(constraint, r, at);
    TravelLength limit = constraint.limit;
    double value = limit.at(speed);
    double doubt = limit.error();
    r[at + V] = -limit.seconds() * speedRadius;
    double drift = Math.abs(r[at + V]);
    r[at + LO] -= value + doubt;
    r[at + HI] -= value - doubt;
    r[at + LEAST] -= value + doubt + drift;
    r[at + GREATEST] -= value - doubt - drift;
    if (constraint.shift != 0) {
      return Verdict.UNDECIDED;
    }
    double swing = LinearRows.swing(r, at) + drift;
    if (max(r[at + LO] - swing, r[at + LEAST]) > 0) {
      return Verdict.OUTSIDE;
    }
    return min(r[at + HI] + swing, r[at + GREATEST]) <= 0 ? Verdict.INSIDE : Verdict.UNDECIDED;
  }

  /** Asks the set itself only if it has no faces, or one that crosses the box is blurred. */
  private Verdict judge(Constraint.OpaqueSet set, Face[] faces) {
    boolean sharp = faces.length > 0;
    boolean holds = true;
    for (Face face : faces) {
      field.enclose(face, faceRow);
      double swing = LinearRows.swing(faceRow, 0);
      if (faceRow[LO] - swing > 0) {
        return Verdict.OUTSIDE;
      } else if (!(faceRow[HI] + swing <= 0)) {
        holds = false;
        sharp &= faceRow[HI] - faceRow[LO] < MOST_BLUR * swing;
      }
    }
    Separation separation = sharp ? null : field.separate(set);
    separations[rows.count] = separation;
    return separation != null ? separation.verdict() : holds ? Verdict.INSIDE : Verdict.UNDECIDED;
  }

  /** Tells whether some τ breaks few enough floors and ceilings, and finds the hull of all such. */
  private boolean agree(Ranking[] sides, int early, int total) {
    earliest = Double.POSITIVE_INFINITY;
    latest = Double.NEGATIVE_INFINITY;
    for (int floors = 0; floors <= total; floors++) {
      double floor = sides[0].get(floors);
      double ceiling = -sides[1].get(Math.min(early, total - floors));
      if (floor <= ceiling) {
        earliest = min(earliest, floor);
        latest = max(latest, ceiling);
      }
    }
    return earliest <= latest;
  }

  /** Spends outliers on what every such τ breaks, and drops what then cannot matter. */
  private Hypothesis prune(Hypothesis open) {
    double[] r = rows.values;
    int floorsSpent = least[0].countAbove(latest);
    int ceilingsSpent = least[1].countAbove(-earliest);
    int total = open.total() - floorsSpent - ceilingsSpent;
    int early = Math.min(total, open.early() - ceilingsSpent);
    double floor = least[0].get(floorsSpent + total);
    double ceiling = least[1].get(ceilingsSpent + early);
    int count = 0;
    for (int i = 0, at = 0; i < rows.count; i++, at += STRIDE) {
      int shift = kept[i].shift;
      double most = r[at + GREATEST];
      boolean matters =
          shift == 0
              || (shift < 0
                  ? r[at + LEAST] <= latest && most >= floor && most > -highest[1]
                  : r[at + LEAST] <= -earliest && most >= ceiling && most > -highest[0]);
      if (matters && count++ < i) {
        kept[count - 1] = kept[i];
        if (shift == 0) {
          separations[count - 1] = separations[i];
        }
        LinearRows.move(r, at, (count - 1) * STRIDE);
      }
    }
    rows.count = count;
    return count == open.constraints().length
        ? open
        : open.with(Arrays.copyOf(kept, count), early, total);
  }

  /** The greatest few of some values. One that may not be broken takes every rank below it too. */
  private static final class Ranking {
    private double[] values = {};
    private int last;

    void clear(int outliers) {
      values = values.length > outliers ? values : new double[outliers + 1];
      last = outliers;
      for (int rank = 0; rank <= last; rank++) {
        values[rank] = -2 * HUGE;
      }
    }

    void add(double value, boolean breakable) {
      for (int rank = last; rank >= 0 && value > values[rank]; rank--) {
        if (breakable && rank < last) {
          values[rank + 1] = values[rank];
        }
        values[rank] = value;
      }
    }

    double get(int rank) {
      return values[rank];
    }

    int countAbove(double bound) {
      int count = 0;
      while (count < last && values[count] > bound) {
        count++;
      }
      return count;
    }
  }
}
