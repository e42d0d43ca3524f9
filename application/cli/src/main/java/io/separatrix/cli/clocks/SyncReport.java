package io.separatrix.cli.clocks;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.TextTable;
import io.separatrix.formats.text.IsoTime;
import io.separatrix.formats.text.Json;
import io.separatrix.formats.text.Numbers;
import io.separatrix.tracking.clocks.ClockRow;
import io.separatrix.tracking.clocks.ReceiverReport;
import io.separatrix.tracking.clocks.Synchronization;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The result of {@code sync}, for people or as JSON. */
final class SyncReport {
  private final Synchronization result;
  private final boolean dates;
  private final List<String> warnings;
  private final double seconds;
  private final Map<String, List<ClockRow>> rows;

  SyncReport(Synchronization result, boolean dates, List<String> warnings, double seconds) {
    this.result = result;
    this.dates = dates;
    this.warnings = warnings;
    this.seconds = seconds;
    rows =
        result.clocks().rows().stream()
            .filter(row -> !row.isBreak())
            .collect(Collectors.groupingBy(ClockRow::sensor));
  }

  static String receivers(Synchronization result) {
    return "%d of %d receivers synchronised with '%s'"
        .formatted(
            result.total(report -> report.failure().isEmpty() ? 1 : 0),
            result.receivers().size(),
            TextTable.printable(result.reference()));
  }

  static String detections(Synchronization result) {
    return "of %d detections of beacons, %d are used, %d set aside as wrong, %d echoes and %d unmatched"
        .formatted(
            result.total(ReceiverReport::detections),
            result.total(ReceiverReport::used),
            result.total(ReceiverReport::setAside),
            result.total(ReceiverReport::echoes),
            result.total(ReceiverReport::unmatched));
  }

  static String number(double value) {
    return Numbers.nearest(value, 15);
  }

  void writeText(OutputStream out) throws IOException {
    TextTable table = new TextTable("lrrrrrl");
    table.add("receiver", "offset (s)", "bounds (± ms)", "residual (ms)", "used", "set aside", "");
    for (ReceiverReport report : result.receivers()) {
      List<ClockRow> own = rows.get(report.sensor());
      table.add(
          TextTable.printable(report.sensor()),
          own == null
              ? ""
              : BigDecimal.valueOf(own.get(0).offset())
                  .setScale(3, RoundingMode.HALF_EVEN)
                  .toString(),
          own == null ? "" : Numbers.up(500 * medianWidth(own), 2),
          report.rms().isEmpty() ? "" : Numbers.nearest(1000 * report.rms().getAsDouble(), 2),
          String.valueOf(report.used()),
          String.valueOf(report.setAside()),
          notes(report));
    }
    table.print(out);
    out.write('\n');
    TextTable summary = new TextTable("ll");
    summary.add("clocks", receivers(result));
    summary.add("beacons", detections(result));
    summary.add("guarantee", result.assumptions());
    summary.print(out);
  }

  private String notes(ReceiverReport report) {
    List<String> notes = new ArrayList<>();
    if (report.sensor().equals(result.reference())) {
      notes.add("reference");
    }
    report.failure().ifPresent(why -> notes.add("not synchronised: " + TextTable.printable(why)));
    report
        .resets()
        .forEach(time -> notes.add("reset after " + time(time.setScale(0, RoundingMode.FLOOR))));
    report.misplacement().ifPresent(why -> notes.add("position looks wrong"));
    return String.join("; ", notes);
  }

  private String time(BigDecimal time) {
    return dates ? IsoTime.of(time) : time.toPlainString();
  }

  private static double medianWidth(List<ClockRow> rows) {
    return rows.stream()
        .mapToDouble(row -> row.bounds().width())
        .sorted()
        .toArray()[rows.size() / 2];
  }

  void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeStringField("reference", result.reference());
      json.writeNumberField("wander", result.clocks().wander());
      json.writeStringField("assumptions", result.assumptions());
      json.writeArrayFieldStart("receivers");
      for (ReceiverReport report : result.receivers()) {
        writeJson(json, report);
      }
      json.writeEndArray();
      json.writeFieldName("warnings");
      json.writeArray(warnings.toArray(new String[0]), 0, warnings.size());
      json.writeNumberField("seconds", seconds);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void writeJson(JsonGenerator json, ReceiverReport report) throws IOException {
    json.writeStartObject();
    json.writeStringField("sensor", report.sensor());
    json.writeNumberField("detections", report.detections());
    json.writeNumberField("used", report.used());
    json.writeNumberField("set_aside", report.setAside());
    json.writeNumberField("echoes", report.echoes());
    json.writeNumberField("unmatched", report.unmatched());
    List<ClockRow> own = rows.get(report.sensor());
    if (own != null) {
      json.writeNumberField("offset", own.get(0).offset());
      json.writeNumberField("median_width", medianWidth(own));
      json.writeNumberField("residual", report.rms().orElse(0));
    }
    json.writeArrayFieldStart("resets");
    for (BigDecimal reset : report.resets()) {
      json.writeString(time(reset));
    }
    json.writeEndArray();
    json.writeStringField("failure", report.failure().orElse(null));
    json.writeStringField("misplacement", report.misplacement().orElse(null));
    json.writeEndObject();
  }
}
