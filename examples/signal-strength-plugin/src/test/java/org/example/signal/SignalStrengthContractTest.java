package org.example.signal;

import io.separatrix.kindtestkit.MeasurementKindContract;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;

class SignalStrengthContractTest implements MeasurementKindContract {
  @Override
  public MeasurementKind kind() {
    return MeasurementKinds.load().named("rssi");
  }
}
