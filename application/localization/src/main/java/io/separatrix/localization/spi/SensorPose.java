package io.separatrix.localization.spi;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * Where a sensor is on the axes of a search, in metres, and which way is north there. Points and
 * directions are boxes that enclose them, since rounding leaves them slightly in doubt.
 *
 * @since 0.2
 */
public final class SensorPose {
  private final Box stated;
  private final double misplacement;
  private final Box east;
  private final Box north;

  private SensorPose(Box stated, double misplacement, Box east, Box north) {
    this.stated = stated;
    this.misplacement = misplacement;
    this.east = east;
    this.north = north;
  }

  /**
   * Returns a sensor at a point of this box, for which east is +x and north is +y.
   *
   * @throws IllegalArgumentException unless the box is bounded, with 2 or 3 sides
   */
  public static SensorPose at(Box stated) {
    if (stated.isEmpty()
        || !stated.isBounded()
        || stated.dimension() < 2
        || stated.dimension() > 3) {
      throw new IllegalArgumentException("a sensor needs 2 or 3 finite coordinates: " + stated);
    }
    Box zero = Box.point(new double[stated.dimension()]);
    return new SensorPose(stated, 0, zero.with(0, Interval.of(1)), zero.with(1, Interval.of(1)));
  }

  /** Returns this sensor, which may be up to so many metres from its stated place. */
  public SensorPose misplacedBy(double metres) {
    if (!(metres >= 0 && metres < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a sensor cannot be misplaced by " + metres + " m");
    }
    return new SensorPose(stated, metres, east, north);
  }

  /** Returns this sensor with the unit vectors that point east and north from it. */
  public SensorPose facing(Box east, Box north) {
    if (east.dimension() != stated.dimension() || north.dimension() != stated.dimension()) {
      throw new IllegalArgumentException(
          "east " + east + " and north " + north + " are not on the axes of " + stated);
    }
    return new SensorPose(stated, misplacement, east, north);
  }

  /** Returns a box that holds every place that the sensor may have. */
  public Box place() {
    Box place = stated;
    for (int axis = 0; axis < stated.dimension() && misplacement > 0; axis++) {
      place = place.with(axis, stated.get(axis).add(Interval.of(-misplacement, misplacement)));
    }
    return place;
  }

  /** Returns the stated place. */
  public Box stated() {
    return stated;
  }

  /** Returns the greatest distance from the stated to the true place. */
  public double misplacement() {
    return misplacement;
  }

  /** Returns the unit vector that points east, wherever the sensor may be. */
  public Box east() {
    return east;
  }

  /** Returns the unit vector that points to true north, wherever the sensor may be. */
  public Box north() {
    return north;
  }

  /** Returns the distance from the stated place to a point, without a bound on its rounding. */
  public double distanceTo(double[] point) {
    double squares = 0;
    for (int axis = 0; axis < stated.dimension(); axis++) {
      double offset = point[axis] - stated.get(axis).mid();
      squares += offset * offset;
    }
    return Math.sqrt(squares);
  }

  @Override
  public String toString() {
    return stated + " ± " + misplacement + " m, east " + east + ", north " + north;
  }
}
