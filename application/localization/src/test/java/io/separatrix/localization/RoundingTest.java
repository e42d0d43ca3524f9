package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.localization.geometry.Boxes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The enclosures that round to nearest, against 40 digits, down to boxes of a single point. */
class RoundingTest {
  private static final Locator LOCATOR = Simulated.locator(1);

  @Test
  void aPointOnOrJustPastTheBoundaryStaysOnItsSide() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 600; trial++) {
      int dimension = 2 + trial % 2;
      double offset = trial % 3 == 0 ? 5.4e6 : 0;
      double[] point = random.doubles(dimension, offset - 100, offset + 100).toArray();
      boolean fits = random.nextBoolean();
      // The first arrival is as late as the bound allows, or a hair later; the second as early.
      String[] errors = {
        fits ? "0.999999999999999999999" : "1.000000000000000000001", "-1", "-0.9999999999", "0.5"
      };
      List<Measurement> arrivals = new ArrayList<>();
      for (String error : errors) {
        BigDecimal[] place = new BigDecimal[dimension];
        for (int k = 0; k < dimension; k++) {
          place[k] =
              new BigDecimal(offset + random.nextDouble(-100, 100))
                  .round(new MathContext(25))
                  .add(new BigDecimal(random.nextDouble(0.4) * Math.ulp(offset + 64)));
        }
        BigDecimal metres = Exact.distance(Exact.point(point), place).add(new BigDecimal(error));
        BigDecimal time =
            metres.divide(BigDecimal.valueOf(343), Exact.DIGITS).add(new BigDecimal("1766000000"));
        arrivals.add(Measurement.arrival(Sensor.at(error, Position.cartesian(place)), time));
      }
      Event event = Event.of("e", arrivals);
      Separator set = LOCATOR.feasibleSet(event, LOCATOR.axesFor(event.sensors())).separator(0);
      double size = trial % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(-13, 0));
      Separation separation = set.separate(Boxes.grown(Box.point(point), size));
      assertThat((fits ? separation.mayBeInside() : separation.mayBeOutside()).contains(point))
          .isTrue();
    }
  }

  @Test
  void exactMeasurementsKeepTheirOnePoint() {
    List<Sensor> sensors = Simulated.sensors(0.4, 0.6, -0.4, 1.4, 0.9, -1.3);
    Event event =
        Event.of(
            "exact",
            Measurement.range(sensors.get(0), 0.5),
            Measurement.range(sensors.get(1), 1.3),
            Measurement.range(sensors.get(2), 1.7));
    Fix fix = Locator.withError(ErrorBound.metres(0)).locate(event);
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(Position.cartesian(0.1, 0.2))).isTrue();
    assertThat(fix.regions().get(0).radius()).isLessThan(1e-6);
    assertThat(fix.regions().get(0).local().boxes(Verdict.INSIDE)).isEmpty();
  }
}
