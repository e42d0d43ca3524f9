package io.separatrix.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.formats.input.Quantity.Kind;
import io.separatrix.localization.ErrorBound;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2km|LENGTH|2000|2000", "0.5|LENGTH|0.5|0.5", "10 ft|LENGTH|3.048|3.048",
        "[-1, 15] km|LENGTH|-1000|15000", "[5cm,1m]|LENGTH|0.05|1", "1e3µs|TIME|0.001|0.001",
        "1.5km/s|SPEED|1500|1500", "[-4,68]°F|TEMPERATURE|-20|20", "300K|TEMPERATURE|26.85|26.85"
      })
  void convertsExactly(String text, Kind kind, BigDecimal lo, BigDecimal hi) {
    assertThat(Quantity.parse(text, kind).lo()).isEqualByComparingTo(lo);
    assertThat(Quantity.parse(text, kind).hi()).isEqualByComparingTo(hi);
  }

  @Test
  void roundsFahrenheitOutward() {
    Quantity fiveNinths = Quantity.parse("33F", Kind.TEMPERATURE);
    assertThat(fiveNinths.lo().multiply(BigDecimal.valueOf(9))).isLessThan(BigDecimal.valueOf(5));
    assertThat(fiveNinths.hi().multiply(BigDecimal.valueOf(9)))
        .isGreaterThan(BigDecimal.valueOf(5));
  }

  @Test
  void singleBoundGoesBothWays() {
    assertThat(Quantity.parseBound("±2ms", true)).isEqualTo(ErrorBound.seconds(0.002));
    assertThat(Quantity.parseBound("15", false)).isEqualTo(ErrorBound.metres(15));
    assertThat(Quantity.parseBound("[-0.1,0.6]m", true)).isEqualTo(ErrorBound.metres(-0.1, 0.6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "15",
        "-1m",
        "1,5m",
        "m",
        "2m/s",
        "[2,1]m",
        "[1,2m",
        "[1m,2s]",
        "[1,2,3]m",
        "NaN",
        "1e99m"
      })
  void refusesBadBounds(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Quantity.parseBound(text, true));
  }

  @Test
  void refusesAUnitOnOneEndOnly() {
    assertThatIllegalArgumentException().isThrownBy(() -> Quantity.parse("[1,2km]", Kind.LENGTH));
  }
}
