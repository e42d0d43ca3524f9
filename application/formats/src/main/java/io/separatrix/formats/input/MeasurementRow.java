package io.separatrix.formats.input;

import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Timestamp;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of measurements, with the table that can read it.
 *
 * @param time when it was measured, if it is of a log; on the common clock
 * @param offset what was taken off that time, if anything
 */
record MeasurementRow(
    MeasurementTable source,
    Row row,
    @Nullable Timestamp time,
    ClockCorrection.@Nullable Offset offset) {
  MeasurementRow(MeasurementTable source, Row row) {
    this(source, row, null, null);
  }

  BigDecimal seconds() {
    return Objects.requireNonNull(time).seconds();
  }

  void leaveOut(String cause) {
    source.table.leaveOut(cause);
  }
}
