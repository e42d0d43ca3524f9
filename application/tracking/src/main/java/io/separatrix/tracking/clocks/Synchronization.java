package io.separatrix.tracking.clocks;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The bounded clocks of a survey, and an account of the detections behind them.
 *
 * @param clocks the offsets of every receiver that could be synchronised
 * @param reference the id of the receiver whose clock they count from
 * @param receivers a report on each receiver, in the order of the log
 * @param warnings a sentence for each receiver or beacon that needs a look
 * @since 0.2
 */
public record Synchronization(
    Clocks clocks, String reference, List<ReceiverReport> receivers, List<String> warnings) {
  /** Copies the lists. */
  public Synchronization {
    receivers = List.copyOf(receivers);
    warnings = List.copyOf(warnings);
  }

  /** Adds up a count over the receivers, as in {@code total(ReceiverReport::setAside)}. */
  public int total(ToIntFunction<ReceiverReport> count) {
    return receivers.stream().mapToInt(count).sum();
  }

  /** Returns a sentence that says what the guarantee assumes. */
  public String assumptions() {
    return "The bounds hold if the %d detections used are matched rightly and within the error,"
            .formatted(total(ReceiverReport::used))
        + " no clock's rate changes by more than "
        + Findings.rounded(clocks.wander(), 15)
        + " ppm an hour, and no clock was reset except where reported.";
  }
}
