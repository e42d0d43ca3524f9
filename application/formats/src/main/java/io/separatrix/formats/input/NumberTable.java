package io.separatrix.formats.input;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads columns of plain numbers, from a table in any of the formats that a survey may have.
 *
 * @since 0.2
 */
public final class NumberTable {
  private record Layout(List<ColumnKind> kinds, List<String> titles) implements TableLayout {
    @Override
    public String content() {
      return "numbers";
    }

    @Override
    public String example() {
      return String.join(",", titles);
    }

    @Override
    public Header read(Row row, TableOptions options) {
      Header header = new Header(row, options);
      kinds.forEach(kind -> header.orTitled(kind, kind.label));
      return header;
    }

    @Override
    public @Nullable ColumnKind lacking(Header header) {
      return kinds.stream().filter(kind -> !header.has(kind)).findFirst().orElse(null);
    }
  }

  private NumberTable() {}

  /**
   * Returns, for each row, the exact decimals under these titles, as written: no unit is applied.
   *
   * @throws InputException if a title or a number is missing, or there are more rows than allowed
   */
  public static List<List<BigDecimal>> read(Path file, List<String> titles, int maxRows) {
    PhysicalQuantity number = PhysicalQuantity.of("number", "ones");
    List<ColumnKind> kinds =
        titles.stream()
            .map(title -> new ColumnKind(title, CellText.key(title), "", number))
            .toList();
    Deque<Runnable> closers = new ArrayDeque<>();
    List<List<BigDecimal>> rows = new ArrayList<>();
    try {
      Table table =
          Table.open(
              file,
              new Layout(kinds, titles),
              ReadOptions.defaults().forFile(name -> false, true),
              closers);
      table.forEach(
          row -> {
            if (rows.size() == maxRows) {
              throw row.fatal("the table has more than " + maxRows + " rows");
            }
            table.checkWidth(row);
            rows.add(
                kinds.stream()
                    .map(kind -> table.cells.written(row, table.header.get(kind)))
                    .toList());
          });
      return rows;
    } catch (UnreadableException e) {
      throw new InputException(e);
    } finally {
      closers.forEach(Runnable::run);
    }
  }
}
