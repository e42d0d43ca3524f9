package io.separatrix.formats.tables;

import io.separatrix.formats.tables.Timestamp.Form;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates and times of day of one file, keeping every digit of the seconds. */
final class DateReader {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(?<first>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ])(?<second>\\d{1,2}|[a-z]{3,9}),?[-/. ]"
              + "(?<third>\\d{1,4})(?:t|_|,? +))?"
              + "(?<hour>\\d{1,2}):(?<minute>\\d{2}):(?<whole>\\d{2})(?:[.,](?<fraction>\\d{1,30}))?"
              + " *(?<half>[ap]m)? *(?<utc>z|utc|gmt)? *(?<offset>[-+]\\d{2}(?::?\\d{2})?)?");
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final int SECONDS_PER_DAY = 86_400;

  private @Nullable Boolean dayComesFirst;

  /** Without a given order, it is that of the first sample with a number above 12 in it. */
  DateReader(@Nullable Boolean given, List<String> sample) {
    dayComesFirst = given;
    for (int i = 0; i < sample.size() && dayComesFirst == null; i++) {
      Matcher stamp = match(sample.get(i));
      if (stamp != null && needsOrder(stamp)) {
        dayComesFirst = shownOrder(stamp);
      }
    }
  }

  /** The time that a cell states, or null if it states none. */
  @Nullable Timestamp parse(String cell, boolean inUtc, Row row) {
    Matcher stamp = match(cell);
    if (stamp == null) {
      return null;
    }
    try {
      long seconds = secondOfDay(stamp);
      String offset = stamp.group("offset");
      if (offset != null) {
        seconds -= ZoneOffset.of(offset).getTotalSeconds();
      }
      Form form = Form.CLOCK;
      if (stamp.group("first") != null) {
        seconds += date(stamp, cell, row).toEpochDay() * SECONDS_PER_DAY;
        form = inUtc || offset != null || stamp.group("utc") != null ? Form.ZONED : Form.LOCAL;
      }
      String fraction = stamp.group("fraction");
      BigDecimal part = fraction == null ? BigDecimal.ZERO : new BigDecimal("." + fraction);
      return new Timestamp(part.add(BigDecimal.valueOf(seconds)), form);
    } catch (DateTimeException | NumberFormatException e) {
      return null;
    }
  }

  private static @Nullable Matcher match(String cell) {
    if (cell.length() > DecimalReader.MAX_LENGTH) {
      return null;
    }
    Matcher stamp = STAMP.matcher(CellText.plain(cell).toLowerCase(Locale.ROOT));
    return stamp.matches() ? stamp : null;
  }

  private static int secondOfDay(Matcher stamp) {
    int hour = number(stamp, "hour");
    String half = stamp.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equals("pm") ? 12 : 0);
    }
    return LocalTime.of(hour, number(stamp, "minute"), number(stamp, "whole")).toSecondOfDay();
  }

  private LocalDate date(Matcher stamp, String cell, Row row) {
    if (isYearFirst(stamp)) {
      return LocalDate.of(number(stamp, "first"), month(stamp, "second"), number(stamp, "third"));
    }
    if (stamp.group("third").length() != 4) {
      throw new DateTimeException("the year needs four digits");
    }
    boolean dayFirst = CellText.isDigit(stamp.group("first").charAt(0));
    if (needsOrder(stamp)) {
      if (dayComesFirst == null) {
        dayComesFirst = shownOrder(stamp);
      }
      if (dayComesFirst == null) {
        throw row.fatal(
            CellText.quote(cell)
                + " may have the day or the month first"
                + "; give --dates dmy or --dates mdy");
      }
      dayFirst = dayComesFirst;
    }
    return LocalDate.of(
        number(stamp, "third"),
        month(stamp, dayFirst ? "second" : "first"),
        number(stamp, dayFirst ? "first" : "second"));
  }

  private static boolean isYearFirst(Matcher stamp) {
    String first = stamp.group("first");
    return first.length() == 4 && CellText.isDigit(first.charAt(0));
  }

  private static boolean needsOrder(Matcher stamp) {
    String first = stamp.group("first");
    return first != null
        && !isYearFirst(stamp)
        && CellText.isDigit(first.charAt(0))
        && CellText.isDigit(stamp.group("second").charAt(0));
  }

  private static @Nullable Boolean shownOrder(Matcher stamp) {
    if (number(stamp, "second") > 12) {
      return false;
    }
    // Dates with dots have the day first wherever they are written.
    return (number(stamp, "first") > 12 || stamp.group("mark").equals(".")) ? Boolean.TRUE : null;
  }

  private static int month(Matcher stamp, String group) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(stamp.group(group))) {
        return i + 1;
      }
    }
    return number(stamp, group);
  }

  private static int number(Matcher stamp, String group) {
    return Integer.parseInt(stamp.group(group));
  }
}
