package io.separatrix.spark;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Reads cells of text exactly. A fault is an {@link IllegalArgumentException}. */
final class Cells {
  private static final int LONGEST = 100;

  /** Far past any measurement, and near enough that a unit cannot overflow the exponent. */
  private static final int MOST_SCALE = 1000;

  private Cells() {}

  /** Returns a cell without the spaces around it, or null if nothing is left. */
  static @Nullable String text(Row row, String column) {
    String cell = row.getString(row.fieldIndex(column));
    return cell == null || cell.isBlank() ? null : cell.strip();
  }

  static BigDecimal number(String what, @Nullable String text) {
    if (text == null) {
      throw new IllegalArgumentException("the " + what + " is missing");
    }
    BigDecimal number;
    try {
      number = text.length() <= LONGEST ? new BigDecimal(text) : null;
    } catch (NumberFormatException e) {
      number = null;
    }
    if (number == null || Math.abs((long) number.scale()) > MOST_SCALE) {
      throw new IllegalArgumentException("the " + what + " " + quote(text) + " is not a number");
    }
    return number;
  }

  /** Encloses a number or a range such as [330,340]; no text gives the empty interval. */
  static Interval interval(String what, @Nullable String text) {
    if (text == null) {
      return Interval.empty();
    }
    return text.startsWith("[") ? Interval.parse(text) : Interval.of(number(what, text));
  }

  static String quote(String text) {
    return "'" + (text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...") + "'";
  }
}
