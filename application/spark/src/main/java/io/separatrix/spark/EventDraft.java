package io.separatrix.spark;

import io.separatrix.interval.Interval;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The rows of one event. Neither the event nor the reason to refuse it depends on their order. */
final class EventDraft {
  /** What an event may have. Rows past it are only counted, so no key can exhaust the heap. */
  private static final int MOST_ROWS = 500;

  /** The order of measurements decides where boxes are cut, so it must not be the shuffle's. */
  private static final Comparator<Measurement> ORDER =
      Comparator.comparing(Measurement::kind)
          .thenComparing(m -> m.sensors().get(0).id())
          .thenComparing(m -> m.sensors().get(m.sensors().size() - 1).id())
          .thenComparing(Measurement::value)
          .thenComparing(Measurement::isInSeconds)
          .thenComparing(m -> m.error().map(Object::toString).orElse(""));

  private final @Nullable String id;
  private final List<Row> rows = new ArrayList<>();
  private long count;

  EventDraft(@Nullable String id, Iterator<Row> readings) {
    this.id = id;
    while (readings.hasNext()) {
      Row row = readings.next();
      if (++count <= MOST_ROWS) {
        rows.add(row);
      }
    }
  }

  /** Returns the event, or raises {@link IllegalArgumentException}. */
  Event build(SensorTable sensors) {
    if (id == null || id.isBlank()) {
      throw new IllegalArgumentException(
          "the event is missing in " + count + (count == 1 ? " row" : " rows"));
    }
    if (count > MOST_ROWS) {
      throw new IllegalArgumentException(
          "an event has at most " + MOST_ROWS + " measurements, but this has " + count);
    }
    List<Measurement> measurements = new ArrayList<>();
    Set<Time.Form> forms = EnumSet.noneOf(Time.Form.class);
    Interval speed = Interval.empty();
    Interval celsius = Interval.empty();
    for (Reading reading : readings(sensors)) {
      measurements.add(reading.measurement());
      if (reading.form() != null) {
        forms.add(reading.form());
      }
      speed = speed.hull(reading.speed());
      celsius = celsius.hull(reading.celsius());
    }
    if (forms.size() > 1) {
      throw new IllegalArgumentException("the times must be of one form, but are " + forms);
    }
    measurements.sort(ORDER);
    Event event = Event.of(id, measurements);
    if (!speed.isEmpty()) {
      return event.withSpeed(speed);
    }
    return celsius.isEmpty() ? event : event.withTemperature(celsius);
  }

  private List<Reading> readings(SensorTable sensors) {
    List<Reading> readings = new ArrayList<>();
    SortedSet<String> faults = new TreeSet<>();
    for (Row row : rows) {
      try {
        readings.add(Reading.of(row, sensors));
      } catch (IllegalArgumentException e) {
        faults.add(e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      int bad = rows.size() - readings.size();
      throw new IllegalArgumentException(
          faults.first() + (bad == 1 ? "" : " (one of " + bad + " bad rows)"));
    }
    return readings;
  }
}
