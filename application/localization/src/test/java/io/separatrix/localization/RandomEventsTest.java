package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random arrays, sources, bounded errors and outliers, against the subset oracle. */
class RandomEventsTest {
  private static final int SCALE = Integer.getInteger("separatrix.trials", 1);
  private static final double TOLERANCE = 1e-7;

  @ParameterizedTest(name = "{0}-D, mixed kinds {1}, speed ±{2}")
  @CsvSource({
    "2, false, 0, 120",
    "2, true, 0, 120",
    "2, false, 15, 40",
    "2, true, 15, 40",
    "3, false, 0, 30",
    "3, true, 0, 30",
    "3, true, 15, 15"
  })
  void nothingIsLostAndNothingFalseIsClaimed(
      int dimension, boolean mixed, double doubt, int trials) {
    int insideBoxes = 0;
    int suspects = 0;
    for (int trial = 0; trial < SCALE * trials; trial++) {
      SplittableRandom random = new SplittableRandom(1000L * trial + dimension + (mixed ? 10 : 0));
      double[] source = random.doubles(dimension, -70, 70).toArray();
      Oracle oracle = simulate(source, mixed, doubt, random);
      Fix fix =
          Locator.withError(ErrorBound.metres(oracle.lower(), oracle.upper()))
              .speed(Interval.of(oracle.slow(), oracle.fast()))
              .outliers(oracle.outliers())
              .frame(Boxes.grown(Box.point(new double[dimension]), 90))
              .eps(dimension == 2 ? 0.5 : 3)
              .locate(oracle.event());
      assertThat(fix.encloses(Position.cartesian(source))).as("trial %d", trial).isTrue();
      for (FixRegion region : fix.regions()) {
        insideBoxes += checkInside(oracle, region, random);
        suspects += region.outliers().size();
        checkAround(oracle, fix, region, random);
      }
    }
    assertThat(insideBoxes).isGreaterThan(10 * trials);
    assertThat(suspects).isPositive();
  }

  /** A sample of n points finds a share p to within 5·√(p / n), but for one time in a million. */
  @ParameterizedTest(name = "{0}-D, mixed kinds {1}, speed ±{2}")
  @CsvSource({"2, false, 0", "2, true, 15", "2, false, 15", "3, false, 0", "3, true, 15"})
  void atTheDefaultEpsTheBracketHoldsTheSampledVolume(int dimension, boolean mixed, double doubt) {
    int samples = 4000;
    for (int trial = 0; trial < SCALE * 3; trial++) {
      SplittableRandom random = new SplittableRandom(77L * trial + dimension);
      Oracle oracle = simulate(random.doubles(dimension, -70, 70).toArray(), mixed, doubt, random);
      Fix fix =
          Locator.withError(ErrorBound.metres(oracle.lower(), oracle.upper()))
              .speed(Interval.of(oracle.slow(), oracle.fast()))
              .outliers(oracle.outliers())
              .frame(Boxes.grown(Box.point(new double[dimension]), 90))
              .locate(oracle.event());
      Box hull = Box.empty(dimension);
      Interval bracket = Interval.of(0);
      for (FixRegion region : fix.regions()) {
        hull = hull.hull(region.bounds());
        bracket = bracket.add(region.volume());
        checkInside(oracle, region, random);
        checkAround(oracle, fix, region, random);
      }
      int fitting = 0;
      for (int i = 0; i < samples; i++) {
        double[] point = new double[dimension];
        for (int k = 0; k < dimension; k++) {
          point[k] = random.nextDouble(hull.lo(k), hull.hi(k));
        }
        fitting += oracle.fits(point, 0) ? 1 : 0;
      }
      double noise = 5 * Math.sqrt(fitting + 5.0);
      Interval share = Interval.of(fitting - noise, fitting + noise).div(Interval.of(samples));
      assertThat(share.mul(hull.volume()).intersects(bracket)).as("trial %d", trial).isTrue();
    }
  }

  private static int checkInside(Oracle oracle, FixRegion region, SplittableRandom random) {
    List<Box> inside = region.local().boxes(Verdict.INSIDE);
    for (int i = 0; i < 30 && !inside.isEmpty(); i++) {
      double[] point = Simulated.pointIn(inside.get(random.nextInt(inside.size())), random);
      assertThat(oracle.fits(point, TOLERANCE)).as("inside, for %s", oracle).isTrue();
    }
    return inside.size();
  }

  /** Samples near undecided boxes, where a wrong cut or a wrong suspect would show. */
  private static void checkAround(
      Oracle oracle, Fix fix, FixRegion region, SplittableRandom random) {
    List<Box> boxes = region.local().boxes();
    for (int i = 0; i < 40; i++) {
      Box box = boxes.get(random.nextInt(boxes.size()));
      Box near = Boxes.grown(box, random.nextDouble(fix.eps())).intersect(fix.searchBox());
      double[] point = Simulated.pointIn(near, random);
      if (oracle.fits(point, -TOLERANCE)) {
        assertThat(fix.encloses(Position.cartesian(point))).as("lost, for %s", oracle).isTrue();
      }
      double[] within = Simulated.pointIn(box, random);
      assertThat(Oracle.distance(within, region.centroid().coordinates()))
          .isLessThanOrEqualTo(region.radius());
      for (Measurement outlier : region.outliers()) {
        assertThat(oracle.fits(from(within), -TOLERANCE, outlier))
            .as("blamed, for %s", oracle)
            .isFalse();
      }
    }
  }

  private static Oracle simulate(
      double[] source, boolean mixed, double doubt, SplittableRandom random) {
    int outliers = random.nextInt(3);
    List<Sensor> sensors = new ArrayList<>();
    for (int i = source.length + 1 + outliers + random.nextInt(3); i > 0; i--) {
      sensors.add(Sensor.at("s" + i, random.doubles(source.length, -80, 80).toArray()));
    }
    double lower = -random.nextDouble(4);
    double upper = lower + random.nextDouble(3, 8);
    double speed = Simulated.SPEED + doubt * random.nextDouble(-1, 1);
    int wrong = random.nextInt(outliers + 1);
    List<Measurement> measurements = new ArrayList<>();
    for (int i = 0; i < sensors.size(); i++) {
      Sensor a = sensors.get(i);
      Sensor b = sensors.get((i + 1) % sensors.size());
      int kind = mixed ? random.nextInt(6) : 3;
      for (int copies = kind >= 3 && doubt == 0 && random.nextInt(6) == 0 ? 2 : 1;
          copies > 0;
          copies--) {
        double share = Math.max(1e-6, Math.min(1 - 1e-6, random.nextDouble(-0.3, 1.3)));
        double error = i < wrong ? random.nextDouble(-40, 40) : lower + share * (upper - lower);
        double toA = from(source).applyAsDouble(a);
        double toB = from(source).applyAsDouble(b);
        measurements.add(
            switch (kind) {
              case 0 -> Measurement.range(a, toA + error);
              case 1 -> Measurement.difference(a, b, toA - toB + error);
              case 2 -> Measurement.sum(a, b, toA + toB + error);
              default -> Measurement.arrival(a, 100 + (toA + error) / speed);
            });
      }
    }
    Event event = Event.of("random", measurements);
    return new Oracle(
        event, lower, upper, Simulated.SPEED - doubt, Simulated.SPEED + doubt, outliers);
  }

  private static ToDoubleFunction<Sensor> from(double[] point) {
    return sensor -> Oracle.distance(point, sensor.position().coordinates());
  }
}
