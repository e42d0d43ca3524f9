package io.separatrix.spark;

import io.separatrix.formats.input.ReadOptions;
import io.separatrix.localization.Locator;
import io.separatrix.tracking.Tracker;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Tracks the transmitters in tables of measurements, each within one task. It is immutable.
 *
 * <pre>{@code
 * Dataset<Row> regions =
 *     SparkTracker.of(() -> Locator.withError(ErrorBound.parse("2m")), 1.5).track(sensors, ranges);
 * }</pre>
 *
 * @since 0.2
 */
public final class SparkTracker {
  private final SerializableSupplier<Locator> locator;
  private final double maxSpeed;
  private final boolean pastOnly;
  private final SerializableSupplier<ReadOptions> options;

  private SparkTracker(
      SerializableSupplier<Locator> locator,
      double maxSpeed,
      boolean pastOnly,
      SerializableSupplier<ReadOptions> options) {
    this.locator = locator;
    this.maxSpeed = maxSpeed;
    this.pastOnly = pastOnly;
    this.options = options;
  }

  /**
   * Uses a locator with all its options, and a top speed in m/s. Its timeout applies to each track
   * alone, and Spark's own cancellation takes the place of {@link Locator#cancelWhen}.
   *
   * @throws IllegalArgumentException as {@link Tracker#of} does
   */
  public static SparkTracker of(SerializableSupplier<Locator> locator, double maxSpeed) {
    // A bad speed is to fail here, and not in every task.
    Tracker.of(locator.get(), maxSpeed);
    return new SparkTracker(locator, maxSpeed, false, ReadOptions::defaults);
  }

  /** Returns a tracker that uses no later measurement for an instant. */
  public SparkTracker pastOnly() {
    return new SparkTracker(locator, maxSpeed, true, options);
  }

  /**
   * Returns this tracker with choices of columns, units, a window and so on, as files have them.
   */
  public SparkTracker reading(SerializableSupplier<ReadOptions> options) {
    return new SparkTracker(locator, maxSpeed, pastOnly, options);
  }

  /**
   * Returns the rows of {@link SparkLocator#locate}, with an instant in place of an event. The last
   * instant of a break has it as its {@code reason}. A whole track must fit in a task's memory.
   *
   * @param measurements tables such as {@code transmitter, time, sensor, range}, or of arrivals
   * @throws IllegalArgumentException as {@link SparkLocator#locate} does
   */
  public Dataset<Row> track(Dataset<?> sensors, Dataset<?>... measurements) {
    return SparkSurvey.byTransmitter(
        locator, options, new TrackSolver(locator, maxSpeed, pastOnly), sensors, measurements);
  }
}
