package io.separatrix.formats.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The top of a file. The separator is the first that makes a complete header of one of the first
 * rows, and whatever stands above that row is a title.
 *
 * @param sample the first rows below the header
 */
record Head(char separator, Header header, List<Row> sample) {
  private static final int MAX_TITLE_ROWS = 100;
  private static final int SAMPLE_ROWS = 500;
  private static final String SEPARATORS = ",;\t| ";

  static Head find(TextFile file, Layout layout) {
    Header closest = null;
    InputException broken = null;
    String separators = SEPARATORS;
    for (int i = 0; i < separators.length(); i++) {
      char separator = separators.charAt(i);
      List<Row> rows = new ArrayList<>();
      try (Records records = new Records(file, separator)) {
        for (Row row = records.next();
            row != null && rows.size() < SAMPLE_ROWS;
            row = records.next()) {
          rows.add(row);
        }
      } catch (InputException e) {
        // With the right separator, the pass over the whole file meets this again.
        broken = broken == null ? e : broken;
      }
      if (i == 0 && !rows.isEmpty()) {
        separators += declaredSeparator(rows.get(0));
      }
      for (int at = 0; at < Math.min(rows.size(), MAX_TITLE_ROWS); at++) {
        Header header = layout.read(rows.get(at));
        if (layout.lacking(header) == null && !isDataBelow(closest, header)) {
          return new Head(separator, header, rows.subList(at + 1, rows.size()));
        }
        if (layout.lacking(header) != null && (closest == null || fit(header) > fit(closest))) {
          closest = header;
        }
      }
    }
    Role lacking = closest == null ? null : layout.lacking(closest);
    if (closest == null || lacking == null) {
      throw broken != null ? broken : new InputException(file.name + " is empty");
    }
    throw closest.missing(lacking);
  }

  /** Excel's first line {@code sep=X}. */
  private static String declaredSeparator(Row first) {
    String cell = first.cell(0);
    boolean declares = cell.length() == 5 && cell.regionMatches(true, 0, "sep=", 0, 4);
    return declares && "\"#".indexOf(cell.charAt(4)) < 0 ? cell.substring(4) : "";
  }

  /** A row that names two sensors is no wide header when it stands below most of a long one. */
  private static boolean isDataBelow(@Nullable Header closest, Header header) {
    return closest != null
        && !header.sensorColumns.isEmpty()
        && closest.columns().size() > 1
        && closest.has(Role.SENSOR);
  }

  private static int fit(Header header) {
    return 2 * header.columns().size() + (header.row.width() > 1 && header.row.line() == 1 ? 1 : 0);
  }
}
