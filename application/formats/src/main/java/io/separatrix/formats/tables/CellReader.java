package io.separatrix.formats.tables;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.Timestamp.Form;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one table into names, amounts and times. */
public final class CellReader {
  /** Times in samples are kept to this many decimals of a second. */
  public static final int SAMPLE_DECIMALS = 18;

  /** Seconds from 1970 to the year 5138: a larger time is in a smaller unit. */
  private static final BigDecimal LATEST = new BigDecimal("1e11");

  /** A spreadsheet shows a number of 12 digits or more with at most this many. */
  private static final int SPREADSHEET_DIGITS = 6;

  /** A smaller number that marks no measurement is still a fair coordinate or temperature. */
  private static final BigDecimal UNLIKELY = BigDecimal.valueOf(999);

  private final Header header;
  private final List<Row> sample;
  private final TableOptions options;
  private final DecimalReader decimals;
  private final IdentityHashMap<Column, Unit> units = new IdentityHashMap<>();
  private @Nullable DateReader dates;

  CellReader(Header header, char separator, List<Row> sample) {
    this.header = header;
    this.sample = sample;
    options = header.options;
    List<String> numbers = new ArrayList<>();
    for (Column column : header.columns()) {
      if (!column.kind().holdsNames()) {
        sample.forEach(row -> numbers.add(row.cell(column.index())));
      }
    }
    decimals = new DecimalReader(separator, options.decimalMark(), numbers);
  }

  /** A name, which may be empty. */
  public static String name(Row row, Column column) {
    String cell = row.cell(column.index());
    if (CellText.isUndecoded(cell)) {
      throw undecoded(row, cell);
    }
    return CellText.name(cell);
  }

  public static String requiredName(Row row, Column column) {
    String name = name(row, column);
    if (name.isEmpty()) {
      throw row.bad("the " + column.kind().label + " is blank");
    }
    return name;
  }

  private static UnreadableException undecoded(Row row, String text) {
    return row.fatal(
        CellText.quote(text)
            + " is not in UTF-8; save the file as UTF-8, or name its encoding"
            + ", as in --encoding windows-1252");
  }

  /**
   * Whether a cell has no value, by a usual mark or by one of the user's.
   *
   * @param measured whether it is a measurement, to which small numbers apply as marks too
   */
  public boolean isMissing(Row row, Column column, boolean measured) {
    String cell = row.cell(column.index());
    for (String mark : options.missing()) {
      BigDecimal number = DecimalReader.plain(mark);
      BigDecimal value =
          number == null ? null : DecimalReader.plain(CellText.plain(cell).replace(',', '.'));
      if (number == null
          ? mark.equalsIgnoreCase(cell)
          : value != null
              && value.compareTo(number) == 0
              && (measured || number.abs().compareTo(UNLIKELY) >= 0)) {
        return true;
      }
    }
    return CellText.isMissing(cell);
  }

  /** The column of an optional kind, or null if the table or the row has no value for it. */
  public @Nullable Column filled(Row row, ColumnKind kind) {
    Column column = header.find(kind);
    return column == null || isMissing(row, column, false) ? null : column;
  }

  /** Whether the title or an option gives the column a unit. */
  public boolean hasUnit(Column column) {
    return column.statedUnit() != null
        || options.unit(column.kind()) != null
        || isInSamples(column);
  }

  /** With a sample rate, a time without a unit counts samples; in two columns, its second part. */
  public boolean isInSamples(Column column) {
    return options.sampleRate() != null
        && column.statedUnit() == null
        && options.unit(column.kind()) == null
        && (column.countsSamples()
            || column.suggestsTime()
            || options.countsSamples(column.kind())
            || column.kind()
                == (header.has(ColumnKind.FRACTION) ? ColumnKind.FRACTION : ColumnKind.TIME));
  }

  /** The option that gives a column its unit. */
  public static String unitOption(Column column, String unit) {
    return "--unit " + column.kind().label + "=" + unit;
  }

  /** Refuses a column without a unit beside a like one whose unit is not the usual one. */
  public void requireAlike(List<Column> columns) {
    Column bare = null;
    Column unusual = null;
    for (Column column : columns) {
      if (!hasUnit(column)) {
        bare = column;
      } else if (!unit(column).equals(column.kind().quantities.get(0).base())) {
        unusual = column;
      }
    }
    if (bare != null && unusual != null) {
      throw header.row.fatal(
          "the column "
              + CellText.quote(bare.title())
              + " may or may not have the unit of "
              + CellText.quote(unusual.title())
              + "; give "
              + unitOption(bare, unit(unusual).symbol())
              + " or "
              + unitOption(bare, unit(bare).symbol()));
    }
  }

  /** The unit in the title, or else in the options, or else metres, seconds and so on. */
  public Unit unit(Column column) {
    return units.computeIfAbsent(column, this::findUnit);
  }

