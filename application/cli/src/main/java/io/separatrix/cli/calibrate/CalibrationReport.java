package io.separatrix.cli.calibrate;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.TextTable;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.text.Json;
import io.separatrix.localization.Calibration;
import io.separatrix.localization.Calibration.Residuals;
import io.separatrix.localization.Calibration.Setting;
import io.separatrix.localization.ErrorBound;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The result of {@code calibrate}, for people or as JSON.
 *
 * @param complete false if the time ran out before the last event
 */
record CalibrationReport(
    Calibration calibration,
    List<Setting> settings,
    long withoutTruth,
    Notices notices,
    boolean complete,
    double seconds) {

  void write(boolean json, OutputStream out) throws IOException {
    if (json) {
      writeJson(out);
      return;
    }
    paragraph(
        out, "Residuals in metres, measured minus true (for arrivals, from each event's median):");
    residuals().print(out);
    paragraph(out, "", "The bounds that would have enclosed this share of the true positions:");
    bounds(Setting::error).print(out);
    if (settings.stream().anyMatch(setting -> !setting.offCentreError().equals(setting.error()))) {
      paragraph(out, "", "The same with off-centre bounds, which suit biased measurements:");
      bounds(Setting::offCentreError).print(out);
    }
    out.write('\n');
    TextTable summary = new TextTable("ll");
    String others = withoutTruth == 0 ? "" : ", " + withoutTruth + " without";
    summary.add("events", calibration.events() + " with a true position" + others);
    notices.addTo(summary);
    if (!complete) {
      summary.add("incomplete", "the --timeout struck before the last event");
    }
    summary.add(
        "advice",
        "the guarantee rests on the bound, and other events may be further off: leave room");
    summary.print(out);
  }

  private static void paragraph(OutputStream out, String... lines) throws IOException {
    TextTable text = new TextTable("l");
    for (String line : lines) {
      text.add(line);
    }
    text.add("");
    text.print(out);
  }

  private TextTable residuals() {
    List<Residuals> all = calibration.residuals();
    double[] spreads = all.stream().mapToDouble(Residuals::rms).sorted().toArray();
    double typical = Math.max(spreads[spreads.length / 2], 1e-6);
    int decimals = (int) Math.max(0, 1 + Math.ceil(-Math.log10(typical)));
    TextTable table = new TextTable("lrrrrr");
    table.add("sensor", "count", "min", "median", "max", "rms");
    for (Residuals sensor : all) {
      List<String> cells =
          new ArrayList<>(List.of(TextTable.printable(sensor.sensor()), "" + sensor.count()));
      for (double value :
          new double[] {sensor.min(), sensor.median(), sensor.max(), sensor.rms()}) {
        cells.add(new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
      }
      table.add(cells);
    }
    return table;
  }

  /** A row for each number of outliers, and a column for each share. */
  private TextTable bounds(Function<Setting, ErrorBound> bound) {
    List<String> titles = new ArrayList<>(List.of(""));
    Map<Integer, List<String>> rows = new TreeMap<>();
    for (Setting setting : settings) {
      if (setting.outliers() == 0) {
        titles.add(setting.share() == 1 ? "all" : Math.round(100 * setting.share()) + "%");
      }
      rows.computeIfAbsent(setting.outliers(), k -> new ArrayList<>(List.of("--outliers " + k)))
          .add(ModelOptions.errorOption(bound.apply(setting)));
    }
    TextTable table = new TextTable("l".repeat(titles.size()));
    table.add(titles);
    rows.values().forEach(table::add);
    return table;
  }

  private void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("events", calibration.events());
      json.writeNumberField("withoutTruth", withoutTruth);
      notices.writeJson(json);
      json.writeBooleanField("complete", complete);
      json.writeArrayFieldStart("settings");
      for (Setting setting : settings) {
        json.writeStartObject();
        json.writeNumberField("share", setting.share());
        json.writeNumberField("outliers", setting.outliers());
        json.writeStringField("error", setting.error().toString());
        json.writeStringField("offCentreError", setting.offCentreError().toString());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("residuals");
      for (Residuals sensor : calibration.residuals()) {
        json.writeStartObject();
        json.writeStringField("sensor", sensor.sensor());
        json.writeNumberField("count", sensor.count());
        json.writeNumberField("min", sensor.min());
        json.writeNumberField("median", sensor.median());
        json.writeNumberField("max", sensor.max());
        json.writeNumberField("rms", sensor.rms());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeNumberField("seconds", seconds);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
