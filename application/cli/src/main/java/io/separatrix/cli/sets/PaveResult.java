package io.separatrix.cli.sets;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.TextTable;
import io.separatrix.contractors.Verdict;
import io.separatrix.formats.text.Json;
import io.separatrix.formats.text.Numbers;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Interval;
import io.separatrix.paver.Region;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What one paving came to, for people and as JSON. It has regions only if they were sought. */
record PaveResult(
    PavingProblem problem, Summary summary, @Nullable List<Region> regions, long nanos) {
  private static final int DIGITS = 6;
  private static final int MOST_REGIONS_SHOWN = 20;

  String text() {
    TextTable table = new TextTable("lrr");
    table.add("", "boxes", measure());
    for (Verdict verdict : Verdict.values()) {
      table.add(
          Summaries.word(verdict), Long.toString(summary.boxes(verdict)), volume(verdict, DIGITS));
    }
    StringBuilder text = new StringBuilder(table + "\n\n");
    if (isEmpty()) {
      text.append("The set is proved empty in the frame.");
    } else {
      text.append("In the frame, the set's ").append(measure()).append(" is in ");
      text.append(outward(summary.volume())).append('.');
    }
    if (regions != null) {
      appendRegions(text, regions);
    }
    if (!summary.isComplete()) {
      text.append("\nIncomplete: stopped early, so the paving is valid but coarser than eps.");
    }
    return text.toString();
  }

  /** Returns the line under a picture's title. */
  String caption() {
    return (summary.isComplete() ? "" : "incomplete; ")
        + (problem.dimension() > 2 ? "projection; " : "")
        + (isEmpty()
            ? "proved empty"
            : measure()
                + " in "
                + outward(summary.volume())
                + "; undecided "
                + volume(Verdict.UNDECIDED, 3));
  }

  String volume(Verdict verdict, int digits) {
    double volume = Summaries.volume(summary, verdict);
    return verdict == Verdict.UNDECIDED ? Numbers.up(volume, digits) : Numbers.down(volume, digits);
  }

  void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      writeFields(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  void writeFields(JsonGenerator json) throws IOException {
    List<String> variables = problem.frame().variables();
    Summaries.write(json, "frame", variables, problem.frame().box());
    json.writeNumberField("eps", problem.eps());
    Summaries.write(json, summary);
    json.writeNumberField("seconds", nanos / 1e9);
    if (regions != null) {
      json.writeNumberField("regions", regions.size());
      json.writeArrayFieldStart("regionList");
      for (Region region : regions) {
        json.writeStartObject();
        Summaries.write(json, "volume", region.volume());
        Summaries.write(json, "hull", variables, region.hull());
        json.writeBooleanField("hasInside", region.hasInside());
        json.writeBooleanField("touchesFrame", region.touchesFrame());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void appendRegions(StringBuilder text, List<Region> all) {
    text.append('\n').append(all.size()).append(all.size() == 1 ? " region" : " regions");
    for (Region region : all.subList(0, Math.min(all.size(), MOST_REGIONS_SHOWN))) {
      StringJoiner hull = new StringJoiner(", ");
      for (int axis = 0; axis < problem.dimension(); axis++) {
        hull.add(problem.frame().variables().get(axis) + "=" + outward(region.hull().get(axis)));
      }
      text.append("\n  ").append(measure()).append(" in ").append(outward(region.volume()));
      text.append(" within ")
          .append(hull)
          .append(region.touchesFrame() ? ", reaching the frame" : "");
    }
    if (all.size() > MOST_REGIONS_SHOWN) {
      text.append("\n  and smaller ones, which --json lists");
    }
  }

  private boolean isEmpty() {
    return summary.boxes(Verdict.INSIDE) + summary.boxes(Verdict.UNDECIDED) == 0;
  }

  private String measure() {
    return Summaries.measure(problem.dimension());
  }

  private static String outward(Interval interval) {
    return Numbers.outward(interval.lo(), interval.hi(), 3);
  }
}
