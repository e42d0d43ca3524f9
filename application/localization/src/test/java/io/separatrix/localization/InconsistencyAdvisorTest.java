package io.separatrix.localization;

import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

class InconsistencyAdvisorTest {
  private static final List<Sensor> SIX = sensors(0, 0, 100, 0, 110, 90, -5, 100, 50, -40, 60, 130);
  private static final List<Sensor> SQUARE = sensors(0, 0, 100, 0, 100, 100, 0, 100);
  private static final Locator SOUND =
      Locator.withError(ErrorBound.seconds(0.001)).speed(343).eps(5);
  private static final Locator COMPASS = Locator.withError(ErrorBound.degrees(0.2)).eps(5);

  private final SplittableRandom random = new SplittableRandom(3);

  private List<String> advice(
      Locator locator, List<Sensor> sensors, BiFunction<Sensor, double[], Measurement> reading) {
    InconsistencyAdvisor advisor = InconsistencyAdvisor.of(locator);
    for (int i = 0; i < 6; i++) {
      double[] source = random.doubles(2, 5, 95).toArray();
      advisor.add(
          locator.locate(
              Event.of("e" + i, sensors.stream().map(s -> reading.apply(s, source)).toList())));
    }
    return advisor.advice();
  }

  private List<String> onArrivals(List<Sensor> sensors, ToDoubleBiFunction<Sensor, Double> clock) {
    return advice(
        SOUND,
        sensors,
        (s, p) ->
            Measurement.arrival(
                s, clock.applyAsDouble(s, distance(s, p) / 343 + random.nextDouble(-2e-4, 2e-4))));
  }

  private List<String> onBearings(DoubleUnaryOperator mistake) {
    return advice(
        COMPASS,
        SIX,
        (s, p) -> {
          double east = p[0] - s.position().get(0);
          double north = p[1] - s.position().get(1);
          return Measurement.bearing(
              s,
              mistake.applyAsDouble(
                  Math.toDegrees(Math.atan2(east, north)) + random.nextDouble(-0.1, 0.1)));
        });
  }

  private static double distance(Sensor sensor, double[] source) {
    return Oracle.distance(sensor.position().coordinates(), source);
  }

  private static void assertSays(List<String> advice, String pattern) {
    assertThat(advice).singleElement().asString().containsPattern(pattern);
  }

  @Test
  void eventsThatFitGetNoAdvice() {
    assertThat(onArrivals(SIX, (s, t) -> t)).isEmpty();
  }

  @Test
  void aWrongSpeed() {
    assertSays(onArrivals(SIX, (s, t) -> t * 343 / 1480), "6 of 6 events .*--speed 14[78]\\d");
  }

  @Test
  void timesInMilliseconds() {
    assertSays(onArrivals(SIX, (s, t) -> 1000 * t), "may be in ms");
  }

  @Test
  void oneSensor() {
    assertSays(
        onArrivals(SIX, (s, t) -> s.id().equals("s2") ? t + 0.03 : t), "without the sensor 's2':");
  }

  @Test
  void clocksThatDifferALittle() {
    assertSays(
        onArrivals(SIX, (s, t) -> t + 0.01 * (SIX.indexOf(s) * 5 % 7)),
        "offset of its own.*clocks");
  }

  @Test
  void clocksThatDifferByMinutesAreNotTakenForAUnit() {
    // Around a square, times that are all shrunk to nothing would fit its centre.
    assertSays(
        onArrivals(SQUARE, (s, t) -> t + 37 * (SQUARE.indexOf(s) * 3 % 5) + random.nextDouble()),
        "clocks may differ");
  }

  @Test
  void noiseAboveTheBound() {
    assertSays(
        onArrivals(SIX, (s, t) -> t + random.nextDouble(-0.01, 0.01)), "no one cause.*--error");
  }

  @Test
  void aFrameThatMissesTheSources() {
    Locator framed = Locator.withError(ErrorBound.metres(1)).frame(Box.ofBounds(200, 300, 0, 100));
    assertSays(advice(framed, SIX, (s, p) -> Measurement.range(s, distance(s, p))), "--frame");
  }

  @Test
  void rangesInFeetOrOutOfScale() {
    Locator locator = Locator.withError(ErrorBound.metres(0.2));
    assertSays(
        advice(locator, SIX, (s, p) -> Measurement.range(s, distance(s, p) / 0.3048)),
        "may be in ft");
    assertSays(
        advice(locator, SIX, (s, p) -> Measurement.range(s, distance(s, p) * 1.07)),
        "--scale 1.07");
  }

  @Test
  void differencesWithTheOtherSign() {
    Sensor first = SIX.get(0);
    assertSays(
        advice(
            Locator.withError(ErrorBound.metres(0.2)),
            SIX.subList(1, 6),
            (s, p) -> Measurement.difference(first, s, distance(s, p) - distance(first, p))),
        "other sign");
  }

  @Test
  void theConventionsOfBearings() {
    assertSays(onBearings(degrees -> degrees - 15), "about 15 degrees.*--declination");
    assertSays(onBearings(degrees -> degrees + 180), "reversed");
    assertSays(onBearings(degrees -> 90 - degrees), "anticlockwise");
    assertSays(onBearings(Math::toRadians), "radians");
  }
}
