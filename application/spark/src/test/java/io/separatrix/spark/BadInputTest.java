package io.separatrix.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Locator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class BadInputTest extends OnLocalSpark {
  private static final SparkLocator LOCATOR = SparkLocator.of(Survey::locator);

  private static List<String> outcomes(Dataset<Row> regions) {
    return regions.collectAsList().stream()
        .map(row -> row.get(0) + " " + row.get(1) + ": " + row.getAs("reason"))
        .toList();
  }

  @Test
  void eachBadEventIsOneRowWithItsReasonInAnyOrder() {
    List<String> sensors =
        new ArrayList<>(
            List.of(
                "a|0|0",
                "a|0|0",
                "b|60|0",
                "d|10|90",
                "e|110|80",
                "twice|1|1",
                "twice|?|2",
                "blank||3",
                "unused|?|?",
                "|1|1"));
    List<String> arrivals =
        new ArrayList<>(
            List.of(
                "good|a|0.1458|",
                "good|b|0.1051|",
                "good|d|0.1956|",
                "good|e|0.2508|",
                "unknown|a|1|",
                "unknown|z|1|",
                "unknown|y|1|",
                "nobody||1|",
                "text|a|1.2.3|",
                "null|a||",
                "huge|a|1e2147483647|",
                "date|a|2021-02-30 09:00:00|",
                "forms|a|1|",
                "forms|b|2021-03-04T09:02:11Z|",
                "bound|a|1|-2ms",
                "moved|twice|1|",
                "lost|blank|1|",
                "|a|1|",
                "|b|1|"));
    arrivals.addAll(Collections.nCopies(600, "crowd|a|?|"));
    for (int pass = 0; pass < 2; pass++) {
      Dataset<Row> regions =
          LOCATOR.locate(
              table("id|x|y", sensors.toArray(String[]::new)),
              table("event|sensor|time|error", arrivals.toArray(String[]::new)));
      assertThat(outcomes(regions))
          .map(outcome -> outcome.replaceFirst(";.*", ""))
          .containsExactlyInAnyOrder(
              "good located: null",
              "unknown rejected: measurements, row 'unknown,y,1,': the sensor 'y' is not in sensors",
              "nobody rejected: measurements, row 'nobody,,1,': the sensor is blank",
              "text rejected: measurements, row 'text,a,1.2.3,': '1.2.3' in the column 'time' is not a number of up to 100 characters, below 1e30, nor a time like 2021-03-04T09:02:11.193",
              "null rejected: measurements, row 'null,a,,': there is no time",
              "huge rejected: measurements, row 'huge,a,1e2147483647,': '1e2147483647' in the column 'time' is not a number of up to 100 characters, below 1e30, nor a time like 2021-03-04T09:02:11.193",
              "date rejected: measurements, row 'date,a,2021-02-30 09:00:00,': '2021-02-30 09:00:00' is not a time like 2021-03-04T09:02:11.193 or 9:02:11.193, with hours, minutes and seconds",
              "forms rejected: measurements, row 'forms,b,2021-03-04T09:02:11Z,': this time is a date with a time zone, and an earlier one a plain number",
              "bound rejected: measurements, row 'bound,a,1,-2ms': an error bound cannot be negative",
              "moved rejected: sensors, row 'twice,?,2': '?' in the column 'x' is not a number",
              "lost rejected: sensors, row 'blank,,3': there is no value in the column 'x'",
              "null rejected: the event is missing in 2 rows",
              "crowd rejected: an event has at most 500 measurements, but this has 600");
      Collections.reverse(sensors);
      Collections.reverse(arrivals);
    }
  }

  @Test
  void whatTheLocatorRefusesOrDisprovesHasAReasonToo() {
    Dataset<Row> regions =
        SparkLocator.of(() -> Locator.withError(ErrorBound.metres(1)))
            .locate(
                Survey.sensors(spark),
                table("event|sensor|time", "slow|a|1", "slow|b|1"),
                table("event|a|b|difference", "far|a|b|70"));
    assertThat(outcomes(regions))
        .satisfiesExactlyInAnyOrder(
            slow -> assertThat(slow).startsWith("slow rejected").contains("times need a speed"),
            far ->
                assertThat(far)
                    .startsWith("far inconsistent: difference(a, b) = 70 m cannot be right; an")
                    .endsWith("would fit"));
  }

  @Test
  void aSensorWithoutTheHeightThatOthersHaveCostsItsEvents() {
    Dataset<Row> regions =
        LOCATOR.locate(
            table("id|x|y|z", "a|0|0|", "b|1|1|1"), table("event|sensor|range", "low|a|5"));
    assertThat(regions.columns()).contains("z_lo", "volume_hi");
    assertThat(outcomes(regions))
        .containsExactly(
            "low rejected: sensors, row 'a,0,0,': the sensor 'a' has no height, though others have; fill it in, or give --flat");
  }

  @Test
  void columnsThatCouldBeMisreadAreRefusedAtOnce() {
    assertMeasurementsRefused("'time' is double, but that may have rounded", "1d as time");
    assertMeasurementsRefused("'time_ns' is float", "1f as time_ns");
    assertMeasurementsRefused("name it time_ns", "1L as time");
    assertMeasurementsRefused("'time' is date", "date '2021-03-04' as time");
    assertMeasurementsRefused("'range' is timestamp", "timestamp_seconds(1) as range");
    assertMeasurementsRefused("no column is named time", "1 as when");
    assertMeasurementsRefused("each of [arrivals, ranges]", "1 as time_s", "1 as range");
    assertMeasurementsRefused("no a column", "1 as sum");
    assertMeasurementsRefused("both 'event' and 'EVENT'", "1 as range", "1 as EVENT");

    Dataset<Row> ranges = table("event|sensor|range");
    assertRefused("no longitude column", table("id|lat", "a|1"), ranges);
    assertRefused("no id column", table("x|y", "0|0"), ranges);
    assertRefused("ids must be strings", table("x|y", "0|0").selectExpr("*", "7d as id"), ranges);
    Dataset<Row> bare = table("event|sensor|time|error", "e|a|1.0001|0.5");
    assertRefused("'error' needs a unit", Survey.sensors(spark), bare);
    Dataset<Row> coarse = table("event|sensor|time", "e|a|2021-03-04 09:02:11");
    assertRefused("whole seconds", Survey.sensors(spark), coarse);
    assertRefused("no table of measurements", Survey.sensors(spark));
    assertRefused("a stream", Survey.sensors(spark), spark.readStream().format("rate").load());
  }

  private static void assertMeasurementsRefused(String reason, String... columns) {
    List<String> all = new ArrayList<>(List.of("*"));
    all.addAll(List.of(columns));
    assertRefused(
        reason,
        Survey.sensors(spark),
        table("event|sensor").selectExpr(all.toArray(String[]::new)));
  }

  private static void assertRefused(String reason, Dataset<?> sensors, Dataset<?>... measurements) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LOCATOR.locate(sensors, measurements))
        .withMessageContaining(reason);
  }
}
