package io.separatrix.formats.fixes;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Outlines as valid polygons, with counterclockwise shells and clockwise holes. */
final class OutlinePolygons {
  private OutlinePolygons() {}

  /** Simplifies less if chords would cross; an outline that is not simplified is always valid. */
  static MultiPolygon of(GridOutline outline) {
    for (double share = 1; share > 0.1; share /= 2) {
      MultiPolygon polygons = assemble(outline, outline.simplified(share));
      if (polygons.isValid()) {
        return polygons;
      }
    }
    return assemble(outline, outline.simplified(0));
  }

  private static MultiPolygon assemble(GridOutline outline, List<long[]> rings) {
    GeometryFactory factory = new GeometryFactory();
    List<Coordinate[]> shells = new ArrayList<>();
    List<Coordinate[]> holes = new ArrayList<>();
    for (long[] ring : rings) {
      Coordinate[] vertices = new Coordinate[ring.length / 2 + 1];
      for (int i = 0; i < vertices.length; i++) {
        int at = 2 * i % ring.length;
        vertices[i] = new Coordinate(outline.value(ring[at]), outline.value(ring[at + 1]));
      }
      (RingSimplifier.isShell(ring) ? shells : holes).add(vertices);
    }
    // A hole belongs to the smallest shell around it.
    shells.sort((a, b) -> Double.compare(Area.ofRing(a), Area.ofRing(b)));
    Polygon[] polygons = new Polygon[shells.size()];
    for (int i = 0; i < polygons.length; i++) {
      List<LinearRing> own = new ArrayList<>();
      List<Coordinate[]> others = new ArrayList<>();
      for (Coordinate[] hole : holes) {
        if (PointLocation.isInRing(hole[0], shells.get(i))) {
          own.add(factory.createLinearRing(hole));
        } else {
          others.add(hole);
        }
      }
      holes = others;
      polygons[i] =
          factory.createPolygon(
              factory.createLinearRing(shells.get(i)), own.toArray(new LinearRing[0]));
    }
    return factory.createMultiPolygon(polygons);
  }
}
