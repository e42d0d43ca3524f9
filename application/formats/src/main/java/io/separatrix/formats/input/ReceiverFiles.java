package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.Timestamp;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files of a survey before its arrivals are grouped or their clocks corrected, and the tables
 * that go with them. A file that is unreadable or ambiguous raises {@link InputException}.
 *
 * @since 0.2
 */
public final class ReceiverFiles implements AutoCloseable {
  /**
   * One arrival, as its sensor's own clock read it. The sensor's delay is still on it.
   *
   * @param transmitter its name, or empty if the file has none
   * @param time in seconds; a date counts from 1970
   * @param error the row's own bound, if it has one
   */
  public record Detection(
      Sensor sensor, String transmitter, BigDecimal time, Optional<ErrorBound> error) {}

  private final SurveyTables tables;
  private @Nullable Timestamp lastTime;

  private ReceiverFiles(SurveyTables tables) {
    this.tables = tables;
  }

  /** Reads the sensors and the headers. The files of events and of truth are not opened. */
  public static ReceiverFiles open(
      SurveyFiles files, ReadOptions options, Consumer<String> warnings) {
    return SurveyTables.open(files, options, warnings, ReceiverFiles::new);
  }

  /** Returns the sensors whose rows have no fault, in the order of their file. */
  public List<Sensor> sensors() {
    return InputException.from(tables.sensors::usable);
  }

  /**
   * Streams the arrivals of every transmitter, in the order of the files. Bad rows are warned of.
   */
  public void detections(Consumer<Detection> sink) {
    for (MeasurementTable source : tables.measurements) {
      if (source.layout.kind.sharesEmissionTime()) {
        InputException.fromRunning(
            () -> source.table.forEach(row -> read(source, row).forEach(sink)));
      }
    }
  }

  private List<Detection> read(MeasurementTable source, Row row) {
    List<Detection> detections = new ArrayList<>(1);
    try {
      source.table.checkWidth(row);
      for (ValueCell value : source.values(row)) {
        if (!source.isBlank(value)) {
          Sensor sensor = tables.sensors.get(value.sensors().get(0), row);
          Timestamp time = source.table.cells.time(value.row(), value.column());
          time.requireFormOf(lastTime == null ? time : lastTime, row);
          lastTime = time;
          detections.add(
              new Detection(
                  sensor,
                  source.transmitter(row),
                  time.seconds(),
                  Optional.ofNullable(source.bound(row))));
        }
      }
      return detections;
    } catch (BadRowException e) {
      source.table.leaveOut("with a fault");
      tables.warnings.add(Topic.LOG, e.getMessage() + "; the row is left out");
      return List.of();
    }
  }

  /** Tells whether the detections read so far had dates. */
  public boolean hasDates() {
    return lastTime != null && lastTime.isDate();
  }

  /**
   * Reads another table. A column is {@code transmitter}, {@code sensor}, {@code time}, {@code
   * position}, {@code position_error}, or any other title. Options may call a table that needs a
   * time {@code clocks}, and any other {@code beacons}.
   */
  public void rows(
      Path file, List<String> required, List<String> optional, Consumer<TableRow> sink) {
    boolean clocks = required.contains(ColumnKind.TIME.label);
    TableRow.Layout layout = TableRow.Layout.of(clocks ? "clocks" : "beacons", required, optional);
    Table table = InputException.from(() -> tables.open(file, layout));
    InputException.fromRunning(
        () -> table.forEach(row -> sink.accept(new TableRow(table, layout, tables.sensors, row))));
  }

  /** Returns the files opened so far, with the rows that were left out of each. */
  public List<InputFile> inputs() {
    return tables.inputs();
  }

  @Override
  public void close() {
    tables.close();
  }
}
