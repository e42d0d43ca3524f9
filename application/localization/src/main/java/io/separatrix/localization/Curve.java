package io.separatrix.localization;

import io.separatrix.interval.Interval;
import java.util.List;

/**
 * A measured hyperbola, circle or ellipse (in space, a surface), for drawing. No proof rests on it.
 *
 * @param kind a difference, a range or a sum; two arrivals give a difference
 * @param a the first sensor
 * @param b the second sensor, which for a range is the first again
 * @param metres the measured value, at the middle speed
 * @param allowed the true values that the error bounds allow
 */
public record Curve(Measurement.Kind kind, Sensor a, Sensor b, double metres, Interval allowed) {
  /**
   * Returns the s for which the curve is |p − a| + s·|p − b| = metres: −1, 0 or 1.
   *
   * @since 0.2
   */
  public int sign() {
    List<Integer> signs = MeasurementKinds.of(kind).distanceSigns();
    return signs.size() == 2 ? signs.get(1) : 0;
  }
}
