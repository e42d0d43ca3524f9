package io.separatrix.formats.input;

import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Sexagesimal;
import io.separatrix.formats.tables.Table;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Looks in the sensors' file for what would give a wrong position without any other sign. */
final class SensorChecks {
  private static final double METRES_PER_DEGREE = 111_200;

  /** No place on land is higher, in kilometres. */
  private static final double HIGHEST = 9;

  /** Over a wider array, in metres, heights seldom all stay within 9 m of zero. */
  private static final double WIDE = 1000;

  /** Coordinates this large were surveyed, and not laid out in round numbers. */
  private static final double MAP_COORDINATE = 1e5;

  private final SensorTable sensors;
  private final Table table;
  private final Header header;
  private final ReadWarnings warnings;

  SensorChecks(SensorTable sensors, ReadWarnings warnings) {
    this.sensors = sensors;
    this.warnings = warnings;
    table = sensors.table;
    header = table.header;
  }

  /**
   * Runs every check.
   *
   * @param inUse some of the sensors that the measurements name
   * @param hasAngles whether a measurement depends on which axis points north
   */
  void run(Set<String> inUse, boolean hasAngles) {
    header.free().forEach(index -> checkUnusedColumn(index, inUse));
    Column delay = header.find(ColumnKind.DELAY);
    if (delay != null) {
      warn(
          "each sensor's "
              + CellText.quote(delay.title())
              + " is taken off its measurements; "
              + Header.choice(ColumnKind.DELAY, "")
              + " leaves it on");
    }
    List<Row> rows = rowsOf(inUse);
    if (rows.isEmpty()) {
      return;
    }
    Column third = sensors.positions.third;
    if (third != null && sensors.hasHeights() && !sensors.options.heightsOptional) {
      checkHeights(third, rows, inUse);
    }
    checkRounding(rows);
    Position first = sensors.positions.read(rows.get(0));
    if (hasAngles
        && !first.isGeodetic()
        && first.get(0) > 1e6
        && first.get(1) > MAP_COORDINATE
        && first.get(1) < 9e5) {
      warn(
          "x looks like a northing and y like an easting, and bearings count from +y; if so, give "
              + Header.choice(ColumnKind.X, sensors.positions.second.title())
              + " "
              + Header.choice(ColumnKind.Y, sensors.positions.first.title()));
    }
  }

  /** The rows of those of these sensors that have no fault. */
  private List<Row> rowsOf(Set<String> names) {
    List<Row> rows = new ArrayList<>();
    sensors.usable(names).forEach(sensor -> rows.add(sensors.row(sensor)));
    return rows;
  }

  private void checkUnusedColumn(int index, Set<String> inUse) {
    String title = header.row.cell(index);
    String key = CellText.key(title);
    String unused = "the column " + CellText.quote(title) + " is not used";
    boolean heights =
        key.startsWith("alt")
            || key.contains("altitude")
            || key.contains("height")
            || key.contains("elev")
            || key.contains("depth")
            || key.equals("ele")
            || CellText.fold(title).startsWith("z_");
    if (heights
        && !sensors.hasHeights()
        && !sensors.options.heightsOptional
        && !header.isChosen(ColumnKind.HEIGHT)
        && !header.isChosen(ColumnKind.DEPTH)) {
      ColumnKind kind = key.contains("depth") ? ColumnKind.DEPTH : ColumnKind.HEIGHT;
      warn(
          unused
              + ", so the search is flat; if it holds the sensors' "
              + kind.label
              + "s, give "
              + Header.choice(kind, title));
    }
    if (heights
        && sensors.hasHeights()
        && !sensors.options.heightsOptional
        && key.matches(".*(antenna|mast|pole|ground|agl).*")) {
      warn(
          unused + "; if it is the height above the ground, add it to the elevation in one column");
    }
    boolean corrections =
        key.contains("offset")
            || key.contains("delay")
            || key.contains("correction")
            || key.contains("bias");
    if (corrections
        && !header.has(ColumnKind.DELAY)
        && !header.isChosen(ColumnKind.DELAY)
        && !table.sampled(index).stream().allMatch(cell -> cell.matches("[-0.,]+"))) {
      warn(
          unused
              + "; if it is to be taken off each sensor's measurements, give "
              + Header.choice(ColumnKind.DELAY, title));
    }
    if ((key.equals("zone") || key.equals("utmzone")) && !sensors.isGeodetic()) {
      checkZones(index, inUse);
    }
    table.checkUnitColumn(
        index, sensors.isGeodetic() ? sensors.positions.third : sensors.positions.first);
  }

