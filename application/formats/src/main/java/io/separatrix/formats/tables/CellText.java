package io.separatrix.formats.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Cleans cells, and compares names as a person would. */
public final class CellText {
  /** What the decoder leaves in place of a byte that it cannot read. */
  private static final char UNDECODED = '\uFFFD';

  private static final int SHOWN_LENGTH = 60;
  private static final Set<String> NO_VALUE =
      Set.of("", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "-", "--", "–", "—");

  private CellText() {}

  /** Drops white space, padding and byte-order marks from both ends. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  /** One spelling for text that looks the same: composed accents, ordinary spaces. */
  public static String name(String cell) {
    return isAscii(cell)
        ? cell
        : Normalizer.normalize(cell, Normalizer.Form.NFC).replace('\u00A0', ' ');
  }

  /** Ordinary digits, letters and minus signs in place of full-width and typographic ones. */
  public static String plain(String text) {
    return isAscii(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
  }

  /** Equal for names that differ only in case or width, or as 7 does from 007 and 7.0. */
  public static String fold(String name) {
    String folded = plain(name).toLowerCase(Locale.ROOT);
    int end = folded.endsWith(".0") ? folded.length() - 2 : folded.length();
    if (!isDigits(folded, 0, end)) {
      return folded;
    }
    int start = 0;
    while (start < end - 1 && folded.charAt(start) == '0') {
      start++;
    }
    return folded.substring(start, end);
  }

  /** Only the letters and digits, in lower case. */
  public static String key(String title) {
    StringBuilder key = new StringBuilder();
    String folded = plain(title).toLowerCase(Locale.ROOT);
    for (int i = 0; i < folded.length(); i++) {
      if (Character.isLetterOrDigit(folded.charAt(i))) {
        key.append(folded.charAt(i));
      }
    }
    return key.toString();
  }

  /** Whether a cell is blank, or says in one of the usual ways that it has no value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isUndecoded(String text) {
    return text.indexOf(UNDECODED) >= 0;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the range holds one or more digits and nothing else. */
  public static boolean isDigits(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return from < to;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** An option with its value, as it can be pasted into a shell. */
  static String option(String name, String value) {
    boolean safe = value.matches("[\\w.,:=+/@-]+");
    return name
        + " "
        + (safe ? value : "'" + value.replace("'", "'\\''").replaceAll("\\p{Cntrl}", "?") + "'");
  }

  /** A number for a message, rounded up to two digits. */
  public static String roughly(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .round(new MathContext(2, RoundingMode.UP))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Whether a cell starts as numbers and dates do, and titles do not. */
  static boolean isNumeric(String cell) {
    int at = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    return at < cell.length() && isDigit(cell.charAt(at));
  }

  /** A value for a message: in quotes, on one line, and not too long. */
  public static String quote(String value) {
    StringBuilder shown = new StringBuilder("'");
    for (int i = 0; i < Math.min(value.length(), SHOWN_LENGTH); i++) {
      shown.append(Character.isISOControl(value.charAt(i)) ? '?' : value.charAt(i));
    }
    return shown.append(value.length() > SHOWN_LENGTH ? "...'" : "'").toString();
  }
}
