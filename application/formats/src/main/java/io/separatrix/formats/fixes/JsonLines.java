package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.separatrix.formats.text.Json;
import java.io.IOException;
import java.io.OutputStream;

/** Compact JSON in which each item of the top object's array starts a line. */
final class JsonLines extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private JsonLines() {}

  static JsonGenerator open(OutputStream out) throws IOException {
    return Json.compact(out).setPrettyPrinter(new JsonLines());
  }

  static void endArray(JsonGenerator json) throws IOException {
    json.writeRaw('\n');
    json.writeEndArray();
  }

  /** Ends the top object. */
  static void close(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    if (json.getOutputContext().getNestingDepth() == 2) {
      json.writeRaw('\n');
    }
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    beforeArrayValues(json);
  }
}
