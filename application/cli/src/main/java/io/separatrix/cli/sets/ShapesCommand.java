package io.separatrix.cli.sets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.console.TextTable;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.formats.text.Json;
import io.separatrix.localization.spi.MeasurementKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code separatrix shapes}. */
@Command(
    description = "List the shapes of the set language, and the kinds of measurement.",
    footer = "%n--out writes .txt and .json.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ShapesCommand implements Subcommand {
  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    List<ShapeProvider> shapes = common.shapes().providers();
    List<MeasurementKind> kinds = common.kinds().all();
    try (OutputFiles outputs = common.openOutputs(console, List.of("txt", "json"), List.of())) {
      for (OutputFile file : outputs.all()) {
        write(shapes, kinds, file.format().equals("json"), file.stream());
      }
      outputs.commit();
    }
    write(shapes, kinds, common.json(), console.out());
    return ExitStatus.DONE;
  }

  private static void write(
      List<ShapeProvider> shapes, List<MeasurementKind> kinds, boolean json, OutputStream out)
      throws IOException {
    if (json) {
      writeJson(shapes, kinds, out);
      return;
    }
    StringJoiner text = new StringJoiner("\n");
    for (ShapeProvider shape : shapes) {
      text.add(describe(shape));
    }
    text.add("Parentheses make vectors and brackets make bands, as in range(a=(0,0), d=[1,2]).\n");
    TextTable table = new TextTable("lll");
    for (MeasurementKind kind : kinds) {
      table.add("    " + kind.name(), kind.quantity().base().symbol(), kind.description());
    }
    text.add("The kinds of measurement, for --measurements KIND=FILE:\n" + table + "\n");
    out.write(text.toString().getBytes(UTF_8));
  }

  private static String describe(ShapeProvider shape) {
    StringJoiner call = new StringJoiner(", ", shape.id() + "(", ")");
    StringBuilder details = new StringBuilder();
    for (Parameter parameter : shape.parameters()) {
      call.add(parameter.name());
      details
          .append("    ")
          .append(parameter.name())
          .append(parameter.isRequired() ? " (" : " (optional ");
      details.append(kind(parameter).replace('_', ' ')).append("): ");
      details.append(parameter.description()).append('\n');
    }
    return (call + "  " + shape.description()).strip() + "\n" + details;
  }

  private static String kind(Parameter parameter) {
    return parameter.kind().name().toLowerCase(Locale.ROOT);
  }

  private static void writeJson(
      List<ShapeProvider> shapes, List<MeasurementKind> kinds, OutputStream out)
      throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("shapes");
      for (ShapeProvider shape : shapes) {
        json.writeStartObject();
        json.writeStringField("id", shape.id());
        json.writeStringField("description", shape.description());
        json.writeArrayFieldStart("parameters");
        for (Parameter parameter : shape.parameters()) {
          json.writeStartObject();
          json.writeStringField("name", parameter.name());
          json.writeStringField("kind", kind(parameter));
          json.writeBooleanField("required", parameter.isRequired());
          json.writeStringField("description", parameter.description());
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("kinds");
      for (MeasurementKind kind : kinds) {
        json.writeStartObject();
        json.writeStringField("name", kind.name());
        json.writeStringField("description", kind.description());
        json.writeStringField("unit", kind.quantity().base().symbol());
        json.writeNumberField("sensors", kind.sensorCount());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
