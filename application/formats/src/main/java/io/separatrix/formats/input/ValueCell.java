package io.separatrix.formats.input;

import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where one measured value stands, with the names of its sensors. */
record ValueCell(Row row, Column column, List<String> sensors) {
  /**
   * The values of a cell that lists them: {@code [[sensor, value, ...], ...]}, or a value for each
   * sensor in the order of their file.
   */
  static List<ValueCell> listed(Row row, Column list, Column value, SensorTable sensors) {
    String cell = row.cell(list.index());
    List<ValueCell> values = new ArrayList<>();
    if (CellText.isMissing(cell) || cell.equals("[]")) {
      return values;
    }
    String inside = cell.matches("(?s)[\\[(].*[\\])]") ? cell.substring(1, cell.length() - 1) : "";
    Matcher item = Pattern.compile("[\\[(]([^\\[\\]()]*)[\\])]").matcher(inside);
    if (!item.find()) {
      String[] flat = inside.strip().split("\\s*,\\s*|\\s+", -1);
      List<String> names = sensors.names();
      for (int i = 0;
          i < flat.length && flat.length == names.size() && row.line() != Row.LOOSE;
          i++) {
        values.add(new ValueCell(row.withCells(List.of(flat[i])), value, List.of(names.get(i))));
      }
    } else if (item.replaceAll("").matches("[\\s,]*")) {
      for (item.reset(); item.find(); ) {
        String[] parts = item.group(1).replaceAll("[\"']", "").split(",", -1);
        if (parts.length < 2) {
          throw malformed(row, cell);
        }
        values.add(
            new ValueCell(
                row.withCells(List.of(parts[1])), value, List.of(CellText.trim(parts[0]))));
      }
    }
    if (values.isEmpty()) {
      throw malformed(row, cell);
    }
    return values;
  }

  private static BadRowException malformed(Row row, String cell) {
    return row.bad(
        CellText.quote(cell)
            + " is neither a list like [[sensor,value],[sensor,value]] nor one with a value for every sensor");
  }
}
