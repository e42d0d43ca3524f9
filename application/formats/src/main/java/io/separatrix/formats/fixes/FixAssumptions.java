package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;

/** What fixes rest on that no option states: their own bounds and speeds, and the default reach. */
final class FixAssumptions {
  private static final int BOUNDS_LISTED = 8;

  private final Set<ErrorBound> bounds = new LinkedHashSet<>();
  private boolean moreBounds;
  private Interval speeds = Interval.empty();
  private Interval reaches = Interval.empty();

  void add(Fix fix) {
    for (Sensor sensor : fix.event().sensors()) {
      for (ErrorBound bound : sensor.errors()) {
        add(bound);
      }
    }
    for (Measurement measurement : fix.event().measurements()) {
      if (measurement.error().isPresent()) {
        add(measurement.error().get());
      }
      speeds = speeds.hull(measurement.speed().orElse(speeds));
    }
    speeds = speeds.hull(fix.event().speed().orElse(speeds));
    if (fix.reach().isPresent()) {
      reaches = reaches.hull(Interval.of(fix.reach().getAsDouble()));
    }
  }

  private void add(ErrorBound bound) {
    if (bounds.size() < BOUNDS_LISTED) {
      bounds.add(bound);
    } else {
      moreBounds |= !bounds.contains(bound);
    }
  }

  /** Writes the field "run", with the record and these assumptions. */
  void writeWith(RunRecord run, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("run");
    run.writeFields(json);
    json.writeArrayFieldStart("ownErrorBounds");
    for (ErrorBound bound : bounds) {
      json.writeString(bound.toString());
    }
    if (moreBounds) {
      json.writeString("others");
    }
    json.writeEndArray();
    if (!speeds.isEmpty()) {
      Summaries.write(json, "ownSpeeds", speeds);
    }
    if (!reaches.isEmpty()) {
      Summaries.write(json, "reach", reaches);
    }
    json.writeEndObject();
  }
}
