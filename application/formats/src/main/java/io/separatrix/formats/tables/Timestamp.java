package io.separatrix.formats.tables;

import java.math.BigDecimal;

/** A time in seconds, and how it was written: times of different forms share no origin. */
public record Timestamp(BigDecimal seconds, Form form) {
  /** The ways to write a time. */
  public enum Form {
    NUMBER("a plain number"),
    CLOCK("a time of day without a date"),
    LOCAL("a date without a time zone"),
    ZONED("a date with a time zone");

    private final String description;

    Form(String description) {
      this.description = description;
    }
  }

  public boolean isDate() {
    return form == Form.LOCAL || form == Form.ZONED;
  }

  public void requireFormOf(Timestamp earlier, Row row) {
    if (form != earlier.form) {
      throw row.bad(
          "this time is "
              + form.description
              + ", and an earlier one "
              + earlier.form.description
              + "; write them all in one way");
    }
  }
}
