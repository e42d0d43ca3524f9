package io.separatrix.paver;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.paver.TestSets.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TallyTest {
  private static Summary summaryOf(double volume) {
    Tally tally = new Tally();
    tally.add(INSIDE, 1, volume, volume);
    return new Summary(true, tally);
  }

  @Test
  void aDoubleOfAnyExponentComesBackExactly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      double volume = Math.scalb(random.nextDouble(1, 2), exponent);
      assertThat(summaryOf(volume).volume(INSIDE)).isEqualTo(Interval.of(volume));
    }
  }

  @Test
  void sumsAreTightAndDoNotDependOnTheirOrder() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 200; trial++) {
      Summary forward = summaryOf(0);
      Summary backward = forward;
      BigDecimal sum = BigDecimal.ZERO;
      double[] volumes = random.doubles(20, -60, 60).map(Math::exp).toArray();
      for (int i = 0; i < volumes.length; i++) {
        forward = forward.plus(summaryOf(volumes[i]));
        backward = backward.plus(summaryOf(volumes[volumes.length - 1 - i]));
        sum = sum.add(exact(volumes[i]));
      }
      Interval volume = forward.volume(INSIDE);
      assertThat(forward).isEqualTo(backward);
      assertThat(sum).isBetween(exact(volume.lo()), exact(volume.hi()));
      assertThat(volume.width()).isLessThanOrEqualTo(2 * Math.ulp(volume.hi()));
    }
  }

  @Test
  void anOverflowStaysWithinItsVerdict() {
    Summary sum = summaryOf(Double.MAX_VALUE);
    for (int doubling = 0; doubling < 60; doubling++) {
      sum = sum.plus(sum);
    }
    assertThat(sum.volume(INSIDE)).isEqualTo(Interval.atLeast(Double.MAX_VALUE));
    assertThat(sum.volume(OUTSIDE)).isEqualTo(Interval.of(0));
  }
}
