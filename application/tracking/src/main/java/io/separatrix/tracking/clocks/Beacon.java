package io.separatrix.tracking.clocks;

import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;

/**
 * A transmitter at a known place, whose emission times are unknown.
 *
 * @param transmitter its name in the logs
 * @param place the sensor that it hangs on, or one that stands for its own position and the error
 *     of that position
 * @since 0.2
 */
public record Beacon(String transmitter, Sensor place) {
  /** Returns a beacon at a position, which may be off by as much as a sensor's. */
  public static Beacon at(String transmitter, Position position) {
    return new Beacon(transmitter, Sensor.at(transmitter, position));
  }

  /** Returns a beacon that hangs on a sensor, wherever that sensor really is. */
  public static Beacon on(String transmitter, Sensor sensor) {
    return new Beacon(transmitter, sensor);
  }
}
