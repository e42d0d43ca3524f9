package io.separatrix.tracking;

import io.separatrix.interval.Box;
import io.separatrix.localization.Event;
import io.separatrix.paver.ReachableSet;
import java.util.ArrayList;
import java.util.List;

/** The track of one transmitter whose events are all at hand: a forward and a backward pass. */
final class WholeTrack {
  private static final int MOST_ROUNDS = 3;

  private final TrackModel model;
  private final List<TrackInstant> instants = new ArrayList<>();
  private final List<TrackOutcome> outcomes = new ArrayList<>();

  private WholeTrack(TrackModel model) {
    this.model = model;
  }

  /** Returns the events that are refused, and then the others in order of time. */
  static List<TrackOutcome> of(TrackModel model, List<Event> events) {
    WholeTrack track = new WholeTrack(model);
    track.arrange(events);
    if (!track.instants.isEmpty()) {
      track.search();
    }
    return track.outcomes;
  }

  private void arrange(List<Event> events) {
    for (Event event : events.stream().sorted(Tracker.orderOfTime()).toList()) {
      try {
        instants.add(model.instant(event, EventTimes.of(event), instants.size()));
      } catch (IllegalArgumentException reason) {
        outcomes.add(new TrackOutcome.Refused(event, reason));
      }
    }
  }

  private void search() {
    Box focus = Box.empty(model.dimension());
    for (TrackInstant instant : instants) {
      focus = focus.hull(instant.focus);
    }
    instants.get(0).focus = focus;
    ForwardPass forward = new ForwardPass(model, instants);
    int round = 1;
    do {
      forward.runFrom(0);
    } while (!runBackward(round++ < MOST_ROUNDS));
    for (int index = 0; index < instants.size(); index++) {
      TrackInstant instant = instants.get(index);
      outcomes.add(new TrackOutcome.Tracked(instant.takeBreak(), instant.fix()));
      instant.forgetSets();
    }
  }

  /**
   * The forward pass may have slipped through a contradiction that is narrower than its boxes, and
   * the set then runs empty here. This returns false if a closer look at such places is to follow.
   */
  private boolean runBackward(boolean mayRepeat) {
    boolean settled = true;
    ReachableSet later = model.anywhere();
    TrackInstant next = instants.get(instants.size() - 1);
    for (int index = instants.size() - 1; index >= 0; index--) {
      TrackInstant instant = instants.get(index);
      ReachableSet own = instant.found;
      if (instant.isolated) {
        later = model.anywhere();
      } else if (model.cancellation.isRequested()) {
        instant.incomplete = true;
      } else if (own != null) {
        ReachableSet cut = instant.cutOwn(own, later);
        if (cut != null) {
          instant.keep(cut, true);
        } else if (mayRepeat) {
          refineAround(index);
          settled = false;
        } else if (next.endedBreak == null) {
          next.endedBreak = new TrackBreak(instant.event, next.event);
        }
        later = cut == null ? model.anywhere() : cut;
        next = instant;
      }
    }
    return settled || model.cancellation.isRequested();
  }

  private void refineAround(int index) {
    int end = Math.min(instants.size(), index + OutlierSearch.REACH);
    for (TrackInstant instant : instants.subList(Math.max(0, index - OutlierSearch.REACH), end)) {
      instant.refined = true;
    }
  }
}
