package io.separatrix.formats.input;

import io.separatrix.formats.input.Warnings.Topic;
import io.separatrix.localization.Position;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Detections that name no event, grouped into events: a transmitter's next event starts after a
 * silence longer than the window. Logs come one receiver after another, so they are sorted, and are
 * held in memory for that.
 */
final class ReceiverLog {
  /** The detections of one event, called after its transmitter and its first time. */
  record Burst(String name, List<Line> lines) {}

  private record Detection(Line line, BigDecimal seconds) {}

  /** Room for errors of timing, above the time that a wave takes to cross the array. */
  private static final double ALLOWANCE = 1.25;

  private static final double EARTH_RADIUS = 6_400_000;

  /** The events, in the order of their first detections. */
  final Deque<Burst> bursts = new ArrayDeque<>();

  final List<Entry.Rejected> rejected = new ArrayList<>();

  private final Map<String, List<Detection>> byTransmitter = new LinkedHashMap<>();
  private final Map<String, Row> receivers = new LinkedHashMap<>();
  private @Nullable Timestamp lastTime;

  ReceiverLog(
      List<MeasurementTable> logs, SensorTable sensors, ReadOptions options, Warnings warnings) {
    for (MeasurementTable log : logs) {
      try (Table.Cursor rows = log.table.rows()) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          add(new Line(log, row));
        }
      }
    }
    if (byTransmitter.isEmpty()) {
      return;
    }
    BigDecimal window = options.window;
    if (window == null) {
      window = crossingTime(sensors, options.slowestSpeed, logs.get(0).table.header.row, warnings);
    }
    group(window, warnings);
  }

  private void add(Line line) {
    Table table = line.source().table;
    Row row = line.row();
    try {
      table.checkWidth(row);
      Timestamp time = table.cells.time(row, table.header.get(Role.TIME));
      if (lastTime != null) {
        time.requireFormOf(lastTime, row);
      }
      lastTime = time;
      receivers.putIfAbsent(Cells.requiredName(row, table.header.get(Role.SENSOR)), row);
      byTransmitter
          .computeIfAbsent(Text.fold(transmitter(line)), key -> new ArrayList<>())
          .add(new Detection(line, time.seconds()));
    } catch (BadRowException e) {
      rejected.add(new Entry.Rejected(row.place(), String.valueOf(e.getMessage())));
    }
  }

  private static String transmitter(Line line) {
    Column column = line.source().table.header.find(Role.TRANSMITTER);
    return column == null ? "" : Cells.requiredName(line.row(), column);
  }

  private void group(BigDecimal window, Warnings warnings) {
    List<List<Detection>> groups = new ArrayList<>();
    for (List<Detection> detections : byTransmitter.values()) {
      detections.sort(Comparator.comparing(Detection::seconds));
      int start = 0;
      for (int end = 1; end <= detections.size(); end++) {
        if (end == detections.size()
            || span(detections.subList(end - 1, end + 1)).compareTo(window) > 0) {
          groups.add(detections.subList(start, end));
          start = end;
        }
      }
    }
    groups.sort(Comparator.comparing(group -> group.get(0).seconds()));
    List<Row> lone = new ArrayList<>();
    for (List<Detection> group : groups) {
      Row first = group.get(0).line().row();
      if (group.size() == 1) {
        lone.add(first);
      } else if (span(group).compareTo(window.add(window)) > 0) {
        rejected.add(new Entry.Rejected(name(group), tooLong(group, window)));
      } else {
        List<Line> lines = new ArrayList<>();
        group.forEach(detection -> lines.add(detection.line()));
        bursts.add(new Burst(name(group), lines));
      }
    }
    byTransmitter.clear();
    if (!lone.isEmpty()) {
      reportLone(lone, window, warnings);
    }
  }

  private void reportLone(List<Row> lone, BigDecimal window, Warnings warnings) {
    String problem =
        "no other detection of its transmitter is within the --window of "
            + window.toPlainString()
            + " s, so it cannot be located (detections like this: "
            + lone.size()
            + ")";
    if (bursts.isEmpty() && rejected.isEmpty()) {
      throw lone.get(0).fatal(problem);
    }
    warnings.add(Topic.LOG, lone.get(0).place() + ": " + problem);
  }

  private static String tooLong(List<Detection> group, BigDecimal window) {
    return group.get(0).line().row().place()
        + ": "
        + group.size()
        + " detections run on for "
        + span(group).toPlainString()
        + " s without a silence of "
        + window.toPlainString()
        + " s, so they may be several events; give another --window";
  }

  private static BigDecimal span(List<Detection> sorted) {
    return sorted.get(sorted.size() - 1).seconds().subtract(sorted.get(0).seconds());
  }

  private static String name(List<Detection> group) {
    Line first = group.get(0).line();
    Table table = first.source().table;
    String time = table.cells.timeText(first.row(), table.header.get(Role.TIME));
    String transmitter = transmitter(first);
    return transmitter.isEmpty() ? time : transmitter + "@" + time;
  }

  private BigDecimal crossingTime(
      SensorTable sensors, double speed, Row header, Warnings warnings) {
    Set<Position> places = new HashSet<>();
    List<BadRowException> faults = new ArrayList<>();
    for (Map.Entry<String, Row> receiver : receivers.entrySet()) {
      try {
        places.add(sensors.get(receiver.getKey(), receiver.getValue()).position());
      } catch (BadRowException e) {
        faults.add(e);
      }
    }
    double diameter = 0;
    for (Position a : places) {
      for (Position b : places) {
        diameter = Math.max(diameter, roughDistance(a, b));
      }
    }
    if (diameter == 0 && !faults.isEmpty()) {
      throw faults.get(0);
    }
    if (speed == 0 || diameter == 0) {
      throw header.fatal(
          "there is no event column, so detections are grouped by time; give --window"
              + ", the longest that a signal takes to cross the array, as in --window 0.5s");
    }
    BigDecimal window =
        new BigDecimal(ALLOWANCE * diameter / speed, new MathContext(2, RoundingMode.CEILING));
    warnings.add(
        Topic.LOG,
        header.file()
            + " names no events: a transmitter's next event starts after a silence of "
            + window.toPlainString()
            + " s; --window changes that");
    return window;
  }

  private static double roughDistance(Position a, Position b) {
    double up = a.dimension() == 3 && b.dimension() == 3 ? a.get(2) - b.get(2) : 0;
    if (!a.isGeodetic()) {
      return Math.hypot(Math.hypot(a.get(0) - b.get(0), a.get(1) - b.get(1)), up);
    }
    double north = Math.sin(Math.toRadians(a.get(0) - b.get(0)) / 2);
    double east = Math.sin(Math.toRadians(a.get(1) - b.get(1)) / 2);
    double shrink = Math.cos(Math.toRadians(a.get(0))) * Math.cos(Math.toRadians(b.get(0)));
    return Math.hypot(2 * EARTH_RADIUS * Math.sqrt(north * north + shrink * east * east), up);
  }
}
