package io.separatrix.tracking;

import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import java.util.List;

/** What became of one event, on its way from a worker to the calling thread. */
sealed interface TrackOutcome {
  /** A fix, and the breaks to report before it. */
  record Tracked(List<TrackBreak> breaks, Fix fix) implements TrackOutcome {}

  /** An event that takes no part in its track. */
  record Refused(Event event, IllegalArgumentException reason) implements TrackOutcome {}
}
