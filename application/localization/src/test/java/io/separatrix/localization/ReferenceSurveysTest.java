package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Quantiles;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The reference values of the shared bearings and phases, whose areas are good to 0.5%. */
class ReferenceSurveysTest {
  private static final Locator HARES = Locator.withError(ErrorBound.degrees(45)).maxRange(700);

  @Test
  void hares() {
    assertMatches("hares", HARES, 36, 5_470_000, 131);
  }

  @Test
  void haresWithOneOutlier() {
    assertMatches("hares", HARES.outliers(1), 44, 12_705_000, 160);
  }

  @Test
  void blasts() {
    Locator locator = Locator.withError(ErrorBound.seconds(0.8)).speed("P", 6463).speed("S", 3714);
    assertMatches("blasts", locator, 55, 595_500_000, 821);
  }

  @Test
  void lenthsWildBearingIsNamed() {
    Fix fix =
        Locator.withError(ErrorBound.degrees(6))
            .autoOutliers()
            .locate(Survey.read("lenth").events().get(0));
    assertThat(fix.suspects()).hasToString("[s6]");
    assertThat(fix.encloses(Position.cartesian(7.23, 1.98))).isTrue();
  }

  private static void assertMatches(
      String name, Locator locator, int feasible, double area, double medianError) {
    Survey survey = Survey.read(name);
    Interval total = Interval.of(0);
    int enclosed = 0;
    List<Double> errors = new ArrayList<>();
    for (Event event : survey.events()) {
      Fix fix = locator.locate(event);
      Position truth = survey.truth().get(event.id());
      enclosed += fix.encloses(truth) ? 1 : 0;
      fix.distanceTo(truth).ifPresent(errors::add);
      total = fix.regions().stream().map(FixRegion::volume).reduce(total, Interval::add);
    }
    assertThat(enclosed).isEqualTo(feasible);
    assertThat(total.intersects(Interval.of(0.995 * area, 1.005 * area))).as("%s", total).isTrue();
    assertThat(total.width()).isLessThan(0.05 * area);
    assertThat(Quantiles.median().compute(errors))
        .isCloseTo(medianError, within(0.03 * medianError));
  }
}
