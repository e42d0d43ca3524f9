package io.separatrix.hyperbola;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.symmetry.Polynomial;
import java.util.List;
import org.junit.jupiter.api.Test;

class HyperbolasTest {
  private static final List<String> PLANE = List.of("x", "y");
  private static final Box LEFT = Box.point(-1, 0);
  private static final Box RIGHT = Box.point(1, 0);

  @Test
  void keepsTheSignOfTheDifference() {
    Separator nearerRight = Hyperbolas.rangeDifference(LEFT, RIGHT, Band.of(0.5, 1.5));
    assertThat(nearerRight.separate(Box.point(0.5, 0)).verdict()).isEqualTo(Verdict.INSIDE);
    assertThat(nearerRight.separate(Box.point(-0.5, 0)).verdict()).isEqualTo(Verdict.OUTSIDE);
  }

  @Test
  void aDifferenceOfTheWholeBaselineIsAHalfLine() {
    Box hull =
        Hyperbolas.rangeDifference(LEFT, RIGHT, Band.of(2, 2))
            .separate(Box.ofBounds(-3, 3, -3, 3))
            .mayBeInside();
    assertThat(hull.bounds()).containsExactly(new double[] {1, 3, 0, 0}, within(1e-100));
  }

  @Test
  void specializesToAnArcAwayFromTheCardinalPoints() {
    Separator set = Hyperbolas.hyperbola(-1, 0, 0, 0, 1, 0);
    Separator part = set.separate(Box.ofBounds(0.5, 2, 0.5, 2)).specializedOr(set);
    assertThat(part)
        .isInstanceOfSatisfying(
            MonotoneArc.class, arc -> assertThat(arc.crossing(1, 2).contains(0.5)).isTrue());
  }

  @Test
  void refusesAnEllipse() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hyperbolas.hyperbola(-11, -6, -6, 2, 6, 9))
        .withMessage("q describes an ellipse, not a hyperbola");
  }

  @Test
  void recognizesHyperbolasAndTheirLimits() {
    Shapes shapes = Shapes.load();
    for (String polynomial : List.of("x*y - 1", "x^2 - y - 1", "x + y - 1")) {
      Separator set = shapes.recognize(Polynomial.parse(polynomial), PLANE).orElseThrow();
      assertThat(set.separate(Box.point(0, 0)).verdict()).isEqualTo(Verdict.INSIDE);
      assertThat(set.separate(Box.point(3, 1)).verdict()).isEqualTo(Verdict.OUTSIDE);
    }
    assertThat(shapes.recognize(Polynomial.parse("x^2 + y^2 - 1"), PLANE)).isEmpty();
  }
}
