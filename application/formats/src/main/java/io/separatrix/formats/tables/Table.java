package io.separatrix.formats.tables;

import io.separatrix.formats.containers.DataFile;
import io.separatrix.formats.containers.RowSource;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file with a header, whose rows can be read any number of times. */
public final class Table {
  public final Header header;
  public final CellReader cells;

  /** The first rows. */
  public final List<Row> sample;

  public final String content;
  private final RowSource source;
  private final int skipped;
  private final Map<String, Long> leftOut = new LinkedHashMap<>();

  /** In a Raven selection table, the columns that identify a row but for its view. */
  private final int selection;

  private final int channel;
  private long count;

  public Table(HeaderSearch.Found found, String content) {
    this.content = content;
    source = found.source();
    header = found.header();
    List<Row> rows = found.sample();
    int units = !rows.isEmpty() && holdsUnits(rows.get(0)) ? 1 : 0;
    if (units > 0) {
      header.addUnits(rows.get(0));
    }
    skipped = found.skipped() + units;
    selection = header.indexOf("view") < 0 ? -1 : header.indexOf("selection");
    channel = selection < 0 ? -1 : header.indexOf("channel");
    sample = rows.subList(units, rows.size());
    cells = new CellReader(header, source.separator(), sample);
  }

  /** Opens a file, and adds to the closers what must be closed with it. */
  public static Table open(
      Path path, TableLayout layout, TableOptions options, Deque<Runnable> closers) {
    DataFile file = DataFile.open(path);
    closers.push(file::close);
    HeaderSearch search = new HeaderSearch(file.name(), layout, options);
    HeaderSearch.Found found = search.find(file.tables(options.encoding()));
    if (found == null) {
      throw search.failure(file.foreignText());
    }
    return new Table(found, layout.content());
  }

  public String name() {
    return header.row.file();
  }

  /** Words where the numbers belong, and either a unit among them or no name beside them. */
  private boolean holdsUnits(Row row) {
    if (row.line() == Row.LOOSE || header.row.line() == 0) {
      return false;
    }
    boolean named = false;
    boolean words = false;
    boolean unit = false;
    for (Column column : header.columns()) {
      String cell = row.cell(column.index());
      if (column.kind().holdsNames()) {
        named |= !cell.isEmpty();
      } else if (!CellText.isMissing(cell)) {
        boolean known = column.withRemark(cell).statedUnit() != null;
        if (!known && cell.chars().anyMatch(Character::isDigit)) {
          return false;
        }
        words = true;
        unit |= known;
      } else {
        words |= cell.equals("-");
      }
    }
    return unit || (words && !named);
  }

  /** Refuses a row with more cells than the header: its values may have slipped sideways. */
  public void checkWidth(Row row) {
    if (row.cells().size() > header.row.cells().size() && row.width() > header.row.width()) {
      throw row.bad(
          "the row has "
              + row.width()
              + " cells and the header "
              + header.row.width()
              + "; put quotes around a cell that contains the separator");
    }
  }

  /** The different values of a column in the first rows. */
  public Set<String> sampled(int index) {
    Set<String> values = new LinkedHashSet<>();
    for (Row row : sample) {
      if (!CellText.isMissing(row.cell(index)) && !row.cell(index).equals(header.row.cell(index))) {
        values.add(row.cell(index));
      }
    }
    return values;
  }

  /** Refuses a column that has no unit, if an unused column called "unit" names an unusual one. */
  public void checkUnitColumn(int index, @Nullable Column values) {
    String key = CellText.key(header.row.cell(index));
    if (values == null || !(key.equals("unit") || key.equals("units")) || cells.hasUnit(values)) {
      return;
    }
    for (String symbol : sampled(index)) {
      Unit unit =
          PhysicalQuantity.findUnit(symbol, values.kind().quantities).orElse(cells.unit(values));
      if (symbol.length() > 1 && !unit.equals(cells.unit(values))) {
        throw header.row.fatal(
            "the column "
                + CellText.quote(header.row.cell(index))
                + " says "
                + CellText.quote(symbol)
                + ", but a unit is not read from a column; if it holds for every row, give "
                + CellReader.unitOption(values, unit.symbol()));
      }
    }
  }

  /** Counts a row as not used. */
  public void leaveOut(String cause) {
    leftOut.merge(cause, 1L, Long::sum);
  }

  public Map<String, Long> leftOut() {
    return leftOut;
  }

  /** The number of rows, once a pass has reached the end. */
  public long count() {
    return count;
  }

  /** What the user should know of the way in which the rows were made. */
  public List<String> notes() {
    return source.notes();
  }

  public Cursor rows() {
    return new Cursor();
  }

  public void forEach(Consumer<Row> action) {
    try (Cursor rows = rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        action.accept(row);
      }
    }
  }

  /** One pass over the data rows. */
  public final class Cursor implements AutoCloseable {
    private final RowCursor rows = new RowCursor(name(), source);
    private final Set<String> selections = new HashSet<>();
    private long read;
    private long handed;

    /** The next row, or null at the end. A repeated header, as in joined files, is passed over. */
    public @Nullable Row next() {
      Row row = rows.next();
      while (row != null && (++read <= skipped || repeatsHeader(row) || repeatsSelection(row))) {
        row = rows.next();
      }
      count = Math.max(count, row == null ? handed : ++handed);
      return row;
    }

    private boolean repeatsHeader(Row row) {
      for (int index = 0; index < header.row.cells().size(); index++) {
        if (!row.cell(index).equals(header.row.cell(index))) {
          return false;
        }
      }
      return true;
    }

    /** Raven lists a selection once for each view of its channel, with the same time. */
    private boolean repeatsSelection(Row row) {
      Column time = channel < 0 ? null : header.peek(ColumnKind.TIME);
      return time != null
          && !selections.add(
              row.cell(selection) + "\t" + row.cell(channel) + "\t" + row.cell(time.index()));
    }

    @Override
    public void close() {
      rows.close();
    }
  }
}
