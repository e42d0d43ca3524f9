package io.separatrix.paver;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Watches the clock, the cancellation and the interrupt flag, on the calling thread only. */
final class Limits {
  private static final long MOMENT_NANOS = 50_000_000;

  private final long timeoutNanos;
  private final long start;
  private final @Nullable BooleanSupplier cancellation;
  private boolean cancelled;
  private boolean interrupted;

  Limits(Settings settings) {
    timeoutNanos = settings.timeoutNanos;
    start = timeoutNanos == Long.MAX_VALUE ? 0 : System.nanoTime();
    cancellation = settings.cancelled;
  }

  /** Tells whether to stop the search. */
  boolean struck() {
    return stopRequested() || timedOut(0);
  }

  /**
   * Tells whether to stop tidying up too. That may take a tenth of the timeout, and go on for a
   * moment after a request to stop if the search was long enough for its result to matter.
   */
  boolean graceIsOver(long tidyingSince, boolean longSearch) {
    return timedOut(timeoutNanos / 10)
        || (stopRequested() && (!longSearch || System.nanoTime() - tidyingSince > MOMENT_NANOS));
  }

  private boolean stopRequested() {
    // The flag is held back until the end: a sink that writes to a channel would fail on it.
    interrupted |= Thread.interrupted();
    cancelled = cancelled || (cancellation != null && cancellation.getAsBoolean());
    return interrupted || cancelled;
  }

  private boolean timedOut(long graceNanos) {
    return timeoutNanos != Long.MAX_VALUE && System.nanoTime() - start - graceNanos >= timeoutNanos;
  }

  void noteInterrupt() {
    interrupted = true;
  }

  void restoreInterrupt() {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
