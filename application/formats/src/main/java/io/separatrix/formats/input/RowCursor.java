package io.separatrix.formats.input;

import io.separatrix.formats.containers.ContainerException;
import io.separatrix.formats.containers.RowSource;
import io.separatrix.formats.containers.RowSource.RawRow;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file, without its blank lines and comments. */
final class RowCursor implements AutoCloseable {
  private final String file;
  private final String word;
  private final RowSource.Cursor raw;

  RowCursor(String file, RowSource source) {
    this.file = file;
    word = source.rowWord();
    raw = reading(source::open);
  }

  /** Runs a step of a container, whose faults are then those of the input. */
  static <T> T reading(Supplier<T> step) {
    try {
      return step.get();
    } catch (ContainerException e) {
      throw new InputException(e);
    }
  }

  /** The next row, or null at the end. */
  @Nullable Row next() {
    try {
      for (RawRow next = raw.next(); next != null; next = raw.next()) {
        Row row = new Row(file, word, next.number(), next.cells());
        if (!isFiller(row)) {
          return row;
        }
      }
      return null;
    } catch (ContainerException e) {
      throw new InputException(e);
    }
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
