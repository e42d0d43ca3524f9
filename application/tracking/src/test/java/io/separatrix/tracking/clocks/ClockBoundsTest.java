package io.separatrix.tracking.clocks;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.tracking.clocks.SimulatedSurvey.Score;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Surveys that keep to what is stated of them: the bounds hold, and are narrow. */
class ClockBoundsTest {
  private static Score assertEnclosed(SimulatedSurvey survey, Synchronizer synchronizer) {
    Synchronization result = survey.run(synchronizer);
    Score score = survey.score(result);
    assertThat(score.missed()).isZero();
    assertThat(score.answered()).isGreaterThan(score.asked() * 9 / 10);
    assertThat(result.receivers()).allMatch(report -> report.failure().isEmpty());
    return score;
  }

  @Test
  void randomClocksWithinTheWanderAreAlwaysEnclosed() {
    for (int seed = 0; seed < 24; seed++) {
      SimulatedSurvey survey = new SimulatedSurvey(seed);
      survey.duration = 3 * 3600;
      survey.wander = new double[] {0, 0.2, 1, 10}[seed % 4];
      survey.error = new double[] {0.0002, 0.002, 0.01}[seed % 3];
      if (seed % 5 == 0) {
        survey.noise = () -> survey.random.nextBoolean() ? survey.error : -survey.error;
      }
      survey.usual(2 + seed % 5);

      assertEnclosed(survey, survey.synchronizer());
    }
  }

