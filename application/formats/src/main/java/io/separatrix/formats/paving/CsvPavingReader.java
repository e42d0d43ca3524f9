package io.separatrix.formats.paving;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.separatrix.contractors.Verdict;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Box;
import io.separatrix.paver.BoxSink;
import io.separatrix.paver.Paving;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a paving's table strictly: a misread bound would turn into a false proof. */
final class CsvPavingReader {
  private static final int LONGEST_FIRST_CELL = 64;

  private final Iterator<CsvRecord> records;
  private long line = 1;
  private boolean allRead;
  private Box last = Box.empty(1);

  private CsvPavingReader(Iterator<CsvRecord> records) {
    this.records = records;
  }

  static SavedPaving read(BufferedReader text) throws IOException {
    char separator = separator(text);
    LastCharacter tail = new LastCharacter(text);
    CsvPavingReader reader =
        new CsvPavingReader(
            CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(tail)
                .iterator());
    VariableNames variables = reader.header();
    Paving paving = reader.boxes(variables.names().size());
    // A number cut short breaks the tiling, unless its box alone makes up a side of the frame.
    int axis = variables.names().size() - 1;
    if (tail.last > ' '
        && reader.last.with(axis, paving.frame().get(axis)).equals(paving.frame())) {
      throw reader.fault("it has no line end, so its last number may be cut short");
    }
    return new SavedPaving(variables, paving);
  }

  /**
   * Returns the character after the first cell, since spreadsheets save with others than commas.
   */
  private static char separator(BufferedReader text) throws IOException {
    text.mark(LONGEST_FIRST_CELL);
    int found = 0;
    for (int i = 0; i < LONGEST_FIRST_CELL && ",;\t|".indexOf(found) < 0; i++) {
      found = text.read();
    }
    text.reset();
    return ";\t|".indexOf(found) < 0 ? ',' : (char) found;
  }

  private VariableNames header() {
    List<String> cells = next();
    List<String> names = new ArrayList<>();
    if (cells != null && cells.size() % 2 == 1 && cells.get(0).equalsIgnoreCase("class")) {
      for (int i = 1; i < cells.size(); i += 2) {
        String name = stem(cells.get(i), "_lo");
        if (!name.isEmpty() && name.equals(stem(cells.get(i + 1), "_hi"))) {
          names.add(name);
        }
      }
    }
    if (cells == null || names.isEmpty() || 2 * names.size() + 1 != cells.size()) {
      throw fault("expected a header such as class,x_lo,x_hi,y_lo,y_hi");
    }
    return new VariableNames(names);
  }

  private static String stem(String cell, String suffix) {
    return cell.toLowerCase(Locale.ROOT).endsWith(suffix)
        ? cell.substring(0, cell.length() - suffix.length())
        : "";
  }

  private Paving boxes(int dimension) {
    try {
      return Paving.of(sink -> feed(dimension, sink));
    } catch (IllegalArgumentException e) {
      throw allRead
          ? new IllegalArgumentException(e.getMessage() + "; the file is cut short or changed", e)
          : e;
    }
  }

  private void feed(int dimension, BoxSink sink) {
    for (List<String> cells = next(); cells != null; cells = next()) {
      if (cells.size() != 2 * dimension + 1) {
        throw fault("expected " + (2 * dimension + 1) + " cells, but found " + cells.size());
      }
      Verdict verdict = verdict(cells.get(0));
      double[] bounds = new double[2 * dimension];
      for (int i = 0; i < bounds.length; i++) {
        bounds[i] = number(cells.get(i + 1));
        if (i % 2 == 1 && bounds[i] < bounds[i - 1]) {
          throw fault("the bounds " + bounds[i - 1] + " and " + bounds[i] + " are reversed");
        }
      }
      last = Box.ofBounds(bounds);
      sink.accept(verdict, last);
    }
    allRead = true;
  }

  private Verdict verdict(String cell) {
    for (Verdict verdict : Verdict.values()) {
      if (cell.equalsIgnoreCase(Summaries.word(verdict))) {
        return verdict;
      }
    }
    throw fault("expected inside, outside or undecided, but found " + quote(cell));
  }

  private double number(String cell) {
    try {
      double number = Double.parseDouble(cell);
      // Java also takes a type suffix, as in 1d.
      if (Double.isFinite(number) && !Character.isLetter(cell.charAt(cell.length() - 1))) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw fault("expected a number with a decimal point, but found " + quote(cell));
    }
    throw fault("expected a finite number, but found " + quote(cell));
  }

  /** Returns the next row that is not blank, without empty cells at its end. */
  private @Nullable List<String> next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        List<String> cells = new ArrayList<>(record.getFields());
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          line = record.getStartingLineNumber();
          return cells;
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw new IllegalArgumentException("after line " + line + ", it is not a CSV table", e);
    }
  }

  private IllegalArgumentException fault(String reason) {
    return new IllegalArgumentException("line " + line + ": " + reason);
  }

  private static String quote(String cell) {
    String start = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
    return "'" + start.replace('\n', ' ') + "'";
  }

  private static final class LastCharacter extends FilterReader {
    char last;

    LastCharacter(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      last = count > 0 ? buffer[offset + count - 1] : last;
      return count;
    }
  }
}
