package io.separatrix.expression;

import static io.separatrix.expression.Sets.SQUARE;
import static io.separatrix.expression.Sets.assertVolume;
import static io.separatrix.expression.Sets.at;
import static io.separatrix.expression.Sets.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.symmetry.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
  /** Takes every polynomial for the whole plane, and notes what it was offered. */
  private record Spy(List<String> offers) implements ShapeProvider {
    @Override
    public String id() {
      return "spy";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Separator create(Arguments arguments) {
      return Separator.everything(2);
    }

    @Override
    public Optional<Separator> recognize(Polynomial polynomial, List<String> variables) {
      offers.add(polynomial + " in " + variables);
      return Optional.of(Separator.everything(2));
    }
  }

  private static List<String> offers(String text, Method method) {
    Spy spy = new Spy(new ArrayList<>());
    SetLanguage.with(Shapes.of(List.of(spy))).method(method).compile(text, List.of("x", "y", "z"));
    return spy.offers();
  }

  @Test
  void offersEachEndExactly() {
    assertThat(offers("z*x/3 in [0.1, 2]", Method.AUTOMATIC))
        .containsExactly("-1/3*x*z + 1/10 in [x, z]", "1/3*x*z - 2 in [x, z]");
    assertThat(offers("x*y < 1", Method.AUTOMATIC)).containsExactly("-x*y + 1 in [x, y]");
    assertThat(offers("x*y <= 1", Method.CENTRED)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y*x/x <= 1", "x*y + 0*log(x) <= 1", "x*y <= pi", "sqrt(2)*x <= y", "x*y <= z",
            "x^2 <= 1",
        "x^1000000 <= y", "(x+y)^64 <= 1", "x^-1 <= y", "x*y/0 <= 1", "x*y <= [1,2]",
            "sqrt(x)^2 <= y"
      })
  void offersNothingElse(String text) {
    assertThat(offers(text, Method.AUTOMATIC)).isEmpty();
  }

  @Test
  void offersHugeAndTinyCoefficientsButNotWithoutEnd() {
    for (String scale : List.of("e150", "e-150")) {
      String conic = "1S + 5S*x + 2S*y - 2S*x^2 + 30S*x*y - 2S*y^2 <= 0".replace("S", scale);
      assertThat(offers(conic, Method.AUTOMATIC)).hasSize(1);
    }
    assertThat(offers("x < 0" + " or x*y < 1".repeat(3000), Method.AUTOMATIC))
        .hasSizeBetween(1000, 2000);
  }

  @Test
  void aConicGetsTheMinimalSeparator() {
    Box hull =
        plane(ComparisonTest.HYPERBOLA.replace("<=", "="))
            .separate(Box.ofBounds(-1.875, 1.375, -0.25, 1.5))
            .mayBeInside();
    assertThat(hull.bounds())
        .containsExactly(
            new double[] {0.022261862392553, 1.375, -0.065973431725094, 1.5}, within(1e-12));
    assertThat(Sets.undecided(plane(ComparisonTest.HYPERBOLA), SQUARE, 0.1))
        .isEqualTo(Sets.undecided(plane("hyperbola(q=(-1,5,2,-2,30,-2))"), SQUARE, 0.1));
  }

  @Test
  void everyRelationKeepsItsSide() {
    assertVolume(plane("x^2 + y^2 < 1"), SQUARE, 0.01, Math.PI, 0.05);
    assertVolume(plane("x^2 + y^2 > 1"), SQUARE, 0.01, 16 - Math.PI, 0.05);
    assertVolume(plane("x^2 + y^2 in [1,2]"), SQUARE, 0.01, Math.PI, 0.15);
    assertVolume(plane("x^2 + y^2 = 1"), SQUARE, 0.01, 0, 0.05);
    assertVolume(plane("y >= x^2 - 2"), SQUARE, 0.01, 32.0 / 3, 0.08);
    assertThat(at("x^2 + y^2 < 25", 3, 4)).isNotEqualTo(Verdict.INSIDE);
    assertThat(at("x^2 + y^2 >= 25", 3, 4)).isNotEqualTo(Verdict.OUTSIDE);
    assertThat(at("x^2 + y^2 > 0", 0, 0)).isNotEqualTo(Verdict.INSIDE);
    assertThat(at("(x - y)^2 <= 0", 1, 1)).isNotEqualTo(Verdict.OUTSIDE);
  }

  @Test
  void isLiftedToTheFramesAxes() {
    assertThat(at("z^2 + 4*x^2 <= 4", 0, 9, 1.5)).isEqualTo(Verdict.INSIDE);
    assertThat(at("z^2 + 4*x^2 <= 4", 1.5, 0, 0)).isEqualTo(Verdict.OUTSIDE);
  }
}
