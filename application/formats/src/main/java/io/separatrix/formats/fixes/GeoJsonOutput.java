package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** RFC 7946: a feature for each row of the CSV, with the region's outline as its geometry. */
final class GeoJsonOutput extends Output {
  private final JsonGenerator json;

  GeoJsonOutput(OutputStream out) throws IOException {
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
    if (fix.regions().isEmpty()) {
      startFeature(fix, enclosed);
      json.writeEndObject();
      json.writeNullField("geometry");
      json.writeEndObject();
    }
    int number = 0;
    for (FixRegion region : fix.regions()) {
      startFeature(fix, enclosed);
      json.writeNumberField("region", ++number);
      writeCells(region);
      json.writeEndObject();
      writeGeometry(Polygons.of(Footprint.exported(fix, region)));
      json.writeEndObject();
    }
  }

  @Override
  void end() throws IOException {
    JsonLines.close(json);
  }

  /** Leaves the feature and its properties open. */
  private void startFeature(Fix fix, @Nullable Boolean truthEnclosed) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("event", fix.event().id());
    json.writeStringField("status", fix.status().toString());
    if (truthEnclosed != null) {
      json.writeBooleanField("truth_enclosed", truthEnclosed);
    }
  }

  private void writeCells(FixRegion region) throws IOException {
    List<String> columns = layout().columns();
    double[] cells = layout().cells(region);
    for (int i = 0; i < cells.length; i++) {
      json.writeNumberField(columns.get(i), cells[i]);
    }
    StringJoiner suspects = new StringJoiner(";");
    for (Sensor sensor : region.suspects()) {
      suspects.add(sensor.id());
    }
    json.writeStringField("suspects", suspects.toString());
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
