package io.separatrix.spark;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** One row of {@link MeasurementTable#readings}. Only an arrival has a form. */
record Reading(
    Measurement measurement, Time.@Nullable Form form, Interval speed, Interval celsius) {
  /** Reads a row, or raises {@link IllegalArgumentException} with its kind and sensors. */
  static Reading of(Row row, SensorTable sensors) {
    Kind kind = Kind.valueOf(row.getString(row.fieldIndex("kind")));
    String a = Cells.text(row, "a");
    String b = Cells.text(row, "b");
    try {
      Unit unit = Unit.valueOf(row.getString(row.fieldIndex("unit")));
      Sensor first = sensors.get(a);
      Time time = kind == Kind.ARRIVAL ? time(row, unit) : null;
      BigDecimal value = time != null ? time.seconds() : number(row, unit);
      Measurement measurement =
          switch (kind) {
            case ARRIVAL -> Measurement.arrival(first, value);
            case DIFFERENCE -> Measurement.difference(first, sensors.get(b), value);
            case RANGE -> Measurement.range(first, value);
            case SUM -> Measurement.sum(first, sensors.get(b), value);
          };
      measurement = unit.isTime ? measurement.inSeconds() : measurement;
      String error = Cells.text(row, "error");
      return new Reading(
          error == null ? measurement : measurement.withError(ErrorBound.parse(error)),
          time == null ? null : time.form(),
          Cells.interval("speed", Cells.text(row, "speed")),
          Cells.interval("temperature", Cells.text(row, "temperature")));
    } catch (IllegalArgumentException e) {
      String place = kind.name().toLowerCase(Locale.ROOT) + "(" + a + (b == null ? "" : ", " + b);
      throw new IllegalArgumentException(place + "): " + e.getMessage(), e);
    }
  }

  private static Time time(Row row, Unit unit) {
    String text = Cells.text(row, "value");
    if (text != null && text.indexOf(':') >= 0) {
      return Time.parseDate(text);
    }
    boolean instant = row.getBoolean(row.fieldIndex("instant"));
    return new Time(number(row, unit), instant ? Time.Form.ZONED : Time.Form.NUMBER);
  }

  private static BigDecimal number(Row row, Unit unit) {
    return Cells.number("value", Cells.text(row, "value")).scaleByPowerOfTen(unit.exponent);
  }
}
