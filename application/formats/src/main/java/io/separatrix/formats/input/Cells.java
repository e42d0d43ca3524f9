package io.separatrix.formats.input;

import io.separatrix.formats.input.Timestamp.Form;
import io.separatrix.localization.ErrorBound;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one table into names, quantities and times. */
final class Cells {
  /** Seconds from 1970 to the year 5138: a larger time is in a smaller unit. */
  private static final BigDecimal LATEST = new BigDecimal("1e11");

  /** A spreadsheet shows a number of 12 digits or more with at most this many. */
  private static final int SPREADSHEET_DIGITS = 6;

  private final Head head;
  private final ReadOptions options;
  private final Decimals decimals;
  private final IdentityHashMap<Column, Unit> units = new IdentityHashMap<>();
  private @Nullable Dates dates;

  Cells(Head head, ReadOptions options) {
    this.head = head;
    this.options = options;
    List<String> sample = new ArrayList<>();
    for (Column column : head.header().columns()) {
      if (!column.role().kinds().isEmpty()) {
        head.sample().forEach(row -> sample.add(row.cell(column.index())));
      }
    }
    decimals = new Decimals(head.separator(), options.decimalMark, sample);
  }

  /** A name, which may be empty. */
  static String name(Row row, Column column) {
    String cell = row.cell(column.index());
    if (Text.isUndecoded(cell)) {
      throw undecoded(row, cell);
    }
    return Text.name(cell);
  }

  static String requiredName(Row row, Column column) {
    String name = name(row, column);
    if (name.isEmpty()) {
      throw row.bad("the " + column.role().label() + " is blank");
    }
    return name;
  }

  private static InputException undecoded(Row row, String text) {
    return row.fatal(
        Text.quote(text)
            + " is not in UTF-8; save the file as UTF-8, or name its encoding"
            + ", as in --encoding windows-1252");
  }

  static boolean isMissing(Row row, Column column) {
    return Text.isMissing(row.cell(column.index()));
  }

  /** Whether the title or an option gives the column a unit. */
  boolean hasUnit(Column column) {
    return column.statedUnit() != null || options.units.containsKey(column.role());
  }

  /** Refuses a column without a unit beside a like one whose unit is not the usual one. */
  void requireAlike(List<Column> columns) {
    Column bare = null;
    Column unusual = null;
    for (Column column : columns) {
      if (!hasUnit(column)) {
        bare = column;
      } else if (unit(column) != Unit.base(column.role().kinds().get(0))) {
        unusual = column;
      }
    }
    if (bare != null && unusual != null) {
      throw head.header()
          .row
          .fatal(
              "the column "
                  + Text.quote(bare.title())
                  + " may or may not have the unit of "
                  + Text.quote(unusual.title())
                  + "; give --unit "
                  + bare.role().label()
                  + "=UNIT");
    }
  }

  /** The unit in the title, or else in the options, or else metres, seconds and so on. */
  Unit unit(Column column) {
    return units.computeIfAbsent(column, this::findUnit);
  }

  private Unit findUnit(Column column) {
    Role role = column.role();
    Unit stated = column.statedUnit();
    Unit unit = stated != null ? stated : options.units.get(role);
    if (unit != null) {
      return unit;
    }
    if (Text.isUndecoded(column.remark())) {
      throw undecoded(head.header().row, column.title());
    }
    if (!column.isHarmless()) {
      throw head.header()
          .row
          .fatal(
              Text.quote(column.remark())
                  + " is no unit of the column "
                  + Text.quote(column.title())
                  + "; give --unit "
                  + role.label()
                  + "=UNIT, one of "
                  + Unit.symbols(role.kinds()));
    }
    return Unit.base(role.kinds().get(0));
  }

  /** A number, in the base unit of its kind. */
  BigDecimal number(Row row, Column column) {
    return unit(column).scale(written(row, column, row.cell(column.index())));
  }

  private BigDecimal written(Row row, Column column, String cell) {
    BigDecimal value = decimals.parse(cell, row);
    if (value != null) {
      return value;
    }
    if (Text.isUndecoded(cell)) {
      throw undecoded(row, cell);
    }
    String where = " in the column " + Text.quote(column.title());
    if (cell.isEmpty()) {
      throw row.bad("there is no value" + where);
    }
    boolean pastLimits =
        cell.length() > Decimals.MAX_LENGTH || cell.matches("[-+]?[\\d.]+([eE].*)?");
    throw row.bad(
        Text.quote(cell)
            + where
            + " is not a number"
            + (pastLimits
                ? " of up to "
                    + Decimals.MAX_LENGTH
                    + " characters, below 1e"
                    + Decimals.MAX_MAGNITUDE
                : "")
            + (column.role() == Role.TIME ? ", nor a time like 2021-03-04T09:02:11.193" : ""));
  }

