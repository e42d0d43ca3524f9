package io.separatrix.formats.input;

import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table that {@link ReceiverFiles#rows} reads. A cell that cannot be read as asked
 * raises {@link InputException}.
 *
 * @since 0.2
 */
public final class TableRow {
  private static final String POSITION = "position";

  private final Table table;
  private final Layout layout;
  private final SensorTable sensors;
  private final Row row;

  /** A header with columns that its caller names. */
  record Layout(
      String content, List<String> required, Map<String, ColumnKind> kinds, boolean positions)
      implements TableLayout {
    static Layout of(String content, List<String> required, List<String> optional) {
      Map<String, ColumnKind> kinds = new LinkedHashMap<>();
      for (ColumnKind kind :
          List.of(
              ColumnKind.TRANSMITTER,
              ColumnKind.SENSOR,
              ColumnKind.TIME,
              ColumnKind.POSITION_ERROR)) {
        kinds.put(kind.label, kind);
      }
      List<String> all = new ArrayList<>(required);
      all.addAll(optional);
      kinds.keySet().retainAll(all);
      boolean positions = all.remove(POSITION);
      all.forEach(
          title ->
              kinds.putIfAbsent(
                  title, new ColumnKind(title, CellText.key(title), "", PhysicalQuantity.TIME)));
      return new Layout(content, required, kinds, positions);
    }

    @Override
    public String example() {
      return String.join(",", required).replace(POSITION, "x,y");
    }

    @Override
    public Header read(Row row, TableOptions options) {
      Header header = new Header(row, options);
      ColumnKind[] all = kinds.values().toArray(new ColumnKind[0]);
      return (positions ? PositionColumns.assign(header) : header).assign(all).guess(all);
    }

    @Override
    public @Nullable ColumnKind lacking(Header header) {
      for (String column : required) {
        ColumnKind lacking =
            column.equals(POSITION)
                ? PositionColumns.lacking(header)
                : header.has(kind(column)) ? null : kind(column);
        if (lacking != null) {
          return lacking;
        }
      }
      return null;
    }

    ColumnKind kind(String column) {
      return Objects.requireNonNull(kinds.get(column), column);
    }
  }

  TableRow(Table table, Layout layout, SensorTable sensors, Row row) {
    this.table = table;
    this.layout = layout;
    this.sensors = sensors;
    this.row = row;
    table.checkWidth(row);
  }

  /** Tells whether the table has this column, and the row a value in it. */
  public boolean has(String column) {
    if (column.equals(POSITION)) {
      return InputException.from(
          () ->
              table.cells.filled(row, ColumnKind.X) != null
                  || table.cells.filled(row, ColumnKind.LATITUDE) != null);
    }
    return InputException.from(() -> table.cells.filled(row, layout.kind(column)) != null);
  }

  /** Returns the text of a cell, which must not be blank. */
  public String name(String column) {
    return InputException.from(
        () -> CellReader.requiredName(row, table.header.get(layout.kind(column))));
  }

  /** Returns the survey's sensor that the column {@code sensor} names. */
  public Sensor sensor() {
    return InputException.from(() -> sensors.get(name(ColumnKind.SENSOR.label), row));
  }

  /** Returns the position, which is of the same kind as the sensors'. */
  public Position position() {
    return InputException.from(() -> new PositionColumns(table, sensors.isGeodetic()).read(row));
  }

  /** Returns the column {@code position_error}, in metres. */
  public double positionError() {
    name(ColumnKind.POSITION_ERROR.label);
    return InputException.from(() -> table.cells.interval(row, ColumnKind.POSITION_ERROR).hi());
  }

  /** Returns the column {@code time} in seconds; a date counts from 1970. */
  public BigDecimal time() {
    return InputException.from(
        () -> table.cells.time(row, table.header.get(ColumnKind.TIME)).seconds());
  }

  /** Returns a duration, in seconds. */
  public BigDecimal seconds(String column) {
    return InputException.from(
        () -> table.cells.number(row, table.header.get(layout.kind(column))));
  }

  /** Returns a refusal that names this row's file and line. */
  public InputException fault(String problem) {
    return new InputException(row.fatal(problem));
  }
}
