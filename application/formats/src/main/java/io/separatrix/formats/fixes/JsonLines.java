package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.separatrix.formats.text.Json;
import io.separatrix.localization.Fix;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;

/** Compact JSON in which each item of the top object's array starts a line. */
final class JsonLines extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private JsonLines() {}

  static JsonGenerator open(OutputStream out) throws IOException {
    return Json.compact(out).setPrettyPrinter(new JsonLines());
  }

  /**
   * Writes a cell of the {@link ResultRows}. JSON has no infinity, and programs expect a number, so
   * that becomes the largest double.
   */
  static void writeCell(JsonGenerator json, Fix fix, Object cell) throws IOException {
    if (cell instanceof Double number && !Double.isFinite(number)) {
      json.writeNumber(Double.MAX_VALUE);
    } else if (cell instanceof String || (cell instanceof BigDecimal && fix.event().hasDates())) {
      json.writeString(ResultRows.text(fix, cell));
    } else {
      json.writeRawValue(ResultRows.text(fix, cell));
    }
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
