package io.separatrix.cli.locate;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.TextTable;
import io.separatrix.cli.survey.Notices;
import io.separatrix.cli.survey.SearchOptions;
import io.separatrix.formats.text.Json;
import io.separatrix.formats.text.Numbers;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import io.separatrix.localization.Status;
import io.separatrix.localization.Totals;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sums over a run of {@code locate}, for people or as JSON. */
final class LocateSummary {
  private static final int SUSPECTS_SHOWN = 5;

  private final int dimension;
  private final SearchOptions search;
  private final Notices notices;
  private final @Nullable TruthScore truth;
  private final boolean choosesOutliers;
  private final Map<Integer, Long> eventsByOutliers = new TreeMap<>();
  private Interval size = Interval.of(0);
  private long regions;

  LocateSummary(
      int dimension,
      SearchOptions search,
      Notices notices,
      boolean hasTruth,
      boolean choosesOutliers) {
    this.dimension = dimension;
    this.search = search;
    this.notices = notices;
    this.truth = hasTruth ? new TruthScore() : null;
    this.choosesOutliers = choosesOutliers;
  }

  void add(Fix fix, @Nullable Position position) {
    for (FixRegion region : fix.regions()) {
      size = size.add(region.volume());
      regions++;
    }
    eventsByOutliers.put(fix.outliers(), eventsByOutliers.getOrDefault(fix.outliers(), 0L) + 1);
    if (truth != null && position != null) {
      truth.add(fix, position);
    }
  }

  void writeText(Totals totals, double seconds, OutputStream out) throws IOException {
    TextTable table = new TextTable("ll");
    StringJoiner statuses = new StringJoiner(", ", totals.events() + ": ", "");
    for (Status status : Status.values()) {
      if (totals.events(status) > 0) {
        statuses.add(totals.events(status) + " " + status);
      }
    }
    table.add("events", statuses.toString());
    notices.addTo(table);
    if (regions > 0) {
      String bracket = Numbers.outward(size.lo(), size.hi(), 2);
      table.add(
          Summaries.measure(dimension),
          bracket + (dimension == 2 ? " m² in " : " m³ in ") + TextTable.count(regions, "region"));
    }
    if (choosesOutliers) {
      StringJoiner needed = new StringJoiner(", ");
      eventsByOutliers.forEach(
          (k, events) -> needed.add(k + " in " + TextTable.count(events, "event")));
      table.add("outliers", needed.toString());
    }
    if (!totals.suspected().isEmpty()) {
      table.add("suspects", suspects(totals));
    }
    if (truth != null) {
      truth.addTo(table, totals.events());
    }
    table.add("searched", search.rule());
    table.add("time", Numbers.nearest(seconds, 2) + " s");
    if (totals.events(Status.INCONSISTENT) > 0) {
      table.add(
          "advice",
          "inconsistent: check the units and the speed, then try --outliers auto or a wider --error");
    }
    if (totals.events(Status.INCOMPLETE) > 0) {
      table.add(
          "advice",
          "incomplete: the regions are valid but coarse; try a larger --eps or --timeout");
    }
    table.print(out);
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

  void writeJson(Totals totals, double seconds, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("events", totals.events());
      for (Status status : Status.values()) {
        json.writeNumberField(status.toString(), totals.events(status));
      }
      notices.writeJson(json);
      json.writeNumberField("regions", regions);
      Summaries.write(json, Summaries.measure(dimension), size);
      json.writeNumberField("undecided", size.width());
      search.writeJson(json);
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
      json.writeBooleanField("complete", totals.events(Status.INCOMPLETE) == 0);
      json.writeNumberField("seconds", seconds);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
