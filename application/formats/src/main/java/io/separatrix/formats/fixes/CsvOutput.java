package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.formats.text.Numbers;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A row for each region, or one with empty cells for an event without any. */
final class CsvOutput extends Output {
  /** What starts a formula in a spreadsheet, with the full-width forms. */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private final Writer out;

  CsvOutput(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  @Override
  void begin() throws IOException {
    out.write("event,status,region," + String.join(",", layout().columns()) + ",suspects\n");
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    String start = quoted(inert(fix.event().id())) + "," + fix.status() + ",";
    if (fix.regions().isEmpty()) {
      out.write(start + ",".repeat(layout().columns().size() + 1) + "\n");
    }
    int number = 0;
    for (FixRegion region : fix.regions()) {
      out.write(start + ++number);
      for (double cell : layout().cells(region)) {
        out.append(',').append(Numbers.exact(cell));
      }
      StringJoiner suspects = new StringJoiner(";");
      for (Sensor sensor : region.suspects()) {
        suspects.add(inert(sensor.id()));
      }
      out.append(',').append(quoted(suspects.toString())).append('\n');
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
