package io.separatrix.localization;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.separatrix.localization.spi.MeasurementKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set of real measurements from the shared folder, with its true positions. */
record Survey(List<Event> events, Map<String, Position> truth) {
  static Survey read(String name) {
    Path folder = Path.of(System.getProperty("separatrix.shared", "absent"), "data", name);
    assumeTrue(Files.isDirectory(folder), "the real data are not at " + folder);
    boolean aircraft = name.equals("aircraft");
    MeasurementKind kind =
        MeasurementKinds.load().all().stream()
            .filter(each -> Files.exists(folder.resolve(each.name() + "s.csv")))
            .findFirst()
            .orElseThrow();
    Map<String, Position> places = positions(folder.resolve("sensors.csv"), aircraft);
    Map<String, List<Measurement>> byEvent = new LinkedHashMap<>();
    for (String[] row : rows(folder.resolve(kind.name() + "s.csv"))) {
      Sensor sensor = Sensor.at(row[1], places.get(row[1]));
      BigDecimal value = new BigDecimal(row[row.length - 1]).movePointLeft(aircraft ? 9 : 0);
      Measurement measurement = Measurement.of(kind, List.of(sensor), value);
      byEvent
          .computeIfAbsent(row[0], id -> new ArrayList<>())
          .add(row.length == 4 ? measurement.withPhase(row[2]) : measurement);
    }
    List<Event> events = new ArrayList<>();
    byEvent.forEach((id, measurements) -> events.add(Event.of(id, measurements)));
    Path truth = folder.resolve("truth.csv");
    return new Survey(events, Files.exists(truth) ? positions(truth, aircraft) : Map.of());
  }

  private static Map<String, Position> positions(Path file, boolean geodetic) {
    Map<String, Position> positions = new HashMap<>();
    for (String[] row : rows(file)) {
      double[] values = Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      positions.put(row[0], geodetic ? Position.geodetic(values) : Position.cartesian(values));
    }
    return positions;
  }

  private static List<String[]> rows(Path file) {
    try {
      return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
