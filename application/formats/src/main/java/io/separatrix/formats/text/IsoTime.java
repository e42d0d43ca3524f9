package io.separatrix.formats.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;

/** Times as dates by ISO 8601. */
public final class IsoTime {
  private IsoTime() {}

  /**
   * Returns the date in UTC of so many seconds since 1970, with all their decimals. Beyond a
   * thousand million years it is the first or the last date that there is.
   */
  public static String of(BigDecimal seconds) {
    BigDecimal within =
        seconds
            .max(BigDecimal.valueOf(Instant.MIN.getEpochSecond()))
            .min(BigDecimal.valueOf(Instant.MAX.getEpochSecond()));
    BigDecimal whole = within.setScale(0, RoundingMode.FLOOR);
    String decimals = within.subtract(whole).stripTrailingZeros().toPlainString().substring(1);
    return Instant.ofEpochSecond(whole.longValue()).toString().replace("Z", decimals + "Z");
  }
}
