package io.separatrix.formats.containers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A JSON value whose numbers keep every digit. An object has members, a list has items, and any
 * other value has a text, which is empty for null.
 */
record JsonValue(String text, Map<String, JsonValue> members, List<JsonValue> items) {
  private static final JsonValue ABSENT = of("");

  static JsonValue of(String text) {
    return new JsonValue(text, Map.of(), List.of());
  }

  /** Reads the value at whose first token the parser stands. The parser limits the depth. */
  static JsonValue read(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        members.put(name, read(json));
      }
      return new JsonValue("", members, List.of());
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json));
      }
      return new JsonValue("", Map.of(), items);
    }
    return json.currentToken() == JsonToken.VALUE_NULL ? ABSENT : of(json.getText());
  }

  JsonValue get(String name) {
    return members.getOrDefault(name, ABSENT);
  }

  boolean isObject() {
    return !members.isEmpty();
  }

  /** A plain value, or a list of them in brackets, as a cell of a table would hold it. */
  String cell() {
    return items.isEmpty()
        ? text
        : items.stream().map(JsonValue::cell).collect(Collectors.joining(",", "[", "]"));
  }
}