  private Unit findUnit(Column column) {
    Unit stated = column.statedUnit();
    Unit unit = stated != null ? stated : options.unit(column.kind());
    if (unit != null || isInSamples(column)) {
      return unit != null ? unit : PhysicalQuantity.TIME.base();
    }
    if (CellText.isUndecoded(column.remark())) {
      throw undecoded(header.row, column.title());
    }
    if (column.countsSamples() || options.countsSamples(column.kind())) {
      throw header.row.fatal(
          "the column "
              + CellText.quote(column.title())
              + " counts 'samples'; give their number in a second, as in --sample-rate 48000, or "
              + unitOption(column, "UNIT"));
    }
    if (!column.isHarmless()) {
      throw header.row.fatal(
          CellText.quote(column.remark())
              + " is no unit of the column "
              + CellText.quote(column.title())
              + "; give "
              + unitOption(column, "UNIT")
              + ", one of "
              + PhysicalQuantity.symbols(column.kind().quantities));
    }
    return column.kind().quantities.get(0).base();
  }

  /** The refusal of a column that has no unit where several would make sense. */
  public UnreadableException needsUnit(Column column) {
    StringJoiner choices = new StringJoiner(" or ");
    column.kind().quantities.forEach(q -> choices.add(unitOption(column, q.base().symbol())));
    return header.row.fatal(
        "the column "
            + CellText.quote(column.title())
            + " needs a unit; put it in the title, as in "
            + column.kind().label
            + "_ms, give "
            + choices
            + " (or another unit), or ignore the column with "
            + Header.choice(column.kind(), ""));
  }

  /** A number, in the base unit of its quantity. */
  public BigDecimal number(Row row, Column column) {
    return toBase(column, written(row, column));
  }

  public BigDecimal toBase(Column column, BigDecimal written) {
    BigDecimal rate = options.sampleRate();
    return rate != null && isInSamples(column)
        ? written.divide(rate, SAMPLE_DECIMALS, RoundingMode.HALF_EVEN)
        : unit(column).toBase(written);
  }

  /** A number in the column's own unit. An angle may have minutes and seconds. */
  public BigDecimal written(Row row, Column column) {
    Sexagesimal angle = angle(row, column);
    return angle != null ? angle.degrees() : written(row, column, row.cell(column.index()));
  }

  /** The angle in a cell that holds more than a plain number; else null. */
  public @Nullable Sexagesimal angle(Row row, Column column) {
    String cell = row.cell(column.index());
    if (!column.kind().quantities.contains(PhysicalQuantity.ANGLE)
        || (Amount.endOfNumber(cell) == cell.length()
            && !cell.endsWith("E")
            && !cell.startsWith("E"))) {
      return null;
    }
    Sexagesimal angle =
        unit(column).equals(PhysicalQuantity.ANGLE.base()) ? Sexagesimal.parse(cell) : null;
    String letters =
        column.kind() == ColumnKind.LATITUDE
            ? "NS"
            : column.kind() == ColumnKind.LONGITUDE ? "EW" : "";
    if (angle != null && !letters.contains(angle.hemisphere())) {
      throw row.bad(
          CellText.quote(cell)
              + " is no "
              + column.kind().label
              + ": it has the letter "
              + angle.hemisphere());
    }
    return angle;
  }

  private BigDecimal written(Row row, Column column, String cell) {
    BigDecimal value = decimals.parse(cell, row);
    if (value != null) {
      return value;
    }
    if (CellText.isUndecoded(cell)) {
      throw undecoded(row, cell);
    }
    String where = " in the column " + CellText.quote(column.title());
    if (cell.isEmpty()) {
      throw row.bad("there is no value" + where);
    }
    boolean pastLimits =
        cell.length() > DecimalReader.MAX_LENGTH || cell.matches("[-+]?[\\d.]+([eE].*)?");
    throw row.bad(
        CellText.quote(cell)
            + where
            + " is not a number"
            + (pastLimits
                ? " of up to "
                    + DecimalReader.MAX_LENGTH
                    + " characters, below 1e"
                    + DecimalReader.MAX_MAGNITUDE
                : "")
            + (column.kind() == ColumnKind.TIME ? ", nor a time like 2021-03-04T09:02:11.193" : "")
            + (cell.matches("\\D{1,20}")
                ? "; if it means no value, give " + CellText.option("--missing", cell)
                : ""));
  }

  /**
   * A number or an interval such as [330,335], perhaps with a unit of its own.
   *
   * @param bare the unit of a number for which neither cell nor column has one; null refuses it
   */
  public Amount amount(Row row, Column column, @Nullable Unit bare) {
    String cell = CellText.plain(row.cell(column.index()));
    Unit own = unit(column);
    Unit unit = hasUnit(column) ? own : bare;
    boolean endsInUnit = Character.isLetter(cell.charAt(cell.length() - 1)) || cell.endsWith("°");
    if (cell.startsWith("[") && (unit != null || cell.matches(".*[^\\d\\s.,eE\\[\\]+-].*"))) {
      return row.checked(() -> Amount.parse(cell, column.kind().quantities, unit));
    }
    String number = cell.startsWith("±") ? cell.substring(1) : cell;
    int end = Amount.endOfNumber(number);
    Unit inCell =
        endsInUnit
            ? PhysicalQuantity.findUnit(number.substring(end), column.kind().quantities)
                .orElse(null)
            : null;
    if (inCell != null) {
      return Amount.of(written(row, column, number.substring(0, end)), inCell);
    }
    BigDecimal value = cell.startsWith("[") ? BigDecimal.ONE : written(row, column, number);
    if (unit == null) {
      throw needsUnit(column);
    }
    return Amount.of(isInSamples(column) ? toBase(column, value) : value, unit);
  }

