package io.separatrix.ellipse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.Polynomial;
import java.util.List;
import org.junit.jupiter.api.Test;

class EllipsesTest {
  private static final Box FRAME = Box.ofBounds(-9, 9, -9, 9);

  @Test
  void aRangeIsARingOrAShell() {
    Separator ring = Ellipses.range(Box.point(1, 2), Band.of(1, 2));
    assertThat(ring.separate(FRAME).mayBeInside().bounds())
        .containsExactly(new double[] {-1, 3, 0, 4}, within(1e-12));
    assertThat(ring.separate(Box.point(1, 2.5)).verdict()).isEqualTo(Verdict.OUTSIDE);
    Separator far = Ellipses.range(Box.point(0, 0, 0), Band.atLeast(Interval.of(3)));
    assertThat(far.separate(Box.ofBounds(2, 9, 2, 9, 0, 9)).mayBeOutside().bounds())
        .containsExactly(new double[] {2, Math.sqrt(5), 2, Math.sqrt(5), 0, 1}, within(1e-12));
  }

  @Test
  void aRangeOfZeroIsThePointAndLessIsNothing() {
    assertThat(
            Ellipses.range(Box.point(1, 2), Band.atMost(Interval.of(0)))
                .separate(FRAME)
                .mayBeInside())
        .isEqualTo(Box.point(1, 2));
    assertThat(Ellipses.range(Box.point(1, 2), Band.of(-2, -1)).separate(FRAME).verdict())
        .isEqualTo(Verdict.OUTSIDE);
  }

  @Test
  void aSumOfTheBaselineIsTheSegment() {
    Box hull =
        Ellipses.rangeSum(Box.point(-3, 0), Box.point(3, 0), Band.of(6, 6))
            .separate(FRAME)
            .mayBeInside();
    assertThat(hull).isEqualTo(Box.ofBounds(-3, 3, 0, 0));
  }

  @Test
  void refusesAHyperbola() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ellipses.ellipse(-1, 5, 2, -2, 30, -2))
        .withMessage("q describes a hyperbola, not an ellipse");
  }

  @Test
  void recognizesEllipsesOnly() {
    List<String> plane = List.of("x", "y");
    Separator disc =
        Shapes.load().recognize(Polynomial.parse("x^2 + y^2 - 4"), plane).orElseThrow();
    assertThat(disc.separate(FRAME).mayBeInside().bounds())
        .containsExactly(new double[] {-2, 2, -2, 2}, within(1e-12));
    assertThat(Shapes.load().recognize(Polynomial.parse("x*y - 1"), plane)).isEmpty();
  }
}
