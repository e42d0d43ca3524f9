package io.separatrix.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.spi.MeasurementKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes a survey's files into a folder, and reads them back. */
final class Reading {
  static final String SENSORS = "id,x,y\nA,0,0\nB,100,0\nC,0,100\n";

  final List<Entry.Accepted> accepted = new ArrayList<>();
  final List<String> rejected = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Path folder;
  private SurveyFiles files;
  private ReadOptions options = ReadOptions.defaults();

  List<InputFile> inputs = List.of();

  Reading(Path folder, String sensors) {
    this(folder, sensors.getBytes(UTF_8));
  }

  Reading(Path folder, byte[] sensors) {
    this.folder = folder;
    files = SurveyFiles.of(write("sensors.csv", sensors));
  }

  Reading with(MeasurementKind kind, String text) {
    files =
        files.with(kind, write("m" + (files.sources.size() + 1) + ".csv", text.getBytes(UTF_8)));
    return this;
  }

  SurveyFiles files() {
    return files;
  }

  Reading arrivals(String text) {
    return with(Kind.ARRIVAL, text);
  }

  Reading with(Kind kind, String text) {
    return with(kind, text.getBytes(UTF_8));
  }

  Reading with(Kind kind, byte[] bytes) {
    files = files.with(kind, write("m" + (files.sources.size() + 1) + ".csv", bytes));
    return this;
  }

  Reading events(String text) {
    files = files.withEvents(write("events.csv", text.getBytes(UTF_8)));
    return this;
  }

  Reading truth(String text) {
    files = files.withTruth(write("truth.csv", text.getBytes(UTF_8)));
    return this;
  }

  Reading options(ReadOptions options) {
    this.options = options;
    return this;
  }

  Reading read() {
    try (Survey survey = Survey.open(files, options, warnings::add)) {
      survey.forEachRemaining(
          entry -> {
            if (entry instanceof Entry.Rejected bad) {
              rejected.add(
                  bad.message().replace(folder + folder.getFileSystem().getSeparator(), ""));
            } else {
              accepted.add((Entry.Accepted) entry);
            }
          });
      inputs = survey.inputs();
    }
    return this;
  }

  Event event(int index) {
    return accepted.get(index).event();
  }

  /** The accepted events, as in "e1: A=1.5 B=2; e2: A-B=3". */
  String text() {
    StringJoiner events = new StringJoiner("; ");
    for (Entry.Accepted entry : accepted) {
      StringJoiner event = new StringJoiner(" ", entry.event().id() + ": ", "");
      for (Measurement m : entry.event().measurements()) {
        String ids = String.join("-", m.sensors().stream().map(s -> s.id()).toList());
        event.add(ids + "=" + m.value().stripTrailingZeros().toPlainString());
      }
      events.add(event.toString());
    }
    return events.toString();
  }

  private Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
