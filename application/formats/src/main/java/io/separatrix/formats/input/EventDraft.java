package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.Timestamp;
import io.separatrix.formats.tables.Timestamp.Form;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event while its rows are being read. */
final class EventDraft {
  private static final BigDecimal HALF_A_DAY = BigDecimal.valueOf(43_200);

  /** Speeds that differ by a larger factor are not one speed, measured twice. */
  private static final double FAR_APART = 1.2;

  /** No air is hotter, in degrees Celsius. */
  private static final double HOTTEST = 60;

  private record Part(Measurement measurement, Interval speed, MeasurementRow from) {}

  final String name;
  private final ReadOptions options;
  private final ReadWarnings warnings;
  private final List<Part> parts = new ArrayList<>();

  /** By kind, phase and sensors. A record's hash code would be slow to set up in a cold JVM. */
  private final Map<List<Object>, Row> firstRows = new HashMap<>();

  private Interval speed = Interval.empty();
  private Interval temperature = Interval.empty();
  private Interval height = Interval.empty();
  private @Nullable ErrorBound error;
  private @Nullable Timestamp firstArrival;
  private @Nullable Timestamp firstInstant;
  private BigDecimal lastInstant = BigDecimal.ZERO;
  private int wholeSeconds;
  private String transmitter = "";

  EventDraft(String name, ReadOptions options, ReadWarnings warnings) {
    this.name = name;
    this.options = options;
    this.warnings = warnings;
  }

  void add(Measurement measurement, Interval ownSpeed, MeasurementRow from) {
    parts.add(new Part(measurement, ownSpeed, from));
    List<Object> key =
        List.of(measurement.measurementKind().name(), measurement.phase(), measurement.sensors());
    Row first = firstRows.putIfAbsent(key, from.row());
    // A track's clock may be too coarse to tell two readings apart; that is no mistake.
    if (first != null && !(options.instants && firstArrival == null)) {
      List<String> ids = new ArrayList<>();
      measurement.sensors().forEach(sensor -> ids.add(CellText.quote(sensor.id())));
      warnings.add(
          Topic.REPEATED_SENSOR,
          from.row().place()
              + ": the event "
              + CellText.quote(name)
              + " already has a reading from "
              + String.join(" and ", ids)
              + " ("
              + first.place()
              + "); both are used");
    }
  }

  void addTransmitter(String named, Row row) {
    if (transmitter.isEmpty()) {
      transmitter = named;
    } else if (!named.isEmpty()
        && !named.equals(transmitter)
        && !CellText.fold(named).equals(CellText.fold(transmitter))) {
      throw row.bad(
          "the event has two transmitters, "
              + CellText.quote(transmitter)
              + " and "
              + CellText.quote(named)
              + "; rename one event, or group by transmitter with --column event=");
    }
  }

  /** Where rows differ, the event gets the whole range of their temperatures. */
  void addTemperature(Table table, Row row) {
    Interval celsius = table.cells.interval(row, ColumnKind.TEMPERATURE);
    if (!celsius.isEmpty() && celsius.lo() > HOTTEST) {
      Column column = table.header.get(ColumnKind.TEMPERATURE);
      if (!table.cells.hasUnit(column) && row.cell(column.index()).matches("[^CFKcfk]*")) {
        throw row.fatal(
            "the temperature "
                + CellText.quote(row.cell(column.index()))
                + " is too hot for air in degrees Celsius; give "
                + CellReader.unitOption(column, "F")
                + ", K or C, or ignore the column with --column temperature=");
      }
    }
    temperature = temperature.hull(celsius);
  }

  /** Takes a row of the per-event file. Its bound is for the measurements that have none. */
  void addEventRow(Table table, Row row, @Nullable Unit bareError) {
    table.checkWidth(row);
    addTemperature(table, row);
    speed = speed.hull(table.cells.interval(row, ColumnKind.SPEED));
    ErrorBound bound = table.cells.bound(row, bareError);
    if (bound != null && error != null && !bound.equals(error)) {
      throw row.bad("the event has another error bound on an earlier line; keep one");
    }
    error = bound != null ? bound : error;
    Column vertical = options.eventHeights ? PositionColumns.vertical(table.header) : null;
    if (vertical != null && !table.cells.isMissing(row, vertical, false)) {
      height = height.hull(Interval.of(PositionColumns.height(table.cells, row, vertical)));
    }
    if (firstInstant == null && firstArrival == null) {
      addInstant(table.cells.optionalTime(row));
    }
  }

  /** Refuses an arrival that cannot be compared with those before it. */
  void addArrival(Timestamp time, Row row) {
    if (firstArrival != null) {
      time.requireFormOf(firstArrival, row);
      if (time.form() == Form.CLOCK
          && time.seconds().subtract(firstArrival.seconds()).abs().compareTo(HALF_A_DAY) > 0) {
        throw row.bad("the event seems to span midnight; give its times with their dates");
      }
    }
    wholeSeconds += time.form() != Form.NUMBER && time.seconds().scale() <= 0 ? 1 : 0;
    if (firstArrival == null || time.seconds().compareTo(firstArrival.seconds()) < 0) {
      firstArrival = time;
    }
  }

