package io.separatrix.cli.calibrate;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.locate.SurveyOptions;
import io.separatrix.cli.survey.EventFeed;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.Survey;
import io.separatrix.localization.Calibration;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code separatrix calibrate}. */
@Command(
    description =
        "Choose --error, --outliers, --scale and delays from events whose positions are known.",
    footer = {
      "%nIt takes locate's options, so that one command line serves both, but --error,",
      "--margin, --frame, --height and --eps play no part. --out writes .txt and .json."
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class CalibrateCommand implements Subcommand {
  @Mixin private SurveyOptions options = new SurveyOptions();
  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    SurveyOptions.Checked checked = options.check(common);
    if (!options.input.hasTruth()) {
      throw new IllegalArgumentException(
          "give --truth FILE, with the known positions of some events");
    }
    Notices notices = new Notices(console, options.input.strict(), warning -> {});
    try (OutputFiles outputs =
            common.openOutputs(console, List.of("txt", "json"), checked.paths());
        Survey survey = checked.open(notices, ReadOptions::withLoneInstants)) {
      Locator locator = checked.locator(survey, notices);
      EventFeed feed = new EventFeed(survey, locator, notices, console);
      CalibrationReport report = calibrate(locator.calibration(), feed, notices);
      for (OutputFile file : outputs.all()) {
        report.write(file.format().equals("json"), file.stream());
      }
      outputs.commit();
      report.write(common.json(), console.out());
      return report.complete() ? ExitStatus.DONE : ExitStatus.INCOMPLETE;
    }
  }

  private CalibrationReport calibrate(
      Calibration.Builder builder, EventFeed feed, Notices notices) {
    BooleanSupplier clock = common.startClock();
    long start = System.nanoTime();
    long withoutTruth = 0;
    boolean late = false;
    while (!late && feed.hasNext()) {
      Event event = feed.next();
      Optional<Position> truth = feed.truthOf(event);
      try {
        if (truth.isPresent()) {
          builder.add(event, truth.get());
          notices.succeeded();
          late = clock.getAsBoolean();
        } else {
          withoutTruth++;
        }
        feed.done(event);
      } catch (IllegalArgumentException e) {
        feed.refuse(event, e);
      }
    }
    notices.requireSuccess(
        "no event has a usable row in the --truth file; check that both files name events alike");
    Calibration calibration = builder.build();
    Optional<Calibration.Correction> correction =
        late ? Optional.empty() : calibration.correction();
    List<Calibration.Setting> settings = settings(calibration);
    List<Calibration.Setting> corrected =
        correction.map(found -> settings(found.corrected())).orElse(List.of());
    double seconds = (System.nanoTime() - start - feed.readingNanos()) / 1e9;
    return new CalibrationReport(
        calibration,
        settings,
        correction,
        corrected,
        withoutTruth,
        notices,
        !feed.hasNext(),
        seconds);
  }

  private static List<Calibration.Setting> settings(Calibration of) {
    return of.quantities().stream()
        .flatMap(quantity -> of.in(quantity).settings().stream())
        .toList();
  }
}
