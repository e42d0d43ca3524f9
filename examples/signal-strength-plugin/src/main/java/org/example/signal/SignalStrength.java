package org.example.signal;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Interval;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import java.math.BigDecimal;
import java.util.List;

/**
 * Received signal strength, which is −40 − 20·log₁₀(d) dBm at d metres. For a receiver with more or
 * less gain, {@code calibrate} finds the bias.
 */
public final class SignalStrength implements MeasurementKind {
  private static final double AT_ONE_METRE = -40;
  private static final double LOSS_PER_DECADE = 20;

  /**
   * Levels are in dBm and their differences in dB, so an error bound may be written with either.
   */
  private static final PhysicalQuantity LEVEL =
      PhysicalQuantity.of("signal level", "dB").withUnit("dBm", BigDecimal.ONE);

  @Override
  public String name() {
    return "rssi";
  }

  @Override
  public String description() {
    return "received signal strength in dBm: -40 at 1 m, and 20 less at ten times the distance";
  }

  @Override
  public PhysicalQuantity quantity() {
    return LEVEL;
  }

  @Override
  public List<String> columnTitles() {
    return List.of("rssi", "rss", "signalstrength", "strength", "power");
  }

  @Override
  public double predict(SensorGeometry geometry, double[] source) {
    return AT_ONE_METRE - LOSS_PER_DECADE * Math.log10(geometry.sensor(0).distanceTo(source));
  }

  /** A band of levels is a band of distances, with its ends swapped. */
  @Override
  public Separator separator(SensorGeometry geometry, Band levels) {
    Interval nearest = levels.upper().isEmpty() ? Interval.of(0) : distanceAt(levels.upper());
    Band distances =
        levels.lower().isEmpty()
            ? Band.atLeast(nearest)
            : Band.between(nearest, distanceAt(levels.lower()));
    return MeasurementKinds.RANGE.separator(geometry, distances);
  }

  /** Inverts {@link #predict} in intervals, so that rounding cannot lose a source. */
  private static Interval distanceAt(Interval level) {
    Interval decades = Interval.of(AT_ONE_METRE).sub(level).div(Interval.of(LOSS_PER_DECADE));
    return Interval.of(10).pow(decades);
  }
}