  @Test
  void rowsHoldTheTrueOffsetAtTheirTimesAndOnTheLinesBetween() {
    SimulatedSurvey survey = new SimulatedSurvey(1);
    survey.greatestOffset = 1500;
    survey.noise = () -> survey.random.nextBoolean() ? survey.error : -survey.error;
    Synchronization result = survey.usual(4).run();
    SimulatedClock reference = survey.clock(result.reference());

    List<ClockRow> rows = result.clocks().rows();
    assertThat(rows).hasSizeGreaterThan(100).noneMatch(ClockRow::isBreak);
    for (int i = 0; i + 1 < rows.size(); i++) {
      ClockRow a = rows.get(i);
      ClockRow b = rows.get(i + 1);
      for (double share = 0; share <= 1 && a.sensor().equals(b.sensor()); share += 0.5) {
        double time =
            reference.time((1 - share) * a.time().doubleValue() + share * b.time().doubleValue());
        assertThat(survey.clock(a.sensor()).offset(time) - reference.offset(time))
            .isBetween(
                (1 - share) * a.bounds().lo() + share * b.bounds().lo(),
                (1 - share) * a.bounds().hi() + share * b.bounds().hi());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theBoundsHoldALinearProgramsAndAreAtMostHalfAsWideAgain(int seed) {
    SimulatedSurvey survey = new SimulatedSurvey(seed);
    survey.duration = 3600;
    survey.ring(3);
    survey.beaconOn("on", 0, 400, 600);
    survey.beaconAt("at", 0, 0, 400, 600);
    Clocks clocks = survey.run(survey.synchronizer().reference("r0")).clocks();
    LinearProgram oracle = new LinearProgram(survey);

    for (int ping = 2; ping < oracle.pings() - 2; ping += 3) {
      int sensor = 1 + ping % 2;
      double lo = oracle.extreme(sensor, ping, GoalType.MINIMIZE);
      double hi = oracle.extreme(sensor, ping, GoalType.MAXIMIZE);
      BigDecimal reading = new BigDecimal(survey.clocks.get(sensor).reading(oracle.time(ping)));
      ClockOffset offset = clocks.offset("r" + sensor, reading).orElseThrow();

      assertThat(offset.lo().doubleValue()).isLessThanOrEqualTo(lo);
      assertThat(offset.hi().doubleValue()).isGreaterThanOrEqualTo(hi);
      assertThat(offset.hi().subtract(offset.lo()).doubleValue()).isLessThan(1.5 * (hi - lo));
    }
  }

  @Test
  void theEstimateAveragesTheErrorsAway() {
    SimulatedSurvey survey = new SimulatedSurvey(2);
    survey.wander = 0;
    survey.noise = () -> survey.random.nextDouble(-0.001, 0.001);
    survey.usual(6);

    Score score = assertEnclosed(survey, survey.synchronizer().wander(1));

    // Straight lines, which these clocks are, would be off by about 0.05 ms.
    assertThat(score.medianError()).isLessThan(0.0001);
  }

  @Test
  void theSpeedMayChangeWithinItsRange() {
    SimulatedSurvey survey = new SimulatedSurvey(3);
    survey.speed = () -> survey.random.nextBoolean() ? 1480 : 1540;
    survey.usual(5);

    assertEnclosed(survey, survey.synchronizer().speed(Interval.of(1480, 1540)));
  }

  @Test
  void aSpeedAtTheEndOfItsRangeDoesNotBiasTheEstimate() {
    SimulatedSurvey survey = new SimulatedSurvey(4);
    survey.speed = () -> 1549;
    survey.usual(6);

    Score score = assertEnclosed(survey, survey.synchronizer().speed(Interval.of(1450, 1550)));

    assertThat(score.medianError()).isLessThan(0.0006);
  }

  @Test
  void sensorsAndTheirBeaconsMayBeMisplacedWithinTheSensorError() {
    SimulatedSurvey survey = new SimulatedSurvey(5).ring(5);
    for (double[] place : survey.places) {
      double angle = survey.random.nextDouble(2 * Math.PI);
      place[0] += 8 * Math.cos(angle);
      place[1] += 8 * Math.sin(angle);
    }
    survey.usual(0);

    assertEnclosed(survey, survey.synchronizer().sensorError(8));
  }

  @Test
  void aSensorsOwnBoundAndDelayApply() {
    SimulatedSurvey survey = new SimulatedSurvey(6).usual(4);
    survey.alter(one -> List.of(one.sensor() == 2 ? one.later(0.05 + 2 / 1500.0) : one));
    Sensor own =
        survey
            .sensors
            .get(2)
            .withDelay(new BigDecimal("0.05"), PhysicalQuantity.TIME)
            .withError(ErrorBound.metres(-1, 5));
    survey.sensors.set(2, own);

    assertEnclosed(survey, survey.synchronizer());
  }

  @Test
  void geodeticSensorsWork() {
    SimulatedSurvey survey = new SimulatedSurvey(7).usual(4);
    for (int i = 0; i < 4; i++) {
      survey.sensors.set(i, Sensor.at("r" + i, atTheDateLine(survey.places.get(i))));
    }
    survey.beacons.set(0, Beacon.on("b0", survey.sensors.get(0)));
    survey.beacons.set(1, Beacon.at("b1", atTheDateLine(-120, 60)));
    survey.beacons.set(2, Beacon.at("b2", atTheDateLine(30, -140)));

    assertThat(assertEnclosed(survey, survey.synchronizer()).medianWidth()).isLessThan(0.004);
  }

  /** On the equator, where a degree has these lengths. */
  private static Position atTheDateLine(double... place) {
    double longitude = place[0] / 111_319.4908;
    return Position.geodetic(place[1] / 110_574.2758, longitude + (longitude > 0 ? -180 : 180));
  }

  @Test
  void aChainOfReceiversIsLinkedFromItsMiddle() {
    SimulatedSurvey survey = new SimulatedSurvey(8);
    survey.range = 200;
    for (int i = 0; i < 7; i++) {
      survey.receiver(300 * i, 0);
    }
    for (int i = 0; i < 6; i++) {
      survey.beaconAt("b" + i, 300 * i + 150, 40, 200, 400);
    }

    assertEnclosed(survey, survey.synchronizer());
    assertThat(survey.run().reference()).isIn("r2", "r3", "r4");
  }

  @Test
  void hoursWithoutABeaconWidenTheBoundsJustThen() {
    SimulatedSurvey survey = new SimulatedSurvey(9);
    survey.duration = 43_200;
    survey.usual(4);
    survey.alter(
        one ->
            one.sensor() == 0 && Math.abs(one.time() - 20_000) < 9000 ? List.of() : List.of(one));

    assertEnclosed(survey, survey.synchronizer());
    Synchronization result = survey.run();
    assertThat(result.reference()).isNotEqualTo("r0");
    assertThat(width(result, 20_000)).isGreaterThan(4 * width(result, 5000));
  }

  private static double width(Synchronization result, int reading) {
    ClockOffset offset = result.clocks().offset("r0", BigDecimal.valueOf(reading)).orElseThrow();
    return offset.hi().subtract(offset.lo()).doubleValue();
  }
}
