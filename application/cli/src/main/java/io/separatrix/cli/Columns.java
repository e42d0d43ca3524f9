package io.separatrix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows of text in aligned columns. Columns only ever widen, so a long table can go out in parts.
 */
final class Columns {
  private final String alignment;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: l to align it left, r to align it right. */
  Columns(String alignment) {
    this.alignment = alignment;
    widths = new int[alignment.length()];
  }

  /** A number with its noun, as in "1 event" and "2 events". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  void add(String... cells) {
    add(List.of(cells));
  }

  void add(List<String> cells) {
    rows.add(cells);
    for (int i = 0; i < cells.size(); i++) {
      widths[i] = Math.max(widths[i], cells.get(i).length());
    }
  }

  int waitingRows() {
    return rows.size();
  }

  /** Prints the rows added since the last call. */
  void print(OutputStream out) throws IOException {
    for (List<String> cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i);
        String padding = " ".repeat(widths[i] - cell.length());
        line.append(alignment.charAt(i) == 'r' ? padding + cell : cell + padding).append("  ");
      }
      out.write((line.toString().stripTrailing() + "\n").getBytes(UTF_8));
    }
    rows.clear();
  }
}
