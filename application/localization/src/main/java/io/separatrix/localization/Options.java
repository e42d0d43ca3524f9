package io.separatrix.localization;

import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A locator's options. They are changed only in a fresh copy, before a locator holds it. */
final class Options {
  static final int AUTOMATIC = -1;

  final Shapes shapes;
  final @Nullable ErrorBound error;
  @Nullable Interval speed;
  int outliers;
  double sensorError;
  boolean flat;
  @Nullable Interval height;
  @Nullable Box frame;
  @Nullable Double margin;
  @Nullable Double eps;
  int threads = 1;
  long timeoutNanos = Long.MAX_VALUE;
  @Nullable BooleanSupplier cancelled;
  long maxBoxes = 4_000_000;

  Options(Shapes shapes, @Nullable ErrorBound error) {
    this.shapes = shapes;
    this.error = error;
  }

  Options copy() {
    Options copy = new Options(shapes, error);
    copy.speed = speed;
    copy.outliers = outliers;
    copy.sensorError = sensorError;
    copy.flat = flat;
    copy.height = height;
    copy.frame = frame;
    copy.margin = margin;
    copy.eps = eps;
    copy.threads = threads;
    copy.timeoutNanos = timeoutNanos;
    copy.cancelled = cancelled;
    copy.maxBoxes = maxBoxes;
    return copy;
  }
}
