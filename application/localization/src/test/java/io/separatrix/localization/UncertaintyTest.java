package io.separatrix.localization;

import static io.separatrix.localization.Position.cartesian;
import static io.separatrix.localization.Simulated.event;
import static io.separatrix.localization.Simulated.locator;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Speeds, bounds and sensor errors, against areas and volumes in closed form. */
class UncertaintyTest {
  private static final Sensor ORIGIN = Sensor.at("o", 0, 0);
  private static final Locator FINE = Locator.withError(ErrorBound.metres(1)).eps(0.02);

  @Test
  void aOneSidedBoundIsMeasuredMinusTrue() {
    Locator locator = Locator.withError(ErrorBound.parse("[-1,3]m")).eps(0.02);
    assertRing(locator, Measurement.range(ORIGIN, 10), 7, 11);
  }

  @Test
  void aMeasurementsBoundBeatsItsSensorsWhichBeatsTheLocators() {
    Sensor own = ORIGIN.withError(ErrorBound.metres(2));
    assertRing(FINE, Measurement.range(ORIGIN, 10), 9, 11);
    assertRing(FINE, Measurement.range(own, 10), 8, 12);
    assertRing(FINE, Measurement.range(own, 10).withError(ErrorBound.metres(3)), 7, 13);
    assertRing(FINE, Measurement.sum(own, Sensor.at("p", 0, 0), 20), 9, 11);
  }

  @Test
  void sensorErrorsWidenTheBound() {
    assertRing(FINE.sensorError(0.5), Measurement.range(ORIGIN, 10), 8.5, 11.5);
    assertRing(FINE.sensorError(0.5), Measurement.range(ORIGIN.withPositionError(2), 10), 7, 13);
    assertRing(FINE.sensorError(0.5), Measurement.sum(ORIGIN, ORIGIN, 20), 9, 11);
  }

  @Test
  void secondsBecomeMetresAtTheSpeed() {
    Measurement flight = Measurement.range(ORIGIN, 0.1).inSeconds();
    assertRing(FINE.speed(100), flight, 9, 11);
    assertRing(FINE.speed(Interval.of(90, 120)), flight, 8, 13);
    assertRing(
        FINE.speed(Interval.of(90, 120)), flight.withError(ErrorBound.seconds(0.01)), 8.1, 13.2);
  }

  @Test
  void oneSpeedServesAllThePathsOfAnEvent() {
    // Each speed on its own would allow the ring from 8 to 13; one speed cannot suit both.
    Event event =
        Event.of(
            "e",
            Measurement.range(ORIGIN, 0.1).inSeconds(),
            Measurement.range(ORIGIN, 0.12).inSeconds());
    assertArea(FINE.speed(Interval.of(90, 120)).locate(event), Math.PI * (11 * 11 - 9.8 * 9.8));
  }

  @Test
  void anEventsSpeedOrTemperatureBeatsTheLocators() {
    Event event = Event.of("e", Measurement.range(ORIGIN, 0.03).inSeconds());
    assertArea(FINE.speed(1).locate(event.withSpeed(400)), Math.PI * 4 * 12);
    assertArea(FINE.speed(1).locate(event.withTemperature(0)), Math.PI * 4 * 9.939);
    assertArea(FINE.temperature(20).locate(event), Math.PI * 4 * 0.03 * 343.21);
  }

  @Test
  void aMisplacedSensorLosesTheSourceOnlyWithoutItsAllowance() {
    List<Sensor> truly = sensors(0, 0, 100, 0, 100, 100, 0, 100);
    List<Measurement> arrivals = Simulated.arrivals(truly, cartesian(30, 40));
    arrivals.set(0, Measurement.arrival(Sensor.at("s0", -0.59, -0.79), arrivals.get(0).value()));
    Event event = Event.of("e", arrivals);
    assertThat(locator(0.01).locate(event).status()).isEqualTo(Status.INCONSISTENT);
    assertThat(locator(0.01).sensorError(1).locate(event).encloses(cartesian(30, 40))).isTrue();
  }

