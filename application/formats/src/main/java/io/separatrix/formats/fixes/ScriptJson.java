package io.separatrix.formats.fixes;

/**
 * JSON arrays that are safe inside an HTML script element. A report of a few events must be quick
 * from a cold start, which loading a JSON library would spoil.
 */
final class ScriptJson {
  private final StringBuilder text = new StringBuilder();

  ScriptJson open() {
    return literal("[");
  }

  ScriptJson close() {
    text.append(']');
    return this;
  }

  /** Adds text that is JSON already. */
  ScriptJson literal(String json) {
    if (!text.isEmpty() && text.charAt(text.length() - 1) != '[') {
      text.append(',');
    }
    text.append(json);
    return this;
  }

  ScriptJson integer(long value) {
    return literal(Long.toString(value));
  }

  /** Adds a finite number without the digits that lie below a resolution. */
  ScriptJson number(double value, double resolution) {
    double scale = Math.pow(10, Math.max(0, Math.min(20, Math.ceil(-Math.log10(resolution)))));
    return literal(Double.toString(Math.rint(value * scale) / scale));
  }

  ScriptJson string(String value) {
    literal("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
        text.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      } else {
        text.append(c);
      }
    }
    text.append('"');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
