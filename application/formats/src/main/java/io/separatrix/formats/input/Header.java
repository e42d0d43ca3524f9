package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadOptions.Mapping;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row read as the titles of a table: which column holds what. */
final class Header {
  final Row row;

  /** In a wide table, the columns of measurements, with the name of each one's sensor. */
  final Map<Column, String> sensorColumns = new LinkedHashMap<>();

  /** The user's choices that this header satisfies. */
  final Set<Mapping> applied = new HashSet<>();

  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Map<Role, Column> rivals = new EnumMap<>(Role.class);
  private final Set<Integer> taken = new HashSet<>();

  Header(Row row) {
    this.row = row;
  }

  /** Finds the columns of these roles among those not yet taken: the user's choices come first. */
  Header assign(List<Role> roles, ReadOptions options) {
    List<Role> open = new ArrayList<>(roles);
    for (Mapping mapping : options.mappings) {
      if (open.contains(mapping.role()) && apply(mapping)) {
        applied.add(mapping);
        open.remove(mapping.role());
      }
    }
    for (Role role : open) {
      recognize(role);
    }
    return this;
  }

  private boolean apply(Mapping mapping) {
    if (mapping.title().isEmpty()) {
      return true;
    }
    String wanted = Text.fold(mapping.title());
    for (int index : free()) {
      String title = row.cell(index);
      if (Column.match(index, title, mapping.role(), name -> Text.fold(name).equals(wanted))
          != null) {
        take(Column.chosen(index, title, mapping.role()));
        return true;
      }
    }
    return false;
  }

  /** Of several columns of names the best title wins; of numbers, only the role's own title. */
  private void recognize(Role role) {
    Column best = null;
    Column second = null;
    for (int index : free()) {
      Column column =
          Column.match(index, row.cell(index), role, name -> role.rank(Text.key(name)) >= 0);
      if (column != null && (best == null || rank(column) < rank(best))) {
        second = best;
        best = column;
      } else if (column != null && (second == null || rank(column) < rank(second))) {
        second = column;
      }
    }
    if (best == null) {
      return;
    }
    take(best);
    boolean clearWinner = role.kinds().isEmpty() || rank(best) == 0;
    if (second != null && (rank(second) == rank(best) || !clearWinner)) {
      rivals.put(role, second);
    }
  }

  private static int rank(Column column) {
    return column.role().rank(Text.key(column.name()));
  }

  private void take(Column column) {
    columns.put(column.role(), column);
    taken.add(column.index());
  }

  /** Takes the columns whose titles name a sensor: A, or "A (ms)", or "time_A". */
  Header assignSensors(Role role, SensorTable sensors) {
    for (int index : free()) {
      Column column =
          Column.match(index, row.cell(index), role, name -> sensor(name, role, sensors) != null);
      String sensor = column == null ? null : sensor(column.name(), role, sensors);
      if (column != null && sensor != null) {
        sensorColumns.put(column, sensor);
        taken.add(index);
      }
    }
    return this;
  }

  private static @Nullable String sensor(String name, Role role, SensorTable sensors) {
    String found = sensors.resolve(name);
    for (int at = 1; found == null && at < name.length() - 1; at++) {
      if (" _.".indexOf(name.charAt(at)) < 0) {
        continue;
      }
      String before = name.substring(0, at);
      String after = name.substring(at + 1);
      if (role.rank(Text.key(before)) >= 0) {
        found = sensors.resolve(after);
      } else if (role.rank(Text.key(after)) >= 0) {
        found = sensors.resolve(before);
      }
    }
    return found;
  }

  /** Gives a role that no title claims to the first column, if that is free. */
  Header orFirstColumn(Role role) {
    if (!has(role) && !taken.contains(0)) {
      take(new Column(0, row.cell(0), role, row.cell(0), ""));
    }
    return this;
  }

  /** Moves the units of a second header row into the columns whose titles state none. */
  void addUnits(Row units) {
    columns.replaceAll((role, column) -> withUnit(column, units));
    Map<Column, String> before = new LinkedHashMap<>(sensorColumns);
    sensorColumns.clear();
    before.forEach((column, sensor) -> sensorColumns.put(withUnit(column, units), sensor));
  }

  private static Column withUnit(Column column, Row units) {
    boolean keep = !column.remark().isEmpty() || Cells.isMissing(units, column);
    return keep ? column : column.withRemark(units.cell(column.index()));
  }

  /** The indexes of the titled columns that have no role. */
  List<Integer> free() {
    List<Integer> free = new ArrayList<>();
    for (int index = 0; index < row.cells().size(); index++) {
      if (!taken.contains(index) && !row.cell(index).isEmpty()) {
        free.add(index);
      }
    }
    return free;
  }

  List<Column> columns() {
    List<Column> all = new ArrayList<>(columns.values());
    all.addAll(sensorColumns.keySet());
    return all;
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  boolean isChosen(Role role) {
    for (Mapping mapping : applied) {
      if (mapping.role() == role) {
        return true;
      }
    }
    return false;
  }

  /** The column of a role, or null; refuses when two columns have an equal claim to it. */
  @Nullable Column find(Role role) {
    Column column = columns.get(role);
    Column rival = rivals.get(role);
    if (column != null && rival != null) {
      throw row.fatal(
          "both "
              + Text.quote(column.title())
              + " and "
              + Text.quote(rival.title())
              + " could be the "
              + role.label()
              + "; choose with --column "
              + role.label()
              + "=TITLE"
              + (column.title().equalsIgnoreCase(rival.title()) ? ", after renaming one" : ""));
    }
    return column;
  }

  Column get(Role role) {
    Column column = find(role);
    if (column == null) {
      throw missing(role);
    }
    return column;
  }

  InputException missing(Role role) {
    List<String> titles = new ArrayList<>();
    for (int index = 0; index < Math.min(row.width(), 12); index++) {
      titles.add(Text.quote(row.cell(index)));
    }
    return row.fatal(
        "no "
            + role.label()
            + " column among "
            + String.join(", ", titles)
            + "; add a header row that names it, or give --column "
            + role.label()
            + "=TITLE"
            + (Text.isUndecoded(titles.toString()) ? ", and --encoding for the titles" : ""));
  }
}
