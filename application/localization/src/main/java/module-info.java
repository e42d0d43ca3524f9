import io.separatrix.localization.provider.Bearing;
import io.separatrix.localization.provider.DistanceKind;
import io.separatrix.localization.spi.MeasurementKind;
import org.jspecify.annotations.NullMarked;

/** From sensors, measurements and error bounds to regions. */
@NullMarked
module io.separatrix.localization {
  requires transitive io.separatrix.paver;
  requires com.google.common;

  exports io.separatrix.localization;
  exports io.separatrix.localization.spi;

  uses MeasurementKind;

  provides MeasurementKind with
      DistanceKind.Arrival,
      DistanceKind.Difference,
      DistanceKind.Range,
      DistanceKind.Sum,
      Bearing;
}
