package io.separatrix.formats.tables;

import io.separatrix.formats.containers.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hands out all the rows of an event, wherever in the file they are. A first pass counts the rows
 * of each event, so the second knows when it has them all, and holds only those it passed on the
 * way: none, if the file is grouped in the order asked for.
 */
public final class RowsByEvent implements AutoCloseable {
  public final Table table;
  private final @Nullable Column event;
  private final RowCounts unread = new RowCounts();
  private final Map<String, List<Row>> passed = new LinkedHashMap<>();
  private final Table.Cursor cursor;

  public RowsByEvent(Table table) {
    this.table = table;
    event = table.header.find(ColumnKind.EVENT);
    table.forEach(row -> unread.add(key(row)));
    cursor = table.rows();
  }

  /** The event of a row. A row that names none is an event of its own, called after its line. */
  public String name(Row row) {
    if (event == null) {
      return row.number();
    }
    String name = CellReader.name(row, event);
    return name.isEmpty() ? row.place() : name;
  }

  /** Spellings that may be one name have one key, and so are handed out together. */
  private String key(Row row) {
    return CellText.fold(name(row));
  }

  public int events() {
    return unread.size();
  }

  /** The key of the first event not yet taken, or null. */
  public @Nullable String firstKey() {
    return passed.isEmpty() && !advance() ? null : passed.keySet().iterator().next();
  }

  /** The rows with this key, in the order of the file; none when asked again. */
  public List<Row> take(String key) {
    while (unread.expects(key)) {
      if (!advance()) {
        throw changed();
      }
    }
    List<Row> rows = passed.remove(key);
    return rows == null ? List.of() : rows;
  }

  private boolean advance() {
    Row row = cursor.next();
    if (row == null) {
      return false;
    }
    String key = key(row);
    if (!unread.remove(key)) {
      throw changed();
    }
    passed.computeIfAbsent(key, k -> new ArrayList<>()).add(row);
    return true;
  }

  private UnreadableException changed() {
    return new UnreadableException(
        table.name() + " changed while it was being read; run on a copy");
  }

  @Override
  public void close() {
    cursor.close();
  }
}