  @Test
  void aSumAndARangeInSpaceHaveTheirVolumes() {
    Sensor a = Sensor.at("a", -3, 0, 0);
    Locator locator = Locator.withError(ErrorBound.metres(0, 10)).eps(0.1);
    Fix spheroid = locator.locate(Event.of("e", Measurement.sum(a, Sensor.at("b", 3, 0, 0), 10)));
    assertArea(spheroid, 4 * Math.PI * 5 * 16 / 3);
    Fix half = locator.height(Interval.atLeast(0)).locate(Event.of("e", Measurement.range(a, 4)));
    assertArea(half, 2 * Math.PI * 64 / 3);
  }

  @Test
  void aFrameCutsTheRegionAndLeavesItOpen() {
    Box quadrant = Box.ofBounds(0, 20, 0, 20);
    Fix fix = FINE.frame(quadrant).locate(Event.of("e", Measurement.range(ORIGIN, 10)));
    assertThat(fix.status()).isEqualTo(Status.OPEN);
    assertThat(fix.searchBounds()).isEqualTo(quadrant);
    assertThat(fix.regions().get(0).volume().contains(10 * Math.PI)).isTrue();
  }

  @Test
  void curvesCountFromTheEarliestArrivalThatIsNoSuspect() {
    List<Sensor> sensors = sensors(0, 0, 60, 0, 100, 100, 0, 100, 130, 40);
    Fix fix = locator(1).outliers(1).margin(20).locate(event(sensors, cartesian(60, 80), -90));
    assertThat(fix.curves())
        .hasSize(4)
        .allSatisfy(curve -> assertThat(curve.b()).isEqualTo(sensors.get(2)));
    Curve second = fix.curves().get(1);
    double expected = 80 - Math.hypot(40, 20);
    assertThat(second.metres()).isCloseTo(expected, within(1e-9));
    assertThat(second.allowed().hi()).isCloseTo(expected + 2, within(1e-9));
  }

  @Test
  void theDefaultEpsBracketsClosedFormsNarrowly() {
    Locator locator = Locator.withError(ErrorBound.metres(1));
    for (double range : new double[] {0.5, 10, 300}) {
      double inner = Math.max(0, range - 1);
      Fix ring = locator.locate(Event.of("e", Measurement.range(ORIGIN, range)));
      assertArea(ring, Math.PI * (Math.pow(range + 1, 2) - inner * inner));
      Interval area = ring.regions().get(0).volume();
      assertThat(area.width()).isLessThan(0.05 * area.lo());
      assertThat(ring.regions().get(0).radius()).isBetween(range + 1, 1.05 * (range + 1));
    }
    Fix shell = locator.locate(Event.of("e", Measurement.range(Sensor.at("a", 7, 8, 9), 10)));
    assertThat(shell.regions().get(0).volume().contains(4 * Math.PI * (1331 - 729) / 3)).isTrue();
    assertThat(shell.regions().get(0).horizontalRadius()).isBetween(11.0, 12.0);
  }

  @Test
  void scaleDelayAndClockErrorMoveTheRing() {
    Measurement range = Measurement.range(ORIGIN, 21);
    assertRing(FINE.scale(2), range, 10, 11);
    Sensor delayed = ORIGIN.withDelay(new BigDecimal("0.02"), PhysicalQuantity.TIME);
    assertRing(FINE.speed(100), Measurement.range(delayed, 12), 9, 11);
    Measurement flight = Measurement.range(ORIGIN, 0.1).inSeconds();
    assertRing(FINE.speed(100), flight.withClockError(ErrorBound.seconds(0, 0.02)), 7, 11);
  }

  @Test
  void theTwoSensorsOfAMeasurementMayHaveBoundsInDifferentUnits() {
    Sensor a = ORIGIN.withError(ErrorBound.metres(-1, 4));
    Sensor b = Sensor.at("b", 0, 0).withError(ErrorBound.seconds(0.02));
    assertRing(FINE.speed(100), Measurement.sum(a, b, 20), 8, 11);
  }

