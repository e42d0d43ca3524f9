package io.separatrix.localization;

import java.util.Arrays;

/**
 * Counts outliers without trying subsets: a largest matching between the early and the late units
 * of broken conditions.
 *
 * <p>At any one position, "is too early for" is a partial order on the arrivals. A matching of size
 * m links them into chains, each of which holds at most one right arrival, so at least m are wrong
 * (Dilworth). Conversely, if no matching exceeds m, then some m units touch every condition
 * (Kőnig), and the rest agree.
 */
final class Matching {
  private static final int FREE = -1;

  // The conditions of each early unit, as linked lists.
  private final int[] firstEdge;
  private final int[] nextEdge;
  private final int[] lateEnd;
  private int edges;

  private final int[] earlyPartner;
  private final boolean[] matchedEarly;
  private final boolean[] visited;
  private int size;

  Matching(int units, int capacity) {
    firstEdge = new int[units];
    nextEdge = new int[capacity];
    lateEnd = new int[capacity];
    earlyPartner = new int[units];
    matchedEarly = new boolean[units];
    visited = new boolean[units];
    Arrays.fill(firstEdge, FREE);
    Arrays.fill(earlyPartner, FREE);
  }

  void add(Condition condition) {
    lateEnd[edges] = condition.late;
    nextEdge[edges] = firstEdge[condition.early];
    firstEdge[condition.early] = edges++;
  }

  /** Returns the size of a largest matching, or limit + 1 if that is less. */
  int grow(int limit) {
    Arrays.fill(visited, false);
    for (int unit = 0; unit < firstEdge.length && size <= limit; unit++) {
      if (!matchedEarly[unit] && augment(unit)) {
        matchedEarly[unit] = true;
        size++;
        Arrays.fill(visited, false);
      }
    }
    return size;
  }

  private boolean augment(int early) {
    for (int edge = firstEdge[early]; edge != FREE; edge = nextEdge[edge]) {
      int late = lateEnd[edge];
      if (!visited[late]) {
        visited[late] = true;
        if (earlyPartner[late] == FREE || augment(earlyPartner[late])) {
          earlyPartner[late] = early;
          return true;
        }
      }
    }
    return false;
  }

  /** Returns which further conditions would enlarge the matching, which must be a largest one. */
  Slack slack() {
    return new Slack();
  }

  /** The ends that some largest matching leaves free. A condition between two such adds one. */
  final class Slack {
    private final boolean[] earlyCanBeFree = new boolean[firstEdge.length];
    private final boolean[] lateCanBeFree = new boolean[firstEdge.length];

    Slack() {
      for (int unit = 0; unit < firstEdge.length; unit++) {
        lateCanBeFree[unit] = earlyPartner[unit] == FREE;
        if (!matchedEarly[unit]) {
          release(unit);
        }
      }
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int late = 0; late < firstEdge.length; late++) {
          if (!lateCanBeFree[late] && hasOtherChoice(earlyPartner[late])) {
            lateCanBeFree[late] = true;
            changed = true;
          }
        }
      }
    }

    private void release(int early) {
      earlyCanBeFree[early] = true;
      for (int edge = firstEdge[early]; edge != FREE; edge = nextEdge[edge]) {
        int displaced = earlyPartner[lateEnd[edge]];
        if (!earlyCanBeFree[displaced]) {
          release(displaced);
        }
      }
    }

    private boolean hasOtherChoice(int early) {
      for (int edge = firstEdge[early]; edge != FREE; edge = nextEdge[edge]) {
        if (lateCanBeFree[lateEnd[edge]]) {
          return true;
        }
      }
      return false;
    }

    boolean wouldGrow(Condition condition) {
      return earlyCanBeFree[condition.early] && lateCanBeFree[condition.late];
    }
  }
}
