package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The reference values of the shared data, which come from a dense grid. */
class RealDataTest {
  private static final double LIGHT = 299792458;

  @Test
  void gunshots() {
    Run run = new Run("gunshots", gunshots("15m").margin(2000).eps(0.5));
    assertThat(run.enclosed()).isEqualTo(323);
    assertThat(run.totals.events(Status.LOCATED)).isEqualTo(323);
    assertThat(run.area().contains(209_340)).isTrue();
    assertThat(run.area().width()).isLessThan(3_500);
    run.assertCentroidErrors(4.75, 7.10, 0.05);
  }

  @Test
  void gunshotsWithTwoOutliers() {
    Run run = new Run("gunshots", gunshots("10m").outliers(2).margin(2000).eps(0.5));
    assertThat(run.enclosed()).isEqualTo(323);
    assertThat(run.area().encloses(Interval.of(188_300, 189_000))).isTrue();
    assertThat(run.area().width()).isLessThan(5_100);
    run.assertCentroidErrors(4.76, 7.10, 0.05);
  }

  @Test
  void indoorRanges() {
    Run run = new Run("uwb", indoors());
    assertThat(run.enclosed()).isEqualTo(1928);
    assertThat(run.totals.events(Status.INCONSISTENT)).isEqualTo(1);
    assertThat(run.area().contains(429.6)).isTrue();
    assertThat(run.area().width()).isLessThan(45);
    run.assertCentroidErrors(0.084, 0.142, 0.002);
  }

  @Test
  void indoorRangesWithOneOutlier() {
    Run run = new Run("uwb", indoors().outliers(1));
    assertThat(run.enclosed()).isEqualTo(1929);
    assertThat(run.area().contains(710.6)).isTrue();
    assertThat(run.area().width()).isLessThan(66);
    run.assertCentroidErrors(0.090, 0.164, 0.002);
  }

  @Test
  void aircraft() {
    assertFeasibleTruthsAreEnclosed(new Run("aircraft", aircraft(500)), 0, 714);
  }

  @Test
  void aircraftWithOneOutlier() {
    assertFeasibleTruthsAreEnclosed(new Run("aircraft", aircraft(3000).outliers(1)), 1, 746);
  }

  @Test
  void calibrationFindsBoundsThatHoldAndNoSmallerOnesDo() {
    Survey survey = Survey.read("gunshots");
    Calibration.Builder builder = Locator.withOwnErrors().speed(330).flat().calibration();
    survey.events().forEach(event -> builder.add(event, survey.truth().get(event.id())));
    for (Calibration.Setting setting : builder.build().settings()) {
      double error = setting.error().upper().doubleValue();
      long wanted = (long) Math.ceil(setting.share() * 323);
      if (setting.outliers() == 0) {
        assertThat(fitting(survey, error)).isGreaterThanOrEqualTo(wanted);
        assertThat(fitting(survey, 0.98 * error)).isLessThan(wanted);
      }
      assertThat(error).isLessThanOrEqualTo(setting.outliers() == 2 ? 10 : 15);
    }
  }

  private static long fitting(Survey survey, double error) {
    return survey.events().stream()
        .filter(
            event -> {
              double[] source = survey.truth().get(event.id()).coordinates();
              double[] residuals =
                  event.measurements().stream()
                      .mapToDouble(
                          m ->
                              330 * m.value().doubleValue()
                                  - Oracle.distance(
                                      new double[] {source[0], source[1]},
                                      m.sensors().get(0).position().coordinates()))
                      .sorted()
                      .toArray();
              return residuals[residuals.length - 1] - residuals[0] <= 2 * error;
            })
        .count();
  }

  private static void assertFeasibleTruthsAreEnclosed(Run run, int outliers, int expected) {
    Map<Position, BigDecimal[]> centred = new HashMap<>();
    int feasible = 0;
    for (Fix fix : run.fixes) {
      Position truth = run.truth(fix);
      BigDecimal[] source = Exact.centred(truth);
      Oracle oracle = new Oracle(fix.event(), -200, 200, LIGHT, LIGHT, outliers);
      if (truth.get(2) >= 0
          && truth.get(2) <= 15000
          && oracle.fits(
              s ->
                  Exact.distance(source, centred.computeIfAbsent(s.position(), Exact::centred))
                      .doubleValue(),
              0,
              null)) {
        feasible++;
        assertThat(fix.encloses(truth)).as(fix.event().id()).isTrue();
      }
    }
    assertThat(feasible).isEqualTo(expected);
    assertThat(run.totals.events(Status.INCOMPLETE)).isZero();
  }

  private static Locator gunshots(String error) {
    return Locator.withError(ErrorBound.parse(error)).speed(330).flat();
  }

  private static Locator indoors() {
    return Locator.withError(ErrorBound.parse("[-0.1,0.6]m"));
  }

  private static Locator aircraft(double eps) {
    return Locator.withError(ErrorBound.parse("200m"))
        .speed(LIGHT)
        .height(Interval.of(0, 15000))
        .margin(300e3)
        .eps(eps);
  }

  private static final class Run {
    final Survey survey;
    final List<Fix> fixes = new ArrayList<>();
    final Totals totals;

    Run(String name, Locator locator) {
      survey = Survey.read(name);
      totals = locator.threads(2).locateAll(survey.events(), fixes::add);
    }

    Position truth(Fix fix) {
      return survey.truth().get(fix.event().id());
    }

    long enclosed() {
      return fixes.stream().filter(fix -> fix.encloses(truth(fix))).count();
    }

    Interval area() {
      return fixes.stream()
          .flatMap(fix -> fix.regions().stream())
          .map(FixRegion::volume)
          .reduce(Interval.of(0), Interval::add);
    }

    void assertCentroidErrors(double median, double percentile95, double tolerance) {
      double[] errors =
          fixes.stream()
              .flatMapToDouble(fix -> fix.distanceTo(truth(fix)).stream())
              .sorted()
              .toArray();
      assertThat(errors[errors.length / 2]).isCloseTo(median, within(tolerance));
      assertThat(errors[(int) (0.95 * errors.length)]).isCloseTo(percentile95, within(tolerance));
    }
  }
}
