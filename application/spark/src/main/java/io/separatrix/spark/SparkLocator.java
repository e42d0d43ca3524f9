package io.separatrix.spark;

import io.separatrix.formats.input.ReadOptions;
import io.separatrix.localization.Locator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Locates the events in tables of measurements. It is immutable.
 *
 * <pre>{@code
 * Dataset<Row> regions =
 *     SparkLocator.of(() -> Locator.withError(ErrorBound.parse("2ms")).speed(343))
 *         .locate(sensors, arrivals);
 * }</pre>
 */
public final class SparkLocator {
  private final SerializableSupplier<Locator> locator;
  private final SerializableSupplier<ReadOptions> options;

  private SparkLocator(
      SerializableSupplier<Locator> locator, SerializableSupplier<ReadOptions> options) {
    this.locator = locator;
    this.options = options;
  }

  /**
   * Uses a locator with all its options. Its limits apply to each event alone, and Spark's own
   * cancellation takes the place of {@link Locator#cancelWhen}.
   */
  public static SparkLocator of(SerializableSupplier<Locator> locator) {
    return new SparkLocator(locator, ReadOptions::defaults);
  }

  /**
   * Returns this locator with choices of columns, units, a window and so on, as files have them.
   *
   * @since 0.2
   */
  public SparkLocator reading(SerializableSupplier<ReadOptions> options) {
    return new SparkLocator(locator, options);
  }

  /**
   * Returns a row for each region, or one row for an event without any. The columns are those of
   * the command line's CSV, with {@code reason} after {@code suspects}. A bad event has the status
   * {@code rejected}, and costs no other. The rows do not depend on the order or the partitioning
   * of the input.
   *
   * @param sensors {@code id, x, y[, z]} or {@code id, latitude, longitude[, height]}; this call
   *     collects them to the driver
   * @param measurements tables with the titles and units that files have, such as {@code event,
   *     sensor, time_ns} or {@code event, sensor, bearing}, in any mix; this call reads a sample of
   *     each. Empty tables give no rows.
   * @throws IllegalArgumentException if there is no table of measurements, a table is a stream, or
   *     a column is missing, ambiguous or of a type that could be misread, as times in doubles are
   */
  public Dataset<Row> locate(Dataset<?> sensors, Dataset<?>... measurements) {
    return SparkSurvey.byEvent(locator, options, new EventLocator(locator), sensors, measurements);
  }
}
