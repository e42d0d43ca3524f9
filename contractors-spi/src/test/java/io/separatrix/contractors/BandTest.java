package io.separatrix.contractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class BandTest {
  @Test
  void decimalEndsRoundOutwardToProveOutsideAndInwardToProveInside() {
    BigDecimal lower = new BigDecimal("7.9");
    BigDecimal upper = new BigDecimal("8.1");
    Band band = Band.of(lower, upper);
    assertThat(new BigDecimal(band.possible().lo())).isLessThan(lower);
    assertThat(new BigDecimal(band.certain().lo())).isGreaterThan(lower);
    assertThat(new BigDecimal(band.certain().hi())).isLessThan(upper);
    assertThat(new BigDecimal(band.possible().hi())).isGreaterThan(upper);
    assertThat(band.verdict(Interval.of(8))).isEqualTo(Verdict.INSIDE);
    assertThat(band.verdict(Interval.of(band.possible().hi()))).isEqualTo(Verdict.UNDECIDED);
    assertThat(band.verdict(Interval.of(9))).isEqualTo(Verdict.OUTSIDE);
  }

  @Test
  void oneInexactValueHasNothingCertain() {
    assertThat(Band.of(new BigDecimal("0.1"), new BigDecimal("0.1")).certain().isEmpty()).isTrue();
    assertThat(Band.atLeast(Interval.of(new BigDecimal("1e999"))).certain().isEmpty()).isTrue();
  }

  @Test
  void anAbsentEndIsUnbounded() {
    assertThat(Band.of(Double.NEGATIVE_INFINITY, 2)).isEqualTo(Band.atMost(Interval.of(2)));
    assertThat(Band.atLeast(Interval.of(1, 2)).certain()).isEqualTo(Interval.atLeast(2));
    assertThat(Band.atLeast(Interval.of(1, 2)).possible()).isEqualTo(Interval.atLeast(1));
  }

  @Test
  void refusesEndsThatOnlyTheirDecimalsShowReversed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Band.of(new BigDecimal("0.10000000000000000001"), new BigDecimal("0.1")))
        .withMessageContaining("is above the upper end 0.1");
  }
}
