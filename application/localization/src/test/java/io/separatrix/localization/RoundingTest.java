package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The enclosures that round to nearest, against 40 digits, down to boxes of a single point. */
class RoundingTest {
  private static final Shapes SHAPES = Shapes.load();

  @Test
  void planesEncloseEveryKindOfCondition() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1500; trial++) {
      int dimension = 2 + trial % 2;
      double[] a = scaled(dimension, random);
      double[] b = trial % 7 == 0 ? a : scaled(dimension, random);
      double[] centre = trial % 5 == 0 ? a : scaled(dimension, random);
      double size = trial % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(-14, 6));
      Box box = SearchFrame.grown(Box.point(centre), size);
      Sensor first = Sensor.at("a", a);
      Sensor second = Sensor.at("b", b);
      Model model =
          model(
              0,
              List.of(
                  Measurement.difference(first, second, 0),
                  Measurement.sum(first, second, 0),
                  Measurement.range(first, 0)));
      double[] point = Simulated.pointIn(box, random);
      BigDecimal toA = Exact.distance(Exact.point(point), Exact.point(a));
      BigDecimal toB = Exact.distance(Exact.point(point), Exact.point(b));
      Distances planes = new Distances(model.site.places, box);
      for (Condition condition : Conditions.of(model.site, model.readings, false)) {
        planes.enclose(condition);
        BigDecimal value =
            toA.multiply(BigDecimal.valueOf(condition.signA))
                .add(toB.multiply(BigDecimal.valueOf(condition.signB)));
        assertThat(value).isBetween(new BigDecimal(planes.least), new BigDecimal(planes.greatest));
        assertThat(value.subtract(linearPart(planes, point)))
            .isBetween(new BigDecimal(planes.lower), new BigDecimal(planes.upper));
      }
    }
  }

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
      Model model = model(1, arrivals);
      double size = trial % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(-13, 0));
      Separation separation =
          model.set(model.readings, 0).separate(SearchFrame.grown(Box.point(point), size));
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

  private static BigDecimal linearPart(Plane plane, double[] point) {
    BigDecimal[] slope = Exact.point(plane.x, plane.y, plane.z);
    BigDecimal[] centre = Exact.point(plane.centreX, plane.centreY, plane.centreZ);
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < point.length; k++) {
      sum = sum.add(slope[k].multiply(new BigDecimal(point[k]).subtract(centre[k])));
    }
    return sum;
  }

  private static double[] scaled(int dimension, SplittableRandom random) {
    double scale = Math.pow(10, random.nextDouble(-3, 7));
    return random.doubles(dimension, -scale, scale).toArray();
  }

  private static Model model(double error, List<Measurement> measurements) {
    Options options = new Options(SHAPES, ErrorBound.metres(error));
    options.speed = Interval.of(343);
    return new Model(options, Event.of("e", measurements));
  }
}
