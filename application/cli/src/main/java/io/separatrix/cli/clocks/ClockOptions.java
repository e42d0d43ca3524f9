package io.separatrix.cli.clocks;

import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.clocks.ClockFile;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.ReceiverFiles;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.tracking.clocks.Clocks;
import io.separatrix.tracking.clocks.Synchronization;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bring the arrivals of receivers with their own clocks to one clock. */
public final class ClockOptions {
  @Option(
      names = "--clocks",
      paramLabel = "FILE",
      description = "The receivers' clocks, as 'separatrix sync' wrote them.")
  private @Nullable Path clocks;

  @Mixin private BeaconOptions beacons = new BeaconOptions();

  private @Nullable String summary;

  /** The files that these options read. */
  public List<Path> paths() {
    return Stream.concat(Stream.ofNullable(clocks), beacons.file().stream()).toList();
  }

  /** Reads or finds the clocks, if the options ask for any, and makes the reader apply them. */
  public ReadOptions applyTo(
      ReadOptions reading,
      SurveyFiles files,
      ModelOptions model,
      Notices notices,
      BooleanSupplier late) {
    if (clocks != null && beacons.file().isPresent()) {
      throw new IllegalArgumentException(
          "--beacons finds the clocks: give it or --clocks, not both");
    }
    if (beacons.file().isEmpty() && beacons.guidesMatching()) {
      throw new IllegalArgumentException("--reference and --max-offset need --beacons");
    }
    if (paths().isEmpty()) {
      if (beacons.wander().isPresent()) {
        throw new IllegalArgumentException("--wander needs --beacons or --clocks");
      }
      return reading;
    }
    // The survey's own reading will warn of whatever is odd in the other files.
    String own = String.valueOf(paths().get(0).getFileName());
    Consumer<String> warnings =
        warning -> {
          if (warning.contains(own)) {
            notices.warn(warning);
          }
        };
    try (ReceiverFiles survey = ReceiverFiles.open(files, reading, warnings)) {
      Clocks found =
          clocks != null ? read(survey, clocks) : synchronize(survey, model, notices, late);
      return reading.withClocks(ClockFile.correction(found));
    }
  }

  private Clocks read(ReceiverFiles survey, Path file) {
    Clocks read = ClockFile.read(survey, file, beacons.wander().orElse(0.0));
    summary =
        "the bounds of %s are taken on trust, and a wander of %s ppm an hour between and beyond its rows"
            .formatted(file, SyncReport.number(read.wander()));
    return read;
  }

  private Clocks synchronize(
      ReceiverFiles survey, ModelOptions model, Notices notices, BooleanSupplier late) {
    Synchronization result = beacons.synchronize(survey, model, late);
    result.warnings().forEach(notices::warn);
    summary =
        SyncReport.receivers(result)
            + "; "
            + SyncReport.detections(result)
            + ". "
            + result.assumptions();
    return result.clocks();
  }

  /** After {@link #applyTo}: where the clocks come from and what they assume, if there are any. */
  public Optional<String> summary() {
    return Optional.ofNullable(summary);
  }
}
