package io.separatrix.localization;

import static io.separatrix.localization.spi.PhysicalQuantity.ANGLE;
import static io.separatrix.localization.spi.PhysicalQuantity.LENGTH;
import static io.separatrix.localization.spi.PhysicalQuantity.TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The registry, and what values, bounds and delays of several quantities do together. */
class MeasurementKindsTest {
  private static final Sensor A = Sensor.at("a", 0, 0);
  private static final Sensor B = Sensor.at("b", 10, 0);
  private static final ErrorBound METRE = ErrorBound.metres(1);
  private static final ErrorBound SECOND = ErrorBound.seconds(1);
  private static final ErrorBound DEGREE = ErrorBound.degrees(1);

  @Test
  void theBuiltInKindsAreServicesLikeAnyOther() {
    MeasurementKinds kinds = MeasurementKinds.load();
    assertThat(Measurement.of(kinds.named("sum"), List.of(A, A), 3))
        .isEqualTo(Measurement.sum(A, A, 3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kinds.with(MeasurementKinds.BEARING))
        .withMessageContaining("two providers define the kind of measurement 'bearing'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kinds.named("doppler"))
        .withMessageContaining("arrival, bearing, difference, range, sum");
  }

  @Test
  void onlyTheFourSumsOfDistancesHaveAConstant() {
    assertThat(Measurement.Kind.values()).hasSize(4);
    assertThat(Measurement.difference(A, B, 1).kind()).isEqualTo(Measurement.Kind.DIFFERENCE);
    assertThatIllegalStateException().isThrownBy(Measurement.bearing(A, 1)::kind);
  }

  @Test
  void whatDoesNotSuitAKindIsRefused() {
    Measurement bearing = Measurement.bearing(A, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(bearing::inSeconds)
        .withMessageContaining("in deg");
    assertThatIllegalArgumentException().isThrownBy(() -> bearing.withError(METRE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measurement.range(A, 1).withError(DEGREE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measurement.of(MeasurementKinds.RANGE, List.of(A, B), 1))
        .withMessage("a range needs one sensor, but got [a, b]");
  }

  @Test
  void eachMeasurementTakesTheBoundOfItsQuantity() {
    List<ErrorBound> all = List.of(SECOND, DEGREE, METRE);
    assertThat(Measurement.range(A, 1).errorAt(0, all)).contains(METRE);
    assertThat(Measurement.arrival(A, 1).errorAt(0, all)).contains(SECOND);
    assertThat(Measurement.arrival(A, 1).errorAt(0, List.of(DEGREE, METRE))).contains(METRE);
    assertThat(Measurement.bearing(A, 1).errorAt(0, List.of(SECOND, METRE))).isEmpty();
    Sensor own = A.withError(METRE).withError(ErrorBound.degrees(7)).withError(SECOND);
    assertThat(Measurement.range(own, 1).errorAt(0, all)).contains(SECOND);
    assertThat(Measurement.bearing(own, 1).errorAt(0, all)).contains(ErrorBound.degrees(7));
  }

  @Test
  void delaysCountWithTheSignsOfTheirSensors() {
    Sensor a = A.withDelay(new BigDecimal(5), LENGTH).withDelay(BigDecimal.ONE, ANGLE);
    Sensor b = B.withDelay(new BigDecimal(3), LENGTH).withDelay(BigDecimal.TEN, TIME);
    assertThat(Measurement.difference(a, b, 0).delay(LENGTH)).isEqualByComparingTo("2");
    assertThat(Measurement.difference(a, b, 0).delay(TIME)).isEqualByComparingTo("-10");
    assertThat(Measurement.sum(a, a, 0).delay(LENGTH)).isEqualByComparingTo("10");
    assertThat(A.withDelay(new BigDecimal("0.00"), TIME)).isEqualTo(A);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3ft;0.9144m",
        "±2ms;0.002s",
        "2 µs;0.000002s",
        "1e1°;10deg",
        "[-1, 2] km;[-1000,2000]m",
        "3DBM;3dB"
      })
  void boundsAreReadInEveryUnit(String text, String read) {
    PhysicalQuantity level = PhysicalQuantity.of("level", "dB").withUnit("dBm", BigDecimal.ONE);
    assertThat(ErrorBound.parse(text, List.of(LENGTH, TIME, ANGLE, level))).hasToString(read);
  }
}
