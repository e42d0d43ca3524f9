package io.separatrix.formats.tables;

import io.separatrix.formats.containers.RowSource;
import io.separatrix.formats.containers.RowSource.RawRow;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file, without its blank lines and comments. */
final class RowCursor implements AutoCloseable {
  private final String file;
  private final String word;
  private final RowSource.Cursor raw;

  RowCursor(String file, RowSource source) {
    this.file = file;
    word = source.rowWord();
    raw = source.open();
  }

  /** The next row, or null at the end. */
  @Nullable Row next() {
    for (RawRow next = raw.next(); next != null; next = raw.next()) {
      Row row = new Row(file, word, next.number(), next.cells());
      if (!isFiller(row)) {
        return row;
      }
    }
    return null;
  }

  /** A comment stands alone in its row, so that an event may be called #1. */
  private static boolean isFiller(Row row) {
    int width = row.width();
    return width == 0
        || (width == 1 && (row.cell(0).startsWith("#") || row.cell(0).startsWith("```")));
  }

  @Override
  public void close() {
    raw.close();
  }
}
