package io.separatrix.cli.locate;

import io.separatrix.cli.survey.EventFeed;
import io.separatrix.cli.survey.Notices;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.formats.fixes.RunRecord;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import io.separatrix.tracking.TrackBreak;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** Takes each fix to the writers and the summary, and times that. */
final class FixDelivery implements Consumer<Fix> {
  private final EventFeed feed;
  private final Notices notices;
  private final List<FixWriter> writers;
  private final LocateSummary summary;
  private final RunRecord run;
  private long nanos;

  FixDelivery(
      EventFeed feed,
      Notices notices,
      List<FixWriter> writers,
      LocateSummary summary,
      RunRecord run) {
    this.feed = feed;
    this.notices = notices;
    this.writers = writers;
    this.summary = summary;
    this.run = run;
  }

  @Override
  public void accept(Fix fix) {
    long start = System.nanoTime();
    Position truth = feed.truthOf(fix.event()).orElse(null);
    try {
      for (FixWriter writer : writers) {
        writer.write(fix, truth);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    summary.add(fix, truth);
    notices.succeeded();
    feed.done(fix.event());
    nanos += System.nanoTime() - start;
  }

  void trackBreak(TrackBreak gap) {
    run.trackBreak(gap.last().transmitter().orElse(""), gap.last().id());
    summary.add(gap);
  }

  long nanos() {
    return nanos;
  }
}
