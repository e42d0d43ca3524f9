package io.separatrix.formats.input;

import io.separatrix.formats.input.Warnings.Topic;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sensors by name. A faulty row matters only to the events that use its sensor. */
final class SensorTable {
  private final Table table;
  private final Positions positions;
  private final Warnings warnings;
  private final Map<String, List<Row>> rows = new LinkedHashMap<>();
  private final Map<String, List<String>> spellings = new HashMap<>();
  private final Map<String, Sensor> used = new HashMap<>();
  private final boolean hasHeights;
  private final boolean heightsOptional;

  SensorTable(Table table, ReadOptions options, Warnings warnings) {
    this.table = table;
    this.warnings = warnings;
    heightsOptional = options.heightsOptional;
    positions = new Positions(table, isGeodetic(table.header, warnings));
    Column id = table.header.get(Role.ID);
    boolean heights = false;
    try (Table.Cursor cursor = table.rows()) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        rows.computeIfAbsent(Cells.name(row, id), name -> new ArrayList<>()).add(row);
        heights |= positions.hasHeight(row);
      }
    }
    hasHeights = heights;
    if (!hasHeights && !heightsOptional) {
      warnOfUnusedHeights();
    }
    rows.remove("");
    if (rows.isEmpty()) {
      throw table.header.row.fatal("there is no named sensor below the header");
    }
    for (String name : rows.keySet()) {
      spellings.computeIfAbsent(Text.fold(name), key -> new ArrayList<>()).add(name);
    }
  }

  static Layout layout(ReadOptions options) {
    return new Layout() {
      @Override
      public Header read(Row row) {
        return new Header(row)
            .assign(Positions.ROLES, options)
            .assign(List.of(Role.ID, Role.ERROR, Role.POSITION_ERROR), options)
            .orFirstColumn(Role.ID);
      }

      @Override
      public @Nullable Role lacking(Header header) {
        return header.has(Role.ID) ? Positions.lacking(header) : Role.ID;
      }
    };
  }

  private static boolean isGeodetic(Header header, Warnings warnings) {
    boolean geodetic = Positions.hasPair(header, true);
    if (!geodetic || !Positions.hasPair(header, false)) {
      return geodetic;
    }
    if (header.isChosen(Role.LATITUDE) || header.isChosen(Role.X)) {
      return header.isChosen(Role.LATITUDE);
    }
    warnings.add(
        Topic.COLUMNS,
        header.row.place()
            + ": positions are taken from x and y; for latitude and longitude, give --column x=");
    return false;
  }

  private void warnOfUnusedHeights() {
    Header header = table.header;
    for (int index : header.free()) {
      String title = header.row.cell(index);
      String key = Text.key(title);
      boolean likely =
          key.startsWith("alt")
              || key.contains("altitude")
              || key.contains("height")
              || key.contains("elev")
              || Text.fold(title).startsWith("z_");
      if (likely && !header.isChosen(Role.HEIGHT)) {
        warnings.add(
            Topic.COLUMNS,
            header.row.place()
                + ": the column "
                + Text.quote(title)
                + " is not used, so the search is flat"
                + "; if it holds heights, choose it with --column height=TITLE");
      }
    }
  }

  boolean isGeodetic() {
    return positions.geodetic;
  }

  boolean hasHeights() {
    return hasHeights;
  }

  /** The name in this table that is spelled so, or else the only one spelled nearly so. */
  @Nullable String resolve(String name) {
    if (rows.containsKey(name)) {
      return name;
    }
    List<String> similar = spellings.getOrDefault(Text.fold(name), List.of());
    return similar.size() == 1 ? similar.get(0) : null;
  }

  /** The sensor that a row of measurements names. */
  Sensor get(String name, Row user) {
    String id = resolve(name);
    List<Row> own = id == null ? null : rows.get(id);
    if (id == null || own == null) {
      throw user.bad(
          "the sensor "
              + Text.quote(name)
              + " is not in "
              + table.name()
              + "; add it there, or mend its name");
    }
    return used.computeIfAbsent(id, key -> agreed(id, own));
  }

  private Sensor agreed(String id, List<Row> own) {
    Row first = own.get(0);
    Sensor sensor = read(id, first);
    for (Row other : own.subList(1, own.size())) {
      if (!read(id, other).equals(sensor)) {
        throw other.bad(
            "the sensor "
                + Text.quote(id)
                + " has other values on line "
                + first.line()
                + "; keep one row, or give each a name of its own");
      }
    }
    Position at = sensor.position();
    if (at.isGeodetic() && at.get(0) == 0 && at.get(1) == 0) {
      warnings.add(
          Topic.PLACEHOLDER,
          first.place()
              + ": the sensor "
              + Text.quote(id)
              + " is at latitude 0, longitude 0, which is often a placeholder");
    }
    return sensor;
  }

  private Sensor read(String id, Row row) {
    table.checkWidth(row);
    Sensor placed = Sensor.at(id, positions.read(row));
    if (hasHeights && !heightsOptional && !positions.hasHeight(row)) {
      throw row.bad(
          "the sensor "
              + Text.quote(id)
              + " has no height, though others have"
              + "; fill it in, or give --flat");
    }
    ErrorBound error = table.cells.bound(row);
    Sensor sensor = error == null ? placed : placed.withError(error);
    Column column = table.cells.filled(row, Role.POSITION_ERROR);
    if (column == null) {
      return sensor;
    }
    double metres = table.cells.quantity(row, column).interval().hi();
    return row.checked(() -> sensor.withPositionError(metres));
  }
}
