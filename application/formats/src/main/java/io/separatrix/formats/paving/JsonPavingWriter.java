package io.separatrix.formats.paving;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.contractors.Verdict;
import io.separatrix.formats.text.Json;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Box;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes the boxes as they come, and the summary after them. */
final class JsonPavingWriter implements PavingWriter {
  private final JsonGenerator json;
  private final VariableNames variables;

  JsonPavingWriter(OutputStream out, VariableNames variables, Box frame) throws IOException {
    variables.requireAxesOf(frame);
    this.variables = variables;
    json = Json.compact(out);
    json.writeStartObject();
    json.writeFieldName("variables");
    json.writeArray(variables.names().toArray(new String[0]), 0, frame.dimension());
    Summaries.write(json, "frame", variables.names(), frame);
    json.writeArrayFieldStart("boxes");
  }

  @Override
  public void accept(Verdict verdict, Box box) {
    variables.requireAxesOf(box);
    try {
      json.writeStartObject();
      json.writeStringField("class", Summaries.word(verdict));
      json.writeFieldName("bounds");
      json.writeArray(box.bounds(), 0, 2 * box.dimension());
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    json.writeEndArray();
    Summaries.write(json, summary);
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }
}
