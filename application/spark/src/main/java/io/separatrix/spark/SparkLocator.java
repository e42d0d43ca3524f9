package io.separatrix.spark;

import static org.apache.spark.sql.functions.col;

import io.separatrix.interval.Interval;
import io.separatrix.localization.Locator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.slf4j.LoggerFactory;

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

  private SparkLocator(SerializableSupplier<Locator> locator) {
    this.locator = locator;
  }

  /**
   * Uses a locator with all its options. Its limits apply to each event alone, and Spark's own
   * cancellation takes the place of {@link Locator#cancelWhen}.
   */
  public static SparkLocator of(SerializableSupplier<Locator> locator) {
    return new SparkLocator(locator);
  }

  /**
   * Returns a row for each region, or one row for an event without any. The columns are those of
   * the command line's CSV and then {@code reason}. A bad event has the status {@code rejected},
   * and costs no other. The rows do not depend on the order or the partitioning of the input.
   *
   * @param sensors {@code id, x, y[, z]} or {@code id, latitude, longitude[, height]}; this call
   *     collects them to the driver
   * @param measurements tables of {@code event, sensor, time}, {@code event, sensor, range}, {@code
   *     event, a, b, difference} or {@code event, a, b, sum}, in any mix; a unit may follow the
   *     last name, as in {@code time_ns}. Empty tables give no rows.
   * @throws IllegalArgumentException if there is no table of measurements, a table is a stream, or
   *     a column is missing, ambiguous or of a type that could be misread, as times in doubles are
   */
  public Dataset<Row> locate(Dataset<?> sensors, Dataset<?>... measurements) {
    if (measurements.length == 0) {
      throw new IllegalArgumentException("there are sensors, but no table of measurements");
    }
    Dataset<Row> readings = MeasurementTable.readings(measurements[0]);
    for (int i = 1; i < measurements.length; i++) {
      readings = readings.union(MeasurementTable.readings(measurements[i]));
    }
    Locator checked = locator.get();
    SensorTable table = SensorTable.collect(sensors, isFlat(checked));
    for (String warning : checked.warnings(table.usable())) {
      LoggerFactory.getLogger(SparkLocator.class).warn(warning);
    }
    RegionRows layout = new RegionRows(table.axes());
    // Left to itself Spark sizes tasks by their bytes, and an event is much work in few bytes.
    return readings
        .repartition(Tasks.configuredCount(readings.sparkSession()), col("event"))
        .groupBy("event")
        .as(Encoders.STRING(), Encoders.row(readings.schema()))
        .flatMapGroups(new EventLocator(locator, table, layout), Encoders.row(layout.schema()));
  }

  /** Only a flat search refuses a bound on the height. */
  private static boolean isFlat(Locator locator) {
    try {
      locator.height(Interval.of(0));
      return false;
    } catch (IllegalArgumentException flat) {
      return true;
    }
  }
}
