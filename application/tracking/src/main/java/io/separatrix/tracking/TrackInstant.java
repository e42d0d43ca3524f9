package io.separatrix.tracking;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.EmissionTime;
import io.separatrix.localization.Event;
import io.separatrix.localization.FeasibleSet;
import io.separatrix.localization.Fix;
import io.separatrix.paver.CoverDetail;
import io.separatrix.paver.Paving;
import io.separatrix.paver.ReachableSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One event of a track: how it cuts a reachable set, and what the passes have made of it. */
final class TrackInstant {
  /** No coordinate is greater, so a set that is not bounded is followed out to here. */
  private static final Interval HORIZON = Interval.of(-1e12, 1e12);

  /** A set so many times wider than the focus is covered more coarsely far from it. */
  private static final double VAST = 16;

  /** A set so many times wider than the focus is as good as unbounded. */
  private static final double OPEN = 256;

  private static final int MOST_CUTS = 3;

  final Event event;
  final EventTimes times;
  final FeasibleSet feasible;

  /** The number of instants before it in its track. */
  final long place;

  /** Holds the surroundings of the track's sensors. */
  Box focus;

  /** The outliers that were asked for, or that the event needs by itself. */
  int ownOutliers;

  /** The further outliers that the track blames on it. */
  int blamedOutliers;

  /** Whether it lies in a break, so that nothing is carried to it, from it or across it. */
  boolean isolated;

  /** Whether outliers have been ruled out as the reason for a set that runs empty here. */
  boolean mustBreak;

  /** Whether no position fits it, even by itself. */
  boolean impossible;

  /** Whether it is covered more finely than usual, to settle a doubt. */
  boolean refined;

  /** Whether a limit has left its set coarse, or kept later instants from cutting it. */
  boolean incomplete;

  /** What the instants before it allow. */
  ReachableSet prior;

  /** Its own set, or null if it is impossible or was never searched. */
  @Nullable ReachableSet found;

  /** The break that ends here, until it is reported. */
  @Nullable TrackBreak endedBreak;

  private final TrackModel model;
  private double foundEps;

  TrackInstant(TrackModel model, Event event, EventTimes times, long place, FeasibleSet feasible) {
    this.model = model;
    this.event = event;
    this.times = times;
    this.feasible = feasible;
    this.place = place;
    ownOutliers = model.allowedOutliers();
    focus = feasible.defaultFrame();
    prior = model.anywhere();
  }

  int outliers() {
    return ownOutliers + blamedOutliers;
  }

  /** Returns what this instant hands on to the next. */
  ReachableSet carried() {
    return isolated ? model.anywhere() : found == null ? prior : found;
  }

  /** Returns the part of a set that fits this instant, or null if there is none. */
  @Nullable ReachableSet cut(ReachableSet reachable, int outliers) {
    Box horizon = Box.of(Collections.nCopies(model.dimension(), HORIZON));
    Box frame = feasible.allowed().intersect(horizon);
    return cut(reachable, outliers, feasible.separator(outliers), frame);
  }

  /** Returns the part of its own set that a later one can reach, or null if there is none. */
  @Nullable ReachableSet cutOwn(ReachableSet own, ReachableSet later) {
    Box hull = own.hull();
    if (own.coarseness() <= 1 && !isWiderThanFocus(hull, VAST)) {
      ReachableSet cut = later.cut(own, model.detail(eps()));
      hull = cut.hull();
      if (cut.regionCount() < 2) {
        return hull.isEmpty() ? null : cut.withTime(timeWithin(hull, outliers()));
      }
    }
    // What is left of a large set deserves finer boxes than that set could afford, and a second
    // region may be no more than the overhang of the boxes. Both need the measurements again.
    Separator earlier = prior.at(timeWithin(hull, outliers()));
    return cut(later, outliers(), feasible.separator(outliers()).and(earlier), hull);
  }

