package io.separatrix.paver;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Watches the clock, the cancellation and the interrupt flag, on the calling thread only. */
final class Limits {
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
    return struckAfter(0);
  }

  /** Tells whether to stop tidying up too, which may take a tenth of the timeout. */
  boolean graceIsOver() {
    return struckAfter(timeoutNanos / 10);
  }

  private boolean struckAfter(long graceNanos) {
    // The flag is held back until the end: a sink that writes to a channel would fail on it.
    interrupted |= Thread.interrupted();
    cancelled = cancelled || (cancellation != null && cancellation.getAsBoolean());
    return interrupted
        || cancelled
        || (timeoutNanos != Long.MAX_VALUE
            && System.nanoTime() - start - graceNanos >= timeoutNanos);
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
