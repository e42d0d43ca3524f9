package io.separatrix.formats.fixes;

import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** What GeoJSON and KML share: a feature for each of the {@link ResultRows}, in WGS 84. */
abstract class GisOutput extends CheckedFixWriter {
  GisOutput(RunRecord run) {
    super(run);
  }

  /**
   * Writes a feature.
   *
   * @param cells those that are not empty, by their columns' names
   * @param polygons the rings of each, the shell first; none if there is no region
   */
  abstract void addFeature(
      Fix fix,
      @Nullable FixRegion region,
      Map<String, Object> cells,
      List<List<Coordinate[]>> polygons)
      throws IOException;

  @Override
  final void add(Fix fix, @Nullable Position truth) throws IOException {
    ProjectedCrs crs = run.crs();
    if (crs == null && !layout().geodetic) {
      throw refusal(
          fix,
          "GeoJSON and KML need WGS 84: name the projection, as in --crs EPSG:32612, give the"
              + " sensors a latitude and a longitude, or write CSV or JSON");
    }
    if (crs != null && written() == 0) {
      // A system that does not suit the sensors is refused.
      crs.cautions(fix.event().sensors().get(0).position());
    }
    Boolean enclosed = (truth == null || !fix.wasSearched()) ? null : fix.encloses(truth);
    List<FixRegion> regions = ResultRows.regionsOf(fix);
    List<List<@Nullable Object>> rows = table().rows(fix);
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Object> cells = new LinkedHashMap<>();
      for (int column = 0; column < table().columns().size(); column++) {
        Object cell = rows.get(i).get(column);
        if (cell != null) {
          cells.put(table().columns().get(column).name(), cell);
        }
      }
      if (enclosed != null) {
        cells.put("truth_enclosed", enclosed);
      }
      FixRegion region = regions.isEmpty() ? null : regions.get(i);
      addFeature(fix, region, cells, region == null ? List.of() : polygons(fix, region));
    }
  }

  private List<List<Coordinate[]>> polygons(Fix fix, FixRegion region) {
    MultiPolygon all = OutlinePolygons.of(RegionFootprint.exported(fix, region, run.crs()));
    List<List<Coordinate[]>> polygons = new ArrayList<>();
    for (int i = 0; i < all.getNumGeometries(); i++) {
      Polygon polygon = (Polygon) all.getGeometryN(i);
      List<Coordinate[]> rings = new ArrayList<>();
      rings.add(polygon.getExteriorRing().getCoordinates());
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        rings.add(polygon.getInteriorRingN(hole).getCoordinates());
      }
      polygons.add(rings);
    }
    return polygons;
  }
}
