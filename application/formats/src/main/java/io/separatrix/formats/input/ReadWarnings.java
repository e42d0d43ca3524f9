package io.separatrix.formats.input;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Passes warnings on, but only the first few on each topic. */
final class ReadWarnings {
  /** What a warning is about. */
  enum Topic {
    COLUMNS,
    PLACEHOLDER,
    BLANK_VALUE,
    REPEATED_SENSOR,
    SIMILAR_NAMES,
    LONE_ARRIVAL,
    NO_EVENT_ROW,
    BAD_TRUTH,
    SPEEDS,
    DOUBT,
    LOG
  }

  private static final int SHOWN = 10;

  private final Consumer<String> sink;
  private final Map<Topic, Long> counts = new EnumMap<>(Topic.class);
  private final Set<String> given = new HashSet<>();

  ReadWarnings(Consumer<String> sink) {
    this.sink = sink;
  }

  /** Returns warnings that leave out those about single events. */
  ReadWarnings ofWholeTables() {
    for (Topic topic : Topic.values()) {
      counts.put(topic, topic == Topic.COLUMNS || topic == Topic.DOUBT ? 0L : SHOWN);
    }
    return this;
  }

  /** Passes a warning on unless the same was given before. */
  void once(String message) {
    if (given.add(message)) {
      add(Topic.DOUBT, message);
    }
  }

  void add(Topic topic, String message) {
    long count = counts.merge(topic, 1L, Long::sum);
    if (count <= SHOWN) {
      sink.accept(count < SHOWN ? message : message + " (more of this kind are not shown)");
    }
  }
}
