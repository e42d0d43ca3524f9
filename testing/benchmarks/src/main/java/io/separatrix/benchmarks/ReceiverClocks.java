package io.separatrix.benchmarks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Sensor;
import io.separatrix.tracking.clocks.Beacon;
import io.separatrix.tracking.clocks.ClockOffset;
import io.separatrix.tracking.clocks.DetectionLog;
import io.separatrix.tracking.clocks.Synchronization;
import io.separatrix.tracking.clocks.Synchronizer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Synchronises a simulated week of 70 receivers on a grid, each with a beacon that pings every ten
 * minutes or so. One detection in fifty is an echo in place of the direct signal.
 */
final class ReceiverClocks {
  private static final int COLUMNS = 10;
  private static final int RECEIVERS = 70;
  private static final double SPACING = 150;
  private static final double RANGE = 450;
  private static final double SPEED = 1500;
  private static final double ERROR = 0.002;
  private static final double WEEK = 7 * 86_400;

  /** A daily swing of the rate, which at its fastest is the default wander. */
  private static final double DAILY = 2 * Math.PI / 86_400;

  private static final double SWING = 1e-6 / 3600 / (DAILY * DAILY);

  private record Clock(double start, double rate, double phase) {
    double offset(double time) {
      return start + rate * time + SWING * Math.sin(DAILY * time + phase);
    }
  }

  private final Random random = new Random(1);
  private final List<Sensor> sensors = new ArrayList<>();
  private final List<Clock> clocks = new ArrayList<>();
  private final List<Beacon> beacons = new ArrayList<>();
  private final DetectionLog log = new DetectionLog();
  private long detections;

  private ReceiverClocks() {
    for (int i = 0; i < RECEIVERS; i++) {
      int row = i / COLUMNS;
      sensors.add(Sensor.at(String.valueOf(i), SPACING * (i % COLUMNS), SPACING * row));
      clocks.add(
          new Clock(
              random.nextDouble(-300, 300),
              random.nextDouble(-20e-6, 20e-6),
              random.nextDouble(2 * Math.PI)));
    }
    for (Sensor host : sensors) {
      Beacon beacon = Beacon.on("beacon " + host, host);
      beacons.add(beacon);
      for (double time = random.nextDouble(600); time < WEEK; time += random.nextDouble(500, 700)) {
        emit(beacon, time);
      }
    }
  }

  private void emit(Beacon beacon, double time) {
    for (int i = 0; i < RECEIVERS; i++) {
      double distance =
          Survey.distance(
              sensors.get(i).position().coordinates(), beacon.place().position().coordinates());
      if (distance <= RANGE && random.nextDouble() < 0.8) {
        double arrival = time + distance / SPEED;
        double error =
            random.nextInt(50) == 0
                ? random.nextDouble(0.02, 0.2)
                : random.nextDouble(-ERROR, ERROR);
        log.add(
            sensors.get(i), beacon.transmitter(), arrival + clocks.get(i).offset(arrival) + error);
        detections++;
      }
    }
  }

  static void run(Table table) throws Exception {
    ReceiverClocks survey = new ReceiverClocks();
    Synchronizer synchronizer = Synchronizer.withError(ErrorBound.seconds(ERROR)).speed(SPEED);
    Timed<Synchronization> run =
        Timed.once(() -> synchronizer.synchronize(survey.beacons, survey.log));
    table.row(
        "a week on 70 receivers, " + Table.count(survey.detections) + " detections, from cold",
        Table.time(run.seconds()),
        "under a minute",
        run.seconds() < 60);
    survey.check(table, run.result());
  }

  private void check(Table table, Synchronization result) {
    Clock reference = clocks.get(Integer.parseInt(result.reference()));
    int asked = 0;
    int enclosed = 0;
    double widths = 0;
    for (int i = 0; i < RECEIVERS; i++) {
      for (double time = 3600; time < WEEK; time += 3600, asked++) {
        double truth = clocks.get(i).offset(time) - reference.offset(time);
        BigDecimal reading = new BigDecimal(time + clocks.get(i).offset(time));
        ClockOffset offset = result.clocks().offset(String.valueOf(i), reading).orElse(null);
        if (offset != null
            && offset.lo().doubleValue() <= truth
            && truth <= offset.hi().doubleValue()) {
          enclosed++;
          widths += offset.hi().subtract(offset.lo()).doubleValue();
        }
      }
    }
    table.row(
        "the same, mean width of the bounds",
        Table.time(widths / enclosed),
        "all " + Table.count(asked) + " hourly offsets enclosed",
        enclosed == asked);
  }
}
