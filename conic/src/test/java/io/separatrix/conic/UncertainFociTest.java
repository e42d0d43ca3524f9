package io.separatrix.conic;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Points near the edge of what all values of a wide parameter agree on. */
class UncertainFociTest {
  private static Verdict at(Separator set, double x, double y) {
    return set.separate(Box.point(x, y)).verdict();
  }

  /**
   * Coincident foci have an exact baseline, so nothing but the centre's width carries the doubt.
   */
  @ParameterizedTest
  @CsvSource({
    "3.8, INSIDE",
    "3.901, UNDECIDED",
    "4.099, UNDECIDED",
    "4.2, OUTSIDE",
    "0.2, INSIDE",
    "0.099, UNDECIDED",
    "-0.099, UNDECIDED",
    "-0.2, OUTSIDE"
  })
  void aDiscWithAnUncertainCentre(double x, Verdict verdict) {
    Band diameter = Band.atMost(Interval.of(4));
    assertThat(at(Foci.coincident(Box.ofBounds(1.9, 2.1, 7, 7)).sum(diameter), x, 7))
        .isEqualTo(verdict);
    assertThat(at(Foci.coincident(Box.ofBounds(7, 7, 1.9, 2.1)).sum(diameter), 7, x))
        .isEqualTo(verdict);
  }

  /** At (0, y) the sum is 2·√(9 + y²): 10 at y = 4, and 15.6 at y = 7.2. */
  @ParameterizedTest
  @CsvSource({"3.999, INSIDE", "4.001, UNDECIDED", "7.199, UNDECIDED", "7.201, OUTSIDE"})
  void aWideEndCostsOnlyItsWidth(double y, Verdict verdict) {
    Foci foci = Foci.of(Box.point(-3, 0), Box.point(3, 0));
    assertThat(at(foci.sum(Band.atMost(Interval.of(10, 15.6))), 0, y)).isEqualTo(verdict);
  }
}
