package io.separatrix.localization;

import io.separatrix.contractors.Cancellation;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tells every thread of one call to stop: on a limit, an interrupt of the caller, or a failure. */
final class Deadline implements BooleanSupplier, Cancellation {
  private final long start = System.nanoTime();
  private final long nanos;
  private final @Nullable BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();
  private volatile boolean struck;

  Deadline(Options options) {
    this.nanos = options.timeoutNanos;
    this.cancelled = options.cancelled;
  }

  void strike() {
    struck = true;
  }

  @Override
  public boolean getAsBoolean() {
    return isRequested();
  }

  @Override
  public boolean isRequested() {
    if (caller.isInterrupted()
        || (cancelled != null && cancelled.getAsBoolean())
        || (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos)) {
      struck = true;
    }
    return struck;
  }
}
