package io.separatrix.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Rows of text in aligned columns. Columns only ever widen, so a long table can go out in parts.
 */
public final class TextTable {
  private final String alignment;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: l to align it left, r to align it right. */
  public TextTable(String alignment) {
    this.alignment = alignment;
    widths = new int[alignment.length()];
  }

  /** A number with its noun, as in "1 event" and "2 events". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public void add(String... cells) {
    add(List.of(cells));
  }

  public void add(List<String> cells) {
    rows.add(cells);
    for (int i = 0; i < cells.size(); i++) {
      widths[i] = Math.max(widths[i], cells.get(i).length());
    }
  }

  public int waitingRows() {
    return rows.size();
  }

  /** Prints the rows added since the last call. */
  public void print(OutputStream out) throws IOException {
    if (!rows.isEmpty()) {
      out.write((this + "\n").getBytes(UTF_8));
      rows.clear();
    }
  }

  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i);
        String padding = " ".repeat(widths[i] - cell.length());
        line.append(alignment.charAt(i) == 'r' ? padding + cell : cell + padding).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }

  /** Users' text on one line, and without the codes that steer a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < shown.length(); i++) {
      if (Character.isISOControl(shown.charAt(i))) {
        shown.setCharAt(i, '?');
      }
    }
    return shown.toString();
  }
}
