package io.separatrix.formats.tables;

import io.separatrix.formats.containers.UnreadableException;
import java.util.List;
import java.util.function.Supplier;

/**
 * One record of a file.
 *
 * @param word what its number counts, such as lines
 * @param line its number; zero for titles that stand on no line
 */
public record Row(String file, String word, long line, List<String> cells) {
  /** The number of a row that is handed over alone, and so can put nothing else in doubt. */
  public static final long LOOSE = -1;

  /** The cell without the space around it; empty if the row is too short. */
  public String cell(int index) {
    return index < cells.size() ? CellText.trim(cells.get(index)) : "";
  }

  /** The number of cells up to the last that is not blank. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public Row withCells(List<String> others) {
    return new Row(file, word, line, others);
  }

  /** Says which row of its file this is. */
  public String number() {
    return line == LOOSE ? "row " + CellText.quote(String.join(",", cells)) : word + " " + line;
  }

  public String place() {
    return line == 0 ? file : file + ", " + number();
  }

  /** A fault of this row alone. */
  public BadRowException bad(String problem) {
    return new BadRowException(place() + ": " + problem);
  }

  /** Builds a value from this row, and blames the row if the value is refused. */
  public <T> T checked(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (UnreadableException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw bad(String.valueOf(e.getMessage()));
    }
  }

  /** A fault that shows here, and puts the whole file in doubt. */
  public UnreadableException fatal(String problem) {
    return line == LOOSE ? bad(problem) : new UnreadableException(place() + ": " + problem);
  }
}
