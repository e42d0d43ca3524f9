package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.SensorGeometry;
import io.separatrix.localization.spi.SensorPose;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BearingsTest {
  private static final Sensor WEST = Sensor.at("west", -100, 0);
  private static final Sensor SOUTH = Sensor.at("south", 0, -100);

  private final SplittableRandom random = new SplittableRandom(11);

  private static Locator degrees(double bound) {
    return Locator.withError(ErrorBound.degrees(bound));
  }

  @Test
  void aBearingAcrossNorthAndARangeMakePartOfARing() {
    Event event = Event.of("e", Measurement.bearing(SOUTH, 358), Measurement.range(SOUTH, 100));
    Fix fix = degrees(10).error(ErrorBound.metres(5)).locate(event);
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    Interval area = fix.regions().get(0).volume();
    assertThat(area.contains(Math.PI * (105 * 105 - 95 * 95) / 18)).isTrue();
    assertThat(area.width()).isLessThan(0.1 * area.hi());
  }

  @Test
  void bearingsThatCrossAreLocatedAndThoseThatMayNotAreOpen() {
    Event crossing = Event.of("e", Measurement.bearing(WEST, 90), Measurement.bearing(SOUTH, 0));
    assertThat(degrees(30).locate(crossing).status()).isEqualTo(Status.LOCATED);
    assertThat(degrees(46).locate(crossing).status()).isEqualTo(Status.OPEN);
    Event parting = Event.of("e", Measurement.bearing(WEST, 0), Measurement.bearing(SOUTH, 90));
    assertThat(degrees(5).locate(parting).status()).isEqualTo(Status.INCONSISTENT);
  }

  /** Far north, true north at the sensors is degrees off the local y axis. */
  @ParameterizedTest
  @CsvSource({"0,0,false", "78,179.9,false", "-89.5,20,false", "60,-40,true", "-35,150,true"})
  void geodeticBearingsCountFromTrueNorthAtEachSensor(
      double latitude, double longitude, boolean inSpace) {
    List<Measurement> bearings = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      GeodesicData out =
          Geodesic.WGS84.Direct(
              latitude, longitude, 120 * i + random.nextDouble(40), random.nextDouble(1e4, 4e4));
      Position place =
          inSpace
              ? Position.geodetic(out.lat2, out.lon2, 300 * i)
              : Position.geodetic(out.lat2, out.lon2);
      bearings.add(
          Measurement.bearing(
              Sensor.at("s" + i, place), out.azi2 + 180 + (i == 1 ? 0.049 : -0.049)));
    }
    Locator locator = inSpace ? degrees(0.05).height(Interval.of(0, 100)) : degrees(0.05);
    Fix fix = locator.locate(Event.of("e", bearings));
    Position source = Position.geodetic(latitude, longitude, 50);
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(source)).isTrue();
    assertThat(fix.distanceTo(source).orElseThrow()).isLessThan(60);
  }

  @Test
  void aSensorThatMayBeOnEitherSideOfAPoleHasNoNorth() {
    Sensor polar = Sensor.at("polar", Position.geodetic(89.99999, 0)).withPositionError(10);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> degrees(1).locate(Event.of("e", Measurement.bearing(polar, 180))))
        .withMessageContaining("pole");
  }

  @ParameterizedTest
  @CsvSource({"10,10", "-20,35", "100,280", "50,300", "0,359"})
  void aMisplacedSensorAllowsExactlyThePointsNearItsSector(double from, double to) {
    SensorPose pose = SensorPose.at(Box.point(0, 0)).misplacedBy(1);
    Separator set =
        MeasurementKinds.BEARING.separator(
            SensorGeometry.of(Shapes.load(), List.of(pose)), Band.of(from, to));
    for (int i = 0; i < 400; i++) {
      double angle = random.nextDouble(360);
      double radius = random.nextDouble(6);
      double off = Math.abs(Math.IEEEremainder(angle - (from + to) / 2, 360)) - (to - from) / 2;
      double distance = radius * Math.sin(Math.toRadians(Math.max(0, Math.min(90, off))));
      Box point =
          Box.point(
              radius * Math.sin(Math.toRadians(angle)), radius * Math.cos(Math.toRadians(angle)));
      assertThat(set.separate(point).verdict())
          .isEqualTo(distance < 1 ? Verdict.INSIDE : Verdict.OUTSIDE);
    }
  }
}
