package io.separatrix.cli.sets;

import io.separatrix.expression.TableLoader;
import io.separatrix.formats.input.NumberTable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The tables that one set loops over. */
final class TableFiles implements TableLoader {
  private static final int MAX_ROWS = 100_000;

  private final SetSource source;
  private final List<Path> read = new ArrayList<>();

  TableFiles(SetSource source) {
    this.source = source;
  }

  @Override
  public List<List<BigDecimal>> load(String name, List<String> columns) {
    Path file = source.resolve(name);
    read.add(file);
    return NumberTable.read(file, columns, MAX_ROWS);
  }

  List<Path> files() {
    return List.copyOf(read);
  }
}
