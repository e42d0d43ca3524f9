package io.separatrix.formats.tables;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.TableOptions.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A row read as the titles of a table: which column holds what. */
public final class Header {
  public final Row row;

  /** The options that hold for this file. */
  public final TableOptions options;

  /** In a wide table, the columns of measurements, with the name of each one's sensor. */
  public final Map<Column, String> sensorColumns = new LinkedHashMap<>();

  /** The user's choices that this header satisfies. */
  public final List<Choice> applied = new ArrayList<>();

  /** The columns whose titles only end in one that is known. */
  public final List<Column> prefixed = new ArrayList<>();

  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, Column> rivals = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();

  public Header(Row row, TableOptions options) {
    this.row = row;
    this.options = options;
  }

  /** Finds the columns of these kinds among those not yet taken: the user's choices come first. */
  public Header assign(ColumnKind... kinds) {
    for (Choice choice : options.columns()) {
      for (ColumnKind kind : kinds) {
        if (kind.label.equals(choice.kind()) && !isChosen(kind) && apply(kind, choice.value())) {
          applied.add(choice);
        }
      }
    }
    for (ColumnKind kind : kinds) {
      recognize(kind, false);
    }
    return this;
  }

  /** Tries the less usual titles of those kinds that have no column yet. */
  public Header guess(ColumnKind... kinds) {
    for (ColumnKind kind : kinds) {
      recognize(kind, true);
    }
    return this;
  }

  private boolean apply(ColumnKind kind, String title) {
    Column whole = titled(kind, title);
    int plus = title.indexOf('+');
    if (whole == null && plus > 0 && kind == ColumnKind.TIME) {
      Column fraction = titled(ColumnKind.FRACTION, CellText.trim(title.substring(plus + 1)));
      whole = fraction == null ? null : titled(kind, CellText.trim(title.substring(0, plus)));
      if (whole != null && fraction != null) {
        take(fraction);
      }
    }
    if (whole != null) {
      take(whole);
    }
    return whole != null || title.isEmpty();
  }

  private @Nullable Column titled(ColumnKind kind, String title) {
    String wanted = CellText.fold(title);
    for (int index : free()) {
      String own = row.cell(index);
      if (Column.match(index, own, kind, name -> CellText.fold(name).equals(wanted)) != null) {
        return Column.chosen(index, own, kind);
      }
    }
    return null;
  }

