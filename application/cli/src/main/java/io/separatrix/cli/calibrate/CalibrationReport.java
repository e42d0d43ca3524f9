package io.separatrix.cli.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import io.separatrix.cli.console.TextTable;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.text.Json;
import io.separatrix.localization.Calibration;
import io.separatrix.localization.Calibration.Correction;
import io.separatrix.localization.Calibration.Delay;
import io.separatrix.localization.Calibration.Residuals;
import io.separatrix.localization.Calibration.Setting;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The result of {@code calibrate}, for people or as JSON.
 *
 * @param complete false if the time ran out before the last event
 */
record CalibrationReport(
    Calibration calibration,
    List<Setting> settings,
    Optional<Correction> correction,
    List<Setting> correctedSettings,
    long withoutTruth,
    Notices notices,
    boolean complete,
    double seconds) {

  void write(boolean json, OutputStream out) throws IOException {
    if (json) {
      writeJson(out);
      return;
    }
    for (PhysicalQuantity quantity : calibration.quantities()) {
      String unit = quantity.equals(PhysicalQuantity.LENGTH) ? "metres" : quantity.base().symbol();
      paragraph(
          out,
          "Residuals in "
              + unit
              + ", measured minus true (for arrivals, from each event's median):");
      residuals(calibration.in(quantity).residuals()).print(out);
      out.write('\n');
    }
    paragraph(out, "The bounds that would have enclosed this share of the true positions:");
    bounds(settings, Setting::error).print(out);
    if (settings.stream().anyMatch(setting -> !setting.offCentreError().equals(setting.error()))) {
      paragraph(out, "", "The same with off-centre bounds, which suit biased measurements:");
      bounds(settings, Setting::offCentreError).print(out);
    }
    if (correction.isPresent()) {
      writeCorrection(out, correction.get());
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

  private void writeCorrection(OutputStream out, Correction found) throws IOException {
    if (found.scale().isPresent()) {
      paragraph(out, "", "The measurements are out of scale. Give this option:");
      line(out, "--scale " + found.scale().get().toPlainString());
    }
    if (!found.delays().isEmpty()) {
      paragraph(out, "", "The sensors have delays of their own. Put this column in their file:");
      writeDelays(out, found.delays());
    }
    paragraph(out, "", "With that corrected, the bounds would have been:");
    bounds(correctedSettings, Setting::error).print(out);
  }

  /** A table for each quantity, as lines of CSV. */
  private static void writeDelays(OutputStream out, List<Delay> delays) throws IOException {
    PhysicalQuantity titled = null;
    for (Delay delay : delays) {
      if (!delay.quantity().equals(titled)) {
        titled = delay.quantity();
        line(out, "id,delay (" + titled.base() + ")");
      }
      String id = TextTable.printable(delay.sensor());
      String cell = id.matches(".*[,\"].*") ? '"' + id.replace("\"", "\"\"") + '"' : id;
      line(out, cell + "," + delay.amount().toPlainString());
    }
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(UTF_8));
  }

  private static void paragraph(OutputStream out, String... lines) throws IOException {
    line(out, String.join("\n", lines) + "\n");
  }

  private static TextTable residuals(List<Residuals> all) {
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
  private static TextTable bounds(List<Setting> settings, Function<Setting, ErrorBound> bound) {
    Table<Integer, Double, String> options = TreeBasedTable.create();
    for (Setting setting : settings) {
      options
          .row(setting.outliers())
          .merge(
              setting.share(),
              ModelOptions.errorOption(bound.apply(setting)),
              (a, b) -> a + " " + b);
    }
    // With so many outliers that no bound is needed, nothing would be left to locate with.
    options.rowKeySet().removeIf(outliers -> outliers > 0 && needsNoBound(settings, outliers));
    List<String> titles = new ArrayList<>(List.of(""));
    options
        .columnKeySet()
        .forEach(share -> titles.add(share == 1 ? "all" : Math.round(100 * share) + "%"));
    TextTable table = new TextTable("l".repeat(titles.size()));
    table.add(titles);
    options
        .rowMap()
        .forEach(
            (outliers, row) -> {
              List<String> cells = new ArrayList<>(row.values());
              cells.add(0, "--outliers " + outliers);
              table.add(cells);
            });
    return table;
  }

  private static boolean needsNoBound(List<Setting> settings, int outliers) {
    return settings.stream()
        .filter(
            setting -> setting.outliers() == outliers && setting.share() == settings.get(0).share())
        .allMatch(setting -> setting.error().upper().signum() == 0);
  }

  private void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("events", calibration.events());
      json.writeNumberField("withoutTruth", withoutTruth);
      notices.writeJson(json);
      json.writeBooleanField("complete", complete);
      writeSettings(json, "settings", settings);
      json.writeArrayFieldStart("residuals");
      for (PhysicalQuantity quantity : calibration.quantities()) {
        for (Residuals sensor : calibration.in(quantity).residuals()) {
          json.writeStartObject();
          json.writeStringField("sensor", sensor.sensor());
          json.writeNumberField("count", sensor.count());
          json.writeNumberField("min", sensor.min());
          json.writeNumberField("median", sensor.median());
          json.writeNumberField("max", sensor.max());
          json.writeNumberField("rms", sensor.rms());
          json.writeStringField("unit", quantity.base().symbol());
          json.writeEndObject();
        }
      }
      json.writeEndArray();
      if (correction.isPresent()) {
        writeCorrection(json, correction.get());
      }
      json.writeNumberField("seconds", seconds);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeSettings(JsonGenerator json, String name, List<Setting> settings)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Setting setting : settings) {
      json.writeStartObject();
      json.writeNumberField("share", setting.share());
      json.writeNumberField("outliers", setting.outliers());
      json.writeStringField("error", setting.error().toString());
      json.writeStringField("offCentreError", setting.offCentreError().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeCorrection(JsonGenerator json, Correction found) throws IOException {
    if (found.scale().isPresent()) {
      json.writeNumberField("scale", found.scale().get().doubleValue());
    }
    json.writeArrayFieldStart("delays");
    for (Delay delay : found.delays()) {
      json.writeStartObject();
      json.writeStringField("sensor", delay.sensor());
      json.writeNumberField("delay", delay.amount().doubleValue());
      json.writeStringField("unit", delay.quantity().base().symbol());
      json.writeEndObject();
    }
    json.writeEndArray();
    writeSettings(json, "correctedSettings", correctedSettings);
  }
}
