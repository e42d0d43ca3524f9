package io.separatrix.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A mower among four beacons (Djugash, Hamner and Roth 2009). The exact areas come from a dense
 * grid. The benchmarks run the longer record too.
 */
class PlazaTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("separatrix.shared", "absent"), "data", "plaza2");

  @ParameterizedTest
  @CsvSource({"false, 35360", "true, 50250"})
  void everyTruthIsEnclosedInLittleMoreThanTheExactArea(boolean pastOnly, double exactArea)
      throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "the real data are not at " + FOLDER);
    Tracker tracker = Tracker.of(Locator.withError(ErrorBound.metres(2)).scale(1.07), 4.8);
    Track track = (pastOnly ? tracker.pastOnly() : tracker).track(events());
    TreeMap<Double, double[]> truth = new TreeMap<>();
    for (String[] row : rows("truth.csv")) {
      truth.put(Double.parseDouble(row[0]), point(row));
    }
    assertThat(track.fixes()).hasSize(1816).allMatch(fix -> fix.encloses(truthAt(fix, truth)));
    assertThat(track.fixes().stream().mapToDouble(Walks::area).sum())
        .isBetween(exactArea, 1.25 * exactArea);
  }

  private static Position truthAt(Fix fix, TreeMap<Double, double[]> truth) {
    double time = fix.event().time().orElseThrow().doubleValue();
    Map.Entry<Double, double[]> before = truth.floorEntry(time);
    Map.Entry<Double, double[]> after = truth.higherEntry(time);
    double share = (time - before.getKey()) / (after.getKey() - before.getKey());
    double[] from = before.getValue();
    double[] to = after.getValue();
    return Position.cartesian(
        from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
  }

  private static List<Event> events() throws IOException {
    Map<String, Sensor> sensors = new HashMap<>();
    for (String[] row : rows("sensors.csv")) {
      sensors.put(row[0], Sensor.at(row[0], Position.cartesian(point(row))));
    }
    List<Event> events = new ArrayList<>();
    for (String[] row : rows("ranges.csv")) {
      Measurement range = Measurement.range(sensors.get(row[1]), new BigDecimal(row[2]));
      events.add(Event.of(row[0], range).withTime(new BigDecimal(row[0])));
    }
    return events;
  }

  private static double[] point(String[] row) {
    return new double[] {Double.parseDouble(row[1]), Double.parseDouble(row[2])};
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }
}
