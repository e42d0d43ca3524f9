package io.separatrix.formats.containers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JSON or JSON Lines as a table. The records are the items of a list, or the lines, and are
 * streamed. A nested member has a title like {@code location.x}. Each list of objects within the
 * records is a table too, whose rows repeat the plain members around them.
 *
 * @param part the path to such a list, or empty for the records themselves
 */
record JsonRecords(DataFile file, String part, Set<String> titles) implements RowSource {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_LISTS = 50;
  private static final int MAX_TITLES = 10_000;

  static List<RowSource> tables(DataFile file) {
    Map<String, Set<String>> titles = new LinkedHashMap<>();
    GeoJsonPlaces places = null;
    try (Values values = new Values(file)) {
      for (JsonValue value = values.next(); value != null; value = values.next()) {
        if (GeoJsonPlaces.isGeoJson(value)) {
          places = places == null ? new GeoJsonPlaces(file.name()) : places;
          places.add(value);
          continue;
        }
        Set<String> lists = new LinkedHashSet<>(List.of(""));
        findLists(value, "", lists);
        for (String list : lists) {
          Set<String> known = titles.computeIfAbsent(list, key -> new LinkedHashSet<>());
          rows(value, list).forEach(row -> known.addAll(row.keySet()));
          if (titles.size() > MAX_LISTS || known.size() > MAX_TITLES) {
            throw new UnreadableException(
                file.name() + " has too many different keys for a table; write a list of records");
          }
        }
      }
    }
    List<RowSource> tables = new ArrayList<>();
    titles.forEach((list, known) -> tables.add(new JsonRecords(file, list, known)));
    return places == null ? tables : places.tables();
  }

  private static void findLists(JsonValue value, String path, Set<String> lists) {
    List<JsonValue> records = recordsIn(value);
    if (!records.isEmpty()) {
      lists.add(path.isEmpty() ? "." : path);
    }
    for (JsonValue holder : records.isEmpty() ? List.of(value) : records) {
      holder.members().forEach((name, member) -> findLists(member, join(path, name), lists));
    }
  }

