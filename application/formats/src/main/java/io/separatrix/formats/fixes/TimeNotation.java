package io.separatrix.formats.fixes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * How the input wrote its times, so that the outputs can write them alike.
 *
 * @since 0.2
 */
public enum TimeNotation {
  /** Plain numbers of seconds, from any origin. */
  SECONDS,
  /** Times of day without a date, as seconds since midnight. */
  TIME_OF_DAY,
  /** Dates without a time zone, as seconds since the start of 1970 on that clock. */
  LOCAL_DATE,
  /** Dates with a time zone, as seconds since the start of 1970 in UTC. */
  UTC_DATE;

  private static final BigDecimal YEAR_1 = BigDecimal.valueOf(-62_135_596_800L);
  private static final BigDecimal YEAR_10000 = BigDecimal.valueOf(253_402_300_800L);
  private static final BigDecimal DAY = BigDecimal.valueOf(86_400);

  /**
   * Returns a time with all its decimals: as a number, or by ISO 8601. A time outside the years 1
   * to 9999, or a time of day outside its day, stays a number of seconds.
   */
  public String format(BigDecimal seconds) {
    if (!covers(seconds)) {
      return seconds.stripTrailingZeros().toPlainString();
    }
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    LocalDateTime time = LocalDateTime.ofEpochSecond(whole.longValue(), 0, ZoneOffset.UTC);
    return (this == TIME_OF_DAY ? time.toLocalTime() : time)
        + (time.getSecond() == 0 ? ":00" : "")
        + seconds.subtract(whole).stripTrailingZeros().toPlainString().substring(1)
        + (this == UTC_DATE ? "Z" : "");
  }

  /** Tells whether {@link #format} gives this time by ISO 8601. */
  boolean covers(BigDecimal seconds) {
    return this == TIME_OF_DAY
        ? seconds.signum() >= 0 && seconds.compareTo(DAY) < 0
        : this != SECONDS && seconds.compareTo(YEAR_1) >= 0 && seconds.compareTo(YEAR_10000) < 0;
  }
}
