package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadOptions.Mapping;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The tables of a survey, and all that must be closed with them. */
final class Tables implements AutoCloseable {
  private final ReadOptions options;
  private final List<Table> tables = new ArrayList<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();

  Tables(ReadOptions options) {
    this.options = options;
  }

  Table open(Path path, Layout layout) {
    TextFile file = TextFile.open(path, options.encoding);
    closers.push(file::close);
    Table table = new Table(file, layout, options);
    tables.add(table);
    return table;
  }

  RowsByEvent byEvent(Table table) {
    RowsByEvent rows = new RowsByEvent(table);
    closers.push(rows::close);
    return rows;
  }

  boolean anyHas(Role role) {
    for (Table table : tables) {
      if (table.header.has(role)) {
        return true;
      }
    }
    return false;
  }

  /** Refuses a choice of column that no file has: the file would be read without it. */
  void checkMappings() {
    List<Mapping> unused = new ArrayList<>(options.mappings);
    tables.forEach(table -> unused.removeAll(table.header.applied));
    for (Mapping mapping : unused) {
      if (!mapping.title().isEmpty()) {
        throw new InputException(
            "--column "
                + mapping.role().label()
                + "="
                + mapping.title()
                + ": no file that can hold that kind of column has one with this title");
      }
    }
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
