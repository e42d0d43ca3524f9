package io.separatrix.solver;

import io.separatrix.contractors.Cancellation;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Tells every thread of one call when to stop. The user's condition and listener, and the interrupt
 * flag, are consulted on the calling thread alone.
 */
final class RunLimits implements Cancellation {
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long timeoutNanos;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer listener;
  private double reported;
  private volatile boolean stopped;

  RunLimits(long timeoutNanos, BooleanSupplier cancelled, DoubleConsumer listener) {
    this.timeoutNanos = timeoutNanos;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  @Override
  public boolean isRequested() {
    if (!stopped
        && ((timeoutNanos != Long.MAX_VALUE && System.nanoTime() - start >= timeoutNanos)
            || (onCaller() && (caller.isInterrupted() || cancelled.getAsBoolean())))) {
      stop();
    }
    return stopped;
  }

  void stop() {
    stopped = true;
  }

  /** Passes on a fraction of the work if it has risen, which it need not after a fresh start. */
  void report(double fraction) {
    if (onCaller() && fraction > reported) {
      reported = fraction;
      listener.accept(fraction);
    }
  }

  private boolean onCaller() {
    return Thread.currentThread().equals(caller);
  }
}
