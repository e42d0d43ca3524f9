package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.RowsByEvent;
import io.separatrix.formats.tables.Table;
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

  private final SurveyTables tables;
  private final Map<MeasurementTable, RowsByEvent> sources = new LinkedHashMap<>();
  private final MeasurementLog log;
  private final EventAssembler assembler;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private final DelayCheck delays;
  private final long expectedEvents;
  private boolean hasDates;
  private boolean finished;

  Survey(SurveyTables tables, @Nullable Path eventsFile, @Nullable Path truthFile) {
    this.tables = tables;
    delays = new DelayCheck(tables.options, tables.warnings::once);
    List<MeasurementTable> logs = new ArrayList<>();
    int largest = 0;
    for (MeasurementTable source : tables.measurements) {
      if (source.isLog()) {
        logs.add(source);
      } else if (tables.measurements.size() > 1 && !source.table.header.has(ColumnKind.EVENT)) {
        throw source.table.header.missing(ColumnKind.EVENT);
      } else {
        RowsByEvent rows = tables.byEvent(source.table);
        sources.put(source, rows);
        largest = Math.max(largest, rows.events());
      }
    }
    Table events =
        eventsFile == null
            ? null
            : tables.open(eventsFile, new SideTable.EventsLayout(tables.quantities));
    Table truth = truthFile == null ? null : tables.open(truthFile, new SideTable.TruthLayout());
    tables.checkChoices();
    tables.checkTemperatures();
    assembler = new EventAssembler(tables, events, truth);
    log = new MeasurementLog(logs, tables);
    expectedEvents = largest + log.expected();
  }

  /**
   * Reads the sensors and the headers, and counts the events. Without measurements there are none.
   *
   * @param warnings is told of whatever is used or left out in a way that may not be meant
   */
  public static Survey open(SurveyFiles files, ReadOptions options, Consumer<String> warnings) {
    return SurveyTables.open(
        files, options, warnings, tables -> new Survey(tables, files.events, files.truth));
  }

  /** Whether the sensors are given by latitude and longitude. */
  public boolean isGeodetic() {
    return tables.sensors.isGeodetic();
  }

  /** Whether any sensor has a z, a height or a depth. */
  public boolean hasHeights() {
    return tables.sensors.hasHeights();
  }

  /** Whether a file has a column of speeds, or one of temperatures that is used. */
  public boolean hasSpeeds() {
    return tables.anyHas(ColumnKind.SPEED) || tables.anyHas(ColumnKind.TEMPERATURE);
  }

  /** Whether a file has a column of error bounds. */
  public boolean hasErrors() {
    return tables.anyHas(ColumnKind.ERROR);
  }

  /** The number of entries, for showing progress: too low if each file has events of its own. */
  public long expectedEvents() {
    return expectedEvents;
  }

  /**
   * Whether the times of the events read so far were written as dates.
   *
   * @since 0.2
   */
  public boolean hasDates() {
    return hasDates;
  }

  /**
   * The files, with the rows that were left out of each. The counts are final at the end.
   *
   * @since 0.2
   */
  public List<InputFile> inputs() {
    return tables.inputs();
  }

  @Override
  public boolean hasNext() {
    return InputException.from(this::readAhead);
  }

  boolean readAhead() {
    // Events without delays wait, so that none is handed out if the file turns out to have none.
    while (!finished && (ready.isEmpty() || delays.isInDoubt())) {
      if (!readEvent()) {
        finished = true;
        tables.checkTransmitters();
        assembler.finish();
        if (delays.isInDoubt()) {
          tables.warnings.once(delays.doubt());
        }
      }
    }
    return !ready.isEmpty();
  }

  /** Reads the rows of one more event; false if there is none. */
  private boolean readEvent() {
    log.advance();
    if (!log.rejected.isEmpty()) {
      return ready.add(log.rejected.remove());
    }
    Map<String, List<MeasurementRow>> spellings = new LinkedHashMap<>();
    if (!log.bursts.isEmpty()) {
      MeasurementLog.Burst burst = log.bursts.remove();
      String name = burst.name();
      spellings.put(name, burst.rows);
      gather(CellText.fold(name), spellings);
      return true;
    }
    for (RowsByEvent rows : sources.values()) {
      String key = rows.firstKey();
      if (key != null) {
        gather(key, spellings);
        return true;
      }
    }
    return false;
  }

  /** Collects the rows with a key from every file, and makes an event of each spelling. */
  private void gather(String key, Map<String, List<MeasurementRow>> spellings) {
    sources.forEach(
        (source, rows) -> {
          for (Row row : rows.take(key)) {
            spellings
                .computeIfAbsent(rows.name(row), name -> new ArrayList<>())
                .add(new MeasurementRow(source, row));
          }
        });
    String first = spellings.keySet().iterator().next();
    spellings.forEach(
        (name, rows) -> {
          if (!name.equals(first)) {
            tables.warnings.add(
                Topic.SIMILAR_NAMES,
                rows.get(0).row().place()
                    + ": "
                    + CellText.quote(name)
                    + " and "
                    + CellText.quote(first)
                    + " are taken as two events; if they are one, spell them alike");
          }
          if (isWanted(rows)) {
            add(assembler.assemble(name, rows));
          } else {
            rows.forEach(row -> row.leaveOut(MeasurementTable.OTHER_TRANSMITTER));
          }
        });
  }

  private boolean isWanted(List<MeasurementRow> rows) {
    boolean named = false;
    for (MeasurementRow row : rows) {
      String transmitter = row.source().transmitter(row.row());
      if (!transmitter.isEmpty() && tables.keeps(transmitter)) {
        return true;
      }
      named |= !transmitter.isEmpty();
    }
    return !named && tables.options.keptTransmitters.isEmpty();
  }

  private void add(@Nullable Entry entry) {
    if (entry instanceof Entry.Accepted accepted) {
      hasDates |= accepted.event().hasDates();
      delays.add(accepted);
    }
    if (entry != null) {
      ready.add(entry);
    }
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
