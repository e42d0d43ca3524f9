package io.separatrix.localization;

import static io.separatrix.localization.Position.cartesian;
import static io.separatrix.localization.Simulated.arrivals;
import static io.separatrix.localization.Simulated.event;
import static io.separatrix.localization.Simulated.locator;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardCasesTest {
  private static final List<Sensor> SQUARE = sensors(0, 0, 100, 0, 100, 100, 0, 100);

  @Test
  void sensorsInALineGiveBothMirrorImages() {
    Fix fix = locator(0.2).locate(event(sensors(0, 0, 50, 0, 100, 0), cartesian(40, 30)));
    assertThat(fix.status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(fix.regions()).hasSize(2);
    assertThat(fix.encloses(cartesian(40, 30))).isTrue();
    assertThat(fix.encloses(cartesian(40, -30))).isTrue();
  }

  @Test
  void sensorsInAPlaneGiveBothMirrorImagesUnlessTheHeightIsBounded() {
    List<Sensor> ground = new ArrayList<>();
    for (Sensor sensor : sensors(0, 0, 100, 0, 100, 100, 0, 100, 40, 60)) {
      ground.add(Sensor.at(sensor.id(), sensor.position().get(0), sensor.position().get(1), 0));
    }
    Event event = event(ground, cartesian(30, 40, 25));
    assertThat(locator(0.2).locate(event).status()).isEqualTo(Status.AMBIGUOUS);
    for (Interval height : List.of(Interval.atLeast(0), Interval.of(0, 25), Interval.of(25))) {
      Fix fix = locator(0.2).height(height).locate(event);
      assertThat(fix.status()).as("%s", height).isEqualTo(Status.LOCATED);
      assertThat(fix.encloses(cartesian(30, 40, 25))).isTrue();
      assertThat(fix.encloses(cartesian(30, 40))).isTrue();
      assertThat(fix.distanceTo(cartesian(30, 45)).orElseThrow()).isCloseTo(5, within(0.1));
    }
  }

  @Test
  void equalTimesAtTheCornersOfASquareGiveItsCentre() {
    Fix fix =
        locator(1)
            .locate(Event.of("e", SQUARE.stream().map(s -> Measurement.arrival(s, 7)).toList()));
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.distanceTo(cartesian(50, 50)).orElseThrow()).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"1", "0.001", "1e-9"})
  void theSourceMayBeAtASensorAndTwoSensorsAtOnePlace(double error) {
    List<Sensor> sensors = sensors(0, 0, 100, 0, 100, 100, 0, 100, 30, 40, 30, 40);
    for (Position source : List.of(cartesian(30, 40), cartesian(0, 0), cartesian(70, 20))) {
      Fix fix = locator(error).locate(event(sensors, source));
      assertThat(fix.status()).isEqualTo(Status.LOCATED);
      assertThat(fix.encloses(source)).isTrue();
    }
  }

  @Test
  void oneOrTwoSensorsLeaveTheFixOpen() {
    for (List<Sensor> sensors : List.of(sensors(0, 0), sensors(0, 0, 100, 0))) {
      Fix fix = locator(1).locate(event(sensors, cartesian(0.5, 0.5)));
      assertThat(fix.status()).isEqualTo(Status.OPEN);
      assertThat(fix.encloses(cartesian(0.5, 0.5))).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 600", "1, 5000", "0.1, 50000", "0.01, 5000", "0.001, 50000", "0.01, 600"})
  void aSourceFarOutsideTheArrayIsOpen(double error, double distance) {
    for (int count = 3; count <= 4; count++) {
      for (double angle = 0; angle < 6.2; angle += 0.4) {
        Position source = cartesian(distance * Math.cos(angle), distance * Math.sin(angle));
        assertThat(locator(error).locate(event(SQUARE.subList(0, count), source)).status())
            .isEqualTo(Status.OPEN);
      }
    }
  }

  @Test
  void aWiderMarginFindsTheDistantSource() {
    Position source = cartesian(4000, 3000);
    Event event = event(SQUARE, source);
    assertThat(locator(0.001).locate(event).status()).isEqualTo(Status.OPEN);
    assertThat(locator(0.001).margin(500).locate(event).status()).isEqualTo(Status.INCONSISTENT);
    for (Locator locator :
        List.of(locator(0.001).maxRange(10_000), locator(0.001).margin(10_000))) {
      Fix fix = locator.locate(event);
      assertThat(fix.status()).isEqualTo(Status.LOCATED);
      assertThat(fix.encloses(source)).isTrue();
    }
  }

  @Test
  void aWideBoundAroundTheMiddleOfAnArrayFitsNoPlaneWave() {
    Event event = event(sensors(0, 0, 100, 0, 90, 90, 5, 80), cartesian(40, 35));
    assertThat(locator(7).locate(event).status()).isEqualTo(Status.LOCATED);
  }

  @Test
  void aFrameWithoutAThirdSideLeavesTheHeightFree() {
    List<Sensor> mast =
        List.of(
            Sensor.at("a", 0, 0, 0),
            Sensor.at("b", 20, 0, 5),
            Sensor.at("c", 0, 20, 9),
            Sensor.at("d", 20, 20, 0),
            Sensor.at("e", 10, 5, 15));
    Position source = cartesian(40, -30, 400);
    Fix fix = locator(0.001).frame(Box.ofBounds(-99, 99, -99, 99)).locate(event(mast, source));
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(source)).isTrue();
    assertThat(fix.reach()).isEmpty();
  }

  @Test
  void autoStopsWhileEnoughIsLeftToLocateWith() {
    Event scattered = event(SQUARE, cartesian(30, 40), 500, 1000, 1500);
    Fix fix = locator(1).autoOutliers().locate(scattered);
    assertThat(fix.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(fix.outliers()).isEqualTo(1);
    assertThat(fix.suspects()).isEmpty();
  }

  @Test
  void anEventThatTimeDidNotReachSaysSo() {
    Event event = event(SQUARE, cartesian(30, 40));
    assertThat(locator(1).timeout(Duration.ZERO).locate(event).wasSearched()).isFalse();
    assertThat(locator(1).maxBoxes(3).locate(event).wasSearched()).isTrue();
  }

  @Test
  void aDifferenceAboveItsBaselineIsInconsistentAndNamed() {
    Measurement impossible = Measurement.difference(SQUARE.get(0), SQUARE.get(1), 105);
    Fix fix =
        locator(1)
            .locate(
                Event.of(
                    "e", Measurement.difference(SQUARE.get(0), SQUARE.get(3), 10), impossible));
    assertThat(fix.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(fix.conflict()).containsExactly(impossible);
    Fix alone = locator(1).locate(Event.of("e", impossible));
    assertThat(alone.shortfall().orElseThrow()).isBetween(4.0, 4.05);
    assertThat(alone.smallestError().orElseThrow().upper().doubleValue()).isBetween(5.0, 5.06);
  }

  @Test
  void radioTimesSince1970AreSubtractedExactly() {
    double[] source = {3000, 4000};
    List<Measurement> arrivals = new ArrayList<>();
    for (Sensor sensor : sensors(0, 0, 10000, 0, 10000, 10000, 0, 10000)) {
      double delay = Oracle.distance(source, sensor.position().coordinates()) / 299792458;
      BigDecimal rounded =
          new BigDecimal(delay, MathContext.DECIMAL64).setScale(9, RoundingMode.HALF_EVEN);
      arrivals.add(
          Measurement.arrival(sensor, new BigDecimal("1766000000.123456789").add(rounded)));
    }
    Fix fix =
        Locator.withError(ErrorBound.parse("0.5ns"))
            .speed(299792458)
            .locate(Event.of("e", arrivals));
    assertThat(fix.encloses(cartesian(source))).isTrue();
    assertThat(fix.regions().get(0).radius()).isLessThan(0.5);
  }

  @Test
  void degreesGivenAsMetresDrawAWarning() {
    assertThat(locator(15).warnings(sensors(8.63, 47.4, 8.52, 47.24, 7.62, 47.07)))
        .singleElement()
        .asString()
        .contains("latitude", "longitude");
    assertThat(Locator.withOwnErrors().warnings(sensors(40.44, -79.99, 40.45, -79.98))).hasSize(1);
    assertThat(locator(0.35).warnings(sensors(-3.4, 3, 0, 3, 3.6, -3))).isEmpty();
    assertThat(locator(0.05).warnings(sensors(10, 20, 14, 20, 14, 23))).isEmpty();
    assertThat(locator(15).warnings(sensors(500000, 5400000, 500003, 5400004))).isEmpty();
    assertThat(locator(15).warnings(List.of())).isEmpty();
  }

  @Test
  void bothReadingsOfOneSensorAreUsed() {
    List<Measurement> arrivals = arrivals(SQUARE, cartesian(30, 40), 0.9);
    Interval once = locator(1).locate(Event.of("e", arrivals)).regions().get(0).volume();
    arrivals.add(arrivals(SQUARE, cartesian(30, 40), -0.9).get(0));
    Fix twice = locator(1).locate(Event.of("e", arrivals));
    assertThat(twice.regions().get(0).volume().hi()).isLessThan(once.lo());
    assertThat(twice.encloses(cartesian(30, 40))).isTrue();

    arrivals.set(4, arrivals(SQUARE, cartesian(30, 40), 20).get(0));
    Event echo = Event.of("e", arrivals);
    assertThat(locator(1).locate(echo).conflict())
        .containsExactly(arrivals.get(0), arrivals.get(4));
    assertThat(locator(1).outliers(1).locate(echo).suspects()).containsExactly(SQUARE.get(0));
  }

  @Test
  void mapCoordinatesChangeNothing() {
    Fix near = locator(1).locate(event(SQUARE, cartesian(30, 40)));
    List<Sensor> moved =
        sensors(500000, 5400000, 500100, 5400000, 500100, 5400100, 500000, 5400100);
    Fix far = locator(1).locate(event(moved, cartesian(500030, 5400040)));
    Interval expected = near.regions().get(0).volume();
    assertThat(far.regions().get(0).volume().lo()).isCloseTo(expected.lo(), within(0.05));
    assertThat(far.regions().get(0).volume().hi()).isCloseTo(expected.hi(), within(0.05));
  }
}
