package io.separatrix.tracking.clocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Clocks from rows, against closed forms. Two clocks part by twice the wander. */
class ClocksTest {
  private static final double CURVATURE = 2e-6 / 3600;
  private static final List<ClockRow> TWO_ROWS = List.of(row(0, 10), row(7200, 10));

  private static ClockRow row(int time, double offset) {
    return new ClockRow(
        "a", BigDecimal.valueOf(time), offset, Interval.of(offset - 0.001, offset + 0.001));
  }

  private static ClockRow breakAt(int time) {
    return new ClockRow("a", BigDecimal.valueOf(time), 0, Interval.entire());
  }

  private static boolean knows(Clocks clocks, int reading) {
    return clocks.offset("a", BigDecimal.valueOf(reading)).isPresent();
  }

  private static void assertReaches(int time, double worst) {
    ClockOffset offset =
        Clocks.of(TWO_ROWS, 1).offset("a", BigDecimal.valueOf(time + 10)).orElseThrow();

    assertThat(offset.estimate()).isEqualByComparingTo("10");
    assertThat(offset.hi().doubleValue() - 10).isBetween(worst, 1.02 * worst);
    assertThat(10 - offset.lo().doubleValue()).isBetween(worst, 1.02 * worst);
  }

  @Test
  void betweenRowsAClockMayFollowTheSteepestParabola() {
    assertReaches(3600, 0.001 + CURVATURE / 2 * 3600 * 3600);
    assertReaches(200, 0.001 + CURVATURE / 2 * 200 * 7000);
  }

  @Test
  void beyondThemItMayLeaveOnTheSteepestSlopeToo() {
    double worst = 0.001 + 0.002 / 7200 * 1000 + CURVATURE / 2 * 1000 * 8200;
    assertReaches(8200, worst);
    assertReaches(-1000, worst);
  }

  @Test
  void boundsThatHaveGrownUselessGiveNoOffset() {
    assertThat(knows(Clocks.of(TWO_ROWS, 1), 100_000)).isFalse();
    assertThat(knows(Clocks.of(TWO_ROWS, 0), 100_000)).isTrue();
  }

  @Test
  void theReferenceIsExactAtAllTimesAndAStrangerIsUnknown() {
    Clocks clocks = Clocks.of(List.of(new ClockRow("r", BigDecimal.ONE, 0, Interval.of(0))), 1);

    assertThat(clocks.offset("r", BigDecimal.valueOf(1e9)).orElseThrow().hi()).isZero();
    assertThat(knows(clocks, 1)).isFalse();
  }

  @Test
  void nothingIsKnownAtABreak() {
    Clocks clocks =
        Clocks.of(
            List.of(
                row(0, 10), row(100, 10), breakAt(101), row(200, 50), row(300, 50), breakAt(301)),
            1);

    assertThat(List.of(-50, 60, 300)).allMatch(reading -> knows(clocks, reading));
    assertThat(List.of(111, 249, 351)).noneMatch(reading -> knows(clocks, reading));
  }

  @Test
  void rowsOutOfOrderOrBeyondTheWanderAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Clocks.of(List.of(row(5, 1), row(4, 1)), 1))
        .withMessageContaining("'a' at 4: its times must increase");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Clocks.of(List.of(row(0, 1), row(600, 1.01), row(1200, 1)), 1))
        .withMessageContaining("no clock within the wander");
  }

  @Test
  void aCorrectedArrivalCarriesTheClocksUncertainty() {
    Measurement arrival = Measurement.arrival(Sensor.at("a", 0, 0), 10);

    Measurement corrected = Clocks.of(TWO_ROWS, 1).correct(arrival).orElseThrow();

    assertThat(corrected.value()).isEqualByComparingTo("0");
    ErrorBound added = corrected.clockError().orElseThrow();
    assertThat(added.upper().doubleValue()).isCloseTo(0.001005, within(0.000005));
    assertThat(added.lower()).isEqualByComparingTo(added.upper().negate());
  }
}
