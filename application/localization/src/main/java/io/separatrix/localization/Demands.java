package io.separatrix.localization;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left to ask of a position in some box: that a few outliers explain all the conditions
 * that it breaks. Each box narrows the demands of its parent.
 *
 * @param open the conditions that are neither proved nor refuted
 * @param broken the conditions that are refuted, and not yet explained by a known outlier
 * @param outliers how many more units may be outliers
 * @param spare how many more conditions can be broken for certain, whichever they are
 * @param needed those of the open conditions that no position can afford to break
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed, nor compared.
record Demands(Condition[] open, Condition[] broken, int outliers, int spare, Condition[] needed) {
  private static final Condition[] NONE = {};
  private static final int FEW = 12;

  static Demands of(List<Condition> conditions, int outliers) {
    Condition[] open = conditions.toArray(NONE);
    return outliers == 0 ? all(open) : new Demands(open, NONE, outliers, outliers, NONE);
  }

  static Demands all(Condition[] conditions) {
    return new Demands(conditions, NONE, 0, 0, conditions);
  }

  /** Tells whether every position meets the demands. */
  boolean areMet() {
    return outliers == 0 && open.length == 0;
  }

  /**
   * Returns the demands within a box and a range of speeds, or null if nothing there meets them.
   *
   * @param kept offsets in the box, which are narrowed to where the demands may be met
   */
  @Nullable Demands within(Distances planes, double slow, double fast, double[] kept) {
    return outliers == 0
        ? allWithin(planes, slow, fast, kept)
        : mostWithin(planes, slow, fast, kept);
  }

  private @Nullable Demands allWithin(Distances planes, double slow, double fast, double[] kept) {
    Condition[] stillOpen = new Condition[open.length];
    int count = 0;
    for (Condition condition : open) {
      planes.enclose(condition);
      if (planes.greatest > condition.certain(slow, fast)) {
        double limit = condition.possible(slow, fast);
        if (planes.least > limit || !planes.keepAtMost(limit, kept)) {
          return null;
        }
        stillOpen[count++] = condition;
      }
    }
    return count == open.length ? this : all(Arrays.copyOf(stillOpen, count));
  }

  private @Nullable Demands mostWithin(Distances planes, double slow, double fast, double[] kept) {
    Condition[] stillOpen = new Condition[open.length];
    int openCount = 0;
    Condition[] nowBroken = Arrays.copyOf(broken, broken.length + open.length);
    int brokenCount = broken.length;
    for (Condition condition : open) {
      planes.enclose(condition);
      if (planes.least > condition.possible(slow, fast)) {
        nowBroken[brokenCount++] = condition;
      } else if (planes.greatest > condition.certain(slow, fast)) {
        stillOpen[openCount++] = condition;
      }
    }
    Demands left =
        explain(Arrays.copyOf(stillOpen, openCount), Arrays.copyOf(nowBroken, brokenCount));
    return left != null && left.contract(planes, slow, fast, kept) ? left : null;
  }

  private boolean contract(Distances planes, double slow, double fast, double[] kept) {
    for (Condition condition : needed) {
      planes.enclose(condition);
      if (!planes.keepAtMost(condition.possible(slow, fast), kept)) {
        return false;
      }
    }
    // Each condition that is one unit's own, and broken, takes an outlier of its own.
    List<double[]> holding = new ArrayList<>();
    int own = 0;
    for (Condition condition : outliers > 0 && open.length <= FEW ? open : NONE) {
      if (condition.early == condition.late) {
        own++;
        planes.enclose(condition);
        double[] offsets = planes.offsets();
        if (planes.keepAtMost(condition.possible(slow, fast), offsets)) {
          holding.add(offsets);
        }
      }
    }
    return Plane.keepCovered(holding, own - outliers, kept);
  }

  /** Returns the part of the box in which the demands may fail at one of these speeds. */
  Box mayFail(Distances planes, double slow, double fast) {
    if (open.length > FEW) {
      return planes.box;
    }
    List<double[]> failing = new ArrayList<>(open.length);
    for (Condition condition : open) {
      planes.enclose(condition);
      double[] offsets = planes.offsets();
      if (planes.keepAtLeast(condition.certain(slow, fast), offsets)) {
        failing.add(offsets);
      }
    }
    double[] hull = planes.offsets();
    return Plane.keepCovered(failing, spare + 1, hull)
        ? planes.part(hull)
        : Box.empty(planes.box.dimension());
  }

  /** Tells whether all open conditions are needed, and so few that a closer look at them pays. */
  boolean areFew() {
    return outliers == 0 && open.length <= FEW;
  }

  /** Sets aside the units that must be outliers: those in more conflicts than can be afforded. */
  private @Nullable Demands explain(Condition[] open, Condition[] broken) {
    int units = Math.max(unitCount(open), unitCount(broken));
    int left = outliers;
    for (int unit = culprit(broken, units, left); unit >= 0; unit = culprit(broken, units, left)) {
      if (--left < 0) {
        return null;
      }
      open = without(open, unit);
      broken = without(broken, unit);
    }
    return left == 0 ? all(open) : count(open, broken, left, units);
  }

  private static @Nullable Demands count(
      Condition[] open, Condition[] broken, int outliers, int units) {
    Matching matching = new Matching(units, open.length + broken.length);
    for (Condition condition : broken) {
      matching.add(condition);
    }
    int size = matching.grow(outliers);
    if (size > outliers) {
      return null;
    }
    Condition[] needed = new Condition[open.length];
    int neededCount = 0;
    Matching.Slack slack = size == outliers ? matching.slack() : null;
    for (Condition condition : open) {
      if (slack != null && slack.wouldGrow(condition)) {
        needed[neededCount++] = condition;
      } else {
        matching.add(condition);
      }
    }
    needed = Arrays.copyOf(needed, neededCount);
    boolean restIsAffordable = matching.grow(outliers) <= outliers;
    return restIsAffordable
        ? all(needed)
        : new Demands(open, broken, outliers, outliers - size, needed);
  }

  private static int culprit(Condition[] broken, int units, int outliers) {
    for (Condition condition : broken) {
      if (condition.early == condition.late) {
        return condition.early;
      }
    }
    // Among units that agree with themselves, two conflict in at most one direction.
    int[] conflicts = new int[units];
    for (Condition condition : broken) {
      if (++conflicts[condition.early] > outliers) {
        return condition.early;
      }
      if (++conflicts[condition.late] > outliers) {
        return condition.late;
      }
    }
    return -1;
  }

  private static Condition[] without(Condition[] conditions, int unit) {
    Condition[] kept = new Condition[conditions.length];
    int count = 0;
    for (Condition condition : conditions) {
      if (!condition.involves(unit)) {
        kept[count++] = condition;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static int unitCount(Condition[] conditions) {
    int highest = -1;
    for (Condition condition : conditions) {
      highest = Math.max(highest, Math.max(condition.early, condition.late));
    }
    return highest + 1;
  }
}
