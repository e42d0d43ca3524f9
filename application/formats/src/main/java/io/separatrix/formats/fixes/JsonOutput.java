package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Everything that is known of each event. */
final class JsonOutput extends CheckedFixWriter {
  private final JsonGenerator json;

  JsonOutput(OutputStream out, RunRecord run) throws IOException {
    super(run);
    json = JsonLines.open(out);
  }

  @Override
  void begin() throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("fixes");
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    json.writeStartObject();
    json.writeStringField("event", fix.event().id());
    json.writeStringField("status", fix.status().toString());
    writeSensors("sensors", fix.event().sensors());
    writeBounds("frame", fix.searchBounds());
    json.writeNumberField("eps", fix.eps());
    json.writeNumberField("outliers", fix.outliers());
    writeSensors("suspects", fix.suspects());
    json.writeArrayFieldStart("regions");
    for (FixRegion region : fix.regions()) {
      writeRegion(region);
    }
    json.writeEndArray();
    if (fix.shortfall().isPresent() || !fix.conflict().isEmpty()) {
      writeDiagnosis(fix);
    }
    if (truth != null) {
      json.writeObjectFieldStart("truth");
      writePosition("position", truth);
      json.writeBooleanField("enclosed", fix.encloses(truth));
      if (!fix.regions().isEmpty()) {
        json.writeNumberField("distance", fix.distanceTo(truth).getAsDouble());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  @Override
  void end() throws IOException {
    JsonLines.endArray(json);
    json.writeObjectFieldStart("run");
    run.writeFields(json);
    json.writeEndObject();
    JsonLines.close(json);
  }

  private void writeRegion(FixRegion region) throws IOException {
    json.writeStartObject();
    writePosition("centroid", region.centroid());
    writeBounds("bounds", region.bounds());
    json.writeNumberField("radius", region.radius());
    writeInterval(layout().sizeName(), region.volume());
    json.writeBooleanField("open", region.isOpen());
    writeSensors("suspects", region.suspects());
    json.writeEndObject();
  }

  private void writeDiagnosis(Fix fix) throws IOException {
    json.writeObjectFieldStart("diagnosis");
    if (fix.shortfall().isPresent()) {
      json.writeNumberField("shortfall", fix.shortfall().getAsDouble());
    }
    if (fix.smallestError().isPresent()) {
      json.writeStringField("smallestError", fix.smallestError().get().toString());
    }
    json.writeArrayFieldStart("conflict");
    for (Measurement measurement : fix.conflict()) {
      json.writeStartObject();
      json.writeStringField("kind", measurement.kind().name().toLowerCase(Locale.ROOT));
      writeSensors("sensors", measurement.sensors());
      json.writeNumberField(measurement.isInSeconds() ? "seconds" : "metres", measurement.value());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeSensors(String field, List<Sensor> sensors) throws IOException {
    json.writeArrayFieldStart(field);
    for (Sensor sensor : sensors) {
      json.writeString(sensor.id());
    }
    json.writeEndArray();
  }

  private void writePosition(String field, Position position) throws IOException {
    List<String> axes = (position.isGeodetic() ? FixCoordinates.EARTH : FixCoordinates.SPACE).axes;
    json.writeObjectFieldStart(field);
    for (int axis = 0; axis < position.dimension(); axis++) {
      json.writeNumberField(axes.get(axis), position.get(axis));
    }
    json.writeEndObject();
  }

  private void writeBounds(String field, Box bounds) throws IOException {
    json.writeObjectFieldStart(field);
    for (int axis = 0; axis < bounds.dimension(); axis++) {
      writeInterval(layout().axes.get(axis), bounds.get(axis));
    }
    json.writeEndObject();
  }

  private void writeInterval(String field, Interval interval) throws IOException {
    json.writeFieldName(field);
    json.writeArray(new double[] {interval.lo(), interval.hi()}, 0, 2);
  }
}
