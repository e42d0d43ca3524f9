package io.separatrix.formats.containers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The points of a GPX, KML or GeoJSON file, as a table with a column for each property. */
final class PlaceList implements RowSource {
  static final String ABOVE_SEA =
      "its heights are above sea level, and are used as they stand: the results' heights are then"
          + " above sea level too, and so must be those of the other files";

  /** Set before a coordinate's title, so that no property can have the same. */
  private static final String OWN = "point ";

  private final String part;
  private final List<Map<String, String>> places = new ArrayList<>();
  private final Set<String> titles = new LinkedHashSet<>();
  private final Map<String, String> defined = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  PlaceList(String part) {
    this.part = part;
  }

  /** Adds a point. Its coordinates are keyed by their kind of column; an empty one is absent. */
  void add(Map<String, String> properties, Map<String, String> coordinates) {
    Map<String, String> place = new LinkedHashMap<>(properties);
    coordinates.forEach(
        (kind, value) -> {
          if (!value.isEmpty()) {
            place.put(OWN + kind, value);
            defined.put(kind, OWN + kind);
          }
        });
    titles.addAll(place.keySet());
    places.add(place);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Those of these lists that hold a point; refuses a file without any. */
  static List<RowSource> filled(String file, PlaceList... lists) {
    List<RowSource> filled = new ArrayList<>();
    for (PlaceList list : lists) {
      if (!list.defined.isEmpty()) {
        filled.add(list);
      }
    }
    if (filled.isEmpty()) {
      throw new UnreadableException(file + " holds no points; lines and areas are not read");
    }
    return filled;
  }

  @Override
  public Cursor open() {
    // The coordinates come first, lest any property be taken for a name because it does.
    Set<String> columns = new LinkedHashSet<>(defined.values().stream().sorted().toList());
    columns.addAll(titles);
    List<RawRow> rows = new ArrayList<>(List.of(new RawRow(0, List.copyOf(columns))));
    for (Map<String, String> place : places) {
      rows.add(
          new RawRow(rows.size(), columns.stream().map(c -> place.getOrDefault(c, "")).toList()));
    }
    return Cursor.over(rows.iterator());
  }

  @Override
  public String part() {
    return part;
  }

  @Override
  public String rowWord() {
    return "point";
  }

  @Override
  public Map<String, String> definedColumns() {
    return defined;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
