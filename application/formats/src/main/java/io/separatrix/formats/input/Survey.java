package io.separatrix.formats.input;

import io.separatrix.formats.input.Warnings.Topic;
import io.separatrix.localization.Measurement;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The events of a set of files, one at a time, for one thread. They come in the order of the first
 * file of measurements, then those that only later files have; the events of logs come before all
 * others, in the order of time. Files that are grouped by event, in the same order, take memory
 * only for a count of each event's rows.
 *
 * <p>{@link #open}, {@link #hasNext} and {@link #next} raise {@link InputException} when a whole
 * file is unreadable or ambiguous.
 */
public final class Survey implements Iterator<Entry>, AutoCloseable {
  private final Tables tables;
  private final Warnings warnings;
  private final SensorTable sensors;
  private final Map<MeasurementTable, RowsByEvent> sources = new LinkedHashMap<>();
  private final Deque<ReceiverLog.Burst> bursts;
  private final Assembler assembler;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private final long expectedEvents;

  private Survey(SurveyFiles files, ReadOptions options, Tables tables, Warnings warnings) {
    this.tables = tables;
    this.warnings = warnings;
    Table sensorFile = tables.open(files.sensors, SensorTable.layout(options));
    sensors = new SensorTable(sensorFile, options, warnings);
    List<MeasurementTable> logs = new ArrayList<>();
    for (SurveyFiles.Source source : files.sources) {
      MeasurementLayout layout = new MeasurementLayout(source.kind(), sensors, options);
      Table table = tables.open(source.path(), layout);
      MeasurementTable measurements = new MeasurementTable(table, layout, warnings);
      if (measurements.isLog()) {
        logs.add(measurements);
      } else if (files.sources.size() > 1 && !table.header.has(Role.EVENT)) {
        throw table.header.missing(Role.EVENT);
      } else {
        sources.put(measurements, tables.byEvent(table));
      }
    }
    SideTable events = side(files.events, SideTable.eventsLayout(options));
    SideTable truth = side(files.truth, SideTable.truthLayout(options));
    tables.checkMappings();
    if (files.has(Measurement.Kind.ARRIVAL)) {
      sensorFile.cells.requireUnit(Role.ERROR);
      if (events != null) {
        events.table.cells.requireUnit(Role.ERROR);
      }
    }
    assembler = new Assembler(events, truth, sensors.isGeodetic(), warnings);
    ReceiverLog log = new ReceiverLog(logs, sensors, options, warnings);
    bursts = log.bursts;
    ready.addAll(log.rejected);
    int largest = 0;
    for (RowsByEvent rows : sources.values()) {
      largest = Math.max(largest, rows.events());
    }
    expectedEvents = (long) largest + bursts.size() + ready.size();
  }

  /**
   * Reads the sensors and the headers, and counts the events. Without measurements there are none.
   *
   * @param warnings is told of whatever is used or left out in a way that may not be meant
   */
  public static Survey open(SurveyFiles files, ReadOptions options, Consumer<String> warnings) {
    Tables tables = new Tables(options);
    try {
      return new Survey(files, options, tables, new Warnings(warnings));
    } catch (RuntimeException | Error e) {
      tables.close();
      throw e;
    }
  }

  private @Nullable SideTable side(@Nullable Path path, Layout layout) {
    return path == null ? null : new SideTable(tables.byEvent(tables.open(path, layout)));
  }

  /** Whether the sensors are given by latitude and longitude. */
  public boolean isGeodetic() {
    return sensors.isGeodetic();
  }

  /** Whether any sensor has a z, a height or a depth. */
  public boolean hasHeights() {
    return sensors.hasHeights();
  }

  /** Whether a file has a column of speeds or temperatures. */
  public boolean hasSpeeds() {
    return tables.anyHas(Role.SPEED) || tables.anyHas(Role.TEMPERATURE);
  }

  /** Whether a file has a column of error bounds. */
  public boolean hasErrors() {
    return tables.anyHas(Role.ERROR);
  }

  /** The number of entries, for showing progress: too low if each file has events of its own. */
  public long expectedEvents() {
    return expectedEvents;
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty() && !bursts.isEmpty()) {
      ReceiverLog.Burst burst = bursts.remove();
      Map<String, List<Line>> spellings = new LinkedHashMap<>();
      spellings.put(burst.name(), burst.lines());
      gather(Text.fold(burst.name()), spellings);
    }
    for (RowsByEvent rows : sources.values()) {
      String key = ready.isEmpty() ? rows.firstKey() : null;
      if (key != null) {
        gather(key, new LinkedHashMap<>());
      }
    }
    return !ready.isEmpty();
  }

  /** Collects the rows with a key from every file, and makes an event of each spelling. */
  private void gather(String key, Map<String, List<Line>> spellings) {
    sources.forEach(
        (source, rows) -> {
          for (Row row : rows.take(key)) {
            spellings
                .computeIfAbsent(rows.name(row), name -> new ArrayList<>())
                .add(new Line(source, row));
          }
        });
    String first = spellings.keySet().iterator().next();
    spellings.forEach(
        (name, lines) -> {
          if (!name.equals(first)) {
            warnings.add(
                Topic.SIMILAR_NAMES,
                lines.get(0).row().place()
                    + ": "
                    + Text.quote(name)
                    + " and "
                    + Text.quote(first)
                    + " are taken as two events; if they are one, spell them alike");
          }
          ready.add(assembler.assemble(name, lines));
        });
  }

  @Override
  public Entry next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  @Override
  public void close() {
    tables.close();
  }
}
