package io.separatrix.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void ticksAreRoundDecimals() {
    assertThat(new Axis("x", 0.1, 0.4).ticks(3))
        .extracting(Axis.Tick::label)
        .containsExactly("0.1", "0.2", "0.3", "0.4");
    assertThat(new Axis("x", 5400000.2, 5400001.3).ticks(3))
        .extracting(Axis.Tick::label)
        .containsExactly("5400000.5", "5400001");
  }

  @Test
  void extremeRangesStillMapOntoThePlot() {
    double[][] ranges = {
      {-Double.MAX_VALUE, Double.MAX_VALUE}, {0, Double.MIN_VALUE}, {3, 3}, {1, Math.nextUp(1.0)}
    };
    for (double[] range : ranges) {
      Axis axis = new Axis("x", range[0], range[1]);
      Chart chart = Chart.toScale(axis, new Axis("y", 0, 1), 400);
      assertThat(chart.x(axis.lo())).isEqualTo(chart.left());
      assertThat(chart.x(axis.hi())).isEqualTo(chart.left() + chart.plotWidth());
      assertThat(axis.ticks(10)).hasSizeBetween(1, 11);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> new Axis("x", 0, Double.NaN));
  }

  @Test
  void bothAxesHaveOneScale() {
    Chart chart = Chart.toScale(new Axis("x", 0, 4), new Axis("y", 0, 2), 400);
    assertThat(chart.x(1) - chart.x(0)).isEqualTo(chart.y(0) - chart.y(1)).isEqualTo(100);
  }
}
