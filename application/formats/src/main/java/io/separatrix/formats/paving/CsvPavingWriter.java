package io.separatrix.formats.paving;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.contractors.Verdict;
import io.separatrix.formats.text.Numbers;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Box;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes rows by hand: no cell needs quoting, and printing the numbers is all the cost. */
final class CsvPavingWriter implements PavingWriter {
  private static final int CACHE_BITS = 10;

  private final OutputStream out;
  private final VariableNames variables;
  private final StringBuilder rows = new StringBuilder("class");

  // Neighbouring boxes share most of their bounds, so each is printed once and then remembered.
  private final long[] recentBits = new long[1 << CACHE_BITS];
  private final String[] recentTexts = new String[1 << CACHE_BITS];

  CsvPavingWriter(OutputStream out, VariableNames variables) throws IOException {
    this.out = out;
    this.variables = variables;
    for (String name : variables.names()) {
      rows.append(',').append(name).append("_lo,").append(name).append("_hi");
    }
    rows.append('\n');
    drain();
  }

  @Override
  public void accept(Verdict verdict, Box box) {
    variables.requireAxesOf(box);
    rows.append(Summaries.word(verdict));
    for (int axis = 0; axis < box.dimension(); axis++) {
      rows.append(',').append(text(box.lo(axis))).append(',').append(text(box.hi(axis)));
    }
    if (rows.append('\n').length() >= 1 << 16) {
      try {
        drain();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    drain();
    out.flush();
  }

  private String text(double bound) {
    long bits = Double.doubleToRawLongBits(bound);
    int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    if (recentBits[slot] != bits || recentTexts[slot] == null) {
      recentBits[slot] = bits;
      recentTexts[slot] = Numbers.exact(bound + 0.0);
    }
    return recentTexts[slot];
  }

  private void drain() throws IOException {
    out.write(rows.toString().getBytes(UTF_8));
    rows.setLength(0);
  }
}
