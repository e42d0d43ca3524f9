package io.separatrix.cli.locate;

import io.separatrix.cli.command.OptionValues;
import io.separatrix.cli.survey.EventFeed;
import io.separatrix.formats.input.Quantity;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Totals;
import io.separatrix.tracking.Tracker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code separatrix track}. */
@Command(
    description = "Follow moving sources: every position on a path that fits, at each instant.",
    footer = {
      "%nMeasurements carry a time in place of an event, and each transmitter has its own",
      "track. The outputs are those of locate. For example:",
      "  separatrix track --sensors beacons.csv --ranges ranges.csv \\",
      "      --error 2m --max-speed 1.5 --out track.html"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class TrackCommand extends FixCommand {
  @Option(
      names = "--max-speed",
      paramLabel = "SPEED",
      required = true,
      description = "The source's top speed, in m/s.")
  private String maxSpeed = "";

  @Option(names = "--past-only", description = "Use no measurement that is later than the instant.")
  private boolean pastOnly;

  @Override
  boolean isTrack() {
    return true;
  }

  @Override
  Totals compute(Locator locator, EventFeed feed, FixDelivery delivery) {
    Tracker tracker =
        OptionValues.read("--max-speed", maxSpeed, text -> Tracker.of(locator, speed(text)));
    return (pastOnly ? tracker.pastOnly() : tracker)
        .trackAll(feed, delivery, delivery::trackBreak, feed::refuse);
  }

  private static double speed(String text) {
    if (text.contains("[")) {
      throw new IllegalArgumentException("give one speed, as in 1.5 or 20km/h");
    }
    return Quantity.parse(text, Quantity.Kind.SPEED).interval().hi();
  }
}
