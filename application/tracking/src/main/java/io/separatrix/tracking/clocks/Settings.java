package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A synchronizer's options. They are changed only in a fresh copy, before one holds it. */
final class Settings {
  final List<ErrorBound> errors;

  /** Seconds to the metre. */
  Interval slowness = Interval.empty();

  double sensorError;
  boolean flat;
  double wander = Clocks.DEFAULT_WANDER;
  double maxOffset = Double.POSITIVE_INFINITY;
  @Nullable String reference;
  BooleanSupplier cancelled = () -> false;

  Settings(List<ErrorBound> errors) {
    this.errors = errors;
  }

  Settings copy() {
    Settings copy = new Settings(errors);
    copy.slowness = slowness;
    copy.sensorError = sensorError;
    copy.flat = flat;
    copy.wander = wander;
    copy.maxOffset = maxOffset;
    copy.reference = reference;
    copy.cancelled = cancelled;
    return copy;
  }

  void stopIfCancelled() {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the synchronization was stopped");
    }
  }
}
