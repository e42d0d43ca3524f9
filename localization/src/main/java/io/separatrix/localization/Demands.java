package io.separatrix.localization;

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
 * @param needed those of the open conditions that no position can afford to break
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed, nor compared.
record Demands(Condition[] open, Condition[] broken, int outliers, Condition[] needed) {
  private static final Condition[] NONE = {};

  static Demands of(List<Condition> conditions, int outliers) {
    Condition[] open = conditions.toArray(NONE);
    return outliers == 0 ? all(open) : new Demands(open, NONE, outliers, NONE);
  }

  static Demands all(Condition[] conditions) {
    return new Demands(conditions, NONE, 0, conditions);
  }

  /** Tells whether every position meets the demands. */
  boolean areMet() {
    return outliers == 0 && open.length == 0;
  }

  /**
   * Returns the demands within a box and a range of speeds, or null if nothing there meets them.
   */
  @Nullable Demands within(Distances box, double slow, double fast) {
    Condition[] stillOpen = new Condition[open.length];
    int openCount = 0;
    Condition[] nowBroken =
        outliers == 0 ? NONE : Arrays.copyOf(broken, broken.length + open.length);
    int brokenCount = broken.length;
    for (Condition condition : open) {
      box.enclose(condition);
      if (box.least > condition.possible(slow, fast)) {
        if (outliers == 0) {
          return null;
        }
        nowBroken[brokenCount++] = condition;
      } else if (box.greatest > condition.certain(slow, fast)) {
        stillOpen[openCount++] = condition;
      }
    }
    if (outliers == 0) {
      return openCount == open.length ? this : all(Arrays.copyOf(stillOpen, openCount));
    }
    return explain(Arrays.copyOf(stillOpen, openCount), Arrays.copyOf(nowBroken, brokenCount));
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
    return restIsAffordable ? all(needed) : new Demands(open, broken, outliers, needed);
  }

  private static int culprit(Condition[] broken, int units, int outliers) {
    int[] conflicts = new int[units];
    for (Condition condition : broken) {
      if (condition.early == condition.late || ++conflicts[condition.early] > outliers) {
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
