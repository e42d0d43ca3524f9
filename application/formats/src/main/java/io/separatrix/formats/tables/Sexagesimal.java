package io.separatrix.formats.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An angle as people write it: 47.1, 47.1°N, N47°06.000' or 47 06 00.0 N.
 *
 * @param step the unit of its last digit, in degrees
 * @param hemisphere N, S, E or W; or empty
 */
public record Sexagesimal(BigDecimal degrees, double step, String hemisphere) {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,30})?)";
  private static final Pattern FORM =
      Pattern.compile(
          "([NSEW]?) *([-+]?)"
              + NUMBER
              + "(?:(?: *[°od:] *| +)(?:"
              + NUMBER
              + "(?:(?: *['′’m:] *| +)(?:"
              + NUMBER
              + " *(?:[\"”s]|''|′′|’’)?)?)?)?)? *([NSEW]?)");

  /** The angle in a cell, or null if it holds none. */
  public static @Nullable Sexagesimal parse(String cell) {
    Matcher form = FORM.matcher(CellText.plain(cell.replace('˚', '°').replace('´', '\'')));
    if (cell.length() > DecimalReader.MAX_LENGTH || !form.matches()) {
      return null;
    }
    String hemisphere = form.group(1) + form.group(6);
    if (hemisphere.length() + form.group(2).length() > 1) {
      return null;
    }
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal last = BigDecimal.ZERO;
    int parts = 0;
    for (; parts < 3 && form.group(3 + parts) != null; parts++) {
      BigDecimal part = new BigDecimal(form.group(3 + parts).replace(',', '.'));
      if (parts > 0 && (last.scale() > 0 || part.intValue() >= 60)) {
        return null;
      }
      sum = sum.multiply(BigDecimal.valueOf(60)).add(part);
      last = part;
    }
    BigDecimal divisor = BigDecimal.valueOf(60).pow(parts - 1);
    BigDecimal degrees = sum.divide(divisor, MathContext.DECIMAL128);
    boolean negative =
        form.group(2).equals("-") || hemisphere.equals("S") || hemisphere.equals("W");
    return new Sexagesimal(
        negative ? degrees.negate() : degrees,
        last.ulp().doubleValue() / divisor.doubleValue(),
        hemisphere);
  }
}