  /** An amount of the column's usual quantity, or the empty interval if the row has none. */
  public Interval interval(Row row, ColumnKind kind) {
    Column column = filled(row, kind);
    return column == null
        ? Interval.empty()
        : amount(row, column, kind.quantities.get(0).base()).interval();
  }

  /** The error bound of a row, or null if the table or the row has none. */
  public @Nullable ErrorBound bound(Row row, @Nullable Unit bare) {
    Column column = filled(row, ColumnKind.ERROR);
    return column == null ? null : row.checked(() -> amount(row, column, bare).asBound());
  }

  /** A time, with its date and its fraction if those have columns of their own. */
  public Timestamp time(Row row, Column column) {
    String text = dateText(row, column);
    Timestamp time =
        text.indexOf(':') < 0
            ? counted(row, column)
            : dates(column).parse(text, column.isUtc(), row);
    if (time == null) {
      throw row.bad(
          CellText.quote(text)
              + " is not a time like 2021-03-04T09:02:11.193 or"
              + " 9:02:11.193, with hours, minutes and seconds");
    }
    Column fraction = header.peek(ColumnKind.FRACTION);
    if (fraction == null || row.cell(fraction.index()).indexOf(':') >= 0) {
      return time;
    }
    BigDecimal written = written(row, fraction);
    if (!hasUnit(fraction) && written.scale() <= 0 && written.signum() != 0 && isWhole(fraction)) {
      throw header.row.fatal(
          "the whole numbers in "
              + CellText.quote(fraction.title())
              + " need a unit; give one such as "
              + unitOption(fraction, "ms")
              + ", or --sample-rate");
    }
    return new Timestamp(time.seconds().add(toBase(fraction, written)), time.form());
  }

  private boolean isWhole(Column column) {
    return sample.stream().allMatch(row -> row.cell(column.index()).matches("[^.,]*"));
  }

  /** The time of a row where it is only informative: null if there is none that can be read. */
  public @Nullable Timestamp optionalTime(Row row) {
    try {
      Column column = filled(row, ColumnKind.TIME);
      return column == null ? null : time(row, column);
    } catch (UnreadableException e) {
      return null;
    }
  }

  private Timestamp counted(Row row, Column column) {
    String cell = row.cell(column.index());
    BigDecimal written = written(row, column, cell);
    if (written.precision() <= SPREADSHEET_DIGITS && written.precision() - written.scale() >= 12) {
      throw row.bad(
          "the time "
              + CellText.quote(cell)
              + " has lost its last digits, as in a spreadsheet"
              + "; export the column as text");
    }
    if (written.abs().compareTo(LATEST) > 0 && !hasUnit(column)) {
      int digits = written.precision() - written.scale();
      throw row.fatal(
          "the time "
              + CellText.quote(cell)
              + " is too large for seconds; give its unit, as in "
              + unitOption(column, digits == 13 ? "ms" : digits == 16 ? "us" : "ns"));
    }
    return new Timestamp(toBase(column, written), Form.NUMBER);
  }

  /** The time as written, for the name of an event. */
  public String timeText(Row row, Column column) {
    Column fraction = header.peek(ColumnKind.FRACTION);
    String part = fraction == null ? ":" : row.cell(fraction.index());
    return dateText(row, column) + (part.indexOf(':') >= 0 ? "" : "+" + part);
  }

  /** The cell of a time, joined with another if one holds the date and one the time of day. */
  private String dateText(Row row, Column column) {
    Column fraction = header.peek(ColumnKind.FRACTION);
    Column date = header.find(ColumnKind.DATE);
    if (fraction != null && row.cell(fraction.index()).indexOf(':') >= 0) {
      return day(row, column) + " " + row.cell(fraction.index());
    }
    String cell = row.cell(column.index());
    int colon = cell.indexOf(':');
    return date != null && colon > 0 && colon <= 2 ? day(row, date) + " " + cell : cell;
  }

  /** A workbook's date cell comes with its midnight. */
  private static String day(Row row, Column column) {
    return row.cell(column.index()).replace(" 00:00:00", "");
  }

  private DateReader dates(Column column) {
    if (dates == null) {
      List<String> texts = new ArrayList<>();
      sample.forEach(row -> texts.add(dateText(row, column)));
      dates = new DateReader(options.dayFirst(), texts);
    }
    return dates;
  }
}
