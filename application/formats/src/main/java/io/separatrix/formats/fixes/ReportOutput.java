package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import io.separatrix.localization.Status;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One HTML file that holds its style, its scripts and its data, and asks for nothing else. */
final class ReportOutput extends CheckedFixWriter {
  /** Events are left off the map from this many bytes on, so that a browser stays quick. */
  private static final long MAX_EVENT_BYTES = 30_000_000;

  private static final List<String> SCRIPTS =
      List.of(
          "text world events view layer curves grid colours map side table columns detail timeline record report"
              .split(" "));

  private final OutputStream out;
  private final String[] page = resource("report.html").split("/\\*DATA\\*/", 2);
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private final JsonGenerator json = JsonLines.open(data);
  private final ReportRows rows = new ReportRows(json);
  private final FixAssumptions assumptions = new FixAssumptions();
  private final Multiset<Status> statuses = EnumMultiset.create(Status.class);
  private final SurveySites sites = new SurveySites();
  private long withTruth;
  private long enclosed;
  private long dataBytes;

  ReportOutput(OutputStream out, RunRecord run) throws IOException {
    super(run);
    this.out = new BufferedOutputStream(out);
  }

  @Override
  void begin() throws IOException {
    print(page[0].replace("/*STYLE*/", resource("report.css")));
    json.writeStartObject();
    json.writeBooleanField("geodetic", layout().geodetic);
    json.writeNumberField("dimension", layout().axes.size());
    json.writeArrayFieldStart("events");
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    Position scored = fix.wasSearched() ? truth : null;
    boolean encloses = scored != null && fix.encloses(scored);
    statuses.add(fix.status());
    withTruth += scored == null ? 0 : 1;
    enclosed += encloses ? 1 : 0;
    assumptions.add(fix);
    rows.count(fix);
    if (written() < MAX_DRAWN && dataBytes < MAX_EVENT_BYTES) {
      sites.add(fix);
      rows.writeEvent(fix, scored, encloses);
      printData();
    }
  }

  @Override
  void end() throws IOException {
    JsonLines.endArray(json);
    rows.writeSensors();
    json.writeArrayFieldStart("sites");
    for (SurveySites.Site site : sites.list()) {
      json.writeArray(Doubles.concat(site.bounds().bounds(), new double[] {site.events()}), 0, 5);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("statuses");
    for (Status status : Status.values()) {
      json.writeNumberField(status.toString(), statuses.count(status));
    }
    json.writeEndObject();
    json.writeNumberField("withTruth", withTruth);
    json.writeNumberField("enclosed", enclosed);
    assumptions.writeWith(run, json);
    JsonLines.close(json);
    printData();
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script + ".js")).append('\n');
    }
    print(page[1].replace("/*SCRIPT*/", scripts));
    out.flush();
  }

  /** In JSON a {@code <} can only be in a string, and there it could end the script element. */
  private void printData() throws IOException {
    json.flush();
    dataBytes += data.size();
    print(data.toString(UTF_8).replace("<", "\\u003c"));
    data.reset();
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ReportOutput.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
