package io.separatrix.formats.input;

import static io.separatrix.formats.tables.ColumnKind.DATE;
import static io.separatrix.formats.tables.ColumnKind.EVENT;
import static io.separatrix.formats.tables.ColumnKind.LIST;
import static io.separatrix.formats.tables.ColumnKind.TIME;
import static io.separatrix.formats.tables.ColumnKind.TRANSMITTER;

import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.DecimalReader;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.localization.spi.MeasurementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The headers of one kind of measurement. A long table has a row for each measurement; a log is a
 * long table with times and no events; a wide table has a row for each event and a column for each
 * sensor, or one column that lists them all.
 */
final class MeasurementLayout implements TableLayout {
  final MeasurementKind kind;
  final SensorTable sensors;
  final ColumnKind value;
  final List<ColumnKind> sensorKinds;
  private final ColumnKind[] conditions;

  MeasurementLayout(MeasurementKind kind, SensorTable sensors) {
    this.kind = kind;
    this.sensors = sensors;
    value = ColumnKind.of(kind);
    sensorKinds =
        kind.sensorCount() == 1 ? List.of(ColumnKind.SENSOR) : List.of(ColumnKind.A, ColumnKind.B);
    ColumnKind error =
        kind.distanceSigns().isEmpty() ? ColumnKind.ERROR.in(kind.quantities()) : ColumnKind.ERROR;
    // A speed beside a bearing or a signal's strength is not that of the signal.
    conditions =
        kind.distanceSigns().isEmpty()
            ? new ColumnKind[] {error, DATE}
            : new ColumnKind[] {
              error, DATE, ColumnKind.SPEED, ColumnKind.TEMPERATURE, ColumnKind.PHASE
            };
  }

  /** The column that says when a row was measured. */
  ColumnKind time() {
    return kind.sharesEmissionTime() ? value : TIME;
  }

  @Override
  public String content() {
    return content(kind);
  }

  static String content(MeasurementKind kind) {
    return kind.name() + "s";
  }

  @Override
  public String example() {
    return (sensorKinds.size() == 1 ? "event,sensor," : "event,a,b,") + value.label;
  }

  @Override
  public Header read(Row row, TableOptions options) {
    Header asLong = new Header(row, options).assign(EVENT, value, TRANSMITTER, time());
    sensorKinds.forEach(asLong::assign);
    asLong.assign(conditions).guess(TRANSMITTER);
    if (lacking(asLong) == null) {
      return asLong;
    }
    if (sensorKinds.size() == 1) {
      Header asWide =
          withEvent(new Header(row, options).assign(EVENT).assignSensors(value, sensors::resolve));
      if (asWide.sensorColumns.size() > 1 && !holdsValues(asWide)) {
        return asWide;
      }
      Header asList = new Header(row, options).assign(EVENT, LIST);
      Column sensor = asLong.peek(ColumnKind.SENSOR);
      if (asList.has(LIST) && (sensor == null || CellText.key(sensor.name()).equals("id"))) {
        return withEvent(asList);
      }
    }
    sensorKinds.forEach(asLong::guess);
    if (sensorKinds.size() == 1) {
      asLong.assignPrefixed(ColumnKind.SENSOR, null);
    }
    asLong.guess(value).assignPrefixed(value, null);
    return asLong.has(EVENT) ? asLong : asLong.guess(time()).assignPrefixed(time(), null);
  }

  /** The first column names the event, unless that is left to a time and a transmitter. */
  private Header withEvent(Header wide) {
    wide.assign(conditions).assign(TRANSMITTER).guess(TRANSMITTER);
    if (!kind.sharesEmissionTime()) {
      wide.assign(TIME);
    }
    Column first = wide.has(TIME) ? wide.peek(TIME) : wide.peek(TRANSMITTER);
    if (wide.has(TIME) && wide.has(TRANSMITTER)) {
      return wide;
    }
    return first != null && first.index() == 0
        ? wide.shareFirstColumn(EVENT)
        : wide.orFirstColumn(EVENT);
  }

  /**
   * Where sensors are numbered, a row of data can pass for their titles, but for its other numbers.
   */
  private static boolean holdsValues(Header wide) {
    boolean allNumbers = true;
    for (int index = 0; index < wide.row.width(); index++) {
      allNumbers &= DecimalReader.plain(wide.row.cell(index)) != null;
    }
    if (allNumbers && wide.sensorColumns.size() < wide.row.width()) {
      return true;
    }
    for (int index : wide.free()) {
      String cell = wide.row.cell(index);
      if (DecimalReader.plain(cell) != null && !CellText.isDigits(cell, 0, cell.length())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable ColumnKind lacking(Header header) {
    if (!header.sensorColumns.isEmpty() || header.has(LIST)) {
      return null;
    }
    for (ColumnKind sensor : sensorKinds) {
      if (!header.has(sensor)) {
        return sensor;
      }
    }
    if (!header.has(value)) {
      return value;
    }
    boolean grouped =
        !kind.sharesEmissionTime()
            || header.has(TRANSMITTER)
            || sensors.options.window != null
            || sensors.options.instants;
    return header.has(EVENT) || (header.has(time()) && grouped) ? null : EVENT;
  }
}
