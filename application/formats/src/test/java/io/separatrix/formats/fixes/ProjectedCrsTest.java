package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.separatrix.interval.Box;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.proj4j.ProjCoordinate;

class ProjectedCrsTest {
  /** On its central meridian, a transverse Mercator's northing is the meridian's arc, scaled. */
  @ParameterizedTest
  @CsvSource({"EPSG:32612, 500000, 0, 53, -111", "epsg:2193, 1600000, 10000000, -41, 173"})
  void xIsTheEastingWhicheverAxisTheDefinitionListsFirst(
      String code, double x, double equator, double latitude, double longitude) {
    double arc = Math.signum(latitude) * Geodesic.WGS84.Inverse(0, 0, latitude, 0).s12;
    ProjCoordinate at = ProjectedCrs.of(code).place(x, equator + 0.9996 * arc);
    assertThat(Geodesic.WGS84.Inverse(at.y, at.x, latitude, longitude).s12).isLessThan(0.002);
  }

  /** Caister water tower and the old observatory of Bern; unshifted, each is over 100 m off. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:27700, 651409.8, 313177.4, 52.658008, 1.716074",
    "EPSG:2056, 2600000, 1200000, 46.951083, 7.438632"
  })
  void anotherDatumIsShiftedAndSaysHowWell(
      String code, double x, double y, double latitude, double longitude) {
    ProjectedCrs crs = ProjectedCrs.of(code);
    ProjCoordinate at = crs.place(x, y);
    assertThat(Geodesic.WGS84.Inverse(at.y, at.x, latitude, longitude).s12).isLessThan(5);
    assertThat(crs.cautions(Position.cartesian(x, y)))
        .singleElement()
        .asString()
        .contains("a few metres");
  }

  /** A ring in a zone, across the 180th meridian, around a pole, and askew to the meridians. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:32612, 300000, 5900000, 10",
    "EPSG:32612, 300000, 5900000, 100000",
    "EPSG:32660, 833900, 1000, 1000",
    "EPSG:3031, 900, 0, 1000",
    "EPSG:3031, 1000000, 1000000, 1000",
    "EPSG:27700, 400000, 300000, 1"
  })
  void anOutlineHoldsWhatFitsAndLittleElse(String code, double x, double y, double range)
      throws IOException {
    Fix fix =
        Locator.withError(ErrorBound.metres(range / 5))
            .margin(2 * range)
            .eps(range / 20)
            .locate(Event.of("ring", Measurement.range(Sensor.at("a", x, y), range)));
    ProjectedCrs crs = ProjectedCrs.of(code);
    byte[] file = Surveys.bytes("geojson", new RunRecord().crs(crs), fix);
    Geometry ring = GeoJsonTest.read(new ObjectMapper().readTree(file).at("/features/0/geometry"));
    IndexedPointInAreaLocator outline = new IndexedPointInAreaLocator(ring);
    for (Box box : fix.regions().get(0).local().boxes()) {
      for (int i = 0; i < 9; i++) {
        double across = box.lo(0) + box.get(0).width() * (i % 3) / 2;
        ProjCoordinate at = crs.place(across, box.lo(1) + box.get(1).width() * (i - i % 3) / 6);
        assertThat(outline.locate(new Coordinate(at.x, at.y))).isNotEqualTo(Location.EXTERIOR);
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      double away = (i % 2 == 0 ? 0.5 : 1.5) * range;
      double angle = random.nextDouble(7);
      ProjCoordinate at = crs.place(x + away * Math.cos(angle), y + away * Math.sin(angle));
      assertThat(outline.locate(new Coordinate(at.x, at.y))).isEqualTo(Location.EXTERIOR);
    }
  }

  @Test
  void aBoxBeyondTheProjectionMayBeAnywhere() {
    assertThat(ProjectedCrs.of("EPSG:32612").boundsOf(Box.ofBounds(0, 1e9, 0, 1e9)))
        .isEqualTo(Box.ofBounds(-90, 90, -180, 180));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:99999, 0, 0, not a known system",
    "utm 12, 0, 0, not a known system",
    "+proj=nothing, 0, 0, not a known system",
    "EPSG:4326, 0, 0, not a projection",
    "EPSG:2263, 0, 0, +datum=NAD83 +units=m",
    "EPSG:26712, 400000, 5900000, datum",
    "+proj=utm +zone=30 +ellps=intl, 400000, 5900000, datum",
    "EPSG:3857, 0, 6000000, distorts lengths by 48%",
    "EPSG:32612, 5900000, 400000, x is the easting"
  })
  void whatWouldMisplaceTheFixesIsRefused(String code, double x, double y, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ProjectedCrs.of(code).cautions(Position.cartesian(x, y)))
        .withMessageContainingAll(code, cause);
  }

  @Test
  void onlyAnUnusualScaleIsRemarkedOn() {
    assertThat(ProjectedCrs.of("EPSG:32612").cautions(Position.cartesian(2e5, 1e6))).isEmpty();
    assertThat(ProjectedCrs.of("EPSG:3031").cautions(Position.cartesian(0, 0)))
        .singleElement()
        .asString()
        .contains("distorts lengths by 2.7%");
  }
}
