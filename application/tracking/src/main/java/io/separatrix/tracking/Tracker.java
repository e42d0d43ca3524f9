package io.separatrix.tracking;

import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Totals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Finds, for each instant, the positions on every path that fits all measurements and never exceeds
 * a top speed. It is immutable and safe to share.
 *
 * <pre>{@code
 * Track track = Tracker.of(Locator.withError(ErrorBound.metres(2)), 1.5).track(events);
 * }</pre>
 *
 * <p>An instant is an event with arrivals, which is at their emission, or else with a {@linkplain
 * Event#time time}. The events of one {@linkplain Event#transmitter transmitter} make one track, as
 * do those without any. Error bounds, outliers, frames, eps, threads and limits are the locator's.
 * The regions of a fix have undecided boxes only, so the lower bound on their volume is 0.
 *
 * @since 0.2
 */
public final class Tracker {
  private final Locator locator;
  private final double maxSpeed;
  private final boolean pastOnly;

  private Tracker(Locator locator, double maxSpeed, boolean pastOnly) {
    this.locator = Objects.requireNonNull(locator);
    this.maxSpeed = maxSpeed;
    this.pastOnly = pastOnly;
  }

  /**
   * Returns a tracker for sources that move at most this many metres in a second.
   *
   * @throws IllegalArgumentException unless the speed is finite and not negative
   */
  public static Tracker of(Locator locator, double maxSpeed) {
    if (!(maxSpeed >= 0 && maxSpeed < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the top speed must be finite and at least 0, but is " + maxSpeed);
    }
    return new Tracker(locator, maxSpeed, false);
  }

  /** Returns a tracker that uses no later measurement for an instant, and so streams its input. */
  public Tracker pastOnly() {
    return new Tracker(locator, maxSpeed, true);
  }

  /**
   * Tracks some events, and keeps all results.
   *
   * @throws IllegalArgumentException naming an event that is refused
   */
  public Track track(Iterable<Event> events) {
    List<Fix> fixes = new ArrayList<>();
    List<TrackBreak> breaks = new ArrayList<>();
    trackAll(
        events.iterator(),
        fixes::add,
        breaks::add,
        (event, reason) -> {
          throw reason;
        });
    return new Track(fixes, breaks);
  }

  /**
   * Tracks the transmitters in parallel, and gives each event a fix or refuses it. The iterator and
   * the consumers are used on the calling thread only. What they throw ends the call, and no thread
   * outlives it.
   *
   * <p>With {@link #pastOnly}, fixes come in input order, and memory grows with the transmitters
   * but not with the events. An event that is earlier than the one before it in its track is
   * refused. Otherwise all events are read first, in any order. The tracks then come in the order
   * of their first events, and the fixes of each in order of time.
   *
   * @param breaks takes each break before the fix of its last instant; with {@link #pastOnly} and
   *     automatic outliers, it may only be found some instants later
   * @param refused takes each event that {@link LiveTrack#add(Event)} would refuse, with the reason
   */
  public Totals trackAll(
      Iterator<Event> events,
      Consumer<? super Fix> fixes,
      Consumer<? super TrackBreak> breaks,
      BiConsumer<? super Event, ? super IllegalArgumentException> refused) {
    Totals.Builder totals = new Totals.Builder();
    Consumer<TrackOutcome> sink =
        outcome -> {
          if (outcome instanceof TrackOutcome.Tracked tracked) {
            tracked.breaks().forEach(breaks);
            totals.add(tracked.fix());
            fixes.accept(tracked.fix());
          } else if (outcome instanceof TrackOutcome.Refused refusal) {
            refused.accept(refusal.event(), refusal.reason());
          }
        };
    new TrackBatch(locator, maxSpeed, sink).run(events, pastOnly);
    return totals.build();
  }

  /**
   * Returns the order of instants in a track: by median arrival, or else by time. Events that have
   * neither come first.
   */
  public static Comparator<Event> orderOfTime() {
    return Comparator.comparing(
        EventTimes::find, Comparator.nullsFirst(Comparator.comparing(EventTimes::median)));
  }

  /** Starts the track of one source, to be fed as its measurements come. */
  public LiveTrack live(Consumer<? super TrackBreak> breaks) {
    return new LiveTrack(
        new TrackModel(locator, maxSpeed),
        () -> locator.startClock()::getAsBoolean,
        Objects.requireNonNull(breaks));
  }
}
