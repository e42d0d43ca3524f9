package io.separatrix.tracking.clocks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What receivers heard, each by its own clock, in any order. It takes 16 bytes a detection, and is
 * for one thread. Names of transmitters are compared without regard to case.
 *
 * @since 0.2
 */
public final class DetectionLog {
  /** One sensor's detections, in the order given. Readings count from the log's epoch. */
  static final class Detections {
    final Sensor sensor;
    int size;
    double[] readings = new double[16];
    int[] transmitters = new int[16];
    @Nullable ErrorBound[] errors = new ErrorBound[16];

    Detections(Sensor sensor) {
      this.sensor = sensor;
    }
  }

  private final Map<String, Detections> bySensor = new LinkedHashMap<>();
  private final Map<String, Integer> transmitters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable BigDecimal epoch;

  /** Starts an empty log. */
  public DetectionLog() {}

  /** Adds a detection at a reading in seconds, which may count from any epoch. */
  public DetectionLog add(Sensor sensor, String transmitter, BigDecimal reading) {
    return append(sensor, transmitter, reading, null);
  }

  /** Adds a detection. A double is read as the decimal that it prints as. */
  public DetectionLog add(Sensor sensor, String transmitter, double reading) {
    if (!Double.isFinite(reading)) {
      throw new IllegalArgumentException("a reading must be finite, but is " + reading);
    }
    return add(sensor, transmitter, BigDecimal.valueOf(reading));
  }

  /** Adds a detection with a bound in place of its sensor's or the synchronizer's. */
  public DetectionLog add(Sensor sensor, String transmitter, BigDecimal reading, ErrorBound error) {
    return append(sensor, transmitter, reading, Objects.requireNonNull(error));
  }

  /** Names sensors that may hear nothing. Results list the sensors in the order first named. */
  public DetectionLog addSensors(List<Sensor> sensors) {
    sensors.forEach(this::detections);
    return this;
  }

  private DetectionLog append(
      Sensor sensor, String transmitter, BigDecimal reading, @Nullable ErrorBound error) {
    if (!(Math.abs(reading.doubleValue()) < 1e12)) {
      throw new IllegalArgumentException(
          "a reading must be within ±1e12 seconds, but '" + sensor + "' has " + reading);
    }
    if (epoch == null) {
      epoch = BigDecimal.valueOf(reading.doubleValue()).setScale(0, RoundingMode.FLOOR);
    }
    Detections own = detections(sensor);
    if (own.size == own.readings.length) {
      int capacity = own.size + own.size / 2;
      own.readings = Arrays.copyOf(own.readings, capacity);
      own.transmitters = Arrays.copyOf(own.transmitters, capacity);
      own.errors = Arrays.copyOf(own.errors, capacity);
    }
    own.readings[own.size] = reading.subtract(epoch).doubleValue();
    own.transmitters[own.size] =
        transmitters.computeIfAbsent(transmitter, t -> transmitters.size());
    own.errors[own.size++] = error;
    return this;
  }

  private Detections detections(Sensor sensor) {
    Detections own = bySensor.computeIfAbsent(sensor.id(), id -> new Detections(sensor));
    if (!own.sensor.equals(sensor)) {
      throw new IllegalArgumentException("two different sensors have the id '" + sensor + "'");
    }
    return own;
  }

  Collection<Detections> all() {
    return bySensor.values();
  }

  int transmitterCount() {
    return transmitters.size();
  }

  /** Returns a transmitter's number, or −1 if nothing heard it. */
  int numberOf(String transmitter) {
    return transmitters.getOrDefault(transmitter, -1);
  }

  BigDecimal epoch() {
    return epoch == null ? BigDecimal.ZERO : epoch;
  }
}
