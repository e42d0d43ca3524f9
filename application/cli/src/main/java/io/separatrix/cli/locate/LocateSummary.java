package io.separatrix.cli.locate;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.TextTable;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.input.InputFile;
import io.separatrix.formats.text.Json;
import io.separatrix.formats.text.Numbers;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.InconsistencyAdvisor;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Position;
import io.separatrix.localization.Status;
import io.separatrix.localization.Totals;
import io.separatrix.tracking.TrackBreak;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sums over a run of {@code locate} or {@code track}, for people or as JSON. */
final class LocateSummary {
  private static final int SUSPECTS_SHOWN = 5;
  private static final int BREAKS_SHOWN = 5;
  private static final int BREAKS_LISTED = 100;

  private final int dimension;
  private final SurveyOptions options;
  private final Notices notices;
  private final boolean isTrack;
  private final InconsistencyAdvisor advisor;
  private final @Nullable TruthScore truth;
  private final Map<Integer, Long> eventsByOutliers = new TreeMap<>();
  private final List<TrackBreak> listedBreaks = new ArrayList<>();
  private final List<String> advice = new ArrayList<>();
  private List<InputFile> inputs = List.of();
  private OptionalDouble reach = OptionalDouble.empty();
  private Interval size = Interval.of(0);
  private long regions;
  private long unsearched;
  private long breaks;
  private long sayingNothing;
  private double seconds;

  LocateSummary(
      int dimension, SurveyOptions options, Locator locator, Notices notices, boolean isTrack) {
    this.dimension = dimension;
    this.options = options;
    this.notices = notices;
    this.isTrack = isTrack;
    this.advisor = InconsistencyAdvisor.of(locator);
    this.truth = options.input.hasTruth() ? new TruthScore() : null;
  }

  void add(Fix fix, @Nullable Position position) {
    if (truth != null && position != null) {
      truth.add(fix, position);
    }
    if (!fix.wasSearched()) {
      unsearched++;
      return;
    }
    for (FixRegion region : fix.regions()) {
      size = size.add(region.volume());
      regions++;
    }
    eventsByOutliers.put(fix.outliers(), eventsByOutliers.getOrDefault(fix.outliers(), 0L) + 1);
    if (fix.reach().orElse(Double.POSITIVE_INFINITY) < reach.orElse(Double.POSITIVE_INFINITY)) {
      reach = fix.reach();
    }
    advisor.add(fix);
    if (isTrack
        && !options.model.choosesOutliers()
        && fix.outliers() >= fix.event().measurements().size()) {
      sayingNothing++;
    }
  }

  void add(TrackBreak gap) {
    if (++breaks <= BREAKS_LISTED) {
      listedBreaks.add(gap);
    }
  }

  /** Takes what is known only after the last event. */
  void finish(Totals totals, List<InputFile> inputs, double seconds) {
    this.inputs = inputs;
    this.seconds = seconds;
    advice.addAll(advisor.advice());
    if (advice.isEmpty() && totals.events(Status.INCONSISTENT) > 0) {
      advice.add(
          "inconsistent: check the units and the speed, then try --outliers auto or a wider --error");
    }
    if (totals.events(Status.OPEN) > 0) {
      advice.add(
          "open: the source may be far outside the array; add a sensor, or say where it can be"
              + (dimension == 2 ? " with --max-range" : " with --max-range or --height"));
    }
    if (totals.events(Status.INCOMPLETE) > 0) {
      advice.add("incomplete: the regions are valid but coarse; try a larger --eps or --timeout");
    }
    if (sayingNothing > 0) {
      advice.add(
          "--outliers lets every measurement of "
              + TextTable.count(sayingNothing, "instant")
              + " be wrong, so that they say nothing; try --outliers auto");
    }
    if (breaks > 0) {
      advice.add("breaks: try --outliers auto, a wider --error or a higher --max-speed");
    }
  }

  String searched() {
    return options.search.rule(reach);
  }

  List<String> advice() {
    return advice;
  }

  void writeText(Totals totals, OutputStream out) throws IOException {
    TextTable table = new TextTable("ll");
    StringJoiner statuses = new StringJoiner(", ", totals.events() + ": ", "");
    for (Status status : Status.values()) {
      if (totals.events(status) > 0) {
        statuses.add(totals.events(status) + " " + status);
      }
    }
    table.add(isTrack ? "instants" : "events", statuses.toString());
    addOmissions(table);
    if (regions > 0) {
      table.add(
          Summaries.measure(dimension),
          Numbers.outward(size.lo(), size.hi(), 2)
              + (dimension == 2 ? " m² in " : " m³ in ")
              + TextTable.count(regions, "region")
              + (totals.events(Status.OPEN) > 0 ? ", with open ones only as far as drawn" : ""));
    }
    if (options.model.choosesOutliers()) {
      StringJoiner needed = new StringJoiner(", ");
      eventsByOutliers.forEach(
          (k, events) -> needed.add(k + " in " + TextTable.count(events, "event")));
      table.add("outliers", needed.toString());
    }
    if (!totals.suspected().isEmpty()) {
      table.add("suspects", suspects(totals));
    }
    for (TrackBreak gap : listedBreaks.subList(0, (int) Math.min(breaks, BREAKS_SHOWN))) {
      table.add("break", TextTable.printable(gap.toString()));
    }
    if (breaks > BREAKS_SHOWN) {
      table.add("break", "and " + (breaks - BREAKS_SHOWN) + " more; --out FILE.json lists all");
    }
    if (truth != null) {
      truth.addTo(table, totals.events());
    }
    options.clocks.summary().ifPresent(text -> table.add("clocks", TextTable.printable(text)));
    table.add("searched", searched());
    table.add("time", Numbers.nearest(seconds, 2) + " s");
    advice.forEach(text -> table.add("advice", TextTable.printable(text)));
    table.print(out);
  }

