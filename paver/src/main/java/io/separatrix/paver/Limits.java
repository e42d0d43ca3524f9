package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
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
  boolean reached() {
    return stopRequested() || timedOut(0);
  }

  /**
   * Tells when to stop tidying up, from now on. That may take a tenth of the timeout, and go on for
   * a moment after a request to stop if the search was long enough for its result to matter.
   */
  Cancellation grace(boolean longSearch) {
    long since = System.nanoTime();
    return new Cancellation() {
      @Override
      public boolean isRequested() {
        return timedOut(timeoutNanos / 10)
            || (stopRequested() && (!longSearch || System.nanoTime() - since > MOMENT_NANOS));
      }
    };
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
