package io.separatrix.cli.locate;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.survey.EventFeed;
import io.separatrix.cli.survey.InputOptions;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.cli.survey.Notices;
import io.separatrix.cli.survey.SearchOptions;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.Survey;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Position;
import io.separatrix.localization.Status;
import io.separatrix.localization.Totals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code separatrix locate}. */
@Command(
    description = "Find every position that fits each event's measurements.",
    footer = {
      "%n--out writes .csv, .json, .geojson, .svg, .png and .html. For example:",
      "  separatrix locate --sensors sensors.csv --arrivals arrivals.csv \\",
      "      --speed 343 --error 2ms --out fixes.csv --out report.html"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class LocateCommand implements Subcommand {
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    SurveyFiles files = input.files();
    Locator modelled = model.locator(input.hasArrivals());
    ReadOptions reading = model.applyTo(input.readOptions());
    Notices notices = new Notices(console, input.strict());
    try (OutputFiles outputs = common.openOutputs(console, FixWriter.FORMATS, files.paths());
        Survey survey = Survey.open(files, reading, notices::warn)) {
      model.checkSpeed(survey, input.hasArrivals(), notices);
      model.checkError(survey, notices);
      Locator locator = limited(search.applyTo(modelled, survey), console);
      int dimension = survey.hasHeights() && !model.isFlat() ? 3 : 2;
      List<FixWriter> writers = new ArrayList<>();
      for (OutputFile file : outputs.all()) {
        writers.add(FixWriter.of(file.format(), file.stream()));
      }
      if (writers.isEmpty() && !common.json()) {
        writers.add(new FixTable(console, dimension, survey.isGeodetic()));
      }
      EventFeed feed = new EventFeed(survey, locator, notices, console);
      LocateSummary summary =
          new LocateSummary(dimension, search, notices, input.hasTruth(), model.choosesOutliers());
      Delivery delivery = new Delivery(feed, notices, writers, summary);

      long start = System.nanoTime();
      Totals totals = locator.locateAll(feed, delivery, (event, reason) -> feed.refuse(reason));
      // One of the threads reads and writes, while the others go on computing.
      double otherNanos = (double) (feed.readingNanos() + delivery.nanos) / common.threads();
      double seconds = (System.nanoTime() - start - otherNanos) / 1e9;

      notices.requireSuccess(files.paths().get(1) + " has no measurements below its header");
      for (FixWriter writer : writers) {
        writer.finish();
      }
      outputs.commit();
      if (common.json()) {
        summary.writeJson(totals, seconds, console.out());
      } else {
        summary.writeText(totals, seconds, console.out());
      }
      return totals.events(Status.INCOMPLETE) > 0 ? ExitStatus.INCOMPLETE : ExitStatus.DONE;
    }
  }

  private Locator limited(Locator locator, Console console) {
    Locator stoppable = locator.threads(common.threads()).cancelWhen(console.stopRequested());
    return common.timeout().map(stoppable::timeout).orElse(stoppable);
  }

  /** Takes each fix to the writers and the summary, and times that. */
  private static final class Delivery implements Consumer<Fix> {
    private final EventFeed feed;
    private final Notices notices;
    private final List<FixWriter> writers;
    private final LocateSummary summary;
    long nanos;

    Delivery(EventFeed feed, Notices notices, List<FixWriter> writers, LocateSummary summary) {
      this.feed = feed;
      this.notices = notices;
      this.writers = writers;
      this.summary = summary;
    }

    @Override
    public void accept(Fix fix) {
      long start = System.nanoTime();
      Position truth = feed.oldest().truth().orElse(null);
      try {
        for (FixWriter writer : writers) {
          writer.write(fix, truth);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      summary.add(fix, truth);
      notices.succeeded();
      feed.done();
      nanos += System.nanoTime() - start;
    }
  }
}