  /** The objects of a list, or those of an object that names like objects, as in {"A": {…}}. */
  private static List<JsonValue> recordsIn(JsonValue value) {
    if (!value.isObject()) {
      return value.items().stream().filter(JsonValue::isObject).toList();
    }
    JsonValue first = value.members().values().iterator().next();
    List<JsonValue> named = new ArrayList<>();
    for (Map.Entry<String, JsonValue> member : value.members().entrySet()) {
      Map<String, JsonValue> own = member.getValue().members();
      if (own.isEmpty() || !own.keySet().equals(first.members().keySet())) {
        return List.of();
      }
      Map<String, JsonValue> withName =
          new LinkedHashMap<>(Map.of("name", JsonValue.of(member.getKey())));
      withName.putAll(own);
      named.add(new JsonValue("", withName, List.of()));
    }
    return named.size() > 1 ? named : List.of();
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private static List<Map<String, String>> rows(JsonValue record, String list) {
    List<Map<String, String>> rows = new ArrayList<>();
    Map<String, String> own = cells(record, Map.of());
    if (list.isEmpty()) {
      rows.add(own);
    } else {
      descend(record, "", list.equals(".") ? "" : list, list.equals(".") ? Map.of() : own, rows);
    }
    return rows;
  }

  private static void descend(
      JsonValue value,
      String path,
      String list,
      Map<String, String> around,
      List<Map<String, String>> rows) {
    List<JsonValue> records = recordsIn(value);
    if (path.equals(list)) {
      records.forEach(record -> rows.add(cells(record, around)));
    } else if (list.startsWith(path)) {
      for (JsonValue holder : records.isEmpty() ? List.of(value) : records) {
        Map<String, String> outer = records.isEmpty() ? around : cells(holder, around);
        holder
            .members()
            .forEach((name, member) -> descend(member, join(path, name), list, outer, rows));
      }
    }
  }

  /** The cells around a record come first, and give way to its own if their titles are the same. */
  private static Map<String, String> cells(JsonValue record, Map<String, String> around) {
    Map<String, String> own = new LinkedHashMap<>();
    flatten(record, "", own);
    Map<String, String> cells = new LinkedHashMap<>();
    around.forEach(
        (title, cell) -> cells.put(own.containsKey(title) ? "parent." + title : title, cell));
    cells.putAll(own);
    return cells;
  }

  private static void flatten(JsonValue value, String title, Map<String, String> cells) {
    if (!recordsIn(value).isEmpty()) {
      return;
    }
    value.members().forEach((name, member) -> flatten(member, join(title, name), cells));
    if (!value.isObject() && !title.isEmpty()) {
      cells.put(title, value.cell());
    }
    // The items of a short list, such as a position, can be chosen as position.1 and so on.
    for (int i = 0;
        i < value.items().size() && (title.isEmpty() || value.items().size() <= 3);
        i++) {
      cells.put(join(title, String.valueOf(i + 1)), value.items().get(i).cell());
    }
  }

  @Override
  public String rowWord() {
    return part.length() <= 1 ? "record" : "list '" + part + "', record";
  }

  @Override
  public Cursor open() {
    Values values = new Values(file);
    Deque<List<String>> ready = new ArrayDeque<>();
    // In a list of lists, the first one holds the titles.
    boolean titled = !titles.stream().allMatch(title -> title.matches("\\d+"));
    if (titled) {
      ready.add(List.copyOf(titles));
    }
    return new Cursor() {
      private long number = titled ? 0 : 1;

      @Override
      public @Nullable RawRow next() {
        while (ready.isEmpty()) {
          JsonValue value = values.next();
          if (value == null) {
            return null;
          }
          for (Map<String, String> row : rows(value, part)) {
            ready.add(titles.stream().map(title -> row.getOrDefault(title, "")).toList());
          }
        }
        return new RawRow(number++, ready.remove());
      }

      @Override
      public void close() {
        values.close();
      }
    };
  }

  /**
   * A whole document whose members are all columns of one length, as data frames are saved, becomes
   * a list of records. A column is a list of plain values, or an object of them by row number.
   */
  private static JsonValue byRows(JsonValue value, boolean isDocument) {
    List<Map<String, JsonValue>> records = new ArrayList<>();
    for (Map.Entry<String, JsonValue> column : value.members().entrySet()) {
      Map<String, JsonValue> numbered = column.getValue().members();
      List<JsonValue> cells =
          numbered.isEmpty() ? column.getValue().items() : List.copyOf(numbered.values());
      boolean fits =
          records.isEmpty()
              || (cells.size() == records.size()
                  && List.copyOf(numbered.keySet())
                      .equals(
                          List.copyOf(
                              value.members().values().iterator().next().members().keySet())));
      if (!isDocument
          || !fits
          || cells.isEmpty()
          || cells.stream().anyMatch(cell -> cell.isObject() || !cell.items().isEmpty())
          || !numbered.keySet().stream().allMatch(key -> key.matches("\\d+"))) {
        return value;
      }
      for (int i = 0; i < cells.size(); i++) {
        if (i == records.size()) {
          records.add(new LinkedHashMap<>());
        }
        records.get(i).put(column.getKey(), cells.get(i));
      }
    }
    return value.members().size() > 1
        ? new JsonValue(
            "",
            Map.of(),
            records.stream().map(record -> new JsonValue("", record, List.of())).toList())
        : value;
  }

  /** One pass over the values at the top of the file, and the items of those that are lists. */
  private static final class Values implements AutoCloseable {
    private final DataFile file;
    private final JsonParser json;

    Values(DataFile file) {
      this.file = file;
      try {
        json =
            JsonFactory.builder()
                .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                .build()
                .createParser(file.reader());
      } catch (IOException e) {
        throw file.unreadable(e);
      }
    }

    @Nullable JsonValue next() {
      try {
        JsonToken token = json.nextToken();
        while (token == JsonToken.END_ARRAY
            || (token == JsonToken.START_ARRAY && json.getParsingContext().getParent().inRoot())) {
          token = json.nextToken();
        }
        return token == null
            ? null
            : byRows(JsonValue.read(json), json.getParsingContext().inRoot());
      } catch (JsonProcessingException e) {
        String cause =
            e.getOriginalMessage().replaceFirst("(?s)( \\(start marker|, from `|\n).*", "");
        throw new UnreadableException(
            file.name()
                + ", line "
                + json.currentLocation().getLineNr()
                + ": the JSON cannot be read: "
                + cause,
            e);
      } catch (IOException e) {
        throw file.unreadable(e);
      }
    }

    @Override
    public void close() {
      try {
        json.close();
      } catch (IOException e) {
        throw file.unreadable(e);
      }
    }
  }
}
