import org.jspecify.annotations.NullMarked;

/** Adds the kind of measurement rssi. */
@NullMarked
module org.example.signal {
  requires io.separatrix.localization;

  provides io.separatrix.localization.spi.MeasurementKind with
      org.example.signal.SignalStrength;
}
