package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.formats.text.Summaries;
import io.separatrix.localization.EmissionTime;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that is known of each event. */
final class JsonOutput extends CheckedFixWriter {
  private final JsonGenerator json;
  private final FixAssumptions assumptions = new FixAssumptions();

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
    assumptions.add(fix);
    json.writeStartObject();
    json.writeStringField("event", fix.event().id());
    json.writeStringField("status", fix.status().toString());
    writeSensors("sensors", fix.event().sensors());
    Summaries.write(json, "frame", layout().axes, fix.searchBounds());
    json.writeNumberField("eps", fix.eps());
    json.writeNumberField("outliers", fix.outliers());
    writeSensors("suspects", fix.suspects());
    json.writeArrayFieldStart("regions");
    for (FixRegion region : ResultRows.regionsOf(fix)) {
      writeRegion(fix, region);
    }
    json.writeEndArray();
    writeCircumstances(fix);
    if (fix.shortfall().isPresent() || !fix.conflict().isEmpty()) {
      writeDiagnosis(fix);
    }
    if (truth != null && fix.wasSearched()) {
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
    assumptions.writeWith(run, json);
    JsonLines.close(json);
  }

  private void writeCircumstances(Fix fix) throws IOException {
    if (fix.event().transmitter().isPresent()) {
      json.writeStringField("transmitter", fix.event().transmitter().get());
    }
    if (fix.event().time().isPresent()) {
      writeCell(fix, "time", fix.event().time().get());
    }
    if (fix.event().speed().isPresent()) {
      Summaries.write(json, "speed", fix.event().speed().get());
    }
    if (fix.reach().isPresent()) {
      json.writeNumberField("reach", fix.reach().getAsDouble());
    }
    if (!fix.wasSearched()) {
      json.writeBooleanField("searched", false);
    }
  }

  private void writeRegion(Fix fix, FixRegion region) throws IOException {
    json.writeStartObject();
    writePosition("centroid", region.centroid());
    Summaries.write(json, "bounds", layout().axes, region.bounds());
    writeCell(fix, "radius", ResultRows.radius(fix, region.radius()));
    if (layout().axes.size() == 3) {
      writeCell(fix, "horizontalRadius", ResultRows.radius(fix, region.horizontalRadius()));
    }
    Summaries.write(json, layout().sizeName(), region.volume());
    json.writeBooleanField("open", region.isOpen());
    writeSensors("suspects", region.suspects());
    EmissionTime time = ResultRows.timeOf(fix, region);
    if (time != null) {
      writeCell(fix, "time", time.estimate());
      if (ResultRows.hasTimeBounds(fix, region)) {
        json.writeArrayFieldStart("timeBounds");
        JsonLines.writeCell(json, fix, time.earliest());
        JsonLines.writeCell(json, fix, time.latest());
        json.writeEndArray();
      }
    }
    if (region.residual().isPresent()) {
      writeCell(fix, "residual", region.residual().getAsDouble());
    }
    json.writeEndObject();
  }

  private void writeCell(Fix fix, String field, Object cell) throws IOException {
    json.writeFieldName(field);
    JsonLines.writeCell(json, fix, cell);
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
      json.writeStringField("kind", measurement.measurementKind().name());
      writeSensors("sensors", measurement.sensors());
      if (measurement.isInSeconds() || measurement.quantity().equals(PhysicalQuantity.LENGTH)) {
        json.writeNumberField(
            measurement.isInSeconds() ? "seconds" : "metres", measurement.value());
      } else {
        json.writeNumberField("value", measurement.value());
        json.writeStringField("unit", measurement.quantity().base().symbol());
      }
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
}
