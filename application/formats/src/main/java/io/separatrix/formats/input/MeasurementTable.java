package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.DecimalReader;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.Timestamp;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one file into measurements. */
final class MeasurementTable {
  static final String NO_VALUE = "without a value";
  static final String NO_CLOCK = "without a synchronised clock";
  static final String OTHER_TRANSMITTER = "of other transmitters";

  final Table table;
  final MeasurementLayout layout;
  final ValueChecks checks;
  private final Header header;
  private final ReadOptions options;
  private final ReadWarnings warnings;
  private final List<Column> valueColumns;
  private final @Nullable Unit bareError;

  MeasurementTable(Table table, MeasurementLayout layout, ReadWarnings warnings) {
    this.table = table;
    this.layout = layout;
    this.warnings = warnings;
    header = table.header;
    options = layout.sensors.options;
    valueColumns = valueColumns();
    boolean usual = !layout.kind.sharesEmissionTime();
    for (Column column : valueColumns) {
      if (column.suggestsTime() && !table.cells.hasUnit(column)) {
        throw table.cells.needsUnit(column);
      }
      usual &= table.cells.unit(column).equals(layout.kind.quantity().base());
    }
    bareError = usual ? layout.kind.quantity().base() : null;
    table.cells.requireAlike(valueColumns);
    if (onlyLooksLikeEvents()) {
      header.drop(ColumnKind.EVENT);
    }
    Column phase = header.peek(ColumnKind.PHASE);
    if (phase != null
        && !header.isChosen(ColumnKind.PHASE)
        && table.sampled(phase.index()).stream()
            .anyMatch(cell -> DecimalReader.plain(cell.replace(',', '.')) != null)) {
      // A number there is the phase of a carrier, and not the name of a wave.
      header.drop(ColumnKind.PHASE);
    }
    checkColumns();
    checks = new ValueChecks(this, valueColumns.get(0), warnings);
  }

  private List<Column> valueColumns() {
    Column list = header.find(ColumnKind.LIST);
    if (list != null) {
      // The layout of LocaRDS, which has nanoseconds and does not say so.
      boolean nanoseconds =
          header.indexOf("timeatserver") >= 0 && header.options.unit(layout.value) == null;
      Column titled = Column.chosen(0, list.title(), layout.value);
      return List.of(nanoseconds && titled.remark().isEmpty() ? titled.withRemark("ns") : titled);
    }
    return header.sensorColumns.isEmpty()
        ? List.of(header.get(layout.value))
        : List.copyOf(header.sensorColumns.keySet());
  }

  boolean countsSamples() {
    Column fraction = header.peek(ColumnKind.FRACTION);
    Column time = fraction != null ? fraction : header.peek(ColumnKind.TIME);
    return table.cells.isInSamples(valueColumns.get(0))
        || (time != null && table.cells.isInSamples(time));
  }

  private boolean isLong() {
    return header.sensorColumns.isEmpty() && !header.has(ColumnKind.LIST);
  }

  /** Whether the column of events is one by its title alone, as a counter of rows may be. */
  private boolean onlyLooksLikeEvents() {
    Column event = header.peek(ColumnKind.EVENT);
    if (event == null
        || !isLong()
        || !header.has(layout.time())
        || header.isChosen(ColumnKind.EVENT)) {
      return false;
    }
    String key = CellText.key(event.name());
    boolean windowed = options.window != null;
    if (windowed && !key.startsWith("event")) {
      return true;
    }
    if (!windowed && !(key.equals("selection") && layout.kind.sharesEmissionTime())) {
      return false;
    }
    Map<String, String> sensorOf = new HashMap<>();
    int sensor = header.get(layout.sensorKinds.get(0)).index();
    for (Row row : table.sample) {
      if (!sensorOf
              .computeIfAbsent(row.cell(event.index()), name -> row.cell(sensor))
              .equals(row.cell(sensor))
          && !row.cell(event.index()).equals(event.title())) {
        return false;
      }
    }
    return true;
  }

  /** Names the columns whose meaning was guessed, and those that matter and are not used. */
  private void checkColumns() {
    String place = header.row.place() + ": ";
    for (Column column : header.prefixed) {
      if (!column.kind().holdsNames() && column.equals(header.find(column.kind()))) {
        warnings.once(
            place
                + "the "
                + column.kind().label
                + " is taken from "
                + CellText.quote(column.title())
                + "; "
                + Header.choice(column.kind(), column.title())
                + " confirms that");
      }
    }
    for (int index : header.free()) {
      String title = CellText.quote(header.row.cell(index));
      String key = CellText.key(header.row.cell(index));
      table.checkUnitColumn(index, valueColumns.get(0));
      if (!header.sensorColumns.isEmpty()) {
        warnings.add(
            Topic.COLUMNS,
            place
                + "the column "
                + title
                + " names no sensor of the sensors file, and is not used");
      } else if (layout.kind.sharesEmissionTime()
          && Set.of("tz", "timezone", "utcoffset").contains(key)
          && table.sampled(index).size() > 1) {
        warnings.once(
            place
                + "the column "
                + title
                + " has several time zones, and is not used; write each zone after its time, as in 09:02:11+01:00");
      }
    }
  }

  /** Whether the rows are grouped by their times. */
  boolean isLog() {
    boolean byInstant =
        options.instants && !layout.kind.sharesEmissionTime() && header.has(ColumnKind.TIME);
    return byInstant || (isLong() && !header.has(ColumnKind.EVENT));
  }