  /** The eastings of two UTM zones count from different meridians. */
  private void checkZones(int index, Set<String> inUse) {
    Set<String> zones = new TreeSet<>();
    for (Row row : rowsOf(inUse)) {
      Position at = sensors.positions.read(row);
      if (row.cell(index).matches("\\d{1,2} ?[A-Za-z]?") && at.get(0) > MAP_COORDINATE) {
        zones.add(CellText.fold(row.cell(index).replaceAll("\\D", "")));
      }
    }
    if (zones.size() > 1) {
      throw header.row.fatal(
          "the sensors are in the UTM zones "
              + String.join(" and ", zones)
              + ", whose coordinates do not join; give them all in one zone, or by latitude and longitude");
    }
  }

  private void checkHeights(Column column, List<Row> rows, Set<String> inUse) {
    Set<BigDecimal> values = new TreeSet<>();
    int decimals = 0;
    double largest = 0;
    for (Row row : rows) {
      BigDecimal value = table.cells.written(row, column);
      values.add(value);
      decimals = Math.max(decimals, value.stripTrailingZeros().scale());
      largest = Math.max(largest, Math.abs(value.doubleValue()));
    }
    String title = CellText.quote(column.title());
    if (column.kind() == ColumnKind.DEPTH && Collections.max(values).signum() < 0) {
      warn(
          "every value of "
              + title
              + " is negative, and a depth counts downward; if they count upward, give "
              + Header.choice(ColumnKind.HEIGHT, column.title()));
    }
    if (header.has(ColumnKind.HEIGHT)
        && header.has(ColumnKind.DEPTH)
        && !header.isChosen(column.kind())) {
      warn(
          "heights are taken from "
              + title
              + " alone, and the depths are not used; "
              + Header.choice(column.kind(), column.title())
              + " confirms that");
    }
    boolean small = largest <= HIGHEST && decimals > 0 && values.size() > 1;
    boolean inMetresByFormat = header.row.word().equals("point");
    if (small
        && !table.cells.hasUnit(column)
        && !inMetresByFormat
        && sensors.diameter(inUse) > WIDE) {
      String doubt =
          "the values of "
              + title
              + " look like kilometres; give "
              + CellReader.unitOption(column, "km")
              + " or "
              + CellReader.unitOption(column, "m");
      // Few surveys give metres to the millimetre.
      if (decimals >= 3) {
        throw header.row.fatal(doubt);
      }
      warn(doubt);
    }
  }

  private void checkRounding(List<Row> rows) {
    double step = Double.POSITIVE_INFINITY;
    for (Row row : rows) {
      for (Column column : List.of(sensors.positions.first, sensors.positions.second)) {
        Sexagesimal angle = table.cells.angle(row, column);
        BigDecimal written = table.cells.written(row, column);
        boolean surveyed = sensors.isGeodetic() || Math.abs(written.doubleValue()) > MAP_COORDINATE;
        double own =
            angle != null
                ? angle.step()
                : table
                    .cells
                    .toBase(column, BigDecimal.valueOf(1, Math.max(0, written.scale())))
                    .doubleValue();
        step = Math.min(step, surveyed ? own : 0);
      }
    }
    double metres = sensors.isGeodetic() ? step * METRES_PER_DEGREE : step;
    ReadOptions options = sensors.options;
    double allowed = 0;
    for (ErrorBound bound : options.errors) {
      allowed =
          Math.max(
              allowed, ValueChecks.width(bound, PhysicalQuantity.LENGTH, options.slowestSpeed));
    }
    if (allowed > 0
        && metres > allowed + 2 * options.sensorError
        && !header.has(ColumnKind.POSITION_ERROR)) {
      warn(
          "the positions have a resolution of "
              + CellText.roughly(metres)
              + " m, which is coarser than the error bound; unless they are exact, give more digits or --sensor-error "
              + CellText.roughly(metres / Math.sqrt(2))
              + "m");
    }
  }

  private void warn(String problem) {
    warnings.once(header.row.place() + ": " + problem);
  }
}
