package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A feature collection by RFC 7946. */
final class GeoJsonOutput extends GisOutput {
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
  void addFeature(
      Fix fix,
      @Nullable FixRegion region,
      Map<String, Object> cells,
      List<List<Coordinate[]>> polygons)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    for (Map.Entry<String, Object> cell : cells.entrySet()) {
      json.writeFieldName(cell.getKey());
      JsonLines.writeCell(json, fix, cell.getValue());
    }
    json.writeEndObject();
    if (polygons.isEmpty()) {
      json.writeNullField("geometry");
    } else {
      writeGeometry(polygons);
    }
    json.writeEndObject();
  }

  @Override
  void end() throws IOException {
    JsonLines.endArray(json);
    JsonLines.close(json);
  }

  private void writeGeometry(List<List<Coordinate[]>> polygons) throws IOException {
    boolean several = polygons.size() > 1;
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", several ? "MultiPolygon" : "Polygon");
    json.writeFieldName("coordinates");
    if (several) {
      json.writeStartArray();
    }
    for (List<Coordinate[]> rings : polygons) {
      json.writeStartArray();
      for (Coordinate[] ring : rings) {
        json.writeStartArray();
        for (Coordinate vertex : ring) {
          json.writeArray(new double[] {vertex.x, vertex.y}, 0, 2);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
    }
    if (several) {
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
