package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.Amount;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sensors by name. A faulty row matters only to the events that use its sensor. */
final class SensorTable {
  /** A shorter number after a model's name, as in A-1, is too common to be a serial number. */
  private static final int SERIAL_DIGITS = 3;

  final ReadOptions options;
  final Table table;
  final PositionColumns positions;
  private final @Nullable Unit bareError;
  private final ReadWarnings warnings;
  private final Map<String, List<Row>> rows = new LinkedHashMap<>();
  private final Map<String, List<String>> spellings = new HashMap<>();
  private final Map<String, List<String>> serials = new HashMap<>();
  private final Map<String, Sensor> used = new HashMap<>();
  private final List<Row> unnamed = new ArrayList<>();
  private boolean hasHeights;

  /** The headers of sensors, whose bounds and delays may be in these quantities. */
  record Layout(List<PhysicalQuantity> quantities) implements TableLayout {
    @Override
    public String content() {
      return "sensors";
    }

    @Override
    public String example() {
      return "id,x,y";
    }

    @Override
    public Header read(Row row, TableOptions options) {
      Header header =
          PositionColumns.assign(new Header(row, options))
              .assign(
                  ColumnKind.ID,
                  ColumnKind.POSITION_ERROR,
                  ColumnKind.ERROR.in(quantities),
                  ColumnKind.DELAY.in(quantities));
      return header.isTurnedOff(ColumnKind.ID)
          ? header
          : header.orFirstColumn(ColumnKind.ID).guess(ColumnKind.ID);
    }

    @Override
    public @Nullable ColumnKind lacking(Header header) {
      return PositionColumns.lacking(header);
    }
  }

  /** Reads the rows; an error bound without a unit is in the given one, or is refused. */
  SensorTable(Table table, @Nullable Unit bareError, ReadOptions options, ReadWarnings warnings) {
    this.options = options;
    this.table = table;
    this.bareError = bareError;
    this.warnings = warnings;
    positions = new PositionColumns(table, isGeodetic(table.header, warnings));
    Column id = table.header.find(ColumnKind.ID);
    table.forEach(
        row -> {
          hasHeights |= positions.hasHeight(row);
          if (id == null) {
            unnamed.add(row);
          } else {
            add(CellReader.name(row, id), row);
          }
        });
    if (!unnamed.isEmpty()) {
      // Until the measurements show where the count starts, both ends must be known as names.
      number(0);
      add(String.valueOf(unnamed.size()), unnamed.get(0));
    }
    if (rows.isEmpty()) {
      throw table.header.row.fatal("there is no named sensor below the header");
    }
  }

  private void add(String name, Row row) {
    if (name.isEmpty()) {
      return;
    }
    if (!rows.containsKey(name)) {
      spellings.computeIfAbsent(CellText.fold(name), key -> new ArrayList<>()).add(name);
      serials.computeIfAbsent(serial(name), key -> new ArrayList<>()).add(name);
    }
    rows.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
  }

  private static boolean isGeodetic(Header header, ReadWarnings warnings) {
    boolean geodetic = PositionColumns.hasPair(header, true);
    if (!geodetic || !PositionColumns.hasPair(header, false)) {
      return geodetic;
    }
    if (header.isChosen(ColumnKind.LATITUDE) || header.isChosen(ColumnKind.X)) {
      return header.isChosen(ColumnKind.LATITUDE);
    }
    warnings.once(
        header.row.place()
            + ": positions are taken from x and y; for latitude and longitude, give --column x=");
    return false;
  }

  boolean isUnnamed() {
    return !unnamed.isEmpty();
  }

  /** Numbers sensors that have no names by their rows: from 0 or 1, as the names in use show. */
  void numberBy(Set<String> inUse) {
    Set<String> ids = new HashSet<>();
    inUse.forEach(name -> ids.add(CellText.fold(name)));
    Integer first = options.firstSensor;
    if (first == null && ids.contains("0") == ids.contains(String.valueOf(unnamed.size()))) {
      throw table.header.row.fatal(
          "the sensors have no id column, and the measurements do not show how its "
              + unnamed.size()
              + " rows are numbered; give --first-sensor 0 or --first-sensor 1, or choose a column"
              + " of names with --column id=TITLE");
    }
    number(first != null ? first : ids.contains("0") ? 0 : 1);
    if (first == null) {
      warnings.once(
          table.name()
              + " has no id column, so its rows are numbered from "
              + rows.keySet().iterator().next());
    }
  }

  private void number(int first) {
    List.of(rows, spellings, serials, used).forEach(Map::clear);
    for (int i = 0; i < unnamed.size(); i++) {
      add(String.valueOf((long) first + i), unnamed.get(i));
    }
  }

  boolean isGeodetic() {
    return positions.geodetic;
  }

  boolean hasHeights() {
    return hasHeights;
  }

