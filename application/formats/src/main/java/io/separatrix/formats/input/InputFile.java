package io.separatrix.formats.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What became of the rows of one file.
 *
 * @param name the file, as it was given
 * @param content what it holds: sensors, arrivals, ranges, events, truth and so on
 * @param rows how many rows of data it has
 * @param leftOut how many of them no event has used, by the cause in plain words
 * @since 0.2
 */
public record InputFile(String name, String content, long rows, Map<String, Long> leftOut) {
  /** Copies the counts, in their order. */
  public InputFile {
    leftOut = Collections.unmodifiableMap(new LinkedHashMap<>(leftOut));
  }

  /** Returns the number of rows that were not left out. */
  public long used() {
    long used = rows;
    for (long count : leftOut.values()) {
      used -= count;
    }
    return used;
  }
}
