package io.separatrix.cli.locate;

import io.separatrix.cli.survey.EventFeed;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Totals;
import picocli.CommandLine.Command;

/** {@code separatrix locate}. */
@Command(
    description = "Find every position that fits each event's measurements.",
    footer = {
      "%n--out writes .csv, .json, .geojson, .kml, .svg, .png and .html. For example:",
      "  separatrix locate --sensors sensors.csv --arrivals arrivals.csv \\",
      "      --speed 343 --error 2ms --out fixes.csv --out report.html"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class LocateCommand extends FixCommand {
  @Override
  Totals compute(Locator locator, EventFeed feed, FixDelivery delivery) {
    return locator.locateAll(feed, delivery, feed::refuse);
  }
}