  /** The names, in the order of the file. */
  List<String> names() {
    return List.copyOf(rows.keySet());
  }

  /** The sensors whose rows have no fault. */
  List<Sensor> usable() {
    return usable(rows.keySet());
  }

  List<Sensor> usable(Collection<String> names) {
    List<Sensor> sensors = new ArrayList<>();
    for (String name : names) {
      List<Row> own = rows.get(resolve(name));
      try {
        if (own != null) {
          sensors.add(agreed(Objects.requireNonNull(resolve(name)), own));
        }
      } catch (BadRowException e) {
        // The fault is reported with each event that needs the sensor.
      }
    }
    return sensors;
  }

  /** The first row of a sensor. */
  Row row(Sensor sensor) {
    return Objects.requireNonNull(rows.get(sensor.id())).get(0);
  }

  /** The greatest distance between those of these sensors that have no fault, roughly. */
  double diameter(Collection<String> names) {
    Set<Position> places = new HashSet<>();
    usable(names).forEach(sensor -> places.add(sensor.position()));
    return PositionColumns.diameter(places);
  }

  /**
   * The name in this table that is spelled so, or else the only one that is spelled nearly so, or
   * that differs by a model's name before a serial number.
   */
  @Nullable String resolve(String name) {
    if (rows.containsKey(name)) {
      return name;
    }
    String folded = CellText.fold(name);
    List<String> similar = spellings.get(folded);
    if (similar == null && !folded.isEmpty()) {
      similar = serial(name).isEmpty() ? serials.get(folded) : spellings.get(serial(name));
    }
    return similar != null && similar.size() == 1 ? similar.get(0) : null;
  }

  /** The 400001 of VR2W-400001; empty if there is none. */
  private static String serial(String name) {
    int start =
        Math.max(name.lastIndexOf('-'), Math.max(name.lastIndexOf(' '), name.lastIndexOf('_'))) + 1;
    // Without a hyphen, only a digit tells a model's name from a title such as snr_400001.
    boolean has =
        start > 1
            && (name.charAt(start - 1) == '-' || name.substring(0, start).matches(".*\\d.*"))
            && name.length() - start >= SERIAL_DIGITS
            && CellText.isDigits(name, start, name.length());
    return has ? CellText.fold(name.substring(start)) : "";
  }

  /** The sensor that a row of measurements names. */
  Sensor get(String name, Row user) {
    Sensor sensor = used.get(name);
    if (sensor != null) {
      return sensor;
    }
    String id = resolve(name);
    List<Row> own = id == null ? null : rows.get(id);
    if (id == null || own == null) {
      throw user.bad(
          "the sensor "
              + CellText.quote(name)
              + " is not in "
              + table.name()
              + "; add it there, or correct its name");
    }
    sensor = agreed(id, own);
    Position at = sensor.position();
    if (at.isGeodetic() && at.get(0) == 0 && at.get(1) == 0) {
      warnings.add(
          Topic.PLACEHOLDER,
          own.get(0).place()
              + ": the sensor "
              + CellText.quote(id)
              + " is at latitude 0, longitude 0, which is often a placeholder");
    }
    used.put(name, sensor);
    return sensor;
  }

  private Sensor agreed(String id, List<Row> own) {
    Row first = own.get(0);
    Sensor sensor = read(id, first);
    for (Row other : own.subList(1, own.size())) {
      if (!read(id, other).equals(sensor)) {
        throw other.bad(
            "the sensor "
                + CellText.quote(id)
                + " has other values on "
                + first.number()
                + "; keep one row, or give each a name of its own");
      }
    }
    return sensor;
  }

  private Sensor read(String id, Row row) {
    table.checkWidth(row);
    Sensor sensor = Sensor.at(id, positions.read(row));
    if (hasHeights && !options.heightsOptional && !positions.hasHeight(row)) {
      throw row.bad(
          "the sensor "
              + CellText.quote(id)
              + " has no height, though others have"
              + "; fill it in, or give --flat");
    }
    ErrorBound error = table.cells.bound(row, bareError);
    Sensor bounded = error == null ? sensor : sensor.withError(error);
    Interval misplacement = table.cells.interval(row, ColumnKind.POSITION_ERROR);
    Sensor placed =
        misplacement.isEmpty()
            ? bounded
            : row.checked(() -> bounded.withPositionError(misplacement.hi()));
    Column column = table.cells.filled(row, ColumnKind.DELAY);
    if (column == null || row.cell(column.index()).matches("0([.,]0+)?")) {
      return placed;
    }
    Amount delay = table.cells.amount(row, column, null);
    if (delay.isInterval() || row.cell(column.index()).startsWith("±")) {
      throw row.bad("a delay is one number; put its uncertainty in the error bound");
    }
    return row.checked(() -> placed.withDelay(delay.lo(), delay.quantity()));
  }
}
