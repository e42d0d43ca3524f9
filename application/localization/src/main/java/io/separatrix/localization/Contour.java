package io.separatrix.localization;

import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.SensorGeometry;

/**
 * A measurement that is no sum of distances, for drawing: its curve is where {@link #valueAt} is
 * {@link #value}. No proof rests on it.
 *
 * @since 0.2
 */
public final class Contour {
  private final Measurement measurement;
  private final LocalAxes axes;
  private final SensorGeometry geometry;
  private final double value;
  private final Interval allowed;

  Contour(
      Measurement measurement,
      LocalAxes axes,
      SensorGeometry geometry,
      double value,
      Interval allowed) {
    this.measurement = measurement;
    this.axes = axes;
    this.geometry = geometry;
    this.value = value;
    this.allowed = allowed;
  }

  /** Returns what was measured, and by which sensors. */
  public Measurement measurement() {
    return measurement;
  }

  /** Returns the measured value, after corrections such as the sensors' delays. */
  public double value() {
    return value;
  }

  /** Returns the true values that the error bounds allow. */
  public Interval allowed() {
    return allowed;
  }

  /**
   * Returns the true value for a source at a point on the fix's local axes, or NaN if there is
   * none. Of values that repeat, as angles do, it is the one nearest to {@link #value}.
   */
  public double valueAt(double[] local) {
    double[] source =
        local.length < geometry.dimension() ? axes.inSpace(axes.toPosition(local)) : local;
    double predicted = measurement.measurementKind().predict(geometry, source);
    return value + measurement.quantity().wrap(predicted - value);
  }
}