  /** Takes the time at which a range, a bearing or the like was measured. */
  void addInstant(@Nullable Timestamp time) {
    if (time != null) {
      lastInstant = firstInstant == null ? time.seconds() : lastInstant.max(time.seconds());
      if (firstInstant == null || time.seconds().compareTo(firstInstant.seconds()) < 0) {
        firstInstant = time;
      }
    }
  }

  /** The transmitter that the rows name, or an empty text. */
  String transmitter() {
    return transmitter;
  }

  /** The first arrival, or else the middle of the other measurements' times; null without any. */
  @Nullable BigDecimal time() {
    if (firstArrival != null || firstInstant == null) {
      return firstArrival == null ? null : firstArrival.seconds();
    }
    BigDecimal first = firstInstant.seconds();
    return first.compareTo(lastInstant) == 0
        ? first
        : first.add(lastInstant).multiply(new BigDecimal("0.5"));
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  /** The event; a speed counts before a temperature. Faults are blamed on the given row. */
  Event build(Row first) {
    if (parts.isEmpty()) {
      throw first.bad("the event has no measurement");
    }
    if (parts.size() == 1 && firstArrival != null && !options.instants) {
      warnings.add(
          Topic.LONE_ARRIVAL,
          first.place()
              + ": the event "
              + CellText.quote(name)
              + " has only one arrival, which says nothing of its place");
    }
    Event event = first.checked(() -> described(measured(first)));
    for (int i = 0; i < parts.size(); i++) {
      check(event.measurements().get(i), event, parts.get(i).from());
    }
    return event;
  }

  /** Rows of one wave give the event their whole range of speeds; others keep their own. */
  private Event measured(Row first) {
    Interval common = speed;
    double slowest = speed.isEmpty() ? Double.POSITIVE_INFINITY : speed.hi();
    double fastest = speed.isEmpty() ? 0 : speed.lo();
    boolean phases = false;
    for (Part part : parts) {
      phases |= !part.measurement.phase().equals(parts.get(0).measurement.phase());
      if (!part.speed.isEmpty()) {
        common = common.hull(part.speed);
        slowest = Math.min(slowest, part.speed.hi());
        fastest = Math.max(fastest, part.speed.lo());
      }
    }
    boolean farApart = fastest > FAR_APART * slowest;
    if (farApart && !phases) {
      warnings.add(
          Topic.SPEEDS,
          first.place()
              + ": the event "
              + CellText.quote(name)
              + " has speeds far apart, "
              + slowest
              + " and "
              + fastest
              + " m/s, so each row keeps its own; if they are not the signal's, give --column speed=");
    }
    List<Measurement> measurements = new ArrayList<>(parts.size());
    for (Part part : parts) {
      Measurement m =
          (phases || farApart) && !part.speed.isEmpty()
              ? part.measurement.withSpeed(part.speed)
              : part.measurement;
      measurements.add(
          error != null && m.error().isEmpty() && suits(error, m) ? m.withError(error) : m);
    }
    Event event = Event.of(name, measurements);
    common = phases || farApart ? speed : common;
    if (!common.isEmpty()) {
      return event.withSpeed(common);
    }
    return temperature.isEmpty() ? event : event.withTemperature(temperature);
  }

  private static boolean suits(ErrorBound bound, Measurement measurement) {
    MeasurementKind kind = measurement.measurementKind();
    return (kind.distanceSigns().isEmpty() ? kind.quantities() : ColumnKind.ERROR.quantities)
        .contains(bound.quantity());
  }

  private Event described(Event measured) {
    Event event = transmitter.isEmpty() ? measured : measured.withTransmitter(transmitter);
    event = height.isEmpty() ? event : event.withHeight(height);
    BigDecimal time = time();
    event = firstArrival == null && time != null ? event.withTime(time) : event;
    Timestamp stamp = firstArrival != null ? firstArrival : firstInstant;
    return stamp != null && stamp.isDate() ? event.withDates(true) : event;
  }

  private void check(Measurement measurement, Event event, MeasurementRow from) {
    ErrorBound bound = measurement.errorAt(0, options.errors).orElse(null);
    if (bound == null) {
      return;
    }
    Interval own = measurement.speed().orElse(event.speed().orElse(null));
    double slowest = own == null ? options.slowestSpeed : own.lo();
    from.source().checks.check(measurement, event, bound, slowest);
    // The first rows of a file may have fractions, and a part that was joined to them none.
    if (wholeSeconds > 1 && wholeSeconds == parts.size()) {
      double width = ValueChecks.width(bound, PhysicalQuantity.TIME, slowest);
      if (width > 0 && width < 1) {
        throw from.row()
            .bad(
                "the event's times are in whole seconds, which is too coarse for the error bound "
                    + bound);
      }
    }
  }
}