  /** Of several columns of names the best title wins; of numbers, only the kind's own title. */
  private void recognize(ColumnKind kind, boolean guessing) {
    if (has(kind) || isChosen(kind)) {
      return;
    }
    ToIntFunction<String> rank = guessing ? kind::guessRank : kind::rank;
    List<Column> found = new ArrayList<>();
    for (int index : free()) {
      Column column =
          Column.match(index, row.cell(index), kind, name -> rank.applyAsInt(name) >= 0);
      if (column != null) {
        found.add(column);
      }
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(column -> rank.applyAsInt(column.name())));
      int best = rank.applyAsInt(found.get(0).name());
      if (best < rank.applyAsInt(found.get(1).name()) && (kind.holdsNames() || best == 0)) {
        found = found.subList(0, 1);
      }
    }
    takeFirst(found);
  }

  /**
   * Looks for a kind that has no column yet under a title with a prefix, as in {@code deploy_lat}.
   *
   * @param like a column whose prefix it must have, or null for any
   */
  public Header assignPrefixed(ColumnKind kind, @Nullable Column like) {
    Column model = like == null ? null : Column.matchPrefixed(0, like.title(), like.kind());
    if (has(kind) || isChosen(kind) || (like != null && model == null)) {
      return this;
    }
    List<Column> found = new ArrayList<>();
    for (int index : free()) {
      Column column = Column.matchPrefixed(index, row.cell(index), kind);
      if (column != null && (model == null || column.prefix().equals(model.prefix()))) {
        found.add(column);
      }
    }
    prefixed.addAll(found);
    takeFirst(found);
    return this;
  }

  private void takeFirst(List<Column> found) {
    if (!found.isEmpty()) {
      take(found.get(0));
    }
    if (found.size() > 1) {
      rivals.put(found.get(0).kind().label, found.get(1));
    }
  }

  private void take(Column column) {
    columns.put(column.kind().label, column);
    taken.add(column.index());
  }

  /**
   * Takes the columns whose titles name a sensor, as A, "A (ms)" or "time_A" do. The function gives
   * a name's sensor, if any.
   */
  public Header assignSensors(ColumnKind kind, Function<String, @Nullable String> sensors) {
    for (int index : free()) {
      Column column =
          Column.match(index, row.cell(index), kind, name -> sensor(name, kind, sensors) != null);
      String sensor = column == null ? null : sensor(column.name(), kind, sensors);
      if (column != null && sensor != null) {
        sensorColumns.put(column, sensor);
        taken.add(index);
      }
    }
    return this;
  }

  private static @Nullable String sensor(
      String name, ColumnKind kind, Function<String, @Nullable String> sensors) {
    String found = sensors.apply(name);
    for (int at = 1; found == null && at < name.length() - 1; at++) {
      if (" _.".indexOf(name.charAt(at)) < 0) {
        continue;
      }
      String before = name.substring(0, at);
      String after = name.substring(at + 1);
      if (kind.rank(before) >= 0) {
        found = sensors.apply(after);
      } else if (kind.rank(after) >= 0) {
        found = sensors.apply(before);
      }
    }
    return found;
  }

  /** Gives a kind that no title claims to the first column, if that is free. */
  public Header orFirstColumn(ColumnKind kind) {
    return taken.contains(0) ? this : shareFirstColumn(kind);
  }

  /** Gives a kind that no title claims to the first column, whatever else that holds. */
  public Header shareFirstColumn(ColumnKind kind) {
    if (!has(kind)) {
      take(new Column(0, row.cell(0), kind, row.cell(0), ""));
    }
    return this;
  }

  /** Gives a kind that no title claims to the free column with this title, if there is one. */
  public Header orTitled(ColumnKind kind, String title) {
    Column column = has(kind) ? null : titled(kind, title);
    if (column != null) {
      take(column);
    }
    return this;
  }

  /** Leaves a column unused after all. */
  public void drop(ColumnKind kind) {
    columns.remove(kind.label);
    rivals.remove(kind.label);
  }

  /** Moves the units of a second header row into the columns whose titles state none. */
  void addUnits(Row units) {
    columns.replaceAll((kind, column) -> withUnit(column, units));
    Map<Column, String> before = new LinkedHashMap<>(sensorColumns);
    sensorColumns.clear();
    before.forEach((column, sensor) -> sensorColumns.put(withUnit(column, units), sensor));
  }

  private static Column withUnit(Column column, Row units) {
    String unit = units.cell(column.index());
    return !column.remark().isEmpty() || CellText.isMissing(unit)
        ? column
        : column.withRemark(unit);
  }

  /** The indexes of the titled columns that have no kind. */
  public List<Integer> free() {
    List<Integer> free = new ArrayList<>();
    for (int index = 0; index < row.cells().size(); index++) {
      if (!taken.contains(index) && !row.cell(index).isEmpty()) {
        free.add(index);
      }
    }
    return free;
  }

  /** The index of the first title whose letters and digits are these, or -1. */
  public int indexOf(String key) {
    for (int index = 0; index < row.cells().size(); index++) {
      if (CellText.key(row.cell(index)).equals(key)) {
        return index;
      }
    }
    return -1;
  }

  public List<Column> columns() {
    List<Column> all = new ArrayList<>(columns.values());
    all.addAll(sensorColumns.keySet());
    return all;
  }

  public boolean has(ColumnKind kind) {
    return columns.containsKey(kind.label);
  }

  public boolean isChosen(ColumnKind kind) {
    for (Choice choice : applied) {
      if (choice.kind().equals(kind.label)) {
        return true;
      }
    }
    return false;
  }

  public boolean isTurnedOff(ColumnKind kind) {
    return isChosen(kind) && !has(kind);
  }

  /** The column of a kind, or null, even if another has an equal claim. */
  public @Nullable Column peek(ColumnKind kind) {
    return columns.get(kind.label);
  }

  /** The column of a kind, or null; refuses when two columns have an equal claim to it. */
  public @Nullable Column find(ColumnKind kind) {
    Column column = columns.get(kind.label);
    Column rival = column == null ? null : rivals.get(kind.label);
    if (column != null && rival != null) {
      throw row.fatal(
          "both "
              + CellText.quote(column.title())
              + " and "
              + CellText.quote(rival.title())
              + " could be the "
              + kind.label
              + (column.title().equalsIgnoreCase(rival.title())
                  ? "; rename one, and choose with --column " + kind.label + "=TITLE"
                  : "; choose with "
                      + choice(kind, column.title())
                      + " or "
                      + choice(kind, rival.title())));
    }
    return column;
  }

  /** The option that takes a kind from the column with this title. */
  public static String choice(ColumnKind kind, String title) {
    return CellText.option("--column", kind.label + "=" + title);
  }

  public Column get(ColumnKind kind) {
    Column column = find(kind);
    if (column == null) {
      throw missing(kind);
    }
    return column;
  }

  /** The first titles, for a message. */
  public String titles() {
    StringJoiner titles = new StringJoiner(", ");
    for (int index = 0; index < Math.min(row.width(), 12); index++) {
      titles.add(CellText.quote(row.cell(index)));
    }
    return titles.toString();
  }

  public UnreadableException missing(ColumnKind kind) {
    return row.fatal(
        "no "
            + kind.label
            + " column among "
            + titles()
            + "; add a header row that names it, or give --column "
            + kind.label
            + "=TITLE"
            + (kind == ColumnKind.EVENT && has(ColumnKind.TIME) && has(ColumnKind.SENSOR)
                ? "; or group the rows by time, as with --window 0.5s"
                : "")
            + (CellText.isUndecoded(titles()) ? ", and --encoding for the titles" : ""));
  }
}
