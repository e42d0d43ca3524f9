package io.separatrix.formats.input;

import io.separatrix.formats.input.Timestamp.Form;
import io.separatrix.formats.input.Warnings.Topic;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event while its rows are being read. */
final class EventDraft {
  private static final BigDecimal HALF_A_DAY = BigDecimal.valueOf(43_200);

  final String name;
  private final Warnings warnings;
  private final List<Measurement> measurements = new ArrayList<>();

  /** By kind and sensors. A record's hash code would be slow to set up in a cold JVM. */
  private final Map<Map.Entry<Measurement.Kind, List<Sensor>>, Row> firstRows = new HashMap<>();

  private Interval speed = Interval.empty();
  private Interval temperature = Interval.empty();
  private @Nullable ErrorBound error;
  private @Nullable Timestamp lastTime;
  private String transmitter = "";

  EventDraft(String name, Warnings warnings) {
    this.name = name;
    this.warnings = warnings;
  }

  void add(Measurement measurement, Row row) {
    measurements.add(measurement);
    Row first = firstRows.putIfAbsent(Map.entry(measurement.kind(), measurement.sensors()), row);
    if (first != null) {
      List<String> ids = new ArrayList<>();
      measurement.sensors().forEach(sensor -> ids.add(Text.quote(sensor.id())));
      warnings.add(
          Topic.REPEATED_SENSOR,
          row.place()
              + ": the event "
              + Text.quote(name)
              + " already has a reading from "
              + String.join(" and ", ids)
              + " ("
              + first.place()
              + "); both are used");
    }
  }

  /** Takes a row's speed and temperature. Where rows differ, the event gets their whole range. */
  void addConditions(Table table, Row row) {
    speed = speed.hull(condition(table, row, Role.SPEED));
    temperature = temperature.hull(condition(table, row, Role.TEMPERATURE));
    Column column = table.cells.filled(row, Role.TRANSMITTER);
    if (column != null) {
      String named = Cells.name(row, column);
      if (!transmitter.isEmpty() && !Text.fold(named).equals(Text.fold(transmitter))) {
        throw row.bad(
            "the event has two transmitters, "
                + Text.quote(transmitter)
                + " and "
                + Text.quote(named)
                + "; rename one event, or group by transmitter with --column event=");
      }
      transmitter = named;
    }
  }

  private static Interval condition(Table table, Row row, Role role) {
    Column column = table.cells.filled(row, role);
    return column == null ? Interval.empty() : table.cells.quantity(row, column).interval();
  }

  /** Takes a row of the per-event file. Its bound is for the measurements that have none. */
  void addEventRow(Table table, Row row) {
    table.checkWidth(row);
    addConditions(table, row);
    ErrorBound bound = table.cells.bound(row);
    if (bound != null && error != null && !bound.equals(error)) {
      throw row.bad("the event has another error bound on an earlier line; keep one");
    }
    error = bound != null ? bound : error;
  }

  /** Refuses an arrival that cannot be compared with the one before it. */
  void checkTime(Timestamp time, Row row) {
    if (lastTime != null) {
      time.requireFormOf(lastTime, row);
      BigDecimal apart = time.seconds().subtract(lastTime.seconds()).abs();
      if (time.form() == Form.CLOCK && apart.compareTo(HALF_A_DAY) > 0) {
        throw row.bad("the event seems to span midnight; give its times with their dates");
      }
    }
    lastTime = time;
  }

  /** The transmitter that the rows name, or an empty text. */
  String transmitter() {
    return transmitter;
  }

  /** The event; a speed counts before a temperature. Faults are blamed on the given row. */
  Event build(Row first) {
    if (measurements.isEmpty()) {
      throw first.bad("the event has no measurement");
    }
    if (measurements.size() == 1 && lastTime != null) {
      warnings.add(
          Topic.LONE_ARRIVAL,
          first.place()
              + ": the event "
              + Text.quote(name)
              + " has only one arrival, which says nothing of its place");
    }
    ErrorBound bound = error;
    if (bound != null) {
      measurements.replaceAll(m -> m.error().isPresent() ? m : m.withError(bound));
    }
    return first.checked(
        () -> {
          Event event = Event.of(name, measurements);
          if (!speed.isEmpty()) {
            return event.withSpeed(speed);
          }
          return temperature.isEmpty() ? event : event.withTemperature(temperature);
        });
  }
}
