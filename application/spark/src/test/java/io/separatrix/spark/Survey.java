package io.separatrix.spark;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Simulated sounds, as events and as tables. */
final class Survey {
  static final Sensor A = Sensor.at("a", 0, 0);
  static final Sensor B = Sensor.at("b", 60, 0);
  static final Sensor C = Sensor.at("c", 120, 0);
  static final Sensor D = Sensor.at("d", 10, 90);
  static final Sensor E = Sensor.at("e", 110, 80);
  static final List<Sensor> SENSORS = List.of(A, B, C, D, E);

  private Survey() {}

  static Locator locator() {
    return Locator.withError(ErrorBound.parse("2ms")).speed(343);
  }

  /** Times have so many decimals. Every fourth event is heard along a line, and is ambiguous. */
  static List<Event> events(int count, double speed, int decimals) {
    SplittableRandom random = new SplittableRandom(7);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double x = random.nextDouble(30, 90);
      double y = random.nextDouble(20, 60);
      BigDecimal emission = new BigDecimal("1766000000.123456789").add(BigDecimal.valueOf(i));
      List<Measurement> arrivals = new ArrayList<>();
      for (Sensor sensor : SENSORS.subList(0, i % 4 == 3 ? 3 : 5)) {
        double travel = Math.hypot(x - sensor.position().get(0), y - sensor.position().get(1));
        BigDecimal time = emission.add(BigDecimal.valueOf(travel / speed));
        arrivals.add(Measurement.arrival(sensor, time.setScale(decimals, RoundingMode.HALF_UP)));
      }
      events.add(Event.of("e" + i, arrivals));
    }
    return events;
  }

  static Dataset<Row> sensors(SparkSession spark) {
    List<Row> rows = new ArrayList<>();
    for (Sensor sensor : SENSORS) {
      rows.add(RowFactory.create(sensor.id(), sensor.position().get(0), sensor.position().get(1)));
    }
    return spark.createDataFrame(rows, StructType.fromDDL("id string, x double, y double"));
  }

  static Dataset<Row> arrivals(SparkSession spark, List<Event> events) {
    List<String> lines = new ArrayList<>();
    for (Event event : events) {
      for (Measurement m : event.measurements()) {
        lines.add(event.id() + "|" + m.sensors().get(0) + "|" + m.value().toPlainString());
      }
    }
    return table(spark, "event|sensor|time", lines.toArray(String[]::new));
  }

  /** Returns a table of strings, from cells between bars. An empty cell is null. */
  static Dataset<Row> table(SparkSession spark, String header, String... lines) {
    StructType schema = new StructType();
    for (String name : header.split("\\|")) {
      schema = schema.add(name, "string");
    }
    List<Row> rows = new ArrayList<>();
    for (String line : lines) {
      Object[] cells =
          Arrays.stream(line.split("\\|", -1)).map(c -> c.isEmpty() ? null : c).toArray();
      rows.add(RowFactory.create(cells));
    }
    return spark.createDataFrame(rows, schema);
  }
}
