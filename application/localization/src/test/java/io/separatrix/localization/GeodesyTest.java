package io.separatrix.localization;

import static io.separatrix.localization.Position.geodetic;
import static io.separatrix.localization.Simulated.event;
import static io.separatrix.localization.Simulated.locator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeodesyTest {
  @Test
  void conversionsKeepToATenthOfTheirErrorBound() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 300; trial++) {
      Position a = anywhere(random);
      Position b =
          near(a, random.nextDouble(360), Math.pow(10, random.nextDouble(7)), anyHeight(random));
      LocalAxes axes = LocalAxes.around(List.of(Sensor.at("a", a)), 3);
      Box both = Box.point(axes.toLocal(a)).hull(Box.point(axes.toLocal(b)));
      double error = axes.conversionError(both) / 10;
      assertThat(Oracle.distance(axes.toLocal(a), axes.toLocal(b)))
          .isCloseTo(Exact.chord(a, b), within(error));
      assertThat(Exact.chord(axes.toPosition(axes.toLocal(b)), b)).isLessThan(error);
    }
  }

  @Test
  void theAxesPointEastNorthAndUp() {
    LocalAxes axes = LocalAxes.around(List.of(Sensor.at("a", geodetic(47, 8, 400))), 3);
    assertThat(axes.toLocal(near(geodetic(47, 8), 90, 10, 0)))
        .containsExactly(new double[] {10, 0, 0}, within(1e-4));
    assertThat(axes.toLocal(near(geodetic(47, 8), 0, 10, 5)))
        .containsExactly(new double[] {0, 10, 5}, within(1e-4));
  }

  @Test
  void boundsHoldEveryPointOfABox() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 4000; trial++) {
      int dimension = 2 + trial % 2;
      LocalAxes axes = LocalAxes.around(List.of(Sensor.at("a", anywhere(random))), dimension);
      Box box = anyBox(dimension, dimension == 2 ? 5.5 : 6.5, random);
      Box bounds = axes.boundsOf(box);
      for (int i = 0; i < 8; i++) {
        Position position = axes.toPosition(Simulated.pointIn(box, random));
        assertThat(axes.isOver(bounds, position)).as("%s in %s", position, bounds).isTrue();
        assertThat(dimension == 2 || bounds.get(2).contains(position.get(2))).isTrue();
      }
    }
  }

  @Test
  void theShellPutsEveryPointOnItsSide() {
    SplittableRandom random = new SplittableRandom(5);
    int cuts = 0;
    for (int trial = 0; trial < 4000; trial++) {
      LocalAxes axes = LocalAxes.around(List.of(Sensor.at("a", anywhere(random))), 3);
      Box box = anyBox(3, 7, random);
      double level = axes.toPosition(Simulated.pointIn(box, random)).get(2);
      Interval heights = trial % 2 == 0 ? Interval.of(level, level + 1000) : Interval.atMost(level);
      if (level < -1e6) {
        continue;
      }
      Event unheard = Event.of("e", Measurement.range(Sensor.at("a", anywhere(random)), 0));
      Separation separation =
          locator(1).height(heights).feasibleSet(unheard, axes).separator(1).separate(box);
      cuts += separation.undecided().equals(box) ? 0 : 1;
      for (int i = 0; i < 8; i++) {
        double[] point = Simulated.pointIn(box, random);
        boolean inside = heights.contains(axes.toPosition(point).get(2));
        assertThat((inside ? separation.mayBeInside() : separation.mayBeOutside()).contains(point))
            .isTrue();
      }
    }
    assertThat(cuts).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({"47, 8", "-17, 179.9995", "-17, -180", "89.9995, 30", "90, 0", "-90, 0", "0, 359.9"})
  void anArrayWorksAnywhereOnEarth(double latitude, double longitude) {
    Position centre = geodetic(latitude, longitude);
    for (Position source :
        List.of(near(centre, 100, 70, 120), geodetic(latitude, longitude, 120))) {
      Fix level = locator(1).flat().locate(event(ring(centre, 300, 120, 0), source));
      Fix spatial =
          locator(1).height(Interval.atLeast(0)).locate(event(ring(centre, 300, 0, 150), source));
      for (Fix fix : List.of(level, spatial)) {
        assertThat(fix.status()).isEqualTo(Status.LOCATED);
        assertThat(fix.encloses(source)).isTrue();
        assertThat(fix.encloses(geodetic(source.get(0), source.get(1)))).isTrue();
        assertThat(fix.encloses(near(source, 10, 20, 120))).isFalse();
        assertThat(fix.distanceTo(source).orElseThrow()).isLessThan(0.5);
        FixRegion region = fix.regions().get(0);
        assertThat(region.bounds().get(0).width()).isLessThan(2e-4);
        assertThat(region.bounds().get(1).contains(region.centroid().get(1))).isTrue();
        assertThat(fix.localAxes().isOver(fix.searchBounds(), source)).isTrue();
      }
    }
  }

  @Test
  void heightsFollowTheCurveOfTheEarth() {
    Position centre = geodetic(47, 8);
    Position source = near(centre, 40, 250e3, 1000);
    Event event = event(ring(centre, 100e3, 0, 500), source);
    Fix fix = locator(20).margin(300e3).height(Interval.of(900, 1100)).eps(30).locate(event);
    assertThat(fix.localAxes().toLocal(source)[2]).isLessThan(-3000);
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(source)).isTrue();
    FixRegion region = fix.regions().get(0);
    assertThat(region.bounds().get(2)).isEqualTo(Interval.of(900, 1100));
    assertThat(region.local().boxes(Verdict.INSIDE))
        .isNotEmpty()
        .allSatisfy(
            box ->
                assertThat(fix.localAxes().toPosition(box.mid()).get(2)).isBetween(900.0, 1100.0));
  }

  @Test
  void aFlatSearchFollowsTheSurface() {
    Position centre = geodetic(47, 8);
    Position source = near(centre, 40, 450e3, 0);
    Event event = event(ring(centre, 500e3, 0, 0), source);
    Fix fix = locator(0.001).flat().locate(event);
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(source)).isTrue();
    assertThat(fix.regions().get(0).radius()).isLessThan(0.01);
    assertThat(fix.geodeticError()).isLessThan(1e-5);
    assertThat(fix.encloses(geodetic(-source.get(0), source.get(1) - 180))).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> locator(1).flat().margin(600e3).locate(event))
        .withMessageContaining("1,000 km");
  }

  @Test
  void aFrameMayBeLatitudesAndLongitudes() {
    Position source = geodetic(47.001, 8.001, 50);
    Event event = event(ring(geodetic(47, 8), 300, 0, 150), source);
    Box frame = Box.ofBounds(46.9, 47.1, 7.9, 8.1);
    Fix fix = locator(1).frame(frame).height(Interval.of(0, 100)).locate(event);
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.searchBounds().encloses(Box.ofBounds(46.9, 47.1, 7.9, 8.1, 0, 100))).isTrue();
    assertThat(fix.searchBounds().get(0).width()).isLessThan(0.201);
    assertThat(locator(1).frame(Box.ofBounds(47.05, 47.1, 7.9, 8.1)).locate(event).regions())
        .isEmpty();
  }

  @Test
  void satellitesLocateAReceiver() {
    Position source = geodetic(47, 8, 500);
    List<Sensor> satellites = ring(source, 5e6, 20e6, 0);
    satellites.add(Sensor.at("zenith", geodetic(48, 9, 20e6)));
    Fix fix = locator(3).height(Interval.of(0, 9000)).locate(event(satellites, source));
    assertThat(fix.status()).isEqualTo(Status.LOCATED);
    assertThat(fix.encloses(source)).isTrue();
  }

  /** Returns six sensors, of which every other one is higher by the relief. */
  private static List<Sensor> ring(Position centre, double radius, double height, double relief) {
    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      double distance = i == 5 ? radius / 3 : radius;
      sensors.add(
          Sensor.at("s" + i, near(centre, 72 * i + 5, distance, height + relief * (i % 2))));
    }
    return sensors;
  }

  private static Position near(Position from, double azimuth, double distance, double height) {
    GeodesicData to = Geodesic.WGS84.Direct(from.get(0), from.get(1), azimuth, distance);
    return geodetic(to.lat2, to.lon2, height);
  }

  private static Position anywhere(SplittableRandom random) {
    double latitude = Math.max(-90, Math.min(90, random.nextDouble(-100, 100)));
    return geodetic(latitude, random.nextDouble(-180, 360), random.nextDouble(-400, 9000));
  }

  private static double anyHeight(SplittableRandom random) {
    return random.nextInt(4) == 0 ? random.nextDouble(-1e6, 3e7) : random.nextDouble(-1e3, 2e4);
  }

  private static Box anyBox(int dimension, double decades, SplittableRandom random) {
    double[] bounds = new double[2 * dimension];
    double offset = Math.pow(10, random.nextDouble(decades));
    double size = Math.pow(10, random.nextDouble(-3, decades));
    for (int k = 0; k < bounds.length; k += 2) {
      bounds[k] = random.nextDouble(-offset, offset);
      bounds[k + 1] = bounds[k] + random.nextDouble(size);
    }
    return Box.ofBounds(bounds);
  }
}
