package io.separatrix.paver;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Paver}, which changes only a fresh copy of them. */
final class Settings {
  final double eps;

  /** 0 until the user chooses. */
  int threads;

  @Nullable Executor executor;
  long timeoutNanos = Long.MAX_VALUE;
  long maxBoxes = Long.MAX_VALUE;
  @Nullable BooleanSupplier cancelled;
  @Nullable DoubleConsumer progress;
  boolean keepsOutside = true;

  Settings(double eps) {
    this.eps = eps;
  }

  Settings copy() {
    Settings copy = new Settings(eps);
    copy.threads = threads;
    copy.executor = executor;
    copy.timeoutNanos = timeoutNanos;
    copy.maxBoxes = maxBoxes;
    copy.cancelled = cancelled;
    copy.progress = progress;
    copy.keepsOutside = keepsOutside;
    return copy;
  }

  /** Returns the number of threads to use besides the caller's. */
  int helpers() {
    if (threads > 0) {
      return threads - 1;
    }
    return executor == null ? 0 : Runtime.getRuntime().availableProcessors() - 1;
  }
}
