package io.separatrix.tracking.clocks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Receivers with wandering clocks, and what they hear. Set the fields, then add and emit. */
final class SimulatedSurvey {
  /** A detection, with its true time and the number of its ping. */
  record Heard(int sensor, String transmitter, int ping, double time, double reading) {
    Heard later(double seconds) {
      return new Heard(sensor, transmitter, ping, time, reading + seconds);
    }
  }

  static final double SPEED = 1500;

  final Random random;
  final List<Sensor> sensors = new ArrayList<>();
  final List<double[]> places = new ArrayList<>();
  final List<SimulatedClock> clocks = new ArrayList<>();
  final List<Beacon> beacons = new ArrayList<>();
  List<Heard> heard = new ArrayList<>();
  double duration = 6 * 3600;
  double error = 0.002;
  double wander = 1;
  double greatestOffset = 200;
  double range = Double.POSITIVE_INFINITY;
  double chance = 0.85;
  DoubleSupplier speed = () -> SPEED;
  DoubleSupplier noise;
  private int pings;

  SimulatedSurvey(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    noise = () -> random.nextDouble(-error, error);
  }

  /** Some receivers on a ring, with a beacon on the first and two elsewhere. */
  SimulatedSurvey usual(int receivers) {
    ring(receivers);
    beaconOn("b0", 0, 200, 400);
    beaconAt("b1", -120, 60, 200, 400);
    beaconAt("b2", 30, -140, 200, 400);
    return this;
  }

  SimulatedSurvey ring(int receivers) {
    for (int i = 0; i < receivers; i++) {
      double angle = 2 * Math.PI * i / receivers;
      receiver(200 * Math.cos(angle), 200 * Math.sin(angle));
    }
    return this;
  }

  void receiver(double x, double y) {
    sensors.add(Sensor.at("r" + sensors.size(), x, y));
    places.add(new double[] {x, y});
    double offset = random.nextDouble(-greatestOffset, greatestOffset);
    clocks.add(new SimulatedClock(random, offset, wander, 2 * duration));
  }

  void beaconOn(String name, int sensor, double shortest, double longest) {
    beacons.add(Beacon.on(name, sensors.get(sensor)));
    emit(name, places.get(sensor)[0], places.get(sensor)[1], shortest, longest);
  }

  void beaconAt(String name, double x, double y, double shortest, double longest) {
    beacons.add(Beacon.at(name, Position.cartesian(x, y)));
    emit(name, x, y, shortest, longest);
  }

  void emit(String name, double x, double y, double shortest, double longest) {
    double time = random.nextDouble(shortest);
    for (; time < duration; time += shortest + random.nextDouble() * (longest - shortest)) {
      double pace = speed.getAsDouble();
      for (int i = 0; i < sensors.size(); i++) {
        double distance = Math.hypot(places.get(i)[0] - x, places.get(i)[1] - y);
        if (distance <= range && random.nextDouble() < chance) {
          double arrival = time + distance / pace;
          double reading = clocks.get(i).reading(arrival) + noise.getAsDouble();
          heard.add(new Heard(i, name, pings, arrival, reading));
        }
      }
      pings++;
    }
  }

  /** Replaces each detection by any number. */
  void alter(Function<Heard, List<Heard>> change) {
    heard = new ArrayList<>(heard.stream().flatMap(one -> change.apply(one).stream()).toList());
  }

  Synchronizer synchronizer() {
    return Synchronizer.withError(ErrorBound.seconds(error)).speed(SPEED).wander(wander);
  }

  DetectionLog log() {
    DetectionLog log = new DetectionLog().addSensors(sensors);
    heard.forEach(one -> log.add(sensors.get(one.sensor()), one.transmitter(), one.reading()));
    return log;
  }

  Synchronization run() {
    return run(synchronizer());
  }

  Synchronization run(Synchronizer synchronizer) {
    return synchronizer.synchronize(beacons, log());
  }

  SimulatedClock clock(String sensor) {
    return clocks.get(Integer.parseInt(sensor.substring(1)));
  }

  /**
   * How the clocks found compare with the true ones, at random moments in and around the survey.
   */
  record Score(int asked, int answered, int missed, double medianWidth, double medianError) {}

  Score score(Synchronization result) {
    SimulatedClock reference = clock(result.reference());
    List<Double> widths = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    int asked = 0;
    int missed = 0;
    for (Sensor sensor : sensors) {
      for (int i = 0; i < 200 && !sensor.id().equals(result.reference()); i++, asked++) {
        double time = random.nextDouble(-0.1, 1.1) * duration;
        double truth = clock(sensor.id()).offset(time) - reference.offset(time);
        BigDecimal reading = new BigDecimal(clock(sensor.id()).reading(time));
        ClockOffset offset = result.clocks().offset(sensor.id(), reading).orElse(null);
        if (offset != null) {
          missed +=
              offset.lo().doubleValue() <= truth && truth <= offset.hi().doubleValue() ? 0 : 1;
          widths.add(offset.hi().subtract(offset.lo()).doubleValue());
          errors.add(Math.abs(offset.estimate().doubleValue() - truth));
        }
      }
    }
    return new Score(asked, widths.size(), missed, median(widths), median(errors));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
  }
}
