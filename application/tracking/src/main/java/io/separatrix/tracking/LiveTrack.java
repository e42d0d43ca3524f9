package io.separatrix.tracking;

import io.separatrix.contractors.Cancellation;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Measurement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The track of one source, fed as its measurements come. Each fix rests on the measurements so far,
 * and memory does not grow with their number. Use it on one thread at a time.
 *
 * <p>The locator's timeout applies to each call. An event that is refused leaves the track as it
 * was.
 *
 * @since 0.2
 */
public final class LiveTrack {
  /** The instants that are kept, to find where a break began and which one had an outlier. */
  private static final int REMEMBERED = 2 * OutlierSearch.REACH;

  private final TrackModel model;
  private final Supplier<Cancellation> clock;
  private final Consumer<? super TrackBreak> breaks;
  private final List<TrackInstant> instants = new ArrayList<>();
  private final ForwardPass forward;
  private @Nullable EventTimes lastTimes;
  private @Nullable String transmitter;

  LiveTrack(TrackModel model, Supplier<Cancellation> clock, Consumer<? super TrackBreak> breaks) {
    this.model = model;
    this.clock = clock;
    this.breaks = breaks;
    forward = new ForwardPass(model, instants);
  }

  /**
   * Adds the next instant, and returns where the source is at it.
   *
   * @throws IllegalArgumentException naming the event, if the locator refuses it, it has neither a
   *     time nor arrivals, it is earlier than the one before, or it is of another transmitter
   */
  public Fix add(Event event) {
    return report(append(accept(event)));
  }

  /**
   * Adds a measurement that was made at a time in seconds, and returns where the source is then.
   * Measurements of one time make one instant. For arrivals, the time only names their emission.
   *
   * @throws IllegalArgumentException as {@link #add(Event)} does
   */
  public Fix add(BigDecimal time, Measurement measurement) {
    TrackInstant last = instants.isEmpty() ? null : instants.get(instants.size() - 1);
    if (last == null || last.event.time().filter(own -> own.compareTo(time) == 0).isEmpty()) {
      return add(Event.of(time.toString(), measurement).withTime(time));
    }
    List<Measurement> all = new ArrayList<>(last.event.measurements());
    all.add(measurement);
    Event event = last.event.withMeasurements(all);
    forward.replaceLast(model.instant(event, EventTimes.of(event), last.place));
    return report(searchLast());
  }

  /** Adds the next instant of a batch, where a refusal is a result like any other. */
  TrackOutcome offer(Event event) {
    TrackInstant instant;
    try {
      instant = accept(event);
    } catch (IllegalArgumentException reason) {
      return new TrackOutcome.Refused(event, reason);
    }
    return append(instant);
  }

  /** Makes the next instant, or refuses the event. */
  private TrackInstant accept(Event event) {
    String name = event.transmitter().orElse(transmitter);
    if (transmitter != null && !transmitter.equals(name)) {
      throw EventTimes.refusal(
          event, "it is of the transmitter '" + name + "', but the track of '" + transmitter + "'");
    }
    EventTimes times = EventTimes.of(event);
    // A refused time counts too, or one wild time far ahead would shut out all that follow it.
    EventTimes before = lastTimes;
    lastTimes = times;
    if (before != null && times.last().compareTo(before.first()) < 0) {
      throw EventTimes.refusal(
          event,
          "it is "
              + before.first().subtract(times.last()).toPlainString()
              + " s earlier than the event before it, and a track of the past only needs them"
              + " in order of time");
    }
    long place = instants.isEmpty() ? 0 : instants.get(instants.size() - 1).place + 1;
    TrackInstant instant = model.instant(event, times, place);
    transmitter = name;
    return instant;
  }

  private TrackOutcome.Tracked append(TrackInstant instant) {
    if (instants.size() == REMEMBERED) {
      forward.forgetFirst();
    }
    instants.add(instant);
    return searchLast();
  }

  private TrackOutcome.Tracked searchLast() {
    model.cancellation = clock.get();
    int last = instants.size() - 1;
    forward.runFrom(last);
    List<TrackBreak> found = new ArrayList<>();
    for (TrackInstant instant : instants) {
      found.addAll(instant.takeBreak());
    }
    if (last > 1 && !model.findsOutliers()) {
      instants.get(last - 2).forgetSets();
    }
    return new TrackOutcome.Tracked(found, instants.get(last).fix());
  }

  private Fix report(TrackOutcome.Tracked outcome) {
    outcome.breaks().forEach(breaks);
    return outcome.fix();
  }
}
