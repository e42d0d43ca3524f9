package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** Simulated events with known sources. */
final class Surveys {
  static final String HOSTILE =
      "</script><img src=x onerror=\"document.title='ran'\"><!-- &amp; é🦉";
  static final double SPEED = 340;
  static final Locator LOCATOR = Locator.withError(ErrorBound.metres(1)).speed(SPEED).eps(0.25);
  static final List<Sensor> SQUARE =
      List.of(
          Sensor.at("a", 0, 0),
          Sensor.at("b", 100, 0),
          Sensor.at("c", 100, 100),
          Sensor.at("d", 0, 100),
          Sensor.at("e", 50, -20),
          Sensor.at("f", 40, 130));

  private Surveys() {}

  /** Exact arrivals, but that the first sensors' paths are longer by these metres. */
  static Event heard(String name, List<Sensor> sensors, double x, double y, double... delays) {
    List<Measurement> arrivals = new ArrayList<>();
    for (int i = 0; i < sensors.size(); i++) {
      Position at = sensors.get(i).position();
      double path = Math.hypot(at.get(0) - x, at.get(1) - y) + (i < delays.length ? delays[i] : 0);
      arrivals.add(Measurement.arrival(sensors.get(i), path / SPEED));
    }
    return Event.of(name, arrivals);
  }

  static Fix located(String name, double x, double y) {
    return LOCATOR.locate(heard(name, SQUARE, x, y));
  }

  /** The source is at (40, 30) or at its mirror image. */
  static Fix ambiguous(String name) {
    List<Sensor> line = List.of(SQUARE.get(0), Sensor.at("m", 50, 0), SQUARE.get(1));
    return LOCATOR.locate(heard(name, line, 40, 30));
  }

  /** Sensor a hears it 200 m late, which is more than its distance from any other. */
  static Fix inconsistent(String name) {
    return LOCATOR.locate(heard(name, SQUARE.subList(0, 4), 50, 50, 200));
  }

  /** The source is at (70, 60), and the first sensor, of this name, hears an echo. */
  static Fix withOutlier(String name, String suspect) {
    List<Sensor> sensors = new ArrayList<>(SQUARE);
    sensors.set(0, Sensor.at(suspect, 0, 0));
    return LOCATOR.outliers(1).locate(heard(name, sensors, 70, 60, 25));
  }

  /** Two sensors give a branch of a hyperbola, which has no end. */
  static Fix open(String name) {
    return LOCATOR.eps(2).locate(heard(name, SQUARE.subList(0, 2), 30, 40));
  }

  /** Ranges at a date to a source at (x, 50). */
  static Fix instant(String name, String transmitter, int seconds, double x) {
    List<Measurement> ranges = new ArrayList<>();
    for (Sensor sensor : SQUARE.subList(0, 3)) {
      Position at = sensor.position();
      ranges.add(Measurement.range(sensor, Math.hypot(at.get(0) - x, at.get(1) - 50)));
    }
    Event event = Event.of(name, ranges).withTransmitter(transmitter);
    return LOCATOR.locate(event.withTime(BigDecimal.valueOf(seconds)).withDates(true));
  }

  /** The run is cancelled before the event's turn. */
  static Fix neverSearched(String name) {
    return LOCATOR.cancelWhen(() -> true).locate(heard(name, SQUARE, 30, 40));
  }

  /** The source is at (30, 40, 20). */
  static Fix inSpace(String name) {
    List<Measurement> ranges = new ArrayList<>();
    for (double[] at : new double[][] {{0, 0, 0}, {100, 0, 0}, {0, 100, 0}, {0, 0, 100}}) {
      double range = Math.hypot(Math.hypot(at[0] - 30, at[1] - 40), at[2] - 20);
      ranges.add(Measurement.range(Sensor.at("s" + ranges.size(), at), range));
    }
    return LOCATOR.locate(Event.of(name, ranges));
  }

  /** Ranges to a source on the ellipsoid from sensors 1 km off, in these directions. */
  static Event ranged(String name, double latitude, double longitude, double... azimuths) {
    List<Measurement> ranges = new ArrayList<>();
    for (double azimuth : azimuths) {
      GeodesicData at = Geodesic.WGS84.Direct(latitude, longitude, azimuth, 1000);
      ranges.add(
          Measurement.range(
              Sensor.at("s" + ranges.size(), Position.geodetic(at.lat2, at.lon2)), 1000));
    }
    return Event.of(name, ranges);
  }

  static Fix onEarth(String name, double latitude, double longitude) {
    return Locator.withError(ErrorBound.metres(50))
        .eps(4)
        .locate(ranged(name, latitude, longitude, 10, 130, 250));
  }

  static RunRecord recorded(Path log) {
    return new RunRecord()
        .version("9.9")
        .command(List.of("separatrix", "locate", "--height", "[0, 9]"))
        .errorBound("2ms")
        .speed("340 m/s")
        .setting("outliers", "auto")
        .reach("the whole plane")
        .input("arrivals", log)
        .leftOut(880, 1000, "detections", "heard once")
        .leftOut(0, 0, "events", "rejected")
        .warning(HOSTILE);
  }

  /**
   * Writes fixes, each with the position that follows it, if one does, as its truth. A record of
   * the run may come first.
   */
  static byte[] bytes(String format, Object... fixesAndTruths) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean recorded = fixesAndTruths.length > 0 && fixesAndTruths[0] instanceof RunRecord;
    FixWriter writer =
        FixWriter.of(format, out, recorded ? (RunRecord) fixesAndTruths[0] : new RunRecord());
    for (int i = 0; i < fixesAndTruths.length; i++) {
      if (fixesAndTruths[i] instanceof Fix fix) {
        if (i + 1 < fixesAndTruths.length && fixesAndTruths[i + 1] instanceof Position truth) {
          writer.write(fix, truth);
        } else {
          writer.write(fix);
        }
      }
    }
    writer.finish();
    return out.toByteArray();
  }

  static String text(String format, Object... fixesAndTruths) throws IOException {
    return new String(bytes(format, fixesAndTruths), UTF_8);
  }
}
