package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import io.separatrix.localization.Status;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One HTML file that holds its style, its scripts and its data, and asks for nothing else. */
final class ReportOutput extends CheckedFixWriter {
  /** Events are left off the map from this many bytes on, so that a browser stays quick. */
  private static final long MAX_EVENT_BYTES = 30_000_000;

  private static final List<String> SCRIPTS =
      List.of(
          "text", "world", "view", "layer", "curves", "grid", "map", "table", "detail", "report");

  private final OutputStream out;
  private final String page;
  private final ReportRows rows = new ReportRows();
  private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
  private long withTruth;
  private long enclosed;
  private long eventBytes;

  ReportOutput(OutputStream out, RunRecord run) throws IOException {
    super(run);
    this.out = new BufferedOutputStream(out);
    page = resource("report.html");
  }

  @Override
  void begin() throws IOException {
    print(page.substring(0, page.indexOf("/*DATA*/")).replace("/*STYLE*/", resource("report.css")));
    print("{\"geodetic\":" + layout().geodetic + ",\"dimension\":" + layout().axes.size());
    print(",\"events\":[");
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    boolean encloses = truth != null && fix.encloses(truth);
    statuses.put(fix.status(), statuses.getOrDefault(fix.status(), 0L) + 1);
    withTruth += truth == null ? 0 : 1;
    enclosed += encloses ? 1 : 0;
    rows.count(fix);
    if (written() < MAX_DRAWN && eventBytes < MAX_EVENT_BYTES) {
      String row = rows.event(fix, truth, encloses);
      eventBytes += row.length();
      print(written() == 0 ? "\n" : ",\n");
      print(row);
    }
  }

  @Override
  void end() throws IOException {
    StringJoiner counts = new StringJoiner(",", "{", "}");
    for (Map.Entry<Status, Long> count : statuses.entrySet()) {
      counts.add("\"" + count.getKey() + "\":" + count.getValue());
    }
    print("],\n\"sensors\":" + rows.sensors() + ",\n\"statuses\":" + counts);
    print(",\"withTruth\":" + withTruth + ",\"enclosed\":" + enclosed + "}");
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script + ".js")).append('\n');
    }
    String rest = page.substring(page.indexOf("/*DATA*/") + "/*DATA*/".length());
    print(rest.replace("/*SCRIPT*/", scripts));
    out.flush();
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ReportOutput.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the report's " + name + " is missing from the jar");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
