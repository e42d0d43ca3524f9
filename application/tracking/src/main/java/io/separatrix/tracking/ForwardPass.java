package io.separatrix.tracking;

import io.separatrix.localization.Event;
import io.separatrix.paver.ReachableSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a set along the instants of a track, and deals with those at which nothing is left. */
final class ForwardPass {
  private final TrackModel model;
  private final List<TrackInstant> instants;
  private final @Nullable OutlierSearch outliers;

  /** The first instant since the last break, if it is no longer in the list. */
  private @Nullable Event forgottenStart;

  /** The caller may add to the list. */
  ForwardPass(TrackModel model, List<TrackInstant> instants) {
    this.model = model;
    this.instants = instants;
    outliers = model.findsOutliers() ? new OutlierSearch(instants) : null;
  }

  /** Finds the set of every instant from this one on, and of earlier ones if they must change. */
  void runFrom(int first) {
    int index = first;
    while (index < instants.size()) {
      index = advance(index) ? index + 1 : resolve(index);
    }
  }

  /** Puts an instant with more measurements in the place of the last one. */
  void replaceLast(TrackInstant fuller) {
    TrackInstant last = instants.set(instants.size() - 1, fuller);
    fuller.prior = last.prior;
    fuller.isolated = last.isolated;
    if (outliers != null) {
      outliers.forgiveDebtAt(last.place);
    }
  }

  /** Drops the first instant from the list. */
  void forgetFirst() {
    TrackInstant first = instants.remove(0);
    forgottenStart = first.isolated ? null : forgottenStart == null ? first.event : forgottenStart;
  }

  private boolean advance(int index) {
    TrackInstant instant = instants.get(index);
    if (instant.isolated) {
      instant.prior = model.anywhere();
    } else if (index > 0) {
      instant.prior = instants.get(index - 1).carried();
    }
    if (index > 0) {
      instant.focus = instant.focus.hull(instants.get(index - 1).focus);
    }
    if (instant.impossible || model.cancellation.isRequested()) {
      instant.found = null;
      return true;
    }
    ReachableSet found = instant.cut(instant.prior, instant.outliers());
    if (found != null) {
      instant.keep(found, false);
    }
    return found != null;
  }

  /** Allows an outlier or makes a break, and returns the instant from which to go on. */
  private int resolve(int last) {
    TrackInstant instant = instants.get(last);
    if (outliers != null
        && instant.ownOutliers < instant.feasible.mostAutoOutliers()
        && instant.blamedOutliers == 0
        && !fitsAlone(instant)) {
      instant.ownOutliers++;
      return last;
    }
    int resumed = outliers == null ? -1 : outliers.explain(last);
    if (resumed >= 0) {
      return resumed;
    }
    if (!fitsAlone(instant)) {
      instant.impossible = true;
      if (instant.endedBreak == null) {
        instant.endedBreak = new TrackBreak(instant.event, instant.event);
      }
      return last;
    }
    return breakAt(last);
  }

  /** Any instant of the stretch may be at fault, so none of them may cut another. */
  private int breakAt(int last) {
    int start = Replay.startOfPiece(instants, last, 0);
    int first = Replay.startOfConflict(instants, start, last, model.anywhere());
    Event named = instants.get(Math.max(first, start)).event;
    if (first < 0) {
      named = start == 0 && forgottenStart != null ? forgottenStart : named;
      first = Math.max(start, last - OutlierSearch.REACH);
    }
    for (TrackInstant suspect : instants.subList(first, last + 1)) {
      suspect.isolated = true;
    }
    instants.get(last).endedBreak = new TrackBreak(named, instants.get(last).event);
    return first;
  }

  private boolean fitsAlone(TrackInstant instant) {
    return instant.cut(model.anywhere(), instant.outliers()) != null;
  }
}
