package io.separatrix.localization.spi;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.List;
import java.util.function.Function;

/**
 * A kind of measurement, such as a range or a bearing. Declare it with {@code provides} in {@code
 * module-info.java} and in {@code META-INF/services}, so that it is found on either path. Kinds are
 * safe to share, and are told apart by name.
 *
 * <p>A measurement's <em>true value</em> is what flawless sensors would read. It is in the base
 * unit of the kind's quantity, or in metres for a {@linkplain #distanceSigns sum of distances}.
 *
 * @since 0.2
 */
public interface MeasurementKind {
  /** Returns the name: a lower-case letter, then lower-case letters, digits or '_'. */
  String name();

  /** Returns what the values measure. */
  PhysicalQuantity quantity();

  /**
   * Returns the true value for a source at a point, with the sensors at their stated places, or NaN
   * where there is none. Residuals and pictures use it, and no proof rests on it.
   *
   * @param source as many coordinates as the geometry has dimensions
   */
  double predict(SensorGeometry geometry, double[] source);

  /**
   * Returns the set of sources whose true value is in a band, for some places that the sensors may
   * have. It is enough to prove only what holds for all of {@link SensorPose#place}. The band may
   * lack an end, and may hold values that no source gives.
   */
  Separator separator(SensorGeometry geometry, Band values);

  /**
   * Returns a function that says, for a box of unit vectors u, what is proved of all the sources
   * {@code origin + r·u} with r at least {@code distance}. Only a kind whose set is unbounded needs
   * this: without it, such measurements may fail to show that a source is not far away.
   */
  default Function<Box, Verdict> farVerdicts(
      SensorGeometry geometry, Band values, double[] origin, double distance) {
    return directions -> Verdict.UNDECIDED;
  }

  /**
   * Returns half-spaces whose intersection is the set of the {@link #separator}, or none if that is
   * not convex. Their limits may be wide, as for a curved set: it must then lie within the upper
   * ends, and hold all that is within the lower ends. Where their planes are sharp, a search cuts
   * by them, which is far quicker than separating boxes.
   */
  default List<HalfSpace> halfSpaces(SensorGeometry geometry, Band values) {
    return List.of();
  }

  /** Returns one line that says what is measured. */
  default String description() {
    return "";
  }

  /** Returns the number of sensors in one measurement, 1 or 2. */
  default int sensorCount() {
    return 1;
  }

  /** Tells whether one sensor may be both sensors of a measurement. */
  default boolean allowsSameSensor() {
    return false;
  }

  /** Returns the titles of a column of values, best first, in lower-case letters and digits. */
  default List<String> columnTitles() {
    return List.of(name().replace("_", ""));
  }

  /**
   * Returns a sign for each sensor if the true value is the sum of the distances to the sensors
   * with these signs, and otherwise nothing. The first is 1, and a second is 1 or −1. Such sums
   * have a cheap linear enclosure, and the speed converts their times to lengths.
   */
  default List<Integer> distanceSigns() {
    return List.of();
  }

  /**
   * Tells whether a value is the time at which a signal reached one sensor, so that all such values
   * of an event share an unknown emission time. The true value is then the distance travelled.
   */
  default boolean sharesEmissionTime() {
    return false;
  }

  /** Tells whether a value is an angle clockwise from north, to which a declination is added. */
  default boolean isCompassBearing() {
    return false;
  }

  /** Tells whether a locator's scale multiplies the true value. */
  default boolean isScaled() {
    return !distanceSigns().isEmpty() && !sharesEmissionTime();
  }

  /** Returns 1 if the delay or bias of this sensor, counted from 0, raises a value, and else −1. */
  default int delaySign(int sensor) {
    return distanceSigns().isEmpty() ? 1 : distanceSigns().get(sensor);
  }

  /** Returns the quantities in which a value may be given, the usual one first. */
  default List<PhysicalQuantity> quantities() {
    return distanceSigns().isEmpty() || sharesEmissionTime()
        ? List.of(quantity())
        : List.of(PhysicalQuantity.LENGTH, PhysicalQuantity.TIME);
  }
}
