package io.separatrix.tracking;

import io.separatrix.localization.Event;

/**
 * A stretch of a track that no path fits: one of its measurements is beyond its error bound, or the
 * source was too fast. The track starts again after it. If both events are the same, that instant
 * fits no position by itself, and the track passes over it.
 *
 * @param first the first instant of the stretch
 * @param last its last instant
 * @since 0.2
 */
public record TrackBreak(Event first, Event last) {
  /** Returns a sentence that names the instants and their transmitter. */
  @Override
  public String toString() {
    String track =
        last.transmitter().map(name -> "the track of '" + name + "'").orElse("the track");
    return first.equals(last)
        ? track + " passes over the instant '" + last.id() + "', which no position fits"
        : track
            + " breaks between the instants '"
            + first.id()
            + "' and '"
            + last.id()
            + "': no path fits their measurements and the top speed";
  }
}
