package io.separatrix.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Aligned columns: words on the left, then numbers flush right. */
final class TextTable {
  private final int wordColumns;
  private final List<String[]> rows = new ArrayList<>();

  TextTable(int wordColumns) {
    this.wordColumns = wordColumns;
  }

  TextTable row(String... cells) {
    rows.add(cells);
    return this;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).length];
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i], row[i].length());
      }
    }
    StringJoiner lines = new StringJoiner("\n");
    for (String[] row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < row.length; i++) {
        String padding = " ".repeat(widths[i] - row[i].length());
        line.add(i < wordColumns ? row[i] + padding : padding + row[i]);
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
