package io.separatrix.formats.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.Timestamp;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rows that name no event, grouped into events by transmitter and time. Logs often come one
 * receiver after another, so they are sorted in memory; those of a track are streamed if they are
 * in order.
 */
final class MeasurementLog {
  /** Room for errors of timing, above the time that a wave takes to cross the array. */
  private static final double ALLOWANCE = 1.25;

  /** The rows of one event, in the order of time. */
  static final class Burst {
    final List<MeasurementRow> rows = new ArrayList<>();
    private final String key;
    private boolean hasArrivals;
    private boolean closed;

    private Burst(String key) {
      this.key = key;
    }

    private BigDecimal since(int index, MeasurementRow row) {
      return row.seconds().subtract(rows.get(index).seconds());
    }

    /** Its transmitter and its first time, unless its first row names an event. */
    String name() {
      MeasurementTable source = rows.get(0).source();
      Table table = source.table;
      Row row = rows.get(0).row();
      Column event = table.cells.filled(row, ColumnKind.EVENT);
      if (event != null) {
        return CellReader.name(row, event);
      }
      String time = table.cells.timeText(row, table.header.get(source.layout.time()));
      String transmitter = source.transmitter(row);
      return transmitter.isEmpty() ? time : transmitter + "@" + time;
    }
  }

  /** The events that are complete, in the order of their first rows. */
  final Deque<Burst> bursts = new ArrayDeque<>();

  final Deque<Entry.Rejected> rejected = new ArrayDeque<>();

  private final SurveyTables tables;
  private final ReadOptions options;
  private final Map<String, Burst> latest = new HashMap<>();
  private final Deque<Burst> pending = new ArrayDeque<>();
  private final Map<String, Row> receivers = new LinkedHashMap<>();
  private final Iterator<MeasurementRow> rows;
  private final BigDecimal window;
  private @Nullable Timestamp lastTime;
  private @Nullable MeasurementRow firstLone;
  private long lone;
  private long grouped;
  private long expected;
  private boolean finished;

  MeasurementLog(List<MeasurementTable> logs, SurveyTables tables) {
    this.tables = tables;
    options = tables.options;
    boolean streams =
        !logs.isEmpty() && options.instants && options.clocks == null && areInOrder(logs);
    List<Iterator<MeasurementRow>> passes = new ArrayList<>();
    List<MeasurementRow> all = new ArrayList<>();
    for (MeasurementTable log : logs) {
      if (streams) {
        passes.add(stream(log));
      } else {
        log.table.forEach(
            row -> {
              MeasurementRow timed = timed(log, row, true);
              if (timed != null) {
                all.add(timed);
              }
            });
      }
    }
    if (!logs.isEmpty()) {
      all.sort(Comparator.comparing(MeasurementRow::seconds));
    }
    rows =
        streams
            ? Iterators.mergeSorted(passes, Comparator.comparing(MeasurementRow::seconds))
            : all.iterator();
    window = options.window != null ? options.window : crossingTime(logs);
    if (!streams) {
      while (step()) {
        // Grouped at once, the events can be counted.
      }
      expected = (long) bursts.size() + rejected.size();
      all.clear();
      finish();
    }
  }

  /** A first pass, which also finds the receivers, and counts the instants roughly. */
  private boolean areInOrder(List<MeasurementTable> logs) {
    for (MeasurementTable log : logs) {
      BigDecimal last = null;
      try (Table.Cursor cursor = log.table.rows()) {
        for (Row row = cursor.next(); row != null; row = cursor.next()) {
          MeasurementRow timed = timed(log, row, false);
          int order = timed == null ? 0 : last == null ? 1 : timed.seconds().compareTo(last);
          if (order < 0) {
            return false;
          }
          expected += order;
          last = timed == null ? last : timed.seconds();
        }
      }
    }
    return true;
  }

  private Iterator<MeasurementRow> stream(MeasurementTable log) {
    Table.Cursor cursor = tables.cursor(log.table);
    return new AbstractIterator<>() {
      @Override
      protected @Nullable MeasurementRow computeNext() {
        for (Row row = cursor.next(); row != null; row = cursor.next()) {
          MeasurementRow timed = timed(log, row, true);
          if (timed != null) {
            return timed;
          }
        }
        return endOfData();
      }
    };
  }

  /** A row with its time, or null if it is left out; that is reported only in the last pass. */
  private @Nullable MeasurementRow timed(MeasurementTable log, Row row, boolean report) {
    String cause;
    try {
      log.table.checkWidth(row);
      Column transmitter = log.table.header.find(ColumnKind.TRANSMITTER);
      if (transmitter != null && !tables.keeps(CellReader.requiredName(row, transmitter))) {
        cause = MeasurementTable.OTHER_TRANSMITTER;
      } else {
        boolean arrival = log.layout.kind.sharesEmissionTime();
        ValueCell value =
            arrival
                ? log.values(row).get(0)
                : new ValueCell(row, log.table.header.get(ColumnKind.TIME), List.of());
        boolean blank = arrival && !options.missing.isEmpty() && log.isBlank(value);
        MeasurementRow timed = blank ? null : log.timed(value);
        if (timed != null && timed.time() != null) {
          timed.time().requireFormOf(lastTime == null ? timed.time() : lastTime, row);
          lastTime = timed.time();
          value.sensors().forEach(name -> receivers.putIfAbsent(name, row));
          return timed;
        }
        cause = blank ? MeasurementTable.NO_VALUE : MeasurementTable.NO_CLOCK;
      }
    } catch (BadRowException e) {
      cause = "with a fault";
      if (report) {
        rejected.add(new Entry.Rejected(row.place(), String.valueOf(e.getMessage())));
      }
    }
    if (report) {
      log.table.leaveOut(cause);
    }
    return null;
  }