  /** Decimal degrees, with a sign or with a letter for the hemisphere. */
  BigDecimal degrees(Row row, Column column) {
    String cell = row.cell(column.index());
    String letters = column.role() == Role.LATITUDE ? "NS" : "EW";
    int side =
        cell.isEmpty() || !Text.isDigit(cell.charAt(0))
            ? -1
            : letters.indexOf(cell.charAt(cell.length() - 1));
    String digits = side < 0 ? cell : Text.trim(cell.substring(0, cell.length() - 1));
    String bare = digits.endsWith("°") ? digits.substring(0, digits.length() - 1) : digits;
    BigDecimal value = unit(column).scale(written(row, column, bare));
    return side == 1 ? value.negate() : value;
  }

  /** A number or an interval such as [330,335]. */
  Quantity quantity(Row row, Column column) {
    String cell = row.cell(column.index());
    Unit unit = unit(column);
    if (!cell.startsWith("[")) {
      return Quantity.of(written(row, column, cell), unit);
    }
    return row.checked(() -> Quantity.parse(cell, column.role().kinds(), unit));
  }

  /** The error bound of a row, or null if the table or the row has none. */
  @Nullable ErrorBound bound(Row row) {
    Column column = filled(row, Role.ERROR);
    if (column == null) {
      return null;
    }
    return row.checked(
        () -> quantity(row, column).asBound(row.cell(column.index()).startsWith("[")));
  }

  /** The column of an optional role, or null if the table or the row has no value for it. */
  @Nullable Column filled(Row row, Role role) {
    Column column = head.header().find(role);
    return column == null || isMissing(row, column) ? null : column;
  }

  /** Refuses a column, if there is one, that has no unit where several would make sense. */
  void requireUnit(Role role) {
    Column column = head.header().find(role);
    if (column != null && !hasUnit(column)) {
      String label = role.label();
      throw head.header()
          .row
          .fatal(
              "the column "
                  + Text.quote(column.title())
                  + " needs a unit; put it in the title, as in "
                  + label
                  + "_ms or "
                  + label
                  + "_m, give --unit "
                  + label
                  + "=UNIT, or ignore the column with --column "
                  + label
                  + "=");
    }
  }

  Timestamp time(Row row, Column column) {
    String cell = row.cell(column.index());
    if (cell.indexOf(':') >= 0) {
      Timestamp stamp = dates(column).parse(timeText(row, column), column.isUtc(), row);
      if (stamp != null) {
        return stamp;
      }
      throw row.bad(
          Text.quote(timeText(row, column))
              + " is not a time like 2021-03-04T09:02:11.193 or"
              + " 9:02:11.193, with hours, minutes and seconds");
    }
    BigDecimal written = written(row, column, cell);
    if (written.precision() <= SPREADSHEET_DIGITS && written.precision() - written.scale() >= 12) {
      throw row.bad(
          "the time "
              + Text.quote(cell)
              + " has lost its last digits, as in a spreadsheet"
              + "; export the column as text");
    }
    if (!hasUnit(column) && written.abs().compareTo(LATEST) > 0) {
      throw row.fatal(
          "the time "
              + Text.quote(cell)
              + " is too large for seconds; give its unit"
              + ", as in --unit time=ns");
    }
    return new Timestamp(unit(column).scale(written), Form.NUMBER);
  }

  /** The time as written, with the date before it if that has a column of its own. */
  String timeText(Row row, Column column) {
    String cell = row.cell(column.index());
    Column date = head.header().find(Role.DATE);
    int colon = cell.indexOf(':');
    return date != null && colon > 0 && colon <= 2 ? row.cell(date.index()) + " " + cell : cell;
  }

  private Dates dates(Column column) {
    if (dates == null) {
      List<String> sample = new ArrayList<>();
      head.sample().forEach(row -> sample.add(timeText(row, column)));
      dates = new Dates(options.dateOrder, sample);
    }
    return dates;
  }
}
