package io.separatrix.formats.input;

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

/** One pass over the rows of a file, without its blank lines and comments. */
final class Records implements AutoCloseable {
  /** A last line, added to every file: a quote that is never closed swallows it, and so shows. */
  private static final String END = "\uFFFF";

  private final TextFile file;
  private final char separator;
  private final CloseableIterator<CsvRecord> records;
  private long line;

  /** The space as a separator stands for any run of spaces. */
  Records(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
    try {
      records =
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .trimWhitespacesAroundQuotes(separator > ' ')
              .ofCsvRecord(new Framed(file.reader()))
              .iterator();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** The next row, or null at the end. */
  @Nullable Row next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        Row row = new Row(file.name, line, cells(record));
        String last = record.getField(record.getFieldCount() - 1);
        if (last.endsWith("\n" + END)) {
          throw row.fatal("a quote opens here and is never closed");
        }
        if (!last.equals(END) && !isFiller(row)) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw file.unreadable(new IOException(e.getCause()));
    } catch (CsvParseException e) {
      throw new InputException(
          file.name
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

  /** A comment stands alone in its row, so that an event may be called #1. */
  private static boolean isFiller(Row row) {
    int width = row.width();
    return width == 0
        || (width == 1 && (row.cell(0).startsWith("#") || row.cell(0).startsWith("```")));
  }

  @Override
  public void close() {
    try {
      records.close();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** The text without its byte-order mark, and with the last line added. */
  private static final class Framed extends FilterReader {
    private static final String TAIL = "\n" + END;

    private boolean started;
    private int tailRead;

    Framed(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, started ? length : 1);
      if (count < 0 && tailRead < TAIL.length()) {
        buffer[offset] = TAIL.charAt(tailRead++);
        return 1;
      }
      boolean isMark = !started && buffer[offset] == '\uFEFF';
      started = true;
      return isMark ? read(buffer, offset, length) : count;
    }
  }
}