  /** The number of events; of a log that is streamed, roughly. */
  long expected() {
    return expected;
  }

  /** Reads on until an event is complete or rejected, or the logs end. */
  void advance() {
    while (bursts.isEmpty() && rejected.isEmpty() && !finished) {
      if (!step()) {
        finish();
      }
    }
  }

  /** Takes one row; false at the end, when every event is complete. */
  private boolean step() {
    MeasurementRow row = rows.hasNext() ? rows.next() : null;
    if (row != null) {
      boolean arrival = row.source().layout.kind.sharesEmissionTime();
      // A source that moves is elsewhere at another time, so a track's ranges join no arrivals.
      String key =
          (options.instants && arrival ? "+" : " ")
              + CellText.fold(row.source().transmitter(row.row()));
      Burst burst = latest.get(key);
      if (burst == null || !joins(burst, row, arrival)) {
        if (burst != null) {
          burst.closed = true;
        }
        burst = new Burst(key);
        latest.put(key, burst);
        pending.add(burst);
      }
      burst.rows.add(row);
      burst.hasArrivals |= arrival;
    }
    while (!pending.isEmpty()
        && (row == null || pending.element().closed || isSilentAt(pending.element(), row))) {
      Burst burst = pending.remove();
      latest.remove(burst.key, burst);
      complete(burst);
    }
    return row != null;
  }

  private boolean isSilentAt(Burst burst, MeasurementRow now) {
    BigDecimal silence = burst.since(burst.rows.size() - 1, now);
    return silence.compareTo(options.instants && !burst.hasArrivals ? BigDecimal.ZERO : window) > 0;
  }

  /**
   * An event ends with a silence. Sensors that are polled in turn may never pause, so after one
   * window a sensor's second reading starts the next event, and after two any reading does.
   */
  private boolean joins(Burst burst, MeasurementRow row, boolean arrival) {
    if (isSilentAt(burst, row)) {
      return false;
    }
    BigDecimal span = burst.since(0, row);
    if (arrival || burst.hasArrivals || span.compareTo(window) <= 0) {
      return true;
    }
    Set<String> heard = new HashSet<>();
    burst.rows.forEach(earlier -> earlier.source().addSensorNames(earlier.row(), heard));
    int before = heard.size();
    row.source().addSensorNames(row.row(), heard);
    return heard.size() > before && span.compareTo(window.add(window)) <= 0;
  }

  private void complete(Burst burst) {
    MeasurementRow first = burst.rows.get(0);
    BigDecimal span = burst.since(0, burst.rows.get(burst.rows.size() - 1));
    if (burst.rows.size() == 1
        && (burst.hasArrivals || !(options.instants || options.loneInstants))) {
      firstLone = firstLone == null ? first : firstLone;
      lone++;
      if (options.instants) {
        // A track bounds it by its neighbours.
        bursts.add(burst);
      } else {
        first.leaveOut("heard by one sensor only");
      }
      return;
    }
    grouped += burst.rows.size();
    if (span.compareTo(window.add(window)) <= 0) {
      bursts.add(burst);
      return;
    }
    burst.rows.forEach(row -> row.leaveOut(EventAssembler.REJECTED));
    rejected.add(
        new Entry.Rejected(
            burst.name(),
            first.row().place()
                + ": "
                + burst.rows.size()
                + " detections run on for "
                + span.toPlainString()
                + " s without a silence of "
                + window.toPlainString()
                + " s, so they may be several events; give another --window"));
  }

  private void finish() {
    finished = true;
    if (firstLone == null || (options.instants && lone <= grouped)) {
      return;
    }
    Row row = firstLone.row();
    if (window.signum() == 0 && lone > grouped) {
      throw row.fatal(
          "there is no event column, and most rows have a time of their own; group them with the"
              + " time for which the source stays put, as in --window 1s, or follow it with 'separatrix track'");
    }
    String problem =
        "no other detection of its transmitter is within the --window of "
            + window.toPlainString()
            + " s, so it cannot be located (detections like this: "
            + lone
            + " of "
            + (lone + grouped)
            + ")"
            + (lone > grouped
                    && options.clocks == null
                    && firstLone.source().layout.kind.sharesEmissionTime()
                ? "; if the receivers keep their own clocks, give --beacons or --clocks"
                : "");
    if (grouped == 0 && rejected.isEmpty()) {
      throw row.fatal(problem);
    }
    tables.warnings.add(Topic.LOG, row.place() + ": " + problem);
  }

  /** The window for arrivals, or zero without any: only rows of one time then join. */
  private BigDecimal crossingTime(List<MeasurementTable> logs) {
    if (receivers.isEmpty()) {
      return BigDecimal.ZERO;
    }
    double diameter = tables.sensors.diameter(receivers.keySet());
    if (diameter == 0) {
      // A sensor's fault is then the cause, if there is one.
      receivers.forEach(tables.sensors::get);
    }
    Row header = logs.get(0).table.header.row;
    if (options.slowestSpeed == 0 || diameter == 0) {
      throw header.fatal(
          "there is no event column, so detections are grouped by time; give --window"
              + ", the longest that a signal takes to cross the array, as in --window 0.5s");
    }
    BigDecimal crossing =
        new BigDecimal(
            ALLOWANCE * diameter / options.slowestSpeed, new MathContext(2, RoundingMode.CEILING));
    tables.warnings.add(
        Topic.LOG,
        header.file()
            + " names no events: a transmitter's next event starts after a silence of "
            + crossing.toPlainString()
            + " s; --window changes that");
    return crossing;
  }
}
