package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

class GeoJsonTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @ParameterizedTest
  @CsvSource({
    "47.4, 8.6, Polygon",
    "0, 0, Polygon",
    "-16.8, 180, MultiPolygon",
    "65, -179.9995, MultiPolygon",
    "90, 0, Polygon",
    "-89.9998, 77, Polygon",
    "89.998, 179, MultiPolygon"
  })
  void anOutlineHoldsWhatFitsAndLittleElse(double latitude, double longitude, String type)
      throws IOException {
    Fix fix = Surveys.onEarth("call", latitude, longitude);
    JsonNode geometry = features(fix).get(0).get("geometry");
    assertThat(geometry.get("type").asText()).isEqualTo(type);
    IndexedPointInAreaLocator outline = new IndexedPointInAreaLocator(read(geometry));
    SplittableRandom random = new SplittableRandom(3);
    int fitting = 0;
    for (int i = 0; i < 1500; i++) {
      GeodesicData at =
          Geodesic.WGS84.Direct(
              latitude, longitude, random.nextDouble(360), random.nextDouble(110));
      double misfit = 0;
      for (Sensor sensor : fix.event().sensors()) {
        Position from = sensor.position();
        double range = Geodesic.WGS84.Inverse(from.get(0), from.get(1), at.lat2, at.lon2).s12;
        misfit = Math.max(misfit, Math.abs(range - 1000));
      }
      if (misfit <= 50) {
        fitting++;
        assertThat(holds(outline, at.lat2, at.lon2)).isTrue();
      } else if (misfit > 50 + 3 * fix.eps()) {
        assertThat(holds(outline, at.lat2, at.lon2)).isFalse();
      }
    }
    assertThat(fitting).isBetween(500, 1000);
    assertHoldsEveryBox(fix);
  }

  @ParameterizedTest
  @CsvSource({"47, 8, 1, 1", "47, 180, 2, 0", "89.995, 0, 1, 0"})
  void aRingKeepsItsHoleUnlessItIsCut(double latitude, double longitude, int parts, int holes)
      throws IOException {
    Event event = Surveys.ranged("ring", latitude, longitude, 0);
    Fix fix = Locator.withError(ErrorBound.metres(50)).margin(2000).eps(20).locate(event);
    Geometry ring = read(features(fix).get(0).get("geometry"));
    assertThat(ring.getNumGeometries()).isEqualTo(parts);
    assertThat(((Polygon) ring.getGeometryN(0)).getNumInteriorRing()).isEqualTo(holes);
    Position centre = event.sensors().get(0).position();
    assertThat(holds(new IndexedPointInAreaLocator(ring), centre.get(0), centre.get(1))).isFalse();
    assertHoldsEveryBox(fix);
  }

  @Test
  void aRegionInSpaceFarFromItsSensorsIsSeenFromAbove() throws IOException {
    Sensor radar = Sensor.at("radar", Position.geodetic(70, 179, 10));
    Fix fix =
        Locator.withError(ErrorBound.metres(20_000))
            .height(Interval.of(0, 15_000))
            .margin(400_000)
            .eps(15_000)
            .locate(Event.of("aircraft", Measurement.range(radar, 300_000)));
    assertThat(features(fix).get(0).get("properties").has("volume_hi")).isTrue();
    assertHoldsEveryBox(fix);
  }

  @Test
  void thereIsAFeatureForEachRegionAndForAnEventWithoutAny() throws IOException {
    Locator locator = Locator.withError(ErrorBound.metres(5)).eps(2);
    Fix two = locator.locate(Surveys.ranged(Surveys.HOSTILE, 47, 8, 0, 90));
    Sensor sensor = two.event().sensors().get(0);
    Fix none = locator.locate(Event.of("none", Measurement.range(sensor, -100)));
    JsonNode features = features(two, Position.geodetic(47, 8), none);
    assertThat(features.findValuesAsText("event"))
        .containsExactly(Surveys.HOSTILE, Surveys.HOSTILE, "none");
    JsonNode second = features.get(1).get("properties");
    assertThat(second.get("region").asInt()).isEqualTo(2);
    assertThat(second.get("status").asText()).isEqualTo("ambiguous");
    assertThat(second.get("truth_enclosed").asBoolean()).isTrue();
    assertThat(second.get("latitude").asDouble()).isEqualTo(two.regions().get(1).centroid().get(0));
    assertThat(features.get(2).get("geometry").isNull()).isTrue();
    assertThat(features()).isEmpty();
  }

  @Test
  void cartesianFixesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> features(Surveys.located("owl", 30, 40)))
        .withMessageContainingAll("'owl' is in x,y", "latitude", "CSV");
  }

  private static void assertHoldsEveryBox(Fix fix) throws IOException {
    JsonNode features = features(fix);
    assertThat(features).hasSameSizeAs(fix.regions());
    for (int i = 0; i < features.size(); i++) {
      IndexedPointInAreaLocator outline =
          new IndexedPointInAreaLocator(read(features.get(i).get("geometry")));
      for (Box box : fix.regions().get(i).local().boxes()) {
        for (int corner = 0; corner < 1 << box.dimension(); corner++) {
          double[] local = new double[box.dimension()];
          for (int axis = 0; axis < local.length; axis++) {
            local[axis] = (corner >> axis & 1) == 0 ? box.lo(axis) : box.hi(axis);
          }
          Position at = fix.localAxes().toPosition(local);
          assertThat(holds(outline, at.get(0), at.get(1))).as("%s", at).isTrue();
        }
      }
    }
  }

  private static boolean holds(IndexedPointInAreaLocator area, double latitude, double longitude) {
    return area.locate(new Coordinate(longitude, latitude)) != Location.EXTERIOR;
  }

  private static JsonNode features(Object... fixesAndTruths) throws IOException {
    JsonNode root = new ObjectMapper().readTree(Surveys.bytes("geojson", fixesAndTruths));
    assertThat(root.get("type").asText()).isEqualTo("FeatureCollection");
    return root.get("features");
  }

  /** Reads a geometry, and checks what RFC 7946 asks of it. */
  static Geometry read(JsonNode geometry) {
    JsonNode coordinates = geometry.get("coordinates");
    List<Polygon> polygons = new ArrayList<>();
    for (JsonNode polygon :
        geometry.get("type").asText().equals("Polygon") ? List.of(coordinates) : coordinates) {
      List<LinearRing> rings = new ArrayList<>();
      for (JsonNode ring : polygon) {
        List<Coordinate> vertices = new ArrayList<>();
        ring.forEach(
            at -> vertices.add(new Coordinate(at.get(0).asDouble(), at.get(1).asDouble())));
        Coordinate[] closed = vertices.toArray(Coordinate[]::new);
        assertThat(Orientation.isCCW(closed)).isEqualTo(rings.isEmpty());
        rings.add(FACTORY.createLinearRing(closed));
      }
      polygons.add(FACTORY.createPolygon(rings.remove(0), rings.toArray(LinearRing[]::new)));
    }
    Geometry read = FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    assertThat(read.isValid()).isTrue();
    assertThat(new Envelope(-180, 180, -90, 90).covers(read.getEnvelopeInternal())).isTrue();
    return read;
  }
}
