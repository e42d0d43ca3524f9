package io.separatrix.localization;

import static io.separatrix.localization.Position.cartesian;
import static io.separatrix.localization.Simulated.arrivals;
import static io.separatrix.localization.Simulated.event;
import static io.separatrix.localization.Simulated.locator;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutliersTest {
  private static final List<Sensor> SIX = sensors(0, 0, 100, 0, 100, 100, 0, 100, 50, -30, 130, 50);
  private static final Position SOURCE = cartesian(30, 40);

  @ParameterizedTest
  @CsvSource({"20, 5", "80, 25"})
  void manyOutliersAmongManySensorsAreAllNamed(int count, int outliers) {
    SplittableRandom random = new SplittableRandom(count);
    List<Sensor> sensors = sensors(random.doubles(2L * count, -500, 500).toArray());
    double[] late =
        random.doubles(outliers, 10, 300).map(e -> random.nextBoolean() ? e : -e).toArray();
    Fix fix = locator(1).outliers(outliers).locate(event(sensors, SOURCE, late));
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(SOURCE)).isTrue();
    assertThat(fix.suspects()).isEqualTo(sensors.subList(0, outliers));
  }

  @Test
  void autoTakesTheFewestOutliersThatLeaveASolution() {
    double[][] faults = {{}, {25}, {25, -40}};
    for (double[] late : faults) {
      Fix fix = locator(0.1).autoOutliers().locate(event(SIX, SOURCE, late));
      assertThat(fix.outliers()).isEqualTo(late.length);
      assertThat(fix.encloses(SOURCE)).isTrue();
    }
  }

  @Test
  void aSensorThatFitsSomewhereInTheRegionIsNoSuspect() {
    assertThat(locator(1).outliers(1).locate(event(SIX, SOURCE, 3)).suspects()).isEmpty();
    assertThat(locator(1).outliers(1).locate(event(SIX, SOURCE, 6)).suspects())
        .containsExactly(SIX.get(0));
  }

  @Test
  void eachRegionHasItsOwnSuspects() {
    List<Sensor> sensors = sensors(0, 0, 100, 0, 50, 80);
    Event event =
        Event.of(
            "e",
            Measurement.range(sensors.get(0), 60),
            Measurement.range(sensors.get(1), 60),
            Measurement.range(sensors.get(2), 60));
    Fix fix = locator(0.5).outliers(1).locate(event);
    assertThat(fix.regions())
        .hasSize(6)
        .allSatisfy(region -> assertThat(region.suspects()).hasSize(1));
    assertThat(fix.suspects()).isEmpty();
  }

  @Test
  void kindsShareTheBudget() {
    List<Measurement> measurements = arrivals(SIX, SOURCE, 25);
    measurements.add(Measurement.range(SIX.get(1), 5));
    Event event = Event.of("e", measurements);
    assertThat(locator(0.1).outliers(1).locate(event).status()).isEqualTo(Status.INCONSISTENT);
    assertThat(locator(0.1).outliers(2).locate(event).regions().get(0).outliers())
        .containsExactly(measurements.get(0), measurements.get(6));
  }

  @Test
  void aWildTimeCostsTheOthersNoPrecision() {
    List<Measurement> measurements = arrivals(SIX, SOURCE);
    measurements.set(0, Measurement.arrival(SIX.get(0), new BigDecimal("-1e19")));
    Fix fix = locator(0.001).outliers(1).locate(Event.of("e", measurements));
    assertThat(fix.suspects()).containsExactly(SIX.get(0));
    assertThat(fix.regions().get(0).radius()).isLessThan(0.01);
  }

  @Test
  void withAsManyOutliersAsMeasurementsEverythingFits() {
    Fix fix = locator(1).outliers(Integer.MAX_VALUE).locate(event(SIX, SOURCE));
    assertThat(fix.status()).isEqualTo(Status.OPEN);
    assertThat(fix.regions().get(0).volume().intersects(fix.searchBox().volume())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1m, 0", "3ms, 0", "'[0,0.5]m', 1", "0m, 0"})
  void theSmallestErrorFitsAndASlightlySmallerOneDoesNot(String error, int outliers) {
    Event event = event(SIX, SOURCE, 12, -9, 4);
    Fix fix = bounded(ErrorBound.parse(error), outliers).locate(event);
    assertThat(fix.status()).isEqualTo(Status.INCONSISTENT);
    ErrorBound enough = fix.smallestError().orElseThrow();
    assertThat(bounded(enough, outliers).locate(event).regions()).isNotEmpty();
    BigDecimal less = enough.upper().subtract(enough.lower()).multiply(new BigDecimal("0.015"));
    BigDecimal lower = enough.lower().add(less);
    BigDecimal upper = enough.upper().subtract(less);
    ErrorBound tooSmall =
        enough.isInSeconds() ? ErrorBound.seconds(lower, upper) : ErrorBound.metres(lower, upper);
    assertThat(bounded(tooSmall, outliers).locate(event).status()).isEqualTo(Status.INCONSISTENT);
  }

  @Test
  void aConflictingPairIsNamedWhereThereIsOne() {
    Event tooLate = event(SIX, SOURCE, 0, 0, 0, 500);
    assertThat(locator(1).locate(tooLate).conflict())
        .hasSize(2)
        .contains(tooLate.measurements().get(3));
    assertThat(locator(1).locate(event(SIX, SOURCE, 12)).conflict()).isEmpty();

    Measurement first = Measurement.range(SIX.get(0), 30).withError(ErrorBound.metres(2));
    Measurement second = Measurement.range(SIX.get(1), 30);
    Fix apart = locator(1).locate(Event.of("e", first, Measurement.range(SIX.get(2), 120), second));
    assertThat(apart.conflict()).containsExactly(first, second);
    assertThat(apart.shortfall().orElseThrow()).isBetween(18.5, 18.7);
    assertThat(apart.smallestError()).isEmpty();
  }

  private static Locator bounded(ErrorBound error, int outliers) {
    return Locator.withError(error).speed(Simulated.SPEED).outliers(outliers).margin(200);
  }
}