  private void addOmissions(TextTable table) {
    notices.addTo(table);
    if (unsearched > 0) {
      table.add(
          "not reached",
          TextTable.count(unsearched, "incomplete event") + ", left out of sizes and errors");
    }
    for (InputFile input : inputs) {
      for (Map.Entry<String, Long> cause : input.leftOut().entrySet()) {
        String rows = cause.getValue() + " of " + TextTable.count(input.rows(), "row");
        table.add(
            "left out", TextTable.printable(rows + " of " + input.name() + ": " + cause.getKey()));
      }
    }
  }

  private void writeOmissions(JsonGenerator json) throws IOException {
    notices.writeJson(json);
    json.writeNumberField("notReached", unsearched);
    json.writeArrayFieldStart("leftOut");
    for (InputFile input : inputs) {
      for (Map.Entry<String, Long> cause : input.leftOut().entrySet()) {
        json.writeStartObject();
        json.writeStringField("file", input.name());
        json.writeNumberField("count", cause.getValue());
        json.writeNumberField("of", input.rows());
        json.writeStringField("why", cause.getKey());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void writeBreaks(JsonGenerator json) throws IOException {
    json.writeNumberField("breaks", breaks);
    json.writeArrayFieldStart("breakList");
    for (TrackBreak gap : listedBreaks) {
      json.writeStartObject();
      json.writeStringField("transmitter", gap.last().transmitter().orElse(""));
      json.writeStringField("first", gap.first().id());
      json.writeStringField("last", gap.last().id());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<Map.Entry<String, Long>> mostSuspectedFirst(Totals totals) {
    List<Map.Entry<String, Long>> suspects = new ArrayList<>(totals.suspected().entrySet());
    suspects.sort(Collections.reverseOrder(Map.Entry.comparingByValue()));
    return suspects;
  }

  private static String suspects(Totals totals) {
    List<Map.Entry<String, Long>> suspects = mostSuspectedFirst(totals);
    StringJoiner text = new StringJoiner(", ");
    for (Map.Entry<String, Long> suspect :
        suspects.subList(0, Math.min(SUSPECTS_SHOWN, suspects.size()))) {
      text.add(
          suspect.getKey()
              + " in "
              + suspect.getValue()
              + " of its "
              + totals.used().get(suspect.getKey())
              + " events");
    }
    if (suspects.size() > SUSPECTS_SHOWN) {
      text.add("and " + (suspects.size() - SUSPECTS_SHOWN) + " more (--json lists all)");
    }
    return TextTable.printable(text.toString());
  }

  void writeJson(Totals totals, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("events", totals.events());
      for (Status status : Status.values()) {
        json.writeNumberField(status.toString(), totals.events(status));
      }
      writeOmissions(json);
      if (isTrack) {
        writeBreaks(json);
      }
      json.writeNumberField("regions", regions);
      Summaries.write(json, Summaries.measure(dimension), size);
      json.writeNumberField("undecided", size.width());
      options.search.writeJson(json, reach);
      json.writeObjectFieldStart("eventsByOutliers");
      for (Map.Entry<Integer, Long> count : eventsByOutliers.entrySet()) {
        json.writeNumberField(count.getKey().toString(), count.getValue());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("suspects");
      for (Map.Entry<String, Long> suspect : mostSuspectedFirst(totals)) {
        json.writeStartObject();
        json.writeStringField("sensor", suspect.getKey());
        json.writeNumberField("suspected", suspect.getValue());
        json.writeNumberField("events", totals.used().getOrDefault(suspect.getKey(), 0L));
        json.writeEndObject();
      }
      json.writeEndArray();
      if (truth != null) {
        truth.writeJson(json);
      }
      Optional<String> clocks = options.clocks.summary();
      if (clocks.isPresent()) {
        json.writeStringField("clocks", clocks.get());
      }
      json.writeFieldName("advice");
      json.writeArray(advice.toArray(new String[0]), 0, advice.size());
      json.writeBooleanField("complete", totals.events(Status.INCOMPLETE) == 0);
      json.writeNumberField("seconds", seconds);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
