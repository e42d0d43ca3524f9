package io.separatrix.formats.input;

import io.separatrix.formats.input.Warnings.Topic;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns the rows of one file into measurements. */
final class MeasurementTable {
  /** Titles of differences that suggest a time, where the plain column is in metres. */
  private static final Set<String> TIMED = Set.of("tdoa", "timedifference", "delay");

  final Table table;
  private final MeasurementLayout layout;
  private final Warnings warnings;

  MeasurementTable(Table table, MeasurementLayout layout, Warnings warnings) {
    this.table = table;
    this.layout = layout;
    this.warnings = warnings;
    Header header = table.header;
    for (Column column : valueColumns()) {
      if (TIMED.contains(Text.key(column.name()))) {
        table.cells.requireUnit(column.role());
      }
      if (layout.kind() == Kind.ARRIVAL || table.cells.unit(column) != Unit.METRE) {
        table.cells.requireUnit(Role.ERROR);
      }
    }
    table.cells.requireAlike(valueColumns());
    if (isWide()) {
      for (int index : header.free()) {
        warnings.add(
            Topic.COLUMNS,
            header.row.place()
                + ": the column "
                + Text.quote(header.row.cell(index))
                + " names no sensor of the sensors file, and is not used");
      }
    }
  }

  private List<Column> valueColumns() {
    return isWide()
        ? List.copyOf(table.header.sensorColumns.keySet())
        : List.of(table.header.get(layout.valueRole()));
  }

  private boolean isWide() {
    return !table.header.sensorColumns.isEmpty();
  }

  boolean isLog() {
    return !isWide() && !table.header.has(Role.EVENT);
  }

  /** Adds what a row holds to its event. */
  void read(Row row, EventDraft draft) {
    Header header = table.header;
    table.checkWidth(row);
    if (header.has(Role.EVENT)) {
      Cells.requiredName(row, header.get(Role.EVENT));
    }
    draft.addConditions(table, row);
    if (isWide()) {
      header.sensorColumns.forEach(
          (column, sensor) -> {
            if (!Cells.isMissing(row, column)) {
              add(row, column, List.of(layout.sensors().get(sensor, row)), draft);
            }
          });
      return;
    }
    List<String> names = new ArrayList<>();
    for (Role role : layout.sensorRoles()) {
      names.add(Cells.requiredName(row, header.get(role)));
    }
    Column column = header.get(layout.valueRole());
    if (Cells.isMissing(row, column)) {
      warnings.add(
          Topic.BLANK_VALUE,
          row.place()
              + ": there is no "
              + column.role().label()
              + ", so the event "
              + Text.quote(draft.name)
              + " does without this row");
      return;
    }
    List<Sensor> sensors = new ArrayList<>();
    names.forEach(name -> sensors.add(layout.sensors().get(name, row)));
    add(row, column, sensors, draft);
  }

  private void add(Row row, Column column, List<Sensor> sensors, EventDraft draft) {
    Measurement measurement = row.checked(() -> measurement(row, column, sensors, draft));
    ErrorBound error = table.cells.bound(row);
    draft.add(error == null ? measurement : measurement.withError(error), row);
  }

  private Measurement measurement(Row row, Column column, List<Sensor> sensors, EventDraft draft) {
    Sensor a = sensors.get(0);
    if (layout.kind() == Kind.ARRIVAL) {
      Timestamp time = table.cells.time(row, column);
      draft.checkTime(time, row);
      return Measurement.arrival(a, time.seconds());
    }
    BigDecimal value = table.cells.number(row, column);
    Measurement measurement =
        switch (layout.kind()) {
          case DIFFERENCE -> Measurement.difference(a, sensors.get(1), value);
          case SUM -> Measurement.sum(a, sensors.get(1), value);
          default -> Measurement.range(a, value);
        };
    boolean isTime = table.cells.unit(column).kind == Quantity.Kind.TIME;
    return isTime ? measurement.inSeconds() : measurement;
  }
}
