package io.separatrix.formats.containers;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of text that can be read any number of times. Faults raise {@link UnreadableException}. */
public interface RowSource {
  /** The separator of a format whose numbers always have a decimal point. */
  char NO_SEPARATOR = 0;

  /** A row, and the number by which its file's owner can find it; zero if there is none. */
  record RawRow(long number, List<String> cells) {}

  /** One pass over the rows. */
  interface Cursor extends AutoCloseable {
    /** The next row, or null at the end. */
    @Nullable RawRow next();

    @Override
    default void close() {}

    /** A pass over rows in memory. */
    static Cursor over(Iterator<RawRow> rows) {
      return () -> rows.hasNext() ? rows.next() : null;
    }
  }

  /** Starts a pass. */
  Cursor open();

  /** The name of the sheet or list, where a file has several; else empty. */
  default String part() {
    return "";
  }

  /** What a row's number counts. */
  default String rowWord() {
    return "line";
  }

  /** The character between the cells of a text. */
  default char separator() {
    return NO_SEPARATOR;
  }

  /** The titles of the kinds of column that the format itself defines. */
  default Map<String, String> definedColumns() {
    return Map.of();
  }

  /** What the user should know of the way in which these rows were made. */
  default List<String> notes() {
    return List.of();
  }
}
