package io.separatrix.spark;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;

/** An arrival time in exact seconds. Times of different forms have no known common origin. */
record Time(BigDecimal seconds, Form form) {
  enum Form {
    NUMBER("numbers"),
    ZONED("dates with a zone"),
    LOCAL("dates without a zone");

    private final String plural;

    Form(String plural) {
      this.plural = plural;
    }

    @Override
    public String toString() {
      return plural;
    }
  }

  /** Reads an ISO 8601 date and time, which may have a space for its T. */
  static Time parseDate(String text) {
    TemporalAccessor date;
    try {
      date =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "the time " + Cells.quote(text) + " is not a date such as 2021-03-04T09:02:11.193Z", e);
    }
    return date instanceof OffsetDateTime zoned
        ? of(zoned.toInstant(), Form.ZONED)
        : of(LocalDateTime.from(date).toInstant(ZoneOffset.UTC), Form.LOCAL);
  }

  private static Time of(Instant instant, Form form) {
    BigDecimal whole = BigDecimal.valueOf(instant.getEpochSecond());
    return new Time(whole.add(BigDecimal.valueOf(instant.getNano(), 9)), form);
  }
}
