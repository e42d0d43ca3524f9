package io.separatrix.formats.tables;

import io.separatrix.formats.containers.RowSource;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file exactly. Most numbers show their own decimal mark. Those shaped
 * like 1.234 or 1,234 do not, and are read by what the others show.
 */
public final class DecimalReader {
  static final int MAX_LENGTH = 100;
  static final int MAX_MAGNITUDE = 30;
  private static final int MAX_SCALE = 400;
  private static final char UNKNOWN = 0;

  private final char separator;
  private final @Nullable Character given;
  private char mark;
  private boolean markAssumed;
  private boolean grouped;

  DecimalReader(char separator, @Nullable Character given, List<String> sample) {
    this.separator = separator;
    this.given = given;
    int pointsOverCommas = 0;
    for (String cell : sample) {
      String text = CellText.plain(cell);
      char shown = shownMark(text);
      if (shown != UNKNOWN && read(text, shown) != null) {
        pointsOverCommas += shown == '.' ? 1 : -1;
        mark = pointsOverCommas >= 0 ? '.' : ',';
        grouped |= text.indexOf(other(shown)) >= 0;
      }
    }
  }

  /** The value of a cell, or null if it is not a number within the limits. */
  public @Nullable BigDecimal parse(String cell, Row row) {
    String text = CellText.plain(cell);
    char shown = shownMark(text);
    if (shown == UNKNOWN) {
      return read(text, isDoubtful(text) ? settle(text, row) : '.');
    }
    BigDecimal value = read(text, shown);
    if (value != null && mark == UNKNOWN) {
      mark = shown;
    } else if (value != null && markAssumed && shown != mark) {
      throw row.fatal(
          CellText.quote(cell)
              + " has another decimal mark than the numbers above it seemed to have"
              + "; give --decimal point or --decimal comma");
    }
    return value;
  }

  private char settle(String text, Row row) {
    char used = text.indexOf('.') >= 0 ? '.' : ',';
    if (used == '.' && separator == RowSource.NO_SEPARATOR) {
      return used;
    }
    if (given != null) {
      // The option is for all files, so it yields to one that is plainly written the other way.
      boolean plainly = mark == used || (mark == UNKNOWN && used == '.' && separator == ',');
      return plainly ? used : given;
    }
    if (mark == UNKNOWN && (used == '.' || separator == ';')) {
      mark = used;
      markAssumed = true;
    }
    if (mark == used || (mark != UNKNOWN && grouped)) {
      return mark;
    }
    throw row.fatal(
        "the '"
            + used
            + "' in "
            + CellText.quote(text)
            + " may mark decimals or thousands"
            + "; give --decimal point or --decimal comma");
  }

  /** The decimal mark that a number shows by its own shape. */
  private static char shownMark(String text) {
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    if (point == comma || isDoubtful(text)) {
      return UNKNOWN;
    }
    char last = point > comma ? '.' : ',';
    return text.indexOf(last) == Math.max(point, comma) ? last : other(last);
  }

  /** One to three digits, not led by a zero, a mark, and three digits. */
  private static boolean isDoubtful(String text) {
    int start = signLength(text);
    int at = text.length() - 4;
    return at > start
        && at <= start + 3
        && (text.charAt(at) == '.' || text.charAt(at) == ',')
        && text.charAt(start) != '0'
        && CellText.isDigits(text, start, at)
        && CellText.isDigits(text, at + 1, text.length());
  }

  private static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  private static @Nullable BigDecimal read(String text, char mark) {
    int end = text.indexOf(mark) < 0 ? text.length() : text.indexOf(mark);
    for (char group : new char[] {other(mark), ' ', '\'', '’'}) {
      if (text.indexOf(group) >= 0) {
        return isGrouped(text, end, group)
            ? plain(text.replace(String.valueOf(group), "").replace(mark, '.'))
            : null;
      }
    }
    return plain(text.replace(mark, '.'));
  }

  /** Whether the whole part, which stops at {@code end}, is in groups of three digits. */
  private static boolean isGrouped(String text, int end, char group) {
    int start = signLength(text);
    int first = text.indexOf(group);
    if (text.lastIndexOf(group) > end || first > start + 3 || (end - first) % 4 != 0) {
      return false;
    }
    for (int at = first; at < end; at += 4) {
      if (text.charAt(at) != group || !CellText.isDigits(text, at + 1, at + 4)) {
        return false;
      }
    }
    return CellText.isDigits(text, start, first);
  }

  /** A number with at most a decimal point and an exponent; null if not one within the limits. */
  public static @Nullable BigDecimal plain(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(text);
      long magnitude = (long) value.precision() - value.scale();
      return magnitude <= MAX_MAGNITUDE && value.scale() <= MAX_SCALE ? value : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
