package io.separatrix.localization;

import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A locator's options. They are changed only in a fresh copy, before a locator holds it. */
final class Options implements Cloneable {
  static final int AUTOMATIC = -1;

  final Shapes shapes;
  List<ErrorBound> errors;
  @Nullable Interval speed;
  Map<String, Interval> phaseSpeeds = Map.of();
  BigDecimal scale = BigDecimal.ONE;
  BigDecimal declination = BigDecimal.ZERO;
  int outliers;
  int lateOutliers;
  double sensorError;
  boolean flat;
  @Nullable Interval height;
  double heightError;
  @Nullable Double maxRange;
  @Nullable Box frame;
  @Nullable Double margin;
  @Nullable Double eps;
  int threads = 1;
  long timeoutNanos = Long.MAX_VALUE;
  @Nullable BooleanSupplier cancelled;
  long maxBoxes = 4_000_000;

  Options(Shapes shapes, @Nullable ErrorBound error) {
    this.shapes = shapes;
    this.errors = error == null ? List.of() : List.of(error);
  }

  Options copy() {
    try {
      return (Options) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
