package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTracerTest {
  private static final Sensor A = Sensor.at("a", 0, 0);
  private static final Sensor B = Sensor.at("b", 100, 0);

  @Test
  void aRangeIsARingWithItsHole() {
    Event event = Event.of("e", Measurement.range(A, 60), Measurement.range(B, 70));
    Fix fix = Locator.withError(ErrorBound.metres(5)).eps(1).locate(event);
    CurveTracer.Band band = new CurveTracer(fix, List.of(), 0).trace(fix.curves().get(0));
    assertTraces(band, (x, y) -> Math.hypot(x, y) - 60, 5, 0.8);
  }

  /** Behind the sensor a bearing jumps by a turn, and neither a line nor a band may show there. */
  @ParameterizedTest
  @CsvSource({"0, 10", "45, 10", "90, 45", "200, 120", "359, 5"})
  void aBearingIsARayInAWedge(double bearing, double error) {
    Event event = Event.of("e", Measurement.bearing(A, bearing), Measurement.bearing(B, 300));
    Fix fix = Locator.withError(ErrorBound.degrees(error)).locate(event);
    CurveTracer.Band band = new CurveTracer(fix, List.of(), 0).trace(fix.contours().get(0));
    assertTraces(
        band,
        (x, y) -> Math.IEEEremainder(Math.toDegrees(Math.atan2(x, y)) - bearing, 360),
        error,
        2);
  }

  /** The misfit is 0 on the curve and at most the error in the band, give or take the leeway. */
  private static void assertTraces(
      CurveTracer.Band band, DoubleBinaryOperator misfit, double error, double leeway) {
    Path2D area = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (double[] ring : band.rings()) {
      area.moveTo(ring[0], ring[1]);
      for (int i = 2; i < ring.length; i += 2) {
        area.lineTo(ring[i], ring[i + 1]);
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    int inside = 0;
    for (int i = 0; i < 4000; i++) {
      double x = random.nextDouble(-90, 90);
      double y = random.nextDouble(-90, 90);
      double off = Math.abs(misfit.applyAsDouble(x, y));
      if (Math.abs(off - error) > leeway && Math.hypot(x, y) > 5) {
        assertThat(area.contains(x, y)).as("%s, %s", x, y).isEqualTo(off < error);
        inside += off < error ? 1 : 0;
      }
    }
    assertThat(inside).isGreaterThan(20);
    assertThat(band.lines()).isNotEmpty();
    for (double[] line : band.lines()) {
      assertThat(line.length).isLessThan(200);
      for (int i = 0; i < line.length; i += 2) {
        assertThat(misfit.applyAsDouble(line[i], line[i + 1])).isCloseTo(0, within(0.05));
      }
    }
  }
}
