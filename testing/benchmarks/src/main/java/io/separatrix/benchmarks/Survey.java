package io.separatrix.benchmarks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Simulated sounds within a ring of sensors 1 km across, heard with errors below 1 m. */
final class Survey {
  static final double SPEED = 330;

  final List<Sensor> sensors = new ArrayList<>();
  private final int dimension;
  private final int outliers;

  /** In each event, {@code outliers} sensors hear an echo that is 20 to 100 m late. */
  Survey(int dimension, int sensorCount, int outliers) {
    this.dimension = dimension;
    this.outliers = outliers;
    for (int i = 0; i < sensorCount; i++) {
      double angle = 2 * Math.PI * i / sensorCount;
      double x = Math.rint(500 * Math.cos(angle));
      double y = Math.rint(500 * Math.sin(angle));
      double z = i % 2 == 0 ? -300 : 300;
      sensors.add(dimension == 2 ? Sensor.at("s" + i, x, y) : Sensor.at("s" + i, x, y, z));
    }
  }

  Locator locator() {
    return Locator.withError(ErrorBound.metres(1)).speed(SPEED).outliers(outliers);
  }

  double[] source(int event) {
    return new SplittableRandom(event).doubles(dimension, -250, 250).toArray();
  }

  Event event(int index) {
    double[] source = source(index);
    SplittableRandom random = new SplittableRandom(~index);
    List<Measurement> arrivals = new ArrayList<>();
    for (int i = 0; i < sensors.size(); i++) {
      boolean echo = (i * 7L + index) % sensors.size() < outliers;
      double error = echo ? random.nextDouble(20, 100) : random.nextDouble(-0.9, 0.9);
      double metres = distance(source, sensors.get(i).position().coordinates()) + error;
      long micros = 10_000_000L * index + Math.round(1e6 * metres / SPEED);
      arrivals.add(Measurement.arrival(sensors.get(i), BigDecimal.valueOf(micros, 6)));
    }
    return Event.of("e" + index, arrivals);
  }

  List<Event> events(int count) {
    return IntStream.range(0, count).mapToObj(this::event).toList();
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return Math.sqrt(sum);
  }
}
