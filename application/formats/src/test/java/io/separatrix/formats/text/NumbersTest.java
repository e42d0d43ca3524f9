package io.separatrix.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void exactReadsBackAndBoundsRoundOutward() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      double x =
          i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextDouble(-1e3, 1e3);
      if (Double.isFinite(x)) {
        int digits = random.nextInt(1, 18);
        assertThat(Double.parseDouble(Numbers.exact(x))).isEqualTo(x);
        assertThat(new BigDecimal(x))
            .isBetween(
                new BigDecimal(Numbers.down(x, digits)), new BigDecimal(Numbers.up(x, digits)));
      }
    }
  }

  @Test
  void spellsNumbersForPeople() {
    assertThat(Numbers.exact(2e23)).isEqualTo("2.0E23");
    assertThat(Numbers.down(-1.2345, 3)).isEqualTo("-1.24");
    assertThat(Numbers.up(1200, 6)).isEqualTo("1200");
    assertThat(Numbers.up(1.5e-9, 1)).isEqualTo("2e-9");
    assertThat(Numbers.up(Double.POSITIVE_INFINITY, 3)).isEqualTo("Infinity");
    assertThat(Numbers.outward(0, 0, 3)).isEqualTo("[0, 0]");
  }

  @Test
  void narrowRangeFarFromZeroStaysNarrow() {
    assertThat(Numbers.outward(5400000.123456, 5400001.654321, 3))
        .isEqualTo("[5400000.123, 5400001.655]");
  }
}
