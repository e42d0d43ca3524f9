package io.separatrix.formats.input;

import io.separatrix.localization.Measurement;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of a survey. Immutable; nothing is read until a {@link Survey} is opened. */
public final class SurveyFiles {
  /** A file of one kind of measurement. */
  record Source(MeasurementKind kind, Path path) {}

  final Path sensors;
  final List<Source> sources;
  final @Nullable Path events;
  final @Nullable Path truth;

  private SurveyFiles(
      Path sensors, List<Source> sources, @Nullable Path events, @Nullable Path truth) {
    this.sensors = sensors;
    this.sources = List.copyOf(sources);
    this.events = events;
    this.truth = truth;
  }

  /** A file of sensors, and no measurements yet. */
  public static SurveyFiles of(Path sensors) {
    return new SurveyFiles(sensors, List.of(), null, null);
  }

  /** Adds a file of measurements. Rows with the same event belong together across all files. */
  public SurveyFiles with(Measurement.Kind kind, Path file) {
    return with(MeasurementKinds.of(kind), file);
  }

  /**
   * Adds a file of measurements of any kind, such as a plugin's.
   *
   * @since 0.2
   */
  public SurveyFiles with(MeasurementKind kind, Path file) {
    List<Source> more = new ArrayList<>(sources);
    more.add(new Source(kind, file));
    return new SurveyFiles(sensors, more, events, truth);
  }

  /** Sets the file that gives events their own speed, temperature, error bound or height. */
  public SurveyFiles withEvents(Path file) {
    return new SurveyFiles(sensors, sources, file, truth);
  }

  /** Sets the file of true positions. */
  public SurveyFiles withTruth(Path file) {
    return new SurveyFiles(sensors, sources, events, file);
  }

  /** All the files, the sensors first. */
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>(List.of(sensors));
    sources.forEach(source -> paths.add(source.path()));
    if (events != null) {
      paths.add(events);
    }
    if (truth != null) {
      paths.add(truth);
    }
    return List.copyOf(paths);
  }
}
