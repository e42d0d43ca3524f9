package io.separatrix.cli.clocks;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.survey.InputOptions;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.formats.clocks.ClockFile;
import io.separatrix.formats.clocks.ClockPicture;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.ReceiverFiles;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.tracking.clocks.Synchronization;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code separatrix sync}. */
@Command(
    description = "Bound the receivers' clocks from their detections of beacons.",
    footer = {
      "%nIt takes locate's options for files and errors, so that one command line serves",
      "both. --out writes the clocks as .csv, the summary as .json, and a picture as",
      ".svg or .png. For example:",
      "  separatrix sync --sensors sensors.csv --arrivals log.csv \\",
      "      --beacons beacons.csv --speed 1500 --error 2ms --out clocks.csv"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class SyncCommand implements Subcommand {
  private static final List<String> FORMATS = List.of("csv", "json", "svg", "png");

  @Mixin private BeaconOptions beacons = new BeaconOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    MeasurementKinds kinds = common.kinds();
    SurveyFiles files = input.files(kinds);
    if (!input.hasArrivals()) {
      throw new IllegalArgumentException("give --arrivals FILE, with time,receiver,transmitter");
    }
    model.locator(true);
    ReadOptions reading = model.applyTo(input.readOptions(kinds));
    List<Path> inputs = new ArrayList<>(files.paths());
    beacons.file().ifPresent(inputs::add);
    List<String> warnings = new ArrayList<>();
    long start = System.nanoTime();
    try (OutputFiles outputs = common.openOutputs(console, FORMATS, inputs);
        ReceiverFiles survey = ReceiverFiles.open(files, reading, warnings::add)) {
      Synchronization result = beacons.synchronize(survey, model, common.startClock());
      if (input.strict() && survey.inputs().stream().anyMatch(file -> file.used() < file.rows())) {
        throw new IllegalArgumentException(
            "--strict lets no row be left out. " + String.join("; ", warnings));
      }
      warnings.addAll(result.warnings());
      SyncReport report =
          new SyncReport(result, survey.hasDates(), warnings, (System.nanoTime() - start) / 1e9);
      for (OutputFile file : outputs.all()) {
        switch (file.format()) {
          case "csv" -> ClockFile.write(result.clocks(), survey.hasDates(), file.stream());
          case "json" -> report.writeJson(file.stream());
          default -> ClockPicture.write(result, file.format().equals("png"), file.stream());
        }
      }
      outputs.commit();
      warnings.forEach(console::warn);
      if (common.json()) {
        report.writeJson(console.out());
      } else {
        report.writeText(console.out());
      }
      return ExitStatus.DONE;
    }
  }
}
