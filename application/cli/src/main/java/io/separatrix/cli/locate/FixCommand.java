package io.separatrix.cli.locate;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.command.Version;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.survey.EventFeed;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.formats.fixes.RunRecord;
import io.separatrix.formats.input.InputFile;
import io.separatrix.formats.input.Survey;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Status;
import io.separatrix.localization.Totals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What {@code locate} and {@code track} share: from a survey's files to the outputs of fixes. */
abstract class FixCommand implements Subcommand {
  /** These change no result, so they stay out of the record, and files do not depend on them. */
  private static final Set<String> INCIDENTAL = Set.of("--out", "--json", "--threads");

  @Mixin private SurveyOptions options = new SurveyOptions();
  @Mixin private FixOutputs fixOutputs = new FixOutputs();
  @Mixin private CommonOptions common = new CommonOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  /** Finds the fixes of all events, and hands each to the delivery. */
  abstract Totals compute(Locator locator, EventFeed feed, FixDelivery delivery);

  boolean isTrack() {
    return false;
  }

  @Override
  public final int run(Console console) throws IOException {
    SurveyOptions.Checked checked = options.check(common);
    RunRecord run = recordOptions().track(isTrack());
    Notices notices = new Notices(console, options.input.strict(), run::warning);
    try (OutputFiles outputs = common.openOutputs(console, FixWriter.FORMATS, checked.paths());
        Survey survey = checked.open(notices, read -> isTrack() ? read.withInstants() : read)) {
      Locator locator = limited(checked.locator(survey, notices), checked, console);
      options.model.checkError(survey, notices);
      int dimension = survey.hasHeights() && !options.model.isFlat() ? 3 : 2;
      List<FixWriter> writers = fixOutputs.writers(outputs, run, notices::warn);
      if (writers.isEmpty() && !common.json()) {
        writers.add(new FixTable(console, dimension, survey.isGeodetic()));
      }
      EventFeed feed = new EventFeed(survey, locator, notices, console);
      LocateSummary summary = new LocateSummary(dimension, options, locator, notices, isTrack());
      FixDelivery delivery = new FixDelivery(feed, notices, writers, summary, run);

      long start = System.nanoTime();
      Totals totals = compute(locator, feed, delivery);
      // One of the threads reads and writes, while the others go on computing.
      double otherNanos = (double) (feed.readingNanos() + delivery.nanos()) / common.threads();
      double seconds = (System.nanoTime() - start - otherNanos) / 1e9;

      notices.requireSuccess(checked.paths().get(1) + " has no measurements below its header");
      summary.finish(totals, survey.inputs(), seconds);
      recordResults(run, summary, survey.inputs(), notices.rejected(), totals.events());
      for (FixWriter writer : writers) {
        writer.finish();
      }
      outputs.commit();
      if (common.json()) {
        summary.writeJson(totals, console.out());
      } else {
        summary.writeText(totals, console.out());
      }
      return totals.events(Status.INCOMPLETE) > 0 ? ExitStatus.INCOMPLETE : ExitStatus.DONE;
    }
  }

  private Locator limited(Locator locator, SurveyOptions.Checked checked, Console console) {
    BooleanSupplier stopped = console.stopRequested();
    // The time that the clocks took counts towards the timeout.
    boolean hasClocks = !options.clocks.paths().isEmpty();
    Locator stoppable =
        locator
            .threads(common.threads())
            .cancelWhen(hasClocks ? () -> stopped.getAsBoolean() || checked.isLate() : stopped);
    return common.timeout().map(stoppable::timeout).orElse(stoppable);
  }

  private RunRecord recordOptions() {
    RunRecord run = new RunRecord().version(Version.text());
    List<String> words = new ArrayList<>(List.of("separatrix", isTrack() ? "track" : "locate"));
    for (OptionSpec option : spec.options()) {
      String name = option.longestName();
      for (String value : INCIDENTAL.contains(name) ? List.<String>of() : option.stringValues()) {
        boolean isFlag = option.type() == boolean.class;
        words.addAll(isFlag ? List.of(name) : List.of(name, value));
        if (!option.paramLabel().equals("FILE")
            && !name.equals("--error")
            && !name.equals("--speed")) {
          run.setting(name.substring(2), isFlag ? "yes" : value);
        }
      }
    }
    if (!words.contains("--outliers")) {
      run.setting("outliers", "0");
    }
    options.model.errorsInWords().forEach(run::errorBound);
    options.model.speedsInWords().forEach(run::speed);
    return run.command(words);
  }

  private void recordResults(
      RunRecord run, LocateSummary summary, List<InputFile> inputs, long rejected, long fixes) {
    run.reach(summary.searched());
    summary.advice().forEach(run::warning);
    for (InputFile input : inputs) {
      run.input(input.content(), Path.of(input.name()));
      input
          .leftOut()
          .forEach((why, rows) -> run.leftOut(rows, input.rows(), "rows of " + input.name(), why));
    }
    run.leftOut(rejected, rejected + fixes, "events", "rejected; the warnings say why");
    options.clocks.paths().forEach(path -> run.input("clocks", path));
    options.clocks.summary().ifPresent(clocks -> run.setting("clocks", clocks));
  }
}
