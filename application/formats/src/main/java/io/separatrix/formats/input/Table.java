package io.separatrix.formats.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file with a header, whose rows can be read any number of times. */
final class Table {
  final Header header;
  final Cells cells;
  private final TextFile file;
  private final char separator;
  private final long lastHeaderLine;

  Table(TextFile file, Layout layout, ReadOptions options) {
    Head head = Head.find(file, layout);
    this.file = file;
    header = head.header();
    separator = head.separator();
    List<Row> sample = head.sample();
    boolean hasUnitsRow = !sample.isEmpty() && holdsUnits(sample.get(0));
    if (hasUnitsRow) {
      header.addUnits(sample.get(0));
    }
    lastHeaderLine = hasUnitsRow ? sample.get(0).line() : header.row.line();
    cells = new Cells(head, options);
  }

  String name() {
    return file.name;
  }

  /** Words where the numbers belong, and either a unit among them or no name beside them. */
  private boolean holdsUnits(Row row) {
    boolean named = false;
    boolean words = false;
    boolean unit = false;
    for (Column column : header.columns()) {
      String cell = row.cell(column.index());
      if (column.role().kinds().isEmpty()) {
        named |= !cell.isEmpty();
      } else if (!Text.isMissing(cell)) {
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

  /** Refuses a row with more cells than titles: its values may have slipped sideways. */
  void checkWidth(Row row) {
    if (row.width() > header.row.width()) {
      throw row.bad(
          "the row has "
              + row.width()
              + " cells and the header "
              + header.row.width()
              + "; put quotes around a cell that contains the separator");
    }
  }

  Cursor rows() {
    return new Cursor();
  }

  /** One pass over the data rows. */
  final class Cursor implements AutoCloseable {
    private final Records records = new Records(file, separator);

    /** The next row, or null at the end. A repeated header, as in joined files, is passed over. */
    @Nullable Row next() {
      Row row = records.next();
      while (row != null && (row.line() <= lastHeaderLine || repeatsHeader(row))) {
        row = records.next();
      }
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

    @Override
    public void close() {
      records.close();
    }
  }
}
