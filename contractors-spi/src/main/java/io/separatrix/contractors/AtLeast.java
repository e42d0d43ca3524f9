package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The points in at least k of m sets, for 1 &lt; k &lt; m. The others are those outside at least m
 * − k + 1 of them, so both boxes of a separation come from the same count of overlaps.
 *
 * <p>The specialization drops the members that are proved on the box, and lowers k by those proved
 * inside.
 */
final class AtLeast extends Composite {
  final int k;
  final Separator[] members;

  private AtLeast(int k, Separator[] members) {
    super(members[0].dimension());
    this.k = k;
    this.members = members;
  }

  /** Takes over the members, for k from 1 to their number. */
  static Separator of(int k, Separator[] members) {
    if (k == members.length) {
      return Separator.allOf(Arrays.asList(members));
    }
    return k == 1 ? Separator.anyOf(Arrays.asList(members)) : new AtLeast(k, members);
  }

  @Override
  Pass begin(Box box) {
    return new Count(box);
  }

  private final class Count extends Pass {
    private final Separator[] open = new Separator[members.length];
    private final Box[] insides = new Box[members.length];
    private final Box[] outsides = new Box[members.length];
    private int insideNeeded = k;
    private int outsideNeeded = members.length - k + 1;
    private int count;
    private int asked;
    private boolean changed;

    Count(Box box) {
      super(members[0], box);
    }

    @Override
    @Nullable Separation accept(Separation answer) {
      if (answer.mayBeInside().isEmpty()) {
        if (--outsideNeeded == 0) {
          return Separation.of(question, Verdict.OUTSIDE);
        }
      } else if (answer.mayBeOutside().isEmpty()) {
        if (--insideNeeded == 0) {
          return Separation.of(question, Verdict.INSIDE);
        }
      } else {
        open[count] = answer.specializedOr(member);
        insides[count] = answer.mayBeInside();
        outsides[count] = answer.mayBeOutside();
        changed |= open[count++] != member;
      }
      if (++asked == members.length) {
        return result();
      }
      member = members[asked];
      return null;
    }

    private Separation result() {
      Separation result =
          Separation.of(
              overlap(question, insides, count, insideNeeded),
              overlap(question, outsides, count, outsideNeeded));
      return (changed || count < members.length) && result.verdict() == Verdict.UNDECIDED
          ? result.specializedTo(of(insideNeeded, Arrays.copyOf(open, count)))
          : result;
    }
  }

  /**
   * Encloses the points of {@code box} that lie in at least {@code needed} of the first {@code
   * count} boxes, which it overwrites. The exact hull is NP-hard in general; counting along each
   * axis is not, and is repeated for as long as it rules boxes out.
   */
  private static Box overlap(Box box, Box[] boxes, int count, int needed) {
    Box result = box;
    int missing = needed;
    int live = count;
    for (boolean first = true; ; first = false) {
      int kept = 0;
      boolean ruledOut = false;
      for (int i = 0; i < live; i++) {
        if (boxes[i].encloses(result)) {
          missing--;
        } else if (first || boxes[i].intersects(result)) {
          boxes[kept++] = boxes[i];
        } else {
          ruledOut = true;
        }
      }
      if (missing <= 0 || !(first || ruledOut)) {
        return result;
      }
      live = kept;
      result = result.intersect(overlapOnAxes(box.dimension(), boxes, live, missing));
      if (result.isEmpty()) {
        return result;
      }
    }
  }

  private static Box overlapOnAxes(int dimension, Box[] boxes, int count, int needed) {
    double[] bounds = new double[2 * dimension];
    double[] lows = new double[count];
    double[] highs = new double[count];
    for (int axis = 0; axis < dimension; axis++) {
      for (int i = 0; i < count; i++) {
        lows[i] = boxes[i].lo(axis);
        highs[i] = boxes[i].hi(axis);
      }
      Arrays.sort(lows);
      Arrays.sort(highs);
      // A point is in enough sides iff, for some i, i + needed have begun and at most i have ended.
      int first = 0;
      int last = count - needed;
      while (first <= last && lows[first + needed - 1] > highs[first]) {
        first++;
      }
      if (first > last) {
        return Box.empty(dimension);
      }
      while (lows[last + needed - 1] > highs[last]) {
        last--;
      }
      bounds[2 * axis] = lows[first + needed - 1];
      bounds[2 * axis + 1] = highs[last];
    }
    return Box.ofBounds(bounds);
  }
}
