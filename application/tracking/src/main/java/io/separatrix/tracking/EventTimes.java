package io.separatrix.tracking;

import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The times that place an event in its track: its first, median and last arrival, or else its own
 * time for all three. Only the order rests on them, and no proof.
 */
record EventTimes(BigDecimal first, BigDecimal median, BigDecimal last, boolean areArrivals) {
  static EventTimes of(Event event) {
    EventTimes times = find(event);
    if (times == null) {
      throw refusal(event, "a track needs its time, or arrivals");
    }
    return times;
  }

  static @Nullable EventTimes find(Event event) {
    List<BigDecimal> arrivals = new ArrayList<>();
    for (Measurement measurement : event.measurements()) {
      if (measurement.measurementKind().sharesEmissionTime()) {
        arrivals.add(measurement.value());
      }
    }
    if (arrivals.isEmpty()) {
      return event.time().map(time -> new EventTimes(time, time, time, false)).orElse(null);
    }
    Collections.sort(arrivals);
    int count = arrivals.size();
    return new EventTimes(arrivals.get(0), arrivals.get(count / 2), arrivals.get(count - 1), true);
  }

  static IllegalArgumentException refusal(Event event, String reason) {
    return new IllegalArgumentException("event '" + event.id() + "': " + reason);
  }
}
