package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set, within one box, as the points that satisfy enough of a few smooth inequalities. This is
 * the form in which a paver can walk along {@link SmoothSet}s and their combinations.
 *
 * <p>A point is inside if {@link #needed} of the inequalities are proved there, and outside if so
 * many are disproved that the rest are too few. Only strict comparisons count as proofs.
 *
 * @since 0.2
 */
public final class SmoothQuorum {
  private static final int MOST_INEQUALITIES = 32;
  private static final int MOST_DEPTH = 8;

  /**
   * A function below or above a level.
   *
   * @param function the function
   * @param level encloses the level
   * @param below whether the function must be below the level, and not above it
   */
  public record Inequality(SmoothFunction function, Interval level, boolean below) {}

  /**
   * A set that holds where {@code needed} of its inequalities do, of {@code least} to {@code most}.
   */
  private record Count(int needed, int least, int most) {}

  private final Box box;
  private final List<Inequality> inequalities = new ArrayList<>();
  private int needed;

  private SmoothQuorum(Box box) {
    this.box = box;
  }

  /** Returns the form of a set that is valid within the box, or null if it has none. */
  public static @Nullable SmoothQuorum of(Separator set, Box box) {
    if (!(set instanceof SmoothSet || set instanceof MonotonePart || set instanceof Composite)) {
      return null;
    }
    SmoothQuorum quorum = new SmoothQuorum(box);
    Count count = quorum.add(set, false, 0);
    if (count == null || quorum.inequalities.isEmpty()) {
      return null;
    }
    quorum.needed = count.needed;
    return quorum;
  }

  /** Returns the inequalities. The two ends of a band come one after the other. */
  public List<Inequality> inequalities() {
    return Collections.unmodifiableList(inequalities);
  }

  /** Returns how many of the inequalities must hold. */
  public int needed() {
    return needed;
  }

  private @Nullable Count add(Separator set, boolean negated, int depth) {
    if (depth > MOST_DEPTH || inequalities.size() >= MOST_INEQUALITIES) {
      return null;
    } else if (set instanceof SmoothSet smooth) {
      return addEnds(smooth, negated);
    } else if (set instanceof MonotonePart part) {
      return addEnds(part.set, negated);
    } else if (set instanceof Complement complement) {
      return add(complement.not(), !negated, depth + 1);
    } else if (set instanceof Junction junction) {
      int k = junction.union ? 1 : junction.members.length;
      return addAtLeast(k, junction.members, negated, depth + 1);
    } else if (set instanceof AtLeast relaxed) {
      return addAtLeast(relaxed.k, relaxed.members, negated, depth + 1);
    }
    boolean everywhere = set instanceof BoxSet confining && confining.set().encloses(box);
    return everywhere ? new Count(negated ? 1 : 0, 0, 0) : null;
  }

  /** The two ends of a band are never both disproved, since the lower is not above the upper. */
  private Count addEnds(SmoothSet set, boolean negated) {
    int before = inequalities.size();
    if (!set.band.lower().isEmpty()) {
      inequalities.add(new Inequality(set.function, set.band.lower(), negated));
    }
    if (!set.band.upper().isEmpty()) {
      inequalities.add(new Inequality(set.function, set.band.upper(), !negated));
    }
    int ends = inequalities.size() - before;
    return negated ? new Count(1, 0, 1) : new Count(ends, ends - 1, ends);
  }

  /**
   * Counts add up if a member that fails is one short, which an intersection can do without, and
   * one that holds has none to spare, which a union can do without.
   */
  private @Nullable Count addAtLeast(int k, Separator[] members, boolean negated, int depth) {
    int wanted = negated ? members.length - k + 1 : k;
    Count sum = new Count(wanted, 0, 0);
    for (Separator member : members) {
      Count count = add(member, negated, depth);
      if (count == null
          || (wanted < members.length && count.least < count.needed - 1)
          || (wanted > 1 && count.most > count.needed)) {
        return null;
      }
      int least = Math.min(count.least, count.needed - 1);
      int most = Math.max(count.most, count.needed);
      sum = new Count(sum.needed + count.needed - 1, sum.least + least, sum.most + most);
    }
    return sum;
  }
}
