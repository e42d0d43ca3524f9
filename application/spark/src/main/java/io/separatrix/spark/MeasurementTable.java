package io.separatrix.spark;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.unix_micros;

import io.separatrix.localization.Measurement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;

/** Brings a table of any kind of measurement to the columns of a {@link Reading}. */
final class MeasurementTable {
  private record Values(String name, Kind kind, Unit unit) {}

  private MeasurementTable() {}

  static Dataset<Row> readings(Dataset<?> data) {
    Table table = new Table(data, "measurements");
    Values values = values(table);
    boolean pair = values.kind() == Kind.DIFFERENCE || values.kind() == Kind.SUM;
    boolean instants = table.type(values.name()).equals(DataTypes.TimestampType);
    return data.select(
        trim(table.ids("event")).as("event"),
        lit(values.kind().name()).as("kind"),
        table.ids(pair ? "a" : "sensor").as("a"),
        (pair ? table.ids("b") : Table.noText()).as("b"),
        (values.kind() == Kind.ARRIVAL ? times(table, values.name()) : table.numbers(values.name()))
            .as("value"),
        lit((instants ? Unit.US : values.unit()).name()).as("unit"),
        lit(instants).as("instant"),
        table.optionalErrors().as("error"),
        table.optionalNumbers("speed").as("speed"),
        table.optionalNumbers("temperature").as("temperature"));
  }

  private static Values values(Table table) {
    List<Values> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      boolean arrival = kind == Kind.ARRIVAL;
      String name = arrival ? "time" : kind.name().toLowerCase(Locale.ROOT);
      found.add(new Values(name, kind, arrival ? Unit.S : Unit.M));
      for (Unit unit : Unit.values()) {
        if (unit.isTime || !arrival) {
          found.add(new Values(name + unit.suffix(), kind, unit));
        }
      }
    }
    found.removeIf(values -> !table.has(values.name()));
    if (found.isEmpty()) {
      throw table.refusal(
          "no column is named time, difference, range or sum, with or without a unit such as _ns");
    }
    if (found.size() > 1) {
      throw table.refusal(
          "each of "
              + found.stream().map(Values::name).toList()
              + " could be the measurement; drop all but one, or pass a table for each");
    }
    return found.get(0);
  }

  private static Column times(Table table, String name) {
    DataType type = table.type(name);
    if (type.equals(DataTypes.TimestampType)) {
      // Its text would be in the session's zone, where an hour can come twice.
      return unix_micros(table.column(name)).cast(DataTypes.StringType);
    }
    if (type.equals(DataTypes.TimestampNTZType)) {
      return table.text(name);
    }
    if (Table.isFloatingPoint(type)) {
      throw table.wrongType(
          name,
          "that may have rounded the times: read them as strings or decimals, or cast them to"
              + " string if they have digits enough");
    }
    if (type instanceof NumericType && !(type instanceof DecimalType) && name.equals("time")) {
      throw table.wrongType(
          name, "integers need a unit: name it time_ns, time_us, time_ms or time_s");
    }
    return table.numbers(name);
  }
}
