package io.separatrix.formats.input;

import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Brings the times of sensors that keep their own clocks to one clock.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface ClockCorrection {
  /**
   * A sensor's clock minus the common one, in seconds.
   *
   * @param best the estimate, which is taken off the time
   * @param lo the least that it can be
   * @param hi the most that it can be
   */
  record Offset(BigDecimal best, BigDecimal lo, BigDecimal hi) {}

  /** Returns the offset when the sensor's clock read this time, or nothing if it is unknown. */
  Optional<Offset> offset(Sensor sensor, BigDecimal time);
}
