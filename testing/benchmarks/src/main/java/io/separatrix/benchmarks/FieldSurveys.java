package io.separatrix.benchmarks;

import io.separatrix.interval.Interval;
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
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Four surveys with the options that field work needs, at the default eps. It keeps to the API of
 * version 0.1, so {@link #main} times that version too, given its jars on the class path.
 */
final class FieldSurveys {
  private static final double SPEED_IN_WATER = 1480;

  /** The optimizing compiler takes about this long over the search. */
  static final double WARM_UP_SECONDS = 8;

  /** A batch of events and how to locate them. */
  record Run(String name, Locator locator, List<Event> events) {
    /** Returns the bracket on the total area or volume. */
    Interval locate() {
      Interval total = Interval.of(0);
      for (Event event : events) {
        for (FixRegion region : locator.locate(event).regions()) {
          total = total.add(region.volume());
        }
      }
      return total;
    }
  }

  private FieldSurveys() {}

  /** Takes the folder that holds {@code gunshots} and {@code aircraft}. */
  public static void main(String[] arguments) throws Exception {
    Table.header();
    run(new Table(Section.LOCALIZATION), Path.of(arguments[0]));
  }

  static void run(Table table, Path data) throws Exception {
    for (Run run : runs(data)) {
      Timed<Interval> timed = Timed.warm(run::locate, WARM_UP_SECONDS);
      Interval total = timed.result();
      table.row(
          run.name(),
          Table.time(timed.seconds())
              + ", total size "
              + Table.number(total.lo())
              + " to "
              + Table.number(total.hi()));
    }
  }

  /** Returns the runs whose data are there. */
  static List<Run> runs(Path data) throws IOException {
    List<Run> runs = new ArrayList<>();
    if (Files.isDirectory(data.resolve("gunshots"))) {
      List<Event> shots = read(data.resolve("gunshots"), false, 0);
      runs.add(new Run("gunshots in space", locator("15m").speed(330), shots));
      Locator unsure = locator("10m").flat().speed(Interval.of(320, 345)).sensorError(3);
      runs.add(new Run("gunshots, a range of speeds and 1 outlier", unsure.outliers(1), shots));
    }
    if (Files.isDirectory(data.resolve("aircraft"))) {
      Locator radio = locator("200m").speed(299_792_458).height(Interval.of(0, 15_000));
      runs.add(new Run("aircraft", radio, read(data.resolve("aircraft"), true, 9)));
    }
    Locator fish = locator("2ms").speed(SPEED_IN_WATER).autoOutliers();
    runs.add(new Run("3,188 simulated pings, automatic outliers", fish, pings()));
    return runs;
  }

  private static Locator locator(String error) {
    return Locator.withError(ErrorBound.parse(error));
  }

  /** Reads arrivals, whose times are in seconds with the decimal point moved right so far. */
  static List<Event> read(Path folder, boolean geodetic, int digits) throws IOException {
    Map<String, Sensor> sensors = new HashMap<>();
    for (String[] row : rows(folder.resolve("sensors.csv"))) {
      BigDecimal[] place =
          Arrays.stream(row).skip(1).map(BigDecimal::new).toArray(BigDecimal[]::new);
      sensors.put(
          row[0],
          Sensor.at(row[0], geodetic ? Position.geodetic(place) : Position.cartesian(place)));
    }
    Map<String, List<Measurement>> arrivals = new LinkedHashMap<>();
    for (String[] row : rows(folder.resolve("arrivals.csv"))) {
      Sensor sensor = Objects.requireNonNull(sensors.get(row[1]), row[1]);
      arrivals
          .computeIfAbsent(row[0], event -> new ArrayList<>())
          .add(Measurement.arrival(sensor, new BigDecimal(row[2]).movePointLeft(digits)));
    }
    return arrivals.entrySet().stream().map(e -> Event.of(e.getKey(), e.getValue())).toList();
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  /**
   * Simulates a lake with 27 receivers about 100 m apart. The nearest ones hear a ping: two or
   * three for 280 pings, and 4 to 20 for the rest. One detection in 25 is an echo.
   */
  private static List<Event> pings() {
    SplittableRandom random = new SplittableRandom(27);
    List<Sensor> receivers = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      int row = i / 9;
      double x = 100 * (i % 9) + random.nextDouble(-30, 30);
      receivers.add(Sensor.at("r" + i, x, 100 * row + random.nextDouble(-30, 30)));
    }
    List<Event> pings = new ArrayList<>();
    for (int ping = 0; ping < 3188; ping++) {
      double x = random.nextDouble(-30, 830);
      double y = random.nextDouble(-30, 230);
      receivers.sort(Comparator.comparingDouble(receiver -> distance(receiver, x, y)));
      int heard = ping % 11 == 0 && ping < 11 * 280 ? random.nextInt(2, 4) : random.nextInt(4, 21);
      List<Measurement> arrivals = new ArrayList<>();
      for (Sensor receiver : receivers.subList(0, heard)) {
        double echo = random.nextInt(25) == 0 ? random.nextDouble(0.005, 0.05) : 0;
        double delay = distance(receiver, x, y) / SPEED_IN_WATER + random.nextDouble(-1e-3, 1e-3);
        arrivals.add(Measurement.arrival(receiver, Math.rint(1e6 * (ping + delay + echo)) / 1e6));
      }
      pings.add(Event.of("p" + ping, arrivals));
    }
    return pings;
  }

  private static double distance(Sensor sensor, double x, double y) {
    return Math.hypot(sensor.position().get(0) - x, sensor.position().get(1) - y);
  }
}
