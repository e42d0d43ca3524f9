package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Interval;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The counts and volumes of a paving. */
public final class Summary implements Serializable {
  private static final long serialVersionUID = 1;

  private final Tally tally = new Tally();
  private final boolean complete;

  Summary(boolean complete, Tally... parts) {
    this.complete = complete;
    for (Tally part : parts) {
      tally.add(part);
    }
  }

  /** Returns the number of boxes with a verdict, whether or not they were kept. */
  public long boxes(Verdict verdict) {
    return tally.boxes(verdict);
  }

  /** Encloses the volume of the set within the frame: its area in the plane. */
  public Interval volume() {
    Interval inside = volume(Verdict.INSIDE);
    return inside.hull(inside.add(volume(Verdict.UNDECIDED)));
  }

  /** Encloses the total volume of the boxes with a verdict: exactly 0 if there are none. */
  public Interval volume(Verdict verdict) {
    return tally.volume(verdict);
  }

  /** Returns how often a box was separated. A step along an arc counts as one separation. */
  public long separations() {
    return tally.separations();
  }

  /** Returns false if a limit or an interrupt left undecided boxes that were never examined. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the summary of both pavings together. The order of such sums does not matter. */
  public Summary plus(Summary other) {
    return new Summary(complete && other.complete, tally, other.tally);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Summary that && complete == that.complete && tally.sameAs(that.tally);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * tally.boxes() + tally.separations());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(complete ? "complete" : "incomplete");
    for (Verdict verdict : Verdict.values()) {
      text.append("; ").append(verdict).append(": ").append(boxes(verdict));
      text.append(" boxes of volume ").append(volume(verdict));
    }
    return text.toString();
  }
}
