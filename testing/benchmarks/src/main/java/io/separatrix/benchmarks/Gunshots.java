package io.separatrix.benchmarks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.FixRegion;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The peers' localization workload: flat, 330 m/s, errors of 15 m, a margin of 2 km. */
record Gunshots(Path folder) {
  static final double EPS = 0.5;

  /** Returns the undecided area, and the time of the whole batch without reading it. */
  Timed<Double> warm() throws Exception {
    List<Event> events = read();
    Locator locator = Locator.withError(ErrorBound.metres(15)).speed(330).margin(2000).eps(EPS);
    return Timed.warm(
        () -> {
          double undecided = 0;
          for (Event event : events) {
            for (FixRegion region : locator.locate(event).regions()) {
              undecided += region.volume().width();
            }
          }
          return undecided;
        });
  }

  double coldSeconds() throws IOException, InterruptedException {
    return Processes.cold(
            List.of(
                "locate",
                "--sensors=" + folder.resolve("sensors.csv"),
                "--arrivals=" + folder.resolve("arrivals.csv"),
                "--flat",
                "--speed=330",
                "--error=15m",
                "--margin=2km",
                "--eps=" + EPS))
        .seconds();
  }

  private List<Event> read() throws IOException {
    Map<String, Sensor> sensors = new HashMap<>();
    for (String[] row : rows("sensors.csv")) {
      Position position = Position.cartesian(new BigDecimal(row[1]), new BigDecimal(row[2]));
      sensors.put(row[0], Sensor.at(row[0], position));
    }
    Map<String, List<Measurement>> arrivals = new LinkedHashMap<>();
    for (String[] row : rows("arrivals.csv")) {
      Sensor sensor = Objects.requireNonNull(sensors.get(row[1]), row[1]);
      arrivals
          .computeIfAbsent(row[0], event -> new ArrayList<>())
          .add(Measurement.arrival(sensor, new BigDecimal(row[2])));
    }
    return arrivals.entrySet().stream().map(e -> Event.of(e.getKey(), e.getValue())).toList();
  }

  private List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
