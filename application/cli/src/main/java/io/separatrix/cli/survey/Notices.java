package io.separatrix.cli.survey;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.TextTable;
import io.separatrix.formats.input.Entry.Rejected;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The warnings and the rejected events of a run. They wait until one event has gone through, so
 * that a run that fails altogether ends with a single message.
 */
public final class Notices {
  private static final int LISTED = 100;

  private final Console console;
  private final boolean strict;
  private final Consumer<String> record;
  private final List<String> waiting = new ArrayList<>();
  private final List<Rejected> listed = new ArrayList<>();
  private boolean anySucceeded;
  private long rejected;

  /** Each warning also goes to {@code record}, at once. */
  public Notices(Console console, boolean strict, Consumer<String> record) {
    this.record = record;
    this.console = console;
    this.strict = strict;
  }

  public void warn(String message) {
    record.accept(message);
    if (anySucceeded) {
      console.warn(message);
    } else {
      waiting.add(message);
    }
  }

  void reject(Rejected event) {
    if (strict) {
      throw new IllegalArgumentException(event.message());
    }
    if (++rejected <= LISTED) {
      listed.add(event);
      // A row that names no event is called after its place, with which the message begins.
      boolean named = !event.message().startsWith(event.event() + ":");
      warn(
          "rejected "
              + (named ? "'" + TextTable.printable(event.event()) + "': " : "")
              + event.message());
    } else if (rejected == LISTED + 1) {
      warn("more events are rejected; they are counted, but not listed");
    }
  }

  public long rejected() {
    return rejected;
  }

  public void succeeded() {
    anySucceeded = true;
    waiting.forEach(console::warn);
    waiting.clear();
  }

  /** Refuses a run in which no event went through: with the first fault, if there was one. */
  public void requireSuccess(String otherwise) {
    if (anySucceeded) {
      return;
    }
    String others = rejected > 1 ? " (all " + rejected + " events are rejected)" : "";
    throw new IllegalArgumentException(
        listed.isEmpty() ? otherwise : listed.get(0).message() + others);
  }

  public void addTo(TextTable summary) {
    if (rejected > 0) {
      summary.add(
          "rejected",
          TextTable.count(rejected, "more event") + " could not be used; the warnings say why");
    }
  }

  public void writeJson(JsonGenerator json) throws IOException {
    json.writeNumberField("rejected", rejected);
    json.writeArrayFieldStart("rejections");
    for (Rejected event : listed) {
      json.writeStartObject();
      json.writeStringField("event", event.event());
      json.writeStringField("message", event.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
