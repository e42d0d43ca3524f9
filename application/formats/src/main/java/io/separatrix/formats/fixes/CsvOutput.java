package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@link ResultRows}, with names that stay text in a spreadsheet. */
final class CsvOutput extends CheckedFixWriter {
  /** What starts a formula in a spreadsheet, with the full-width forms. */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private final Writer out;

  CsvOutput(OutputStream out, RunRecord run) {
    super(run);
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  @Override
  void begin() throws IOException {
    StringJoiner titles = new StringJoiner(",", "", "\n");
    for (ResultRows.Column column : table().columns()) {
      titles.add(column.name());
    }
    out.write(titles.toString());
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    for (List<@Nullable Object> row : table().rows(fix)) {
      for (int i = 0; i < row.size(); i++) {
        Object cell = row.get(i);
        out.write(cell instanceof String name ? quoted(inert(name)) : ResultRows.text(fix, cell));
        out.write(i + 1 < row.size() ? ',' : '\n');
      }
    }
  }

  @Override
  void end() throws IOException {
    out.flush();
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
