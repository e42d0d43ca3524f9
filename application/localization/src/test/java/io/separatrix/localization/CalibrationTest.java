package io.separatrix.localization;

import static io.separatrix.localization.Position.cartesian;
import static io.separatrix.localization.Simulated.event;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final List<Sensor> FIVE = sensors(0, 0, 100, 0, 100, 100, 0, 100, 50, -30);
  private static final Position SOURCE = cartesian(30, 40);
  private static final Locator LOCATOR = Locator.withOwnErrors().speed(Simulated.SPEED);

  @Test
  void aLateReceiverShowsInItsResidualsAndInTheSettings() {
    Calibration.Builder builder = LOCATOR.calibration();
    for (int late = 1; late <= 100; late++) {
      builder.add(event(FIVE, SOURCE, late, -1, 0.5), SOURCE);
    }
    Calibration calibration = builder.build();
    assertThat(calibration.events()).isEqualTo(100);
    Calibration.Residuals first = calibration.residuals().get(0);
    assertThat(first.sensor()).isEqualTo("s0");
    assertThat(new double[] {first.count(), first.min(), first.median(), first.max(), first.rms()})
        .containsExactly(
            new double[] {100, 1, 50.5, 100, Math.sqrt(101 * 201 / 6.0)}, within(1e-9));
    assertThat(calibration.settings()).hasSize(9);
    assertBound(calibration.setting(0.95, 0).error(), -48, 48);
    assertBound(calibration.setting(0.99, 0).error(), -50, 50);
    assertBound(calibration.setting(1, 0).offCentreError(), -50.5, 50.5);
    assertBound(calibration.setting(1, 1).error(), -0.75, 0.75);
    assertBound(calibration.setting(1, 2).error(), -0.25, 0.25);
  }

  @Test
  void rangesThatRunLongGetAnOffCentreBound() {
    Calibration.Builder builder = LOCATOR.calibration();
    for (double range : new double[] {50.2, 50.4, 50.6}) {
      builder.add(Event.of("e", Measurement.range(FIVE.get(0), range)), SOURCE);
    }
    Calibration.Setting all = builder.build().setting(1, 0);
    assertBound(all.error(), -0.6, 0.6);
    assertBound(all.offCentreError(), 0.2, 0.6);
  }

  @Test
  void theSensorErrorIsNotCountedTwice() {
    Calibration calibration =
        LOCATOR.sensorError(1).calibration().add(event(FIVE, SOURCE, 10), SOURCE).build();
    assertBound(calibration.setting(1, 0).error(), -4, 4);
  }

  @Test
  void whatCannotBeCalibratedIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> LOCATOR.calibration().build());
    Event spatial = Event.of("e", Measurement.range(Sensor.at("a", 0, 0, 0), 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LOCATOR.calibration().add(spatial, SOURCE))
        .withMessageContaining("height");
    Calibration one = LOCATOR.flat().calibration().add(spatial, SOURCE).build();
    assertThatIllegalArgumentException().isThrownBy(() -> one.setting(0, 0));
  }

  private final SplittableRandom random = new SplittableRandom(5);

  /** Calibrates 60 events, in each of which every sensor reads what it makes of the source. */
  private Calibration survey(
      Locator locator,
      List<Sensor> sensors,
      BiFunction<Sensor, double[], List<Measurement>> reading) {
    Calibration.Builder builder = locator.calibration();
    for (int i = 0; i < 60; i++) {
      double[] source = random.doubles(2, -50, 150).toArray();
      List<Measurement> all = new ArrayList<>();
      sensors.forEach(sensor -> all.addAll(reading.apply(sensor, source)));
      builder.add(Event.of("e" + i, all), cartesian(source));
    }
    return builder.build();
  }

  private static double distance(Sensor sensor, double[] source) {
    return Math.hypot(source[0] - sensor.position().get(0), source[1] - sensor.position().get(1));
  }

  private static double bearing(Sensor sensor, double[] source) {
    return Math.toDegrees(
        Math.atan2(source[0] - sensor.position().get(0), source[1] - sensor.position().get(1)));
  }

  private double noise(double size) {
    return random.nextDouble(-size, size);
  }

  private static double[] amounts(Calibration.Correction correction) {
    return correction.delays().stream()
        .mapToDouble(delay -> delay.amount().doubleValue())
        .toArray();
  }

  @Test
  void aScaleAndDelaysAreFoundAmongWildRanges() {
    double[] delays = {0.5, -0.3, 2, 0, 1};
    Calibration calibration =
        survey(
            LOCATOR.scale(1.02),
            FIVE,
            (s, p) -> {
              double wild = random.nextInt(12) == 0 ? random.nextDouble(1e6) : 0;
              return List.of(
                  Measurement.range(
                      s, 1.07 * distance(s, p) + delays[FIVE.indexOf(s)] + noise(0.1) + wild));
            });
    Calibration.Correction found = calibration.correction().orElseThrow();
    assertThat(found.scale().orElseThrow().doubleValue()).isCloseTo(1.07, within(3e-4));
    assertThat(amounts(found)).containsExactly(delays, within(0.05));
    assertThat(found.corrected().setting(0.95, 2).error().upper().doubleValue())
        .isBetween(0.05, 0.13);
  }

  @Test
  void theDelaysOfArrivalsAreTimesThatIncludeTheStatedOnes() {
    List<Sensor> stated = new ArrayList<>(FIVE);
    stated.set(1, FIVE.get(1).withDelay(new BigDecimal("0.005"), PhysicalQuantity.TIME));
    stated.set(2, FIVE.get(2).withDelay(new BigDecimal("3.43"), PhysicalQuantity.LENGTH));
    double[] delays = {0, 0.02, 0.01, 0, -7};
    Calibration.Correction found =
        survey(
                LOCATOR,
                stated,
                (s, p) ->
                    List.of(
                        Measurement.arrival(
                            s,
                            p[0] + distance(s, p) / 343 + delays[stated.indexOf(s)] + noise(1e-3))))
            .correction()
            .orElseThrow();
    assertThat(found.scale()).isEmpty();
    assertThat(found.delays().get(0).quantity()).isEqualTo(PhysicalQuantity.TIME);
    assertThat(amounts(found)).containsExactly(delays, within(4e-4));
  }

  @Test
  void noiseAloneOffersNoCorrection() {
    for (double size : new double[] {0, 0.5}) {
      assertThat(
              survey(
                      LOCATOR,
                      FIVE,
                      (s, p) -> List.of(Measurement.range(s, distance(s, p) + size * noise(1))))
                  .correction())
          .isEmpty();
    }
  }

  @Test
  void bearingsAreComparedTheShortWayRound() {
    Calibration calibration =
        survey(
            LOCATOR.declination(10),
            FIVE,
            (s, p) -> {
              double bias = s.id().equals("s3") ? 6 : 0;
              return List.of(
                  Measurement.bearing(s, (bearing(s, p) - 10 + bias + noise(2) + 360) % 360));
            });
    assertThat(calibration.quantity()).isEqualTo(PhysicalQuantity.ANGLE);
    assertThat(calibration.setting(1, 0).error().upper().doubleValue()).isBetween(7.7, 8.01);
    assertThat(amounts(calibration.correction().orElseThrow()))
        .containsExactly(new double[] {0, 0, 0, 6, 0}, within(0.5));
  }

  @Test
  void phasesGetABoundInSeconds() {
    Calibration calibration =
        survey(
            LOCATOR.speed("P", 600),
            FIVE,
            (s, p) ->
                List.of(
                    Measurement.arrival(s, distance(s, p) / 600 + noise(0.01)).withPhase("P"),
                    Measurement.arrival(s, distance(s, p) / 250 + noise(0.01))
                        .withSpeed(Interval.of(250))
                        .withPhase("S")));
    assertThat(calibration.setting(1, 0).error().isInSeconds()).isTrue();
    assertThat(calibration.setting(1, 0).error().upper().doubleValue()).isBetween(0.009, 0.0101);
  }

  @Test
  void theOutliersOfAllQuantitiesCountTogether() {
    // One range is 5 m off and one bearing 20 degrees, and only one of them may be an outlier.
    Event event =
        Event.of(
            "e",
            Measurement.range(FIVE.get(0), 55),
            Measurement.range(FIVE.get(0), 50.1),
            Measurement.bearing(FIVE.get(0), bearing(FIVE.get(0), SOURCE.coordinates()) + 20),
            Measurement.bearing(FIVE.get(1), bearing(FIVE.get(1), SOURCE.coordinates()) + 1));
    Calibration lengths = LOCATOR.calibration().add(event, SOURCE).build();
    Calibration angles = lengths.in(PhysicalQuantity.ANGLE);
    assertBound(lengths.setting(1, 2).error(), -0.1, 0.1);
    assertBound(angles.setting(1, 2).error(), -1, 1);
    boolean coversRange = lengths.setting(1, 1).error().upper().doubleValue() >= 5;
    boolean coversBearing = angles.setting(1, 1).error().upper().doubleValue() >= 20;
    assertThat(coversRange || coversBearing).isTrue();
  }

  @Test
  void aLateOutlierExcusesOnlyWhatIsLate() {
    Locator echoes = LOCATOR.lateOutliers(1);
    Calibration late = echoes.calibration().add(event(FIVE, SOURCE, 10, 1), SOURCE).build();
    assertBound(late.setting(1, 0).error(), -0.5, 0.5);
    Calibration early = echoes.calibration().add(event(FIVE, SOURCE, -10, 1), SOURCE).build();
    assertBound(early.setting(1, 0).error(), -5, 5);
    Event ranges =
        Event.of("e", Measurement.range(FIVE.get(0), 80), Measurement.range(FIVE.get(0), 48));
    assertBound(echoes.calibration().add(ranges, SOURCE).build().setting(1, 0).error(), -2, 2);
  }

  private static void assertBound(ErrorBound bound, double lower, double upper) {
    double rounding = 0.011 * (upper - lower);
    assertThat(bound.lower().doubleValue()).isBetween(lower - rounding, lower);
    assertThat(bound.upper().doubleValue()).isBetween(upper, upper + rounding);
  }
}
