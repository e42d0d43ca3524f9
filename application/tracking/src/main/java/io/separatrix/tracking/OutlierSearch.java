package io.separatrix.tracking;

import io.separatrix.paver.ReachableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds the fewest outliers that let a track go on where its set has run empty.
 *
 * <p>The fault need not lie with the last instant: a bad measurement may fit what came before it,
 * and push the set away from the good ones that follow. So each recent instant is tried in turn.
 * Where several would do, the instants to come decide, if there are any yet. Those that still tie
 * are all allowed the outliers, which covers each of the explanations.
 *
 * <p>Enough outliers explain anything, even a source that has jumped. So blame is a debt, which
 * every instant pays off a little. Once it is too great, it is taken back and the track breaks.
 */
final class OutlierSearch {
  /** The instants before the last that may be blamed, and those after it that may decide. */
  static final int REACH = 16;

  private static final double MOST_DEBT = 6;
  private static final double PAID_BY_EACH_INSTANT = 1.0 / 3;

  private final List<TrackInstant> instants;

  /** The blame that is not paid off, oldest first. */
  private final Deque<Blame> unpaid = new ArrayDeque<>();

  private double debt;
  private long paidUntil;

  /**
   * So many outliers were allowed to each of some instants, because the set ran empty at a place.
   */
  private record Blame(long place, List<TrackInstant> suspects, int outliers) {}

  /** The set that is left if one instant has the outliers. */
  private record Explanation(int suspect, ReachableSet left) {}

  OutlierSearch(List<TrackInstant> instants) {
    this.instants = instants;
  }

  /** Returns the instant from which to go on, or −1 if outliers are not to explain this. */
  int explain(int last) {
    long place = instants.get(last).place;
    if (instants.get(last).mustBreak) {
      return -1;
    }
    payUntil(place);
    int earliest = Replay.startOfPiece(instants, last, Math.max(0, last - REACH));
    int first = Replay.startOfConflict(instants, earliest, last, instants.get(earliest).prior);
    for (int outliers = 1; debt + outliers <= MOST_DEBT; outliers++) {
      List<Explanation> found = explanations(Math.max(first, earliest), last, outliers);
      if (!found.isEmpty()) {
        return blame(longestLived(found, last), outliers, place);
      }
    }
    return takeBack(last);
  }

  /** Makes sure that an instant which is searched anew is not charged twice. */
  void forgiveDebtAt(long place) {
    while (!unpaid.isEmpty() && unpaid.getLast().place == place) {
      debt -= unpaid.removeLast().outliers;
    }
  }

  private void payUntil(long place) {
    debt = Math.max(0, debt - PAID_BY_EACH_INSTANT * Math.abs(place - paidUntil));
    paidUntil = place;
    long remembered = instants.get(0).place;
    unpaid.removeIf(blame -> debt == 0 || blame.place < remembered);
    debt = unpaid.isEmpty() ? 0 : debt;
  }

  private List<Explanation> explanations(int first, int last, int outliers) {
    List<Explanation> found = new ArrayList<>();
    for (int index = first; index <= last; index++) {
      TrackInstant suspect = instants.get(index);
      int allowed = suspect.outliers() + outliers;
      if (!suspect.impossible && allowed <= suspect.feasible.mostOutliers()) {
        ReachableSet left =
            Replay.through(instants, index + 1, last, suspect.cut(suspect.prior, allowed));
        if (left != null) {
          found.add(new Explanation(index, left));
        }
      }
    }
    return found;
  }

  private List<Explanation> longestLived(List<Explanation> all, int last) {
    List<Explanation> alive = all;
    int end = Math.min(instants.size(), last + 1 + REACH);
    for (int next = last + 1; next < end && alive.size() > 1; next++) {
      List<Explanation> surviving = new ArrayList<>();
      for (Explanation explanation : alive) {
        ReachableSet left = Replay.through(instants, next, next, explanation.left);
        if (left != null) {
          surviving.add(new Explanation(explanation.suspect, left));
        }
      }
      // An instant that fits none of them has an outlier of its own, and decides nothing.
      alive = surviving.isEmpty() ? alive : surviving;
    }
    return alive;
  }

  private int blame(List<Explanation> explanations, int outliers, long place) {
    List<TrackInstant> suspects = new ArrayList<>();
    for (Explanation explanation : explanations) {
      TrackInstant suspect = instants.get(explanation.suspect);
      suspect.blamedOutliers += outliers;
      suspects.add(suspect);
    }
    unpaid.add(new Blame(place, suspects, outliers));
    debt += outliers;
    return explanations.get(0).suspect;
  }

  private int takeBack(int last) {
    long firstPlace = instants.get(0).place;
    int first = last;
    for (Blame blame : unpaid) {
      for (TrackInstant suspect : blame.suspects) {
        suspect.blamedOutliers -= blame.outliers;
        first = (int) Math.max(0, Math.min(first, suspect.place - firstPlace));
      }
    }
    unpaid.clear();
    for (TrackInstant instant : instants.subList(first, last + 1)) {
      instant.mustBreak = true;
    }
    return first;
  }
}
