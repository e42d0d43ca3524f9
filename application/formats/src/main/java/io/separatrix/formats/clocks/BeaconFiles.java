package io.separatrix.formats.clocks;

import io.separatrix.formats.input.InputException;
import io.separatrix.formats.input.ReceiverFiles;
import io.separatrix.formats.input.TableRow;
import io.separatrix.localization.Sensor;
import io.separatrix.tracking.clocks.Beacon;
import io.separatrix.tracking.clocks.DetectionLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads what a synchronizer needs.
 *
 * @since 0.2
 */
public final class BeaconFiles {
  private BeaconFiles() {}

  /** Reads every detection of a survey's logs into memory. */
  public static DetectionLog readLog(ReceiverFiles survey) {
    DetectionLog log = new DetectionLog().addSensors(survey.sensors());
    survey.detections(
        one ->
            one.error()
                .ifPresentOrElse(
                    error -> log.add(one.sensor(), one.transmitter(), one.time(), error),
                    () -> log.add(one.sensor(), one.transmitter(), one.time())));
    return log;
  }

  /**
   * Reads a table with a {@code transmitter}, and either the {@code sensor} that it hangs on or a
   * position, which may have a {@code position_error}.
   *
   * @throws InputException for any faulty row
   */
  public static List<Beacon> readBeacons(ReceiverFiles survey, Path file) {
    List<Beacon> beacons = new ArrayList<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    survey.rows(
        file,
        List.of("transmitter"),
        List.of("sensor", "position", "position_error"),
        row -> {
          String name = row.name("transmitter");
          if (!names.add(name)) {
            throw row.fault("this beacon is on an earlier line too; keep one");
          }
          beacons.add(beacon(name, row));
        });
    if (beacons.isEmpty()) {
      throw new IllegalArgumentException(file + " has no beacons below its header");
    }
    return beacons;
  }

  private static Beacon beacon(String name, TableRow row) {
    if (row.has("sensor") == row.has("position")) {
      throw row.fault(
          "a beacon needs either the sensor that it hangs on or a position, but this has "
              + (row.has("sensor") ? "both" : "neither"));
    }
    if (row.has("sensor")) {
      if (row.has("position_error")) {
        throw row.fault("a beacon on a sensor is where that is, and takes no position_error");
      }
      return Beacon.on(name, row.sensor());
    }
    try {
      Sensor place = Sensor.at(name, row.position());
      return new Beacon(
          name, row.has("position_error") ? place.withPositionError(row.positionError()) : place);
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw row.fault(String.valueOf(e.getMessage()));
    }
  }
}
