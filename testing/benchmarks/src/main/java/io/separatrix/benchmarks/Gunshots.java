package io.separatrix.benchmarks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Locator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The peers' localization workload: flat, 330 m/s, errors of 15 m, a margin of 2 km. */
record Gunshots(Path folder) {
  static final double EPS = 0.5;

  /** Returns the undecided area, and the time of the whole batch without reading it. */
  Timed<Double> warm() throws Exception {
    List<Event> events = FieldSurveys.read(folder, false, 0);
    Locator locator =
        Locator.withError(ErrorBound.metres(15)).speed(330).flat().margin(2000).eps(EPS);
    return Timed.warm(
        () -> {
          double undecided = 0;
          for (Event event : events) {
            for (FixRegion region : locator.locate(event).regions()) {
              undecided += region.volume().width();
            }
          }
          return undecided;
        },
        FieldSurveys.WARM_UP_SECONDS);
  }

  double coldSeconds() throws IOException, InterruptedException {
    return Processes.cold(
            List.of(
                "locate",
                "--sensors=" + folder.resolve("sensors.csv"),
                "--arrivals=" + folder.resolve("arrivals.csv"),
                "--flat",
                "--speed=330",
                "--error=15m",
                "--margin=2km",
                "--eps=" + EPS))
        .seconds();
  }
}
