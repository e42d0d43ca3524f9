package io.separatrix.localization.spi;

import io.separatrix.contractors.shape.Shapes;
import java.util.List;

/**
 * The sensors of one measurement on the axes of a search, with the shapes from which a kind may
 * build its set.
 *
 * @since 0.2
 */
public final class SensorGeometry {
  private final Shapes shapes;
  private final List<SensorPose> sensors;

  private SensorGeometry(Shapes shapes, List<SensorPose> sensors) {
    this.shapes = shapes;
    this.sensors = sensors;
  }

  /**
   * Returns the geometry of these sensors, in the measurement's order.
   *
   * @throws IllegalArgumentException if there is none, or their dimensions differ
   */
  public static SensorGeometry of(Shapes shapes, List<SensorPose> sensors) {
    if (sensors.isEmpty()) {
      throw new IllegalArgumentException("a measurement needs a sensor");
    }
    for (SensorPose sensor : sensors) {
      if (sensor.stated().dimension() != sensors.get(0).stated().dimension()) {
        throw new IllegalArgumentException("the sensors differ in dimension: " + sensors);
      }
    }
    return new SensorGeometry(shapes, List.copyOf(sensors));
  }

  /** Returns 2 in the plane and 3 in space. */
  public int dimension() {
    return sensors.get(0).stated().dimension();
  }

  /** Returns a sensor, counted from 0. */
  public SensorPose sensor(int index) {
    return sensors.get(index);
  }

  /** Returns the shapes of the plugins that are present, such as {@code range}. */
  public Shapes shapes() {
    return shapes;
  }

  @Override
  public String toString() {
    return sensors.toString();
  }
}
