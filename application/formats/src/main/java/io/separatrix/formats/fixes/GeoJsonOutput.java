package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** RFC 7946: a feature for each row of the CSV, with the region's outline as its geometry. */
final class GeoJsonOutput extends CheckedFixWriter {
  private final JsonGenerator json;

  GeoJsonOutput(OutputStream out, RunRecord run) throws IOException {
    super(run);
    json = JsonLines.open(out);
  }

  @Override
  void begin() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    if (!layout().geodetic) {
      throw refusal(
          fix,
          "GeoJSON needs WGS 84: give the sensors a latitude and a longitude, or write CSV or JSON");
    }
    Boolean enclosed = truth == null ? null : fix.encloses(truth);
    List<List<@Nullable Object>> rows = table().rows(fix);
    for (int i = 0; i < rows.size(); i++) {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      writeProperties(rows.get(i), enclosed);
      if (fix.regions().isEmpty()) {
        json.writeNullField("geometry");
      } else {
        writeGeometry(OutlinePolygons.of(RegionFootprint.exported(fix, fix.regions().get(i))));
      }
      json.writeEndObject();
    }
  }

  @Override
  void end() throws IOException {
    JsonLines.endArray(json);
    JsonLines.close(json);
  }

  private void writeProperties(List<@Nullable Object> row, @Nullable Boolean truthEnclosed)
      throws IOException {
    json.writeObjectFieldStart("properties");
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i) != null) {
        writeCell(json, table().columns().get(i).name(), row.get(i));
      }
    }
    if (truthEnclosed != null) {
      json.writeBooleanField("truth_enclosed", truthEnclosed);
    }
    json.writeEndObject();
  }

  private void writeGeometry(MultiPolygon polygons) throws IOException {
    boolean several = polygons.getNumGeometries() > 1;
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", several ? "MultiPolygon" : "Polygon");
    json.writeFieldName("coordinates");
    if (several) {
      json.writeStartArray();
    }
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      Polygon polygon = (Polygon) polygons.getGeometryN(i);
      json.writeStartArray();
      writeRing(polygon.getExteriorRing());
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        writeRing(polygon.getInteriorRingN(hole));
      }
      json.writeEndArray();
    }
    if (several) {
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void writeRing(LinearRing ring) throws IOException {
    json.writeStartArray();
    for (Coordinate vertex : ring.getCoordinates()) {
      json.writeArray(new double[] {vertex.x, vertex.y}, 0, 2);
    }
    json.writeEndArray();
  }
}
