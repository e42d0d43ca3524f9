package io.separatrix.kindtestkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class BuiltInKindsTest {
  @TestFactory
  Stream<DynamicContainer> everyKindKeepsTheContract() {
    List<MeasurementKind> kinds = MeasurementKinds.load().all();
    assertEquals("[arrival, bearing, difference, range, sum]", kinds.toString());
    return kinds.stream()
        .map(
            kind -> {
              MeasurementKindContract contract = () -> kind;
              return DynamicContainer.dynamicContainer(
                  kind.name(), contract.measurementKindContract());
            });
  }
}
