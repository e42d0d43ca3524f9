package io.separatrix.spark;

import static io.separatrix.localization.Measurement.arrival;
import static io.separatrix.localization.Measurement.difference;
import static io.separatrix.localization.Measurement.range;
import static io.separatrix.localization.Measurement.sum;
import static io.separatrix.spark.Survey.A;
import static io.separatrix.spark.Survey.B;
import static io.separatrix.spark.Survey.C;
import static io.separatrix.spark.Survey.D;
import static io.separatrix.spark.Survey.E;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.rand;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.formats.input.Entry;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.MeasurementKind;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkLocatorTest extends OnLocalSpark {
  private static final String MICROS = "cast(cast(time as decimal(25,9)) * 1000000 as long)";

  private static List<List<Object>> assertEqualsLocal(
      SerializableSupplier<Locator> locator,
      List<Event> events,
      Dataset<Row> sensors,
      Dataset<?>... measurements)
      throws IOException {
    List<List<Object>> rows = Local.asCsv(SparkLocator.of(locator).locate(sensors, measurements));
    assertThat(rows).containsExactlyInAnyOrderElementsOf(Local.regions(locator.get(), events));
    return rows;
  }

  @Test
  void neitherRowOrderNorPartitioningMatters() throws IOException {
    List<Event> events = Survey.events(12, 343, 4);
    Dataset<Row> arrivals = Survey.arrivals(spark, events);
    for (Dataset<Row> input :
        List.of(
            arrivals.coalesce(1).sortWithinPartitions(col("sensor").desc()),
            arrivals.repartition(5).sortWithinPartitions(rand(1)))) {
      assertThat(assertEqualsLocal(Survey::locator, events, Survey.sensors(spark), input))
          .extracting(row -> row.get(1))
          .contains("located", "ambiguous");
    }
  }

  /** A double would move these times by up to 36 m, and the error bound is 0.3 m. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time",
        "cast(time as decimal(25,9)) as time",
        "cast(replace(time, '.', '') as long) as TIME_NS",
        "concat(date_format(timestamp_seconds(cast(left(time, 10) as long)),"
            + " 'yyyy-MM-dd HH:mm:ss'), right(time, 10), '+01:00') as time"
      })
  void radioTimesKeepTheirNanoseconds(String time) throws IOException {
    List<Event> events = Survey.events(3, 299792458, 9);
    assertThat(
            assertEqualsLocal(
                () -> Locator.withError(ErrorBound.parse("1ns")).speed(299792458),
                events,
                Survey.sensors(spark),
                Survey.arrivals(spark, events).selectExpr("event", "sensor", time)))
        .filteredOn(row -> row.get(1).equals("located"))
        .hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"timestamp", "timestamp_ntz"})
  void timestampsKeepTheirMicroseconds(String type) throws IOException {
    List<Event> events = Survey.events(3, 343, 6);
    String instant = "timestamp_micros(" + MICROS + ")";
    String time =
        (type.equals("timestamp") ? instant : "convert_timezone('UTC', " + instant + ")")
            + " as time";
    Dataset<Row> arrivals = Survey.arrivals(spark, events).selectExpr("event", "sensor", time);
    assertEqualsLocal(Survey::locator, events, Survey.sensors(spark), arrivals);
  }

  @Test
  void timestampsMayStraddleTheEndOfSummerTime() throws IOException {
    // Sent from (40, 30), 0.15 s before the session's clocks went back at 1761440400.
    Event event =
        Event.of(
            "night",
            arrival(A, new BigDecimal("1761440399.9959")),
            arrival(B, new BigDecimal("1761440399.9551")),
            arrival(D, new BigDecimal("1761440400.0456")),
            arrival(E, new BigDecimal("1761440400.1008")));
    Dataset<Row> arrivals =
        Survey.arrivals(spark, List.of(event))
            .selectExpr("event", "sensor", "timestamp_micros(" + MICROS + ") as time");
    assertThat(assertEqualsLocal(Survey::locator, List.of(event), Survey.sensors(spark), arrivals))
        .extracting(row -> row.get(1))
        .contains("located");
  }

  @Test
  void kindsUnitsAndOptionalColumnsComeTogether() throws IOException {
    Sensor c = C.withError(ErrorBound.parse("[-3,6]ms")).withPositionError(0.25);
    Event mixed =
        Event.of(
                "1",
                arrival(A, 5.1458),
                arrival(B, 5.1051),
                difference(A, c, -35.44),
                range(D, 67.082).withError(ErrorBound.parse("10cm")),
                sum(A, E, 0.3966).inSeconds())
            .withSpeed(Interval.of(342, 344));
    Event warm =
        Event.of(
                "2", arrival(A, 0.1458), arrival(B, 0.1051), arrival(D, 0.1956), arrival(E, 0.2508))
            .withTemperature(Interval.parse("20.1"));
    assertThat(
            assertEqualsLocal(
                Survey::locator,
                List.of(mixed, warm),
                table(
                    "id|x|y|error|position_error",
                    "a|0|0||",
                    "b|60|0||",
                    "c|120|0|[-3,6]ms|0.25",
                    "d|10|90||",
                    "e|110|80||"),
                table("event|a|b|sum_ms", "1|a|e|396.6"),
                table("Event|Sensor|Range_mm|Error", " 1|d |67082|10cm"),
                table("event|a|b|difference", "1|a|c|-35.44")
                    .selectExpr("cast(event as int)", "a", "b", "cast(difference as double)"),
                table(
                    "event|sensor|time|speed|temperature",
                    "1|b|5.1051|[342,343]|-30",
                    "1|a|5.1458|344|",
                    "2|a|0.1458||20.1",
                    "2|b|0.1051||",
                    "2|d|0.1956||",
                    "2|e|0.2508||")))
        .filteredOn(row -> row.get(1).equals("located"))
        .hasSize(2);
  }

  /** The same tables, as files and on Spark. Their rows are in the order that Spark sorts into. */
  @Test
  void filesAndSparkReadAlike(@TempDir Path folder) throws IOException {
    String sensors =
        "Serial|Easting (ft)|Northing (ft)|height_m|error_ms|delay|position_error\n"
            + "101|0|0|1|3||\n102|200|0|9|2|1.5ms|1ft\n103|30|300|2|||\n104|360|260|30|±2ms||";
    Map<MeasurementKind, String> tables = new LinkedHashMap<>();
    tables.put(
        MeasurementKinds.ARRIVAL,
        "Call|Receiver|TOA (ms)|tag|temp (F)|error\n"
            + "c1|VR2-101|146.2|T|68|\nc1|VR2-102|107.8|T|68|3ft\nc1|VR2-103|202.9|T|68|±2ms\nc1|VR2-104|257.8|T|68|\n"
            + "c2|VR2-999|1.1|T|68|");
    tables.put(MeasurementKinds.BEARING, "event|station|azimuth|error_deg\nc1|101|53°08'|4");
    tables.put(MeasurementKinds.RANGE, "event|range_101_cm|range_102_cm\nc1|5016|NA");
    SurveyFiles files = SurveyFiles.of(Files.writeString(folder.resolve("sensors"), sensors));
    List<Dataset<Row>> datasets = new ArrayList<>();
    for (Map.Entry<MeasurementKind, String> entry : tables.entrySet()) {
      files =
          files.with(
              entry.getKey(),
              Files.writeString(folder.resolve(entry.getKey().name()), entry.getValue()));
      datasets.add(lines(entry.getValue()));
    }
    SerializableSupplier<Locator> locator =
        () -> Survey.locator().eps(0.5).height(Interval.of(0, 12));
    List<Entry> entries = new ArrayList<>();
    try (var read =
        io.separatrix.formats.input.Survey.open(files, ReadOptions.defaults(), text -> {})) {
      read.forEachRemaining(entries::add);
    }
    assertThat(entries).hasExactlyElementsOfTypes(Entry.Accepted.class, Entry.Rejected.class);
    Dataset<Row> regions =
        SparkLocator.of(locator).locate(lines(sensors), datasets.toArray(new Dataset<?>[0]));
    List<List<Object>> rows = Local.asCsv(regions);
    assertThat(rows)
        .extracting(row -> row.get(1))
        .containsExactlyInAnyOrder("status", "located", "rejected");
    assertThat(rows)
        .containsAll(
            Local.regions(locator.get(), List.of(((Entry.Accepted) entries.get(0)).event())));
  }

  private static Dataset<Row> lines(String text) {
    List<String> lines = text.lines().toList();
    return table(lines.get(0), lines.subList(1, lines.size()).toArray(String[]::new));
  }

  @Test
  void logsAreGroupedByTransmitterAndTime() {
    Dataset<Row> log =
        table(
            "when|receiver|tag",
            "5.1458|a|T",
            "5.1051|b|t",
            "5.1956|d|T",
            "9.1458|a|T",
            "9.1051|b|T",
            "9.1956|d|T");
    Dataset<Row> regions =
        SparkLocator.of(Survey::locator)
            .reading(() -> ReadOptions.defaults().withColumn("time", "when"))
            .locate(Survey.sensors(spark), log);
    assertThat(regions.collectAsList())
        .extracting(row -> row.get(0) + " " + row.get(1))
        .containsExactly("t@5.1051 located", "T@9.1051 located");
  }

  @Test
  void automaticPartitionsAreAccepted() {
    assertThat(Tasks.count("auto")).isEqualTo(200);
    assertThat(Tasks.configuredCount(spark)).isEqualTo(3);
  }

  @Test
  void suspectsAreNamed() throws IOException {
    Event echo =
        Event.of(
            "echo",
            arrival(A, 0.1458),
            arrival(B, 0.1051),
            arrival(C, 0.9),
            arrival(D, 0.1956),
            arrival(E, 0.2508));
    assertThat(
            assertEqualsLocal(
                () -> Survey.locator().outliers(1),
                List.of(echo),
                Survey.sensors(spark),
                Survey.arrivals(spark, List.of(echo))))
        .extracting(row -> row.get(12))
        .containsExactly("suspects", "c");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void geodeticSensorsGiveTheirOwnColumns(boolean flat) throws IOException {
    Event event =
        Event.of(
            "fix",
            range(Sensor.at("p", Position.geodetic(0, 0, 0)), 78.4),
            range(Sensor.at("q", Position.geodetic(0.001, 0, 0)), 78.4),
            range(Sensor.at("r", Position.geodetic(0, 0.001, 0)), 78.4),
            range(Sensor.at("s", Position.geodetic(0.001, 0.001, 10)), 79));
    List<List<Object>> rows =
        assertEqualsLocal(
            () -> {
              Locator locator = Locator.withError(ErrorBound.metres(2)).eps(2);
              return flat ? locator.flat() : locator;
            },
            List.of(event),
            table(
                "id|latitude|longitude|height",
                "p|0|0|0",
                "q|.001|0|0",
                "r|0|.001|0",
                "s|.001|.001|10"),
            table("event|sensor|range", "fix|p|78.4", "fix|q|78.4", "fix|r|78.4", "fix|s|79"));
    assertThat(rows.get(0)).contains("latitude_lo", flat ? "area_hi" : "volume_hi");
    assertThat(rows.get(1)).contains("located");
  }

  @Test
  void noMeasurementsGiveNoRows() {
    Dataset<Row> regions =
        SparkLocator.of(Survey::locator).locate(Survey.sensors(spark), table("event|sensor|time"));
    assertThat(regions.collectAsList()).isEmpty();
  }
}
