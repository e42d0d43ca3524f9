package io.separatrix.formats.containers;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text cut at a separator. The space as a separator stands for any run of spaces. */
record DelimitedText(DataFile file, char separator) implements RowSource {
  private static final String SEPARATORS = ",;\t| ";

  /** A last line, added to every file: a quote that is never closed swallows it, and so shows. */
  private static final String END = "\uFFFF";

  /** The usual separators, and one that Excel's first line {@code sep=X} declares. */
  static List<RowSource> readings(DataFile file, String start) {
    String separators = SEPARATORS;
    if (start.regionMatches(true, 0, "sep=", 0, 4) && start.length() > 4) {
      separators += "\"#\r\n".indexOf(start.charAt(4)) < 0 ? start.substring(4, 5) : "";
    }
    List<RowSource> readings = new ArrayList<>();
    for (int i = 0; i < separators.length(); i++) {
      readings.add(new DelimitedText(file, separators.charAt(i)));
    }
    return readings;
  }

  @Override
  public Cursor open() {
    try {
      return new Records(
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .trimWhitespacesAroundQuotes(separator > ' ')
              .ofCsvRecord(new Framed(file.reader()))
              .iterator());
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private final class Records implements Cursor {
    private final CloseableIterator<CsvRecord> records;
    private long line;

    Records(CloseableIterator<CsvRecord> records) {
      this.records = records;
    }

    @Override
    public @Nullable RawRow next() {
      try {
        if (!records.hasNext()) {
          return null;
        }
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        String last = record.getField(record.getFieldCount() - 1);
        if (last.endsWith("\n" + END)) {
          throw new UnreadableException(
              file.name() + ", line " + line + ": a quote opens here and is never closed");
        }
        return new RawRow(line, last.equals(END) ? List.of() : cells(record));
      } catch (UncheckedIOException e) {
        throw file.unreadable(new IOException(e.getCause()));
      } catch (CsvParseException e) {
        throw new UnreadableException(
            file.name()
                + ", after line "
                + line
                + ": a quote is out of place, or a row is too long"
                + "; a quote inside a quoted cell must be doubled",
            e);
      }
    }

    private List<String> cells(CsvRecord record) {
      if (separator != ' ') {
        return record.getFields();
      }
      List<String> words = new ArrayList<>(record.getFields());
      words.removeIf(String::isEmpty);
      if (!words.isEmpty() && words.get(0).equals("#")) {
        words.remove(0);
      }
      return words;
    }

    @Override
    public void close() {
      try {
        records.close();
      } catch (IOException e) {
        throw file.unreadable(e);
      }
    }
  }

  /** The text with the last line added. */
  private static final class Framed extends FilterReader {
    private static final String TAIL = "\n" + END;

    private int tailRead;

    Framed(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      if (count < 0 && tailRead < TAIL.length()) {
        buffer[offset] = TAIL.charAt(tailRead++);
        return 1;
      }
      return count;
    }
  }
}
