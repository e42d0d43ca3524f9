package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.localization.Fix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the fixes of a run rest on, for the JSON and the report to state. It is filled as the run
 * goes on, from one thread at a time. A {@link FixWriter} reads the {@link #crs(ProjectedCrs)} from
 * its first fix on, and the rest when it finishes.
 *
 * @since 0.2
 */
public final class RunRecord {
  private static final int MAX_WARNINGS = 200;

  private record InputFile(String role, Path path) {}

  private record TrackBreak(String transmitter, String event) {}

  private record Omission(long count, long of, String what, String why) {}

  private final List<String> errorBounds = new ArrayList<>();
  private final List<String> speeds = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<InputFile> inputs = new ArrayList<>();
  private final List<Omission> omissions = new ArrayList<>();
  private final Set<TrackBreak> breaks = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private long unlistedWarnings;
  private String version = "";
  private List<String> command = List.of();
  private String reach = "";
  private boolean track;
  private @Nullable ProjectedCrs crs;

  /** Makes a record that says nothing yet. */
  public RunRecord() {}

  /** Sets the version of the program. */
  public RunRecord version(String version) {
    this.version = version;
    return this;
  }

  /** Sets the words of the command, from the program's name on. */
  public RunRecord command(List<String> words) {
    command = List.copyOf(words);
    return this;
  }

  /** Adds an error bound, with its unit. */
  public RunRecord errorBound(String bound) {
    errorBounds.add(bound);
    return this;
  }

  /** Adds a speed of the signal, with its unit. */
  public RunRecord speed(String speed) {
    speeds.add(speed);
    return this;
  }

  /** Adds any other setting in force. The values of one name are joined by commas. */
  public RunRecord setting(String name, String value) {
    settings.put(name, settings.containsKey(name) ? settings.get(name) + ", " + value : value);
    return this;
  }

  /** Adds an input file and what it was read as, such as "sensors". */
  public RunRecord input(String role, Path file) {
    inputs.add(new InputFile(role, file));
    return this;
  }

  /**
   * Notes a part of the input that gave no fix, unless the count is 0.
   *
   * @param of how many there were in all, or 0 if that is not known
   * @param what a plural, such as "detections"
   */
  public RunRecord leftOut(long count, long of, String what, String why) {
    if (count > 0) {
      omissions.add(new Omission(count, of, what, why));
    }
    return this;
  }

  /** Adds a warning. After 200, further ones are only counted. */
  public RunRecord warning(String message) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(message);
    } else {
      unlistedWarnings++;
    }
    return this;
  }

  /** Says in words where the search looked, with any {@link Fix#reach} on the globe. */
  public RunRecord reach(String words) {
    reach = words;
    return this;
  }

  /** Says whether the fixes of each transmitter are the instants of a track, in order of time. */
  public RunRecord track(boolean track) {
    this.track = track;
    return this;
  }

  /** Notes that no path leads to this event from the one before it on its transmitter's track. */
  public RunRecord trackBreak(String transmitter, String event) {
    breaks.add(new TrackBreak(transmitter, event));
    return this;
  }

  /** Says what x and y are, so that GeoJSON and KML can be written. */
  public RunRecord crs(ProjectedCrs system) {
    crs = system;
    return this;
  }

  @Nullable ProjectedCrs crs() {
    return crs;
  }

  boolean isTrack() {
    return track;
  }

  boolean breaksBefore(String transmitter, String event) {
    return breaks.contains(new TrackBreak(transmitter, event));
  }

  /** Writes the record's fields into an open object. */
  void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("version", version);
    writeTexts(json, "command", command);
    writeTexts(json, "errorBounds", errorBounds);
    writeTexts(json, "speeds", speeds);
    json.writeStringField("searched", reach);
    if (crs != null) {
      json.writeStringField("crs", crs.toString());
    }
    json.writeBooleanField("track", track);
    if (track) {
      json.writeArrayFieldStart("breaks");
      for (TrackBreak gap : breaks) {
        json.writeStartObject();
        json.writeStringField("transmitter", gap.transmitter);
        json.writeStringField("before", gap.event);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      json.writeStringField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("inputs");
    for (InputFile input : inputs) {
      json.writeStartObject();
      json.writeStringField("role", input.role);
      json.writeStringField("file", input.path.toString());
      if (Files.isRegularFile(input.path)) {
        json.writeNumberField("bytes", Files.size(input.path));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    writeOmissions(json);
    List<String> listed = new ArrayList<>(warnings);
    if (unlistedWarnings > 0) {
      listed.add("and " + unlistedWarnings + " more");
    }
    writeTexts(json, "warnings", listed);
  }

  private void writeOmissions(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("leftOut");
    for (Omission omission : omissions) {
      json.writeStartObject();
      json.writeNumberField("count", omission.count);
      if (omission.of > 0) {
        json.writeNumberField("of", omission.of);
      }
      json.writeStringField("what", omission.what);
      json.writeStringField("why", omission.why);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeTexts(JsonGenerator json, String field, List<String> texts)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }
}
