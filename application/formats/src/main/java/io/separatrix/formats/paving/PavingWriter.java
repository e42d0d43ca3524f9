package io.separatrix.formats.paving;

import io.separatrix.interval.Box;
import io.separatrix.paver.BoxSink;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Streams boxes to a file in UTF-8, with doubles that read back exactly. It serves one paving, on
 * one thread. A failure to write a box is an {@link java.io.UncheckedIOException}.
 *
 * <pre>{@code
 * PavingWriter csv = PavingWriter.csv(out, List.of("x", "y"));
 * csv.finish(Paver.withEps(0.01).stream(set, frame, csv));
 * }</pre>
 */
public sealed interface PavingWriter extends BoxSink permits CsvPavingWriter, JsonPavingWriter {
  /**
   * Starts a table with the columns {@code class,x_lo,x_hi,y_lo,y_hi,…}.
   *
   * @throws IllegalArgumentException unless the variables are different names, at least one
   */
  static PavingWriter csv(OutputStream out, List<String> variables) throws IOException {
    return new CsvPavingWriter(out, new VariableNames(variables));
  }

  /**
   * Starts an object with the variables, the frame, the boxes and the summary.
   *
   * @throws IllegalArgumentException unless the variables are different names, one for each side
   */
  static PavingWriter json(OutputStream out, List<String> variables, Box frame) throws IOException {
    return new JsonPavingWriter(out, new VariableNames(variables), frame);
  }

  /** Ends the file, which may have no boxes, and flushes the stream without closing it. */
  void finish(Summary summary) throws IOException;
}
