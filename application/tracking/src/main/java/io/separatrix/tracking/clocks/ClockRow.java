package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;

/**
 * What is known of one clock at one moment. A row without bounds is a <em>break</em>: the clock may
 * have been reset there, and nothing is known of it up to the rows on either side.
 *
 * @param sensor the id of the clock's sensor
 * @param time the moment in seconds, on the reference's clock
 * @param offset an estimate of this clock minus the reference's, in seconds
 * @param bounds holds that offset; the whole line for a break
 * @since 0.2
 */
public record ClockRow(String sensor, BigDecimal time, double offset, Interval bounds) {
  /** Refuses an estimate outside its bounds, and bounds with one infinite end. */
  public ClockRow {
    if (!bounds.contains(offset) || !Double.isFinite(offset)) {
      throw new IllegalArgumentException(
          "the offset " + offset + " is not within its bounds " + bounds);
    }
    if (!bounds.isBounded() && !bounds.equals(Interval.entire())) {
      throw new IllegalArgumentException(
          "the bounds " + bounds + " must be both finite, or both infinite for a break");
    }
  }

  /** Tells whether the row has no bounds. */
  public boolean isBreak() {
    return !bounds.isBounded();
  }
}
