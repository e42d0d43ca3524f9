package io.separatrix.cli.locate;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.math.Quantiles;
import io.separatrix.cli.console.TextTable;
import io.separatrix.formats.text.Numbers;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalDouble;

/** How fixes compare with true positions. */
final class TruthScore {
  private long known;
  private long enclosed;
  private double[] distances = new double[64];
  private int measured;

  void add(Fix fix, Position truth) {
    known++;
    enclosed += fix.encloses(truth) ? 1 : 0;
    OptionalDouble distance = fix.distanceTo(truth);
    if (fix.wasSearched() && distance.isPresent()) {
      if (measured == distances.length) {
        distances = Arrays.copyOf(distances, 2 * measured);
      }
      distances[measured++] = distance.getAsDouble();
    }
  }

  /** Interpolates between the two nearest ranks. */
  private double quantile(int percent) {
    return Quantiles.percentiles()
        .index(percent)
        .computeInPlace(Arrays.copyOf(distances, measured));
  }

  void addTo(TextTable summary, long events) {
    String unknown =
        known < events ? "; " + TextTable.count(events - known, "event") + " without one" : "";
    summary.add("truth", enclosed + " of " + known + " true positions enclosed" + unknown);
    if (measured > 0) {
      summary.add(
          "centroids",
          "off by "
              + Numbers.nearest(quantile(50), 3)
              + " m (median), "
              + Numbers.nearest(quantile(95), 3)
              + " m (95%), "
              + Numbers.nearest(quantile(100), 3)
              + " m (worst)");
    }
  }

  void writeJson(JsonGenerator json) throws IOException {
    json.writeNumberField("truthKnown", known);
    json.writeNumberField("truthEnclosed", enclosed);
    if (measured > 0) {
      json.writeObjectFieldStart("centroidError");
      json.writeNumberField("median", quantile(50));
      json.writeNumberField("p95", quantile(95));
      json.writeNumberField("max", quantile(100));
      json.writeEndObject();
    }
  }
}