  /** The transmitter that a row names, or an empty text. */
  String transmitter(Row row) {
    Column column = table.cells.filled(row, ColumnKind.TRANSMITTER);
    return column == null ? "" : CellReader.name(row, column);
  }

  /** Where the values of a row stand, blank ones too. */
  List<ValueCell> values(Row row) {
    if (header.has(ColumnKind.LIST)) {
      return ValueCell.listed(
          row, header.get(ColumnKind.LIST), valueColumns.get(0), layout.sensors);
    }
    if (isLong()) {
      List<String> names = new ArrayList<>(2);
      for (ColumnKind kind : layout.sensorKinds) {
        names.add(CellReader.requiredName(row, header.get(kind)));
      }
      return List.of(new ValueCell(row, valueColumns.get(0), names));
    }
    List<ValueCell> values = new ArrayList<>();
    header.sensorColumns.forEach(
        (column, sensor) -> values.add(new ValueCell(row, column, List.of(sensor))));
    return values;
  }

  /** Adds the names of a row's sensors to a set. */
  void addSensorNames(Row row, Set<String> names) {
    try {
      values(row).forEach(value -> names.addAll(value.sensors()));
    } catch (BadRowException e) {
      // The fault is reported with the row's event.
    }
  }

  boolean isBlank(ValueCell value) {
    return table.cells.isMissing(value.row(), value.column(), true);
  }

  /** Adds what a row holds to its event. Returns why it adds nothing, or null. */
  @Nullable String read(MeasurementRow from, EventDraft draft) {
    Row row = from.row();
    table.checkWidth(row);
    if (header.has(ColumnKind.EVENT) && from.time() == null) {
      CellReader.requiredName(row, header.get(ColumnKind.EVENT));
    }
    draft.addTransmitter(transmitter(row), row);
    draft.addTemperature(table, row);
    Interval speed = table.cells.interval(row, ColumnKind.SPEED);
    if (!layout.kind.sharesEmissionTime()) {
      draft.addInstant(from.time() != null ? from.time() : table.cells.optionalTime(row));
    }
    String cause = NO_VALUE;
    boolean used = false;
    for (ValueCell value : values(row)) {
      if (!isBlank(value)) {
        Measurement measurement = row.checked(() -> measurement(value, from, draft));
        if (measurement != null) {
          draft.add(row.checked(() -> described(measurement, row)), speed, from);
        }
        used |= measurement != null;
        cause = NO_CLOCK;
      } else if (isLong()) {
        if (row.line() == Row.LOOSE) {
          throw row.bad("there is no " + layout.value.label);
        }
        warnings.add(
            Topic.BLANK_VALUE,
            row.place()
                + ": there is no "
                + layout.value.label
                + ", so the event "
                + CellText.quote(draft.name)
                + " does without this row");
      }
    }
    return used ? null : cause;
  }

  private Measurement described(Measurement plain, Row row) {
    ErrorBound error = bound(row);
    Measurement bounded = error == null ? plain : plain.withError(error);
    Column phase = table.cells.filled(row, ColumnKind.PHASE);
    return phase == null ? bounded : bounded.withPhase(CellReader.name(row, phase));
  }

  @Nullable ErrorBound bound(Row row) {
    return table.cells.bound(row, bareError);
  }

  /** Null for an arrival whose clock cannot be corrected. */
  private @Nullable Measurement measurement(
      ValueCell value, MeasurementRow from, EventDraft draft) {
    List<Sensor> sensors = new ArrayList<>(2);
    for (String name : value.sensors()) {
      sensors.add(layout.sensors.get(name, from.row()));
    }
    Column column = value.column();
    Measurement measurement;
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    if (layout.kind.sharesEmissionTime()) {
      MeasurementRow timed = from.time() != null ? from : timed(value);
      if (timed == null) {
        return null;
      }
      draft.addArrival(Objects.requireNonNull(timed.time()), from.row());
      measurement = Measurement.of(layout.kind, sensors, timed.seconds());
      ClockCorrection.Offset offset = timed.offset();
      if (offset != null) {
        least = offset.lo().subtract(offset.best());
        most = offset.hi().subtract(offset.best());
      }
    } else {
      BigDecimal number = table.cells.number(value.row(), column);
      measurement =
          Measurement.of(layout.kind, sensors, number, table.cells.unit(column).quantity());
    }
    if (options.sampleRate != null && measurement.isInSeconds()) {
      BigDecimal rounding = BigDecimal.valueOf(1, CellReader.SAMPLE_DECIMALS);
      least = least.subtract(rounding);
      most = most.add(rounding);
    }
    return least.signum() == 0 && most.signum() == 0
        ? measurement
        : measurement.withClockError(ErrorBound.seconds(least, most));
  }

  /** A value with its time on the common clock; null if its sensor's clock is unknown. */
  @Nullable MeasurementRow timed(ValueCell value) {
    Row row = value.row();
    ClockCorrection clocks = options.clocks;
    if (!layout.kind.sharesEmissionTime()) {
      return new MeasurementRow(
          this, row, table.cells.time(row, header.get(ColumnKind.TIME)), null);
    }
    Timestamp time = table.cells.time(row, value.column());
    if (clocks == null) {
      return new MeasurementRow(this, row, time, null);
    }
    return clocks
        .offset(layout.sensors.get(value.sensors().get(0), row), time.seconds())
        .map(
            offset ->
                new MeasurementRow(
                    this,
                    row,
                    new Timestamp(time.seconds().subtract(offset.best()), time.form()),
                    offset))
        .orElse(null);
  }
}
