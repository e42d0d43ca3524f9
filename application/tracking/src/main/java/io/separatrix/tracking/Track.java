package io.separatrix.tracking;

import io.separatrix.localization.Fix;
import java.util.List;

/**
 * What {@link Tracker#track} found.
 *
 * @param fixes one for each instant, in the order that {@link Tracker#trackAll} states
 * @param breaks the stretches that no path fits, in the same order
 * @since 0.2
 */
public record Track(List<Fix> fixes, List<TrackBreak> breaks) {
  /** Copies both lists. */
  public Track {
    fixes = List.copyOf(fixes);
    breaks = List.copyOf(breaks);
  }
}
