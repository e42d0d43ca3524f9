package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * An intersection or, with inside and outside exchanged, a union.
 *
 * <p>Each member gets what the earlier ones kept of the box. The specialization drops the members
 * that are proved on it.
 */
final class Junction implements Separator {
  private final boolean union;
  private final Separator[] members;
  private final int dimension;

  private Junction(boolean union, Separator[] members, int dimension) {
    this.union = union;
    this.members = members;
    this.dimension = dimension;
  }

  static Separator of(boolean union, List<? extends Separator> sets) {
    if (sets.isEmpty()) {
      throw new IllegalArgumentException("an intersection or a union needs at least one set");
    }
    int dimension = sets.get(0).dimension();
    List<Separator> members = new ArrayList<>(sets.size());
    for (Separator set : sets) {
      Dimensions.requireSame(dimension, set.dimension());
      if (set instanceof Junction nested && nested.union == union) {
        Collections.addAll(members, nested.members);
      } else {
        members.add(set);
      }
    }
    return members.size() == 1
        ? members.get(0)
        : new Junction(union, members.toArray(new Separator[0]), dimension);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Separation separate(Box box) {
    Box kept = box;
    Box rejected = Box.empty(dimension);
    // Slot 0 is for the member that confines the others to the box on which they were specialized.
    Separator[] remaining = new Separator[members.length + 1];
    int end = 1;
    boolean changed = false;
    boolean changedOnPart = false;
    for (Separator member : members) {
      Separation separation = member.separate(kept);
      Box keeps = union ? separation.mayBeOutside() : separation.mayBeInside();
      Box rejects = union ? separation.mayBeInside() : separation.mayBeOutside();
      if (keeps.isEmpty()) {
        return oriented(keeps, box);
      }
      Separator next = separation.specializedOr(member);
      if (rejects.isEmpty() || next != member) {
        changed = true;
        changedOnPart |= !kept.encloses(box);
      }
      if (!rejects.isEmpty()) {
        remaining[end++] = next;
        rejected = rejected.hull(rejects);
      }
      kept = keeps;
    }
    Separation result = oriented(kept, rejected);
    if (!changed || end == 1) {
      return result;
    }
    if (changedOnPart) {
      remaining[0] = union ? Separator.of(kept).not() : Separator.of(kept);
    }
    Separator[] next = Arrays.copyOfRange(remaining, changedOnPart ? 0 : 1, end);
    return result.specializedTo(next.length == 1 ? next[0] : new Junction(union, next, dimension));
  }

  private Separation oriented(Box kept, Box rejected) {
    return union ? Separation.of(rejected, kept) : Separation.of(kept, rejected);
  }
}
