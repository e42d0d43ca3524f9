package io.separatrix.localization;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sources from beside a sensor to far beyond the array, under random options that do not rule them
 * out. Each is enclosed or its event is open, and all that is said of its region holds.
 */
class AnySourceTest {
  private static final int SCALE = Integer.getInteger("separatrix.trials", 1);
  private static final double EMITTED = 100;

  @ParameterizedTest(name = "geodetic {0}, {1}-D")
  @CsvSource({"false, 2, 150", "false, 3, 40", "true, 2, 80", "true, 3, 30"})
  void theSourceIsEnclosedOrTheEventIsOpen(boolean geodetic, int dimension, int trials) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    for (int seed = 0; seed < SCALE * trials; seed++) {
      counts.merge(new Trial(geodetic, dimension, seed).check(), 1, Integer::sum);
    }
    assertThat(counts.get(Status.LOCATED)).isGreaterThan(SCALE * trials / 5);
    assertThat(counts.get(Status.OPEN)).isGreaterThan(SCALE * trials / 20);
  }

  static final class Trial {
    private final SplittableRandom random;
    private final boolean geodetic;
    private final int dimension;
    private final int seed;
    private final double latitude;
    private final double longitude;
    private final double spread;
    private final double error;
    private final double scale;
    private final double speed;
    private final boolean phases;
    private final List<Sensor> sensors = new ArrayList<>();
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<Measurement> wrong = new ArrayList<>();
    private final Position source;
    private Locator locator;

    Trial(boolean geodetic, int dimension, int seed) {
      this.geodetic = geodetic;
      this.dimension = dimension;
      this.seed = seed;
      random = new SplittableRandom(8L * seed + dimension + (geodetic ? 4 : 0));
      latitude = random.nextDouble(-90, 90);
      longitude = random.nextDouble(-180, 180);
      spread = Math.pow(10, random.nextDouble(1, 5));
      error = spread * Math.pow(10, random.nextDouble(-5, -1.5));
      scale = oneIn(4) ? 1.07 : 1;
      speed = random.nextDouble(335, 345);
      phases = oneIn(5);
      int outliers = oneIn(2) ? 0 : random.nextInt(3);
      int late = oneIn(4) ? 1 : 0;
      double relief = oneIn(3) ? 0.01 : 1;
      for (int i = dimension + outliers + late + random.nextInt(1, 7); i > 0; i--) {
        sensors.add(Sensor.at("s" + i, place(spread * Math.sqrt(random.nextDouble()), relief)));
      }
      double distance = spread * Math.pow(10, random.nextDouble(-1, oneIn(2) ? 0.5 : 5));
      source =
          oneIn(12)
              ? sensors.get(0).position()
              : place(geodetic ? Math.min(distance, random.nextDouble(800e3)) : distance, 0.5);
      Interval speeds = oneIn(4) ? Interval.of(335, 345) : Interval.of(speed);
      locator = Locator.withError(ErrorBound.metres(error)).speed(speeds).speed("S", 200);
      locator = locator.scale(scale).outliers(outliers).lateOutliers(late);
      boolean mixed = oneIn(3);
      for (int i = 0; i < sensors.size(); i++) {
        double gross = spread * Math.pow(10, random.nextDouble(-2, 5));
        boolean isWrong = i < outliers + late && !oneIn(3);
        double share = Math.max(-0.999, Math.min(random.nextDouble(-2, 2), 0.999));
        double off = !isWrong ? share * error : i < outliers && oneIn(2) ? -gross : gross;
        measurements.add(measure(i, mixed ? random.nextInt(5) : 4, off));
        if (isWrong) {
          wrong.add(measurements.get(i));
        }
      }
      limit();
    }

    private boolean oneIn(int count) {
      return random.nextInt(count) == 0;
    }

    private Position place(double distance, double relief) {
      double azimuth = random.nextDouble(360);
      double z = relief * distance * random.nextDouble(-0.5, 1);
      double first = distance * Math.sin(Math.toRadians(azimuth));
      double second = distance * Math.cos(Math.toRadians(azimuth));
      if (geodetic) {
        GeodesicData to = Geodesic.WGS84.Direct(latitude, longitude, azimuth, distance);
        return dimension == 2
            ? Position.geodetic(to.lat2, to.lon2)
            : Position.geodetic(to.lat2, to.lon2, z);
      }
      return dimension == 2
          ? Position.cartesian(first, second)
          : Position.cartesian(first, second, z);
    }

    private double distanceTo(Position position) {
      return Oracle.distance(inSpace(source), inSpace(position));
    }

    private double[] inSpace(Position position) {
      if (!geodetic) {
        return position.coordinates();
      }
      double phi = Math.toRadians(position.get(0));
      double lambda = Math.toRadians(position.get(1));
      double height = position.dimension() == 3 ? position.get(2) : 0;
      double e2 = 0.0066943799901413165;
      double normal = 6378137 / Math.sqrt(1 - e2 * Math.sin(phi) * Math.sin(phi));
      double fromAxis = (normal + height) * Math.cos(phi);
      return new double[] {
        fromAxis * Math.cos(lambda),
        fromAxis * Math.sin(lambda),
        (normal * (1 - e2) + height) * Math.sin(phi)
      };
    }

    private Measurement measure(int index, int kind, double off) {
      Sensor a = sensors.get(index);
      Sensor b = sensors.get((index + 1) % sensors.size());
      double toA = distanceTo(a.position());
      double toB = distanceTo(b.position());
      boolean slow = phases && index % 2 == 1;
      BigDecimal travel = BigDecimal.valueOf((toA + off) / (slow ? 200 : speed));
      Measurement arrival = Measurement.arrival(a, travel.add(BigDecimal.valueOf(EMITTED)));
      return switch (kind) {
        case 0 -> Measurement.range(a, (scale * toA + off) / speed).inSeconds();
        case 1 -> Measurement.difference(a, b, scale * (toA - toB) + off);
        case 2 -> Measurement.sum(a, b, scale * (toA + toB) + off);
        default -> slow ? arrival.withPhase("S") : arrival;
      };
    }

    /** Sets one limit that holds the source, or none. */
    private void limit() {
      double farthest = sensors.stream().mapToDouble(s -> distanceTo(s.position())).max().orElse(0);
      double z = dimension == 3 ? source.get(2) : 0;
      switch (random.nextInt(dimension == 3 ? 7 : 4)) {
        case 0 -> {
          double room = geodetic ? Math.min(0.2, farthest / 1e5) : farthest;
          Interval around = Interval.of(-room * random.nextDouble(), room * random.nextDouble());
          Interval first = around.add(Interval.of(source.get(0)));
          first = geodetic ? first.intersect(Interval.of(-90, 90)) : first;
          locator = locator.frame(Box.of(first, around.add(Interval.of(source.get(1)))));
        }
        case 1 -> locator = locator.maxRange(farthest * random.nextDouble(1, 3));
        case 4 -> locator = locator.height(Interval.atLeast(z - random.nextDouble(spread)));
        case 5 -> locator = locator.height(Interval.of(z - 9 * error, z + 30 * error));
        default -> {}
      }
    }

    Status check() {
      Fix fix = locator.locate(Event.of("seed " + seed, measurements));
      assertThat(fix.reach().orElse(1e6)).isGreaterThanOrEqualTo(1e6);
      if (fix.status() == Status.OPEN) {
        assertThat(fix.suspects()).isEmpty();
        return fix.status();
      }
      assertThat(fix.encloses(source)).as("%s holds %s", fix, source).isTrue();
      assertThat(fix.regions()).as("%s", fix).anySatisfy(this::assertDescribesSource);
      return fix.status();
    }

    private void assertDescribesSource(FixRegion region) {
      assertThat(distanceTo(region.centroid())).isLessThanOrEqualTo(region.radius());
      if (!geodetic) {
        double[] across = {source.get(0), source.get(1)};
        assertThat(Oracle.distance(across, region.centroid().coordinates()))
            .isLessThanOrEqualTo(region.horizontalRadius());
      }
      assertThat(region.outliers()).allMatch(wrong::contains);
      region
          .emissionTime()
          .ifPresent(
              time ->
                  assertThat(BigDecimal.valueOf(EMITTED))
                      .isBetween(time.earliest(), time.latest()));
    }
  }
}