  private @Nullable ReachableSet cut(
      ReachableSet reachable, int outliers, Separator set, Box within) {
    Box frame = narrowed(within, reachable, outliers);
    if (isWiderThanFocus(frame, VAST) && feasible.isBounded(outliers)) {
      Box own = feasible.frame(outliers);
      focus = focus.hull(own);
      frame = narrowed(frame.intersect(own), reachable, outliers);
    }
    for (int cuts = 1; !frame.isEmpty(); cuts++) {
      boolean vast = isWiderThanFocus(frame, VAST);
      CoverDetail detail = vast ? model.detail(eps()).focusedOn(focus) : model.detail(eps());
      Interval time = timeWithin(frame, outliers);
      ReachableSet cut = reachable.cut(time, set, frame, detail);
      frame = cut.hull();
      if (!frame.isEmpty()) {
        Interval narrower = timeWithin(frame, outliers);
        boolean grewTooFar =
            model.maxSpeed * (time.width() - narrower.width()) > eps() * cut.coarseness()
                && reachable.hull().isBounded();
        boolean again = vast ? !isWiderThanFocus(frame, VAST) : grewTooFar && cuts < MOST_CUTS;
        if (!again || cut.wasCancelled()) {
          return cut.withTime(narrower);
        }
      }
    }
    return null;
  }

  /** A smaller frame bounds an emission time better, which in turn lets the set grow less. */
  private Box narrowed(Box within, ReachableSet reachable, int outliers) {
    Box frame = within;
    while (!frame.isEmpty()) {
      double width = frame.maxWidth();
      frame = frame.intersect(reachable.hullAt(timeWithin(frame, outliers)));
      if (!times.areArrivals() || !(frame.maxWidth() < 0.9 * width)) {
        break;
      }
    }
    return frame;
  }

  /** Encloses the seconds from the track's epoch to this instant, for a source in a box. */
  private Interval timeWithin(Box box, int outliers) {
    if (!times.areArrivals()) {
      return Interval.of(times.median().subtract(model.epoch()));
    }
    EmissionTime time = feasible.emissionTime(List.of(box), outliers).orElseThrow();
    return Interval.of(time.earliest().subtract(model.epoch()))
        .hull(Interval.of(time.latest().subtract(model.epoch())));
  }

  private boolean isWiderThanFocus(Box box, double factor) {
    return !box.isEmpty() && box.maxWidth() > factor * focus.maxWidth();
  }

  private double eps() {
    return model.eps(event, feasible, focus) / (!refined ? 1 : model.dimension() == 2 ? 8 : 3);
  }

  /** Makes a set its own. */
  void keep(ReachableSet set, boolean backward) {
    // A backward cut leaves a part of the forward boxes as they were.
    double earlier = backward && found != null ? Math.min(1, found.coarseness()) : 0;
    foundEps = eps() * Math.max(set.coarseness(), earlier);
    found = set;
    incomplete |= set.wasCancelled() || (set.coarseness() > 1 && model.isLimitedByUser());
  }

  /** Returns the break that ends here, if there is one that was not taken yet. */
  List<TrackBreak> takeBreak() {
    TrackBreak taken = endedBreak;
    endedBreak = null;
    return taken == null ? List.of() : List.of(taken);
  }

  /** Frees the memory of its boxes. */
  void forgetSets() {
    prior = model.anywhere();
    found = null;
  }

  Fix fix() {
    ReachableSet set = found;
    if (set == null) {
      return model.locate(event);
    }
    Box hull = set.hull();
    boolean open = isWiderThanFocus(hull, OPEN) || nearsHorizon(hull);
    Box frame = open ? focus : grown(hull, foundEps + hull.maxWidth() / 4);
    Paving paving = set.paving(frame.intersect(feasible.allowed()), !incomplete);
    return feasible.fix(paving, outliers(), foundEps, open);
  }

  private static boolean nearsHorizon(Box hull) {
    for (double bound : hull.bounds()) {
      if (Math.abs(bound) >= HORIZON.hi()) {
        return true;
      }
    }
    return false;
  }

  private static Box grown(Box box, double margin) {
    Box grown = box;
    for (int axis = 0; axis < box.dimension(); axis++) {
      grown = grown.with(axis, box.get(axis).add(Interval.of(-margin, margin)));
    }
    return grown;
  }
}
