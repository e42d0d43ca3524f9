package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sensor's detections of beacons, in the order of its readings. */
final class Receiver {
  final Sensor sensor;
  final DetectionLog.Detections log;
  final double[] readings;
  final int[] beacons;

  /** The stated distance to each beacon. */
  final double[] distances;

  /** The greatest stated error in seconds. */
  double largestError;

  private final Settings settings;
  private final Interval[] errors;

  /**
   * Picks the detections of beacons from a sensor's log.
   *
   * @param beaconOf the index of the beacon that each transmitter is, or −1
   */
  Receiver(DetectionLog.Detections log, List<Beacon> known, int[] beaconOf, Settings settings) {
    this.log = log;
    this.sensor = log.sensor;
    this.settings = settings;
    int[] order =
        IntStream.range(0, log.size)
            .filter(row -> beaconOf[log.transmitters[row]] >= 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> log.readings[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    readings = new double[order.length];
    beacons = new int[order.length];
    errors = new Interval[order.length];
    distances = new double[known.size()];
    @Nullable Interval[] usual = new Interval[known.size()];
    for (int i = 0; i < order.length; i++) {
      readings[i] = log.readings[order[i]];
      int beacon = beaconOf[log.transmitters[order[i]]];
      beacons[i] = beacon;
      ErrorBound own = log.errors[order[i]];
      Interval error = own == null ? usual[beacon] : null;
      errors[i] = error != null ? error : error(own, known.get(beacon), beacon);
      if (own == null) {
        usual[beacon] = errors[i];
      }
    }
  }

  /** Bounds a reading minus the clock's at the moment when a wave had gone the stated distance. */
  private Interval error(@Nullable ErrorBound own, Beacon beacon, int index) {
    ErrorBound bound =
        own != null ? own : Measurement.arrival(sensor, 0).errorAt(0, settings.errors).orElse(null);
    if (bound == null
        || !(bound.isInSeconds() || bound.quantity().equals(PhysicalQuantity.LENGTH))) {
      throw new IllegalArgumentException(
          "the sensor '"
              + sensor
              + "' needs an error bound in time or length, such as --error 2ms");
    }
    Interval stated = Interval.of(bound.lower()).hull(Interval.of(bound.upper()));
    if (!bound.isInSeconds()) {
      stated = stated.mul(settings.slowness);
    }
    Interval distance = distance(beacon);
    distances[index] = distance.mid();
    Interval detour =
        distance
            .sub(Interval.of(distances[index]))
            .add(Interval.of(sensor.delay(PhysicalQuantity.LENGTH)));
    Interval late = stated.add(Interval.of(sensor.delay(PhysicalQuantity.TIME)));
    largestError = Math.max(largestError, late.mag());
    // An error may be in the seconds of either clock.
    return late.add(plusMinus(Envelope.MAX_RATE * late.mag())).add(detour.mul(settings.slowness));
  }

  private Interval distance(Beacon beacon) {
    Sensor place = beacon.place();
    if (place.equals(sensor)) {
      return Interval.of(0);
    }
    try {
      return sensor
          .position()
          .distanceTo(place.position(), settings.flat)
          .add(plusMinus(sensor.positionError().orElse(settings.sensorError)))
          .add(plusMinus(place.positionError().orElse(settings.sensorError)));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the beacon '%s' and the sensor '%s': %s"
              .formatted(beacon.transmitter(), sensor, Objects.toString(e.getMessage())),
          e);
    }
  }

  private static Interval plusMinus(double size) {
    return Interval.of(-Math.nextUp(size), Math.nextUp(size));
  }

  int size() {
    return readings.length;
  }

  Interval error(int detection) {
    return errors[detection];
  }

  double distance(int detection) {
    return distances[beacons[detection]];
  }

  /** Returns about what this clock showed when the ping of a detection was sent. */
  double sent(int detection) {
    return readings[detection]
        - errors[detection].mid()
        - distance(detection) * settings.slowness.mid();
  }
}
