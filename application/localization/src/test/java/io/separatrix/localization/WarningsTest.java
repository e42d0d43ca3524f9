package io.separatrix.localization;

import static io.separatrix.localization.Simulated.locator;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningsTest {
  @Test
  void aMapGridInKilometres() {
    List<Sensor> grid = sensors(512.3, 5400.1, 513.9, 5401.4, 511.8, 5402.2);
    assertThat(locator(15).warnings(grid)).singleElement().asString().contains("x_km");
    // An angle says nothing of how far apart sensors should be.
    assertThat(Locator.withError(ErrorBound.degrees(15)).warnings(grid)).isEmpty();
  }

  @Test
  void aGeodeticPlaceholder() {
    Sensor unknown = Sensor.at("unknown", Position.geodetic(0, 0));
    assertThat(locator(15).warnings(List.of(unknown, Sensor.at("a", Position.geodetic(47, 8)))))
        .singleElement()
        .asString()
        .contains("'unknown'", "latitude 0");
    assertThat(locator(15).warnings(List.of(unknown, Sensor.at("a", Position.geodetic(0.1, 0)))))
        .isEmpty();
  }
}
