package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

class GridOutlineTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Cells that touch by sides and corners, with holes, islands and flat rectangles among them. */
  private static double[] maze(SplittableRandom random, double origin, double cell) {
    double[] bounds = new double[4 * random.nextInt(1, 120)];
    for (int i = 0; i < bounds.length; i += 2) {
      int from = random.nextInt(14);
      bounds[i] = origin + cell * from;
      bounds[i + 1] = origin + cell * (from + (random.nextInt(4) == 0 ? random.nextInt(4) : 1));
    }
    return bounds;
  }

  @Test
  void polygonsAreValidWoundByTheRightHandRuleAndCoverEveryRectangle() {
    SplittableRandom random = new SplittableRandom(1);
    int holes = 0;
    for (int trial = 0; trial < 150; trial++) {
      double cell = Math.pow(10, random.nextInt(-4, 5));
      double[] bounds = maze(random, trial % 3 == 0 ? 5_400_000 : -7 * cell, cell);
      MultiPolygon polygons =
          OutlinePolygons.of(
              new GridOutline(bounds, cell * random.nextDouble(0.1, 3), Box.entire(2)));
      assertThat(polygons.isValid()).isTrue();
      PreparedGeometry prepared = PreparedGeometryFactory.prepare(polygons);
      for (int i = 0; i < bounds.length; i += 4) {
        assertThat(prepared.covers(rectangle(bounds, i))).as("trial %d", trial).isTrue();
      }
      for (int i = 0; i < polygons.getNumGeometries(); i++) {
        Polygon polygon = (Polygon) polygons.getGeometryN(i);
        assertThat(Orientation.isCCW(polygon.getExteriorRing().getCoordinates())).isTrue();
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++, holes++) {
          assertThat(Orientation.isCCW(polygon.getInteriorRingN(hole).getCoordinates())).isFalse();
        }
      }
    }
    assertThat(holes).isGreaterThan(20);
  }

  /** Pictures and the report fill the rings as they are, crossings and all. */
  @Test
  void simplifiedRingsCoverEveryRectangleByTheNonZeroRule() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 400; trial++) {
      double[] bounds = maze(random, 0, 1);
      GridOutline outline = new GridOutline(bounds, random.nextDouble(0.1, 6), Box.entire(2));
      Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
      for (long[] ring : outline.simplified(1)) {
        path.moveTo(outline.value(ring[0]), outline.value(ring[1]));
        for (int i = 2; i < ring.length; i += 2) {
          path.lineTo(outline.value(ring[i]), outline.value(ring[i + 1]));
        }
        path.closePath();
      }
      for (int i = 0; i < bounds.length; i += 4) {
        for (int k = 0; k < 9; k++) {
          double x = bounds[i] + (bounds[i + 1] - bounds[i]) * (k % 3) / 2;
          double y = bounds[i + 2] + (bounds[i + 3] - bounds[i + 2]) * (k / 3) / 2;
          assertThat(path.contains(x, y)).as("trial %d", trial).isTrue();
        }
      }
    }
  }

  @Test
  void theStaircaseOfARingIsSmoothedAndKeepsItsHole() {
    List<Double> bounds = new ArrayList<>();
    for (int x = -60; x < 60; x++) {
      for (int y = -60; y < 60; y++) {
        if (Math.abs(Math.hypot(x + 0.5, y + 0.5) - 45) < 10) {
          bounds.addAll(List.of(x + 0.0, x + 1.0, y + 0.0, y + 1.0));
        }
      }
    }
    double[] cells = bounds.stream().mapToDouble(Double::doubleValue).toArray();
    GridOutline outline = new GridOutline(cells, 1, Box.entire(2));
    Polygon ring = (Polygon) OutlinePolygons.of(outline).getGeometryN(0);
    assertThat(ring.getNumInteriorRing()).isOne();
    // At most a grain wider along both edges, which are 2π·35 and 2π·55 long.
    assertThat(ring.getArea() - cells.length / 4.0).isBetween(0.0, 2 * Math.PI * 90);
    int steps = outline.simplified(0).stream().mapToInt(r -> r.length / 2).sum();
    assertThat(ring.getNumPoints()).isLessThan(steps / 3);
  }

  @Test
  void aPointAndTheWholeGlobeHaveOutlines() {
    Box globe = Box.ofBounds(-180, 180, -90, 90);
    for (double[] bounds :
        List.of(new double[4], new double[] {180, 180, 90, 90}, globe.bounds())) {
      for (Box limits : List.of(globe, Box.entire(2))) {
        assertThat(
                OutlinePolygons.of(new GridOutline(bounds, 0, limits)).covers(rectangle(bounds, 0)))
            .isTrue();
      }
    }
  }

  private static Geometry rectangle(double[] bounds, int at) {
    return FACTORY.toGeometry(
        new Envelope(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3]));
  }
}
