package io.separatrix.formats.containers;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. A formula gives the value that was saved with it. */
record WorkbookSheet(DataFile file, Path path, int index, String part) implements RowSource {
  /** In a number format: quoted text, escapes, colours and locales, which show no date. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|(?i:general|standard)");

  private static final Pattern DATE_CODE = Pattern.compile("(?i)[ydhs]|mm");
  private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);
  private static final double LAST_DAY = 2_958_465;

  static List<RowSource> all(DataFile file, Path path) {
    try (ReadableWorkbook book = new ReadableWorkbook(path.toFile())) {
      return book.getSheets()
          .<RowSource>map(sheet -> new WorkbookSheet(file, path, sheet.getIndex(), sheet.getName()))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static UnreadableException damaged(DataFile file, Exception e) {
    return new UnreadableException(
        file.name()
            + " is a workbook that cannot be read; save it as an ordinary .xlsx, not a strict one, or as CSV",
        e);
  }

  @Override
  public String rowWord() {
    return "sheet '" + part + "', row";
  }

  @Override
  public Cursor open() {
    try {
      return new Rows(new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true)));
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private final class Rows implements Cursor {
    private final ReadableWorkbook book;
    private @Nullable Iterator<Row> rows;

    Rows(ReadableWorkbook book) {
      this.book = book;
    }

    @Override
    public @Nullable RawRow next() {
      try {
        if (rows == null) {
          rows = book.getSheet(index).orElseThrow().openStream().iterator();
        }
        if (!rows.hasNext()) {
          return null;
        }
        Row row = rows.next();
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
          cells.add(cell == null ? "" : text(cell, book.isDate1904()));
        }
        return new RawRow(row.getRowNum(), cells);
      } catch (IOException | RuntimeException e) {
        throw damaged(file, e);
      }
    }

    @Override
    public void close() {
      try {
        book.close();
      } catch (IOException e) {
        throw file.unreadable(e);
      }
    }
  }

  private static String text(Cell cell, boolean from1904) {
    if (cell.getValue() instanceof BigDecimal number) {
      double value = number.doubleValue();
      if (isDate(cell) && value >= 0 && value < LAST_DAY) {
        return date(number, from1904);
      }
      // A workbook keeps doubles, and writes 47.1 as 47.100000000000001.
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
          : number.toString();
    }
    boolean neverComputed = cell.getFormula() != null && cell.getValue() == null;
    return neverComputed ? "=" + cell.getFormula() : cell.getText();
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return DATE_CODE.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 58 && id != 48 && id != 49);
  }

  /**
   * A date cell counts days, and is saved with 15 to 17 digits: to 9 µs at worst. It is read as the
   * whole millisecond that those digits can stand for, or else to the microsecond.
   */
  private static String date(BigDecimal days, boolean from1904) {
    BigDecimal exact = days.multiply(SECONDS_PER_DAY);
    BigDecimal seconds = exact.setScale(3, RoundingMode.HALF_EVEN);
    double lastDigit =
        days.precision() > 15 ? 0 : Math.pow(10, days.precision() - days.scale() - 15);
    double doubt = (lastDigit / 2 + Math.ulp(days.doubleValue())) * 86_400;
    if (exact.subtract(seconds).abs().doubleValue() > doubt) {
      seconds = exact.setScale(6, RoundingMode.HALF_EVEN);
    }
    LocalDateTime time =
        (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
            .atStartOfDay()
            .plusSeconds(seconds.longValue())
            .plusNanos(seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
    String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    return days.compareTo(BigDecimal.ONE) < 0 ? clock : time.toLocalDate() + " " + clock;
  }
}
