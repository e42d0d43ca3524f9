package io.separatrix.localization;

import static io.separatrix.localization.Simulated.locator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.Collections;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final Sensor A = Sensor.at("a", 0, 0);
  private static final Measurement RANGE = Measurement.range(A, 5);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "15m | 15m",
        "2 ms | 0.002s",
        "[-0.1, 0.6] m | [-0.1,0.6]m",
        "1.5km | 1500m",
        "30cm | 0.3m",
        "[0,250]ns | [0,0.00000025]s",
        "4µs | 0.000004s",
        "1e-3s | 0.001s",
        "0mm | 0m"
      })
  void errorBoundsAreReadExactly(String text, String plain) {
    assertThat(ErrorBound.parse(text)).hasToString(plain).isEqualTo(ErrorBound.parse(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "15",
        "m",
        "15furlongs",
        "-1m",
        "[2,1]m",
        "[1]m",
        "[0,1]",
        "1,5m",
        "1e999999999m",
        "1e-999999999m",
        "NaNm"
      })
  void badErrorBoundsAreRefused(String text) {
    assertRefused(() -> ErrorBound.parse(text), "error bound");
  }

  @Test
  void badValuesAreShown() {
    assertRefused(() -> Position.geodetic(91, 0), "91.0");
    assertRefused(() -> Position.cartesian(1), "[1.0]");
    assertRefused(() -> Sensor.at("a", 0, Double.NaN), "NaN");
    assertRefused(() -> Measurement.arrival(A, new BigDecimal("1e999999999")), "1E+999999999");
    assertRefused(() -> Measurement.range(A, Double.POSITIVE_INFINITY), "Infinity");
    assertRefused(() -> Measurement.difference(A, A, 0), "'a' twice");
    assertRefused(() -> locator(1).speed(Interval.of(-1, 300)), "-1");
    assertRefused(() -> locator(1).temperature(Interval.of(293)), "293");
    assertRefused(() -> locator(1).outliers(-1), "-1");
    assertRefused(() -> locator(1).margin(-2), "-2");
    assertRefused(() -> locator(1).eps(0), "0.0");
    assertRefused(() -> locator(1).threads(0), "threads");
    assertRefused(() -> locator(1).frame(Box.entire(2)), "Infinity");
    assertRefused(() -> locator(1).flat().height(Interval.of(0, 1)), "flat");
  }

  @Test
  void badEventsAreNamed() {
    Event plain = Event.of("e7", RANGE);
    assertRefused(() -> Event.of("e7"), "'e7'");
    assertRefused(() -> Event.of("e7", Collections.nCopies(501, RANGE)), "501");
    assertRefused(
        () -> Event.of("e7", RANGE, Measurement.range(Sensor.at("a", 1, 1), 5)), "id 'a'");
    Sensor geodetic = Sensor.at("g", Position.geodetic(1, 1));
    assertRefused(() -> Event.of("e7", RANGE, Measurement.range(geodetic, 5)), "geodetic");
    assertRefused(() -> Locator.withOwnErrors().locate(plain), "no error bound for range(a)");
    assertRefused(() -> Locator.withError(ErrorBound.seconds(1)).locate(plain), "speed");
    assertRefused(
        () ->
            Locator.withError(ErrorBound.metres(1))
                .locate(Event.of("e7", Measurement.arrival(A, 0))),
        "speed");
    assertRefused(() -> locator(1).height(Interval.of(0, 1)).locate(plain), "'a' has no height");
    assertRefused(() -> locator(1).eps(1e-30).locate(plain), "'e7': eps");
    assertRefused(() -> locator(1).locate(plain).encloses(geodetic.position()), "Cartesian");
  }

  @Test
  void equalInputsAreEqual() {
    Event event = Event.of("e", RANGE.withError(ErrorBound.metres(0.1))).withSpeed(3);
    Measurement rebuilt =
        Measurement.range(
            Sensor.at("a", Position.cartesian(BigDecimal.ZERO, BigDecimal.ZERO)),
            new BigDecimal("5.000"));
    Event same = Event.of("e", rebuilt.withError(ErrorBound.parse("10cm"))).withSpeed(3);
    assertThat(same).isEqualTo(event).hasSameHashCodeAs(event).isNotEqualTo(event.withSpeed(4));
  }

  private static void assertRefused(ThrowingCallable call, String fragment) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(fragment);
  }
}
