package io.separatrix.localization;

import static io.separatrix.localization.Position.cartesian;
import static io.separatrix.localization.Simulated.event;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final List<Sensor> FIVE = sensors(0, 0, 100, 0, 100, 100, 0, 100, 50, -30);
  private static final Position SOURCE = cartesian(30, 40);
  private static final Locator LOCATOR = Locator.withOwnErrors().speed(Simulated.SPEED);

  @Test
  void aLateReceiverShowsInItsResidualsAndInTheSettings() {
    Calibration.Builder builder = LOCATOR.calibration();
    for (int late = 1; late <= 100; late++) {
      builder.add(event(FIVE, SOURCE, late, -1, 0.5), SOURCE);
    }
    Calibration calibration = builder.build();
    assertThat(calibration.events()).isEqualTo(100);
    Calibration.Residuals first = calibration.residuals().get(0);
    assertThat(first.sensor()).isEqualTo("s0");
    assertThat(new double[] {first.count(), first.min(), first.median(), first.max(), first.rms()})
        .containsExactly(
            new double[] {100, 1, 50.5, 100, Math.sqrt(101 * 201 / 6.0)}, within(1e-9));
    assertThat(calibration.settings()).hasSize(9);
    assertBound(calibration.setting(0.95, 0).error(), -48, 48);
    assertBound(calibration.setting(0.99, 0).error(), -50, 50);
    assertBound(calibration.setting(1, 0).offCentreError(), -50.5, 50.5);
    assertBound(calibration.setting(1, 1).error(), -0.75, 0.75);
    assertBound(calibration.setting(1, 2).error(), -0.25, 0.25);
  }

  @Test
  void rangesThatRunLongGetAnOffCentreBound() {
    Calibration.Builder builder = LOCATOR.calibration();
    for (double range : new double[] {50.2, 50.4, 50.6}) {
      builder.add(Event.of("e", Measurement.range(FIVE.get(0), range)), SOURCE);
    }
    Calibration.Setting all = builder.build().setting(1, 0);
    assertBound(all.error(), -0.6, 0.6);
    assertBound(all.offCentreError(), 0.2, 0.6);
  }

  @Test
  void theSensorErrorIsNotCountedTwice() {
    Calibration calibration =
        LOCATOR.sensorError(1).calibration().add(event(FIVE, SOURCE, 10), SOURCE).build();
    assertBound(calibration.setting(1, 0).error(), -4, 4);
  }

  @Test
  void whatCannotBeCalibratedIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> LOCATOR.calibration().build());
    Event spatial = Event.of("e", Measurement.range(Sensor.at("a", 0, 0, 0), 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LOCATOR.calibration().add(spatial, SOURCE))
        .withMessageContaining("height");
    Calibration one = LOCATOR.flat().calibration().add(spatial, SOURCE).build();
    assertThatIllegalArgumentException().isThrownBy(() -> one.setting(0, 0));
  }

  private static void assertBound(ErrorBound bound, double lower, double upper) {
    double rounding = 0.011 * (upper - lower);
    assertThat(bound.lower().doubleValue()).isBetween(lower - rounding, lower);
    assertThat(bound.upper().doubleValue()).isBetween(upper, upper + rounding);
  }
}
