package io.separatrix.formats.input;

import java.util.List;
import java.util.function.Supplier;

/** One record of a file, and the line on which it starts. */
record Row(String file, long line, List<String> cells) {
  /** The cell without the space around it; empty if the row is too short. */
  String cell(int index) {
    return index < cells.size() ? Text.trim(cells.get(index)) : "";
  }

  /** The number of cells up to the last that is not blank. */
  int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  String place() {
    return file + ", line " + line;
  }

  /** A fault of this row alone. */
  BadRowException bad(String problem) {
    return new BadRowException(place() + ": " + problem);
  }

  /** Builds a value from this row, and blames the row if the value is refused. */
  <T> T checked(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw bad(String.valueOf(e.getMessage()));
    }
  }

  /** A fault that shows here, and puts the whole file in doubt. */
  InputException fatal(String problem) {
    return new InputException(place() + ": " + problem);
  }
}