  @Test
  void theGreatestRangeBindsOutliersTooAndLeavesNothingOpen() {
    assertRing(FINE.maxRange(10.5), Measurement.range(ORIGIN, 10), 9, 10.5);
    assertRing(FINE.maxRange(3).outliers(1), Measurement.range(ORIGIN, 10), 0, 3);
    Event low = Event.of("e", Measurement.range(Sensor.at("a", 0, 0, 0), 10));
    assertThat(FINE.maxRange(20).height(Interval.atLeast(50)).locate(low).status())
        .isEqualTo(Status.INCONSISTENT);
  }

  @Test
  void aLateOutlierMayBeTooLongButNotTooShort() {
    assertRing(FINE.lateOutliers(1), Measurement.range(ORIGIN, 5), 0, 6);
    List<Sensor> six = sensors(0, 0, 100, 0, 100, 100, 0, 100, 50, -30, 130, 50);
    Locator echoes = locator(0.1).lateOutliers(1);
    Fix late = echoes.locate(event(six, cartesian(30, 40), 25));
    assertThat(late.suspects()).containsExactly(six.get(0));
    assertThat(late.encloses(cartesian(30, 40))).isTrue();
    Event early = event(six, cartesian(30, 40), -25);
    assertThat(echoes.locate(early).status()).isEqualTo(Status.INCONSISTENT);
    Fix both = echoes.outliers(1).locate(event(six, cartesian(30, 40), -25, 25));
    assertThat(both.suspects()).isEqualTo(six.subList(0, 2));
  }

  @Test
  void twoPhasesAtOneSensorGiveItsDistanceAndTheEmissionTime() {
    Event event =
        Event.of(
            "e",
            Measurement.arrival(ORIGIN, 7.1).withPhase("P"),
            Measurement.arrival(ORIGIN, 7.2).withPhase("S"));
    Locator locator = Locator.withError(ErrorBound.seconds(0.005)).speed("P", 100);
    Fix fix = locator.speed("S", 50).locate(event);
    assertArea(fix, Math.PI * (121 - 81));
    EmissionTime time = fix.emissionTime().orElseThrow();
    assertThat(time.earliest().doubleValue()).isBetween(6.95, 6.985);
    assertThat(time.latest().doubleValue()).isBetween(7.015, 7.05);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> locator.locate(event))
        .withMessageContaining("phase 'S'");
    assertThat(locator(1).warnings(event)).singleElement().asString().contains("P and S");
    assertThat(locator.warnings(event)).isEmpty();
  }

  @Test
  void anEventsHeightCutsASliceFromTheShell() {
    Event event = Event.of("e", Measurement.range(Sensor.at("a", 0, 0, 0), 10));
    Fix fix = FINE.eps(0.1).heightError(1).locate(event.withHeight(Interval.of(3)));
    assertArea(fix, 2 * Math.PI * (121 - 81));
  }

  @Test
  void theResidualLeavesOutTheOutliersAndTheEmissionTime() {
    List<Sensor> square = sensors(0, 0, 100, 0, 100, 100, 0, 100, 50, 0, 50, 100, 0, 50);
    Event event = event(square, cartesian(50, 50), 0.5, -0.5, 0.5, -0.5, 0, 0, 40);
    FixRegion region = locator(0.51).outliers(1).locate(event).regions().get(0);
    assertThat(region.residual().orElseThrow()).isCloseTo(Math.sqrt(1 / 6.0), within(0.01));
    assertThat(region.emissionTime().orElseThrow().estimate().doubleValue())
        .isCloseTo(5, within(1e-4));
  }

  private static void assertRing(
      Locator locator, Measurement measurement, double inner, double outer) {
    assertArea(
        locator.locate(Event.of("e", measurement)), Math.PI * (outer * outer - inner * inner));
  }

  private static void assertArea(Fix fix, double expected) {
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    Interval size = fix.regions().get(0).volume();
    assertThat(expected).isBetween(size.lo(), size.hi());
    assertThat(size.width()).isLessThan(0.1 * expected);
  }
}
