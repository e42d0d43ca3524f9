package io.separatrix.formats.text;

/** Keeps users' text as text in CSV, and in a spreadsheet that opens it. */
public final class CsvText {
  /** What starts a formula in a spreadsheet, with the full-width forms. */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private CsvText() {}

  /** Returns a name as a cell. */
  public static String cell(String name) {
    return quoted(inert(name));
  }

  /**
   * Puts an apostrophe before whatever a spreadsheet would run as a formula: at the start, and
   * after a character at which some spreadsheets start a cell. A negative integer is harmless.
   */
  private static String inert(String name) {
    if (isNegativeInteger(name)) {
      return name;
    }
    StringBuilder safe = new StringBuilder(name.length() + 1);
    boolean startsCell = true;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (startsCell && FORMULA_SIGNS.indexOf(c) >= 0) {
        safe.append('\'');
      }
      safe.append(c);
      startsCell = c == ';' || c < ' ' || (startsCell && (c == ' ' || c == '"'));
    }
    return safe.toString();
  }

  private static boolean isNegativeInteger(String name) {
    boolean digits = name.length() > 1 && name.charAt(0) == '-';
    for (int i = 1; digits && i < name.length(); i++) {
      digits = name.charAt(i) >= '0' && name.charAt(i) <= '9';
    }
    return digits;
  }

  private static String quoted(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (",\"\r\n".indexOf(cell.charAt(i)) >= 0) {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }
}
