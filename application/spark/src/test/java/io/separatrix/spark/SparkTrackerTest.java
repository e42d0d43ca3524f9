package io.separatrix.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Sensor;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class SparkTrackerTest extends OnLocalSpark {
  private static final List<Sensor> BEACONS = List.of(Survey.A, Survey.C, Survey.E, Survey.D);

  private static Locator locator() {
    return Locator.withError(ErrorBound.metres(0.5));
  }

  /** The hare jumps by 70 m after its sixth second. */
  private static double x(String animal, int second) {
    return animal.equals("fox") ? 50 + second / 2.0 : second < 6 ? 20 : 90;
  }

  @Test
  void eachTransmitterHasItsOwnTrackFromRowsInAnyOrder() {
    List<String> lines = new ArrayList<>();
    for (int second = 11; second >= 0; second--) {
      for (String animal : List.of("fox", "hare")) {
        for (int k = 0; k < (animal.equals("fox") ? 1 : 3); k++) {
          Sensor beacon = BEACONS.get((second + k) % 4);
          double range =
              Math.hypot(
                  x(animal, second) - beacon.position().get(0), 40 - beacon.position().get(1));
          lines.add(animal + "|" + second + "|" + beacon + "|" + range);
        }
      }
    }
    SparkTracker tracker = SparkTracker.of(SparkTrackerTest::locator, 1);
    var ranges = table("transmitter|time|sensor|range", lines.toArray(String[]::new));
    List<Row> rows = tracker.track(Survey.sensors(spark), ranges.repartition(3)).collectAsList();
    assertThat(rows).hasSize(24);
    for (Row row : rows) {
      int second = row.getDecimal(row.fieldIndex("time")).intValueExact();
      double miss = row.<Double>getAs("x") - x(row.getAs("transmitter"), second);
      assertThat(row.<Double>getAs("radius"))
          .isBetween(Math.hypot(miss, row.<Double>getAs("y") - 40), 6.0);
    }
    assertThat(rows.stream().map(row -> row.<String>getAs("reason")).filter(why -> why != null))
        .singleElement()
        .asString()
        .startsWith("the track of 'hare' breaks between");
    var past = tracker.pastOnly().track(Survey.sensors(spark), ranges);
    assertThat(past.where("transmitter = 'fox' and time = 0 and radius > 60").collectAsList())
        .hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkTracker.of(SparkTrackerTest::locator, Double.NaN))
        .withMessageContaining("top speed");
  }
}
