package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An intersection or, with inside and outside exchanged, a union.
 *
 * <p>Each member gets what the earlier ones kept of the box. The specialization drops the members
 * that are proved on it.
 */
final class Junction extends Composite {
  /** A longer junction stays nested in one of its kind, or adding sets in a loop is quadratic. */
  private static final int MOST_COPIED = 64;

  final boolean union;
  final Separator[] members;

  private Junction(boolean union, Separator[] members) {
    super(members[0].dimension());
    this.union = union;
    this.members = members;
  }

  static Separator of(boolean union, List<? extends Separator> sets) {
    if (sets.isEmpty()) {
      throw new IllegalArgumentException("an intersection or a union needs at least one set");
    }
    int dimension = sets.get(0).dimension();
    List<Separator> members = new ArrayList<>(sets.size());
    for (Separator set : sets) {
      Dimensions.requireSame(dimension, set.dimension());
      if (set instanceof Junction nested
          && nested.union == union
          && nested.members.length <= MOST_COPIED) {
        Collections.addAll(members, nested.members);
      } else {
        members.add(set);
      }
    }
    return members.size() == 1
        ? members.get(0)
        : new Junction(union, members.toArray(new Separator[0]));
  }

  @Override
  Pass begin(Box box) {
    return new InTurn(box);
  }

  private Separation oriented(Box kept, Box rejected) {
    return union ? Separation.of(rejected, kept) : Separation.of(kept, rejected);
  }

  private final class InTurn extends Pass {
    private final Box box;

    /** Slot 0 is for a member that confines the others to the box they were specialized on. */
    private final Separator[] remaining = new Separator[members.length + 1];

    private int end = 1;
    private int asked;
    private @Nullable Box rejected;
    private boolean changed;
    private boolean changedOnPart;

    InTurn(Box box) {
      super(members[0], box);
      this.box = box;
    }

    @Override
    @Nullable Separation accept(Separation answer) {
      Box keeps = union ? answer.mayBeOutside() : answer.mayBeInside();
      Box rejects = union ? answer.mayBeInside() : answer.mayBeOutside();
      if (keeps.isEmpty()) {
        return oriented(keeps, box);
      }
      Separator next = answer.specializedOr(member);
      if (rejects.isEmpty() || next != member) {
        changed = true;
        changedOnPart |= !question.encloses(box);
      }
      if (!rejects.isEmpty()) {
        remaining[end++] = next;
      }
      rejected = rejected == null ? rejects : rejected.hull(rejects);
      if (++asked == members.length) {
        return specialize(oriented(keeps, rejected), keeps);
      }
      member = members[asked];
      question = keeps;
      return null;
    }

    private Separation specialize(Separation result, Box kept) {
      if (!changed || end == 1) {
        return result;
      }
      if (changedOnPart) {
        remaining[0] = union ? Separator.of(kept).not() : Separator.of(kept);
      }
      Separator[] next = Arrays.copyOfRange(remaining, changedOnPart ? 0 : 1, end);
      return result.specializedTo(next.length == 1 ? next[0] : new Junction(union, next));
    }
  }
}
