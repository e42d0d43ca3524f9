package io.separatrix.tracking;

import io.separatrix.paver.ReachableSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs over a stretch of a track again, on trial, and leaves its instants' sets as they are. */
final class Replay {
  private Replay() {}

  /** Returns what is left of a set after the instants from first to last, or null if nothing is. */
  static @Nullable ReachableSet through(
      List<TrackInstant> instants, int first, int last, @Nullable ReachableSet start) {
    return through(instants, first, last, start, false);
  }

  private static @Nullable ReachableSet through(
      List<TrackInstant> instants,
      int first,
      int last,
      @Nullable ReachableSet start,
      boolean closely) {
    ReachableSet set = start;
    for (int index = first; index <= last && set != null; index++) {
      TrackInstant instant = instants.get(index);
      boolean refined = instant.refined;
      instant.refined |= closely;
      set = instant.impossible ? set : instant.cut(set, instant.outliers());
      instant.refined = refined;
    }
    return set;
  }

  /** Returns the first instant, from the earliest on, that no break parts from the last. */
  static int startOfPiece(List<TrackInstant> instants, int last, int earliest) {
    int start = last;
    while (start > earliest && !instants.get(start).isolated && !instants.get(start - 1).isolated) {
      start--;
    }
    return start;
  }

  /**
   * Returns a late instant from which a set runs empty by the last one, or −1 if even the earliest
   * will not do. Each try goes half as far back again, so the work is linear in the stretch found.
   */
  static int startOfConflict(
      List<TrackInstant> instants, int earliest, int last, ReachableSet start) {
    for (int back = 0; ; back += 1 + back / 2) {
      int first = Math.max(earliest, last - back);
      // Other boxes of the same size might slip through the contradiction that was found.
      if (through(instants, first, last, start, back > 1) == null) {
        return first;
      }
      if (first == earliest) {
        return -1;
      }
    }
  }
}
