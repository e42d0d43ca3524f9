package io.separatrix.expression;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.expression.Sets.SQUARE;
import static io.separatrix.expression.Sets.assertVolume;
import static io.separatrix.expression.Sets.at;
import static io.separatrix.expression.Sets.plane;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowersAndStepsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^(sqrt(2)^2) <= 9",
        "x^[1,3] <= 9",
        "x^(pi/pi + 2) <= -1",
        "pow(x, log(exp(2))) >= 1",
        "x^(-sqrt(3)^2) < 0",
        "x^(2 + sqrt(sqrt(2)^2 - 2)) >= 1",
        "(-2)^(sqrt(2)^2) + x >= 2",
        "(x + 2)^(pi - pi) = 1"
      })
  void anExponentThatMayBeWholeKeepsNegativeBases(String text) {
    Box box = Box.ofBounds(-2, -1);
    assertThat(SetLanguage.parse(text, "x").separate(box).undecided()).isEqualTo(box);
    assertThat(at(text, -2)).isEqualTo(UNDECIDED);
  }

  @Test
  void whatHoldsWhetherOrNotTheExponentIsWholeIsProved() {
    assertThat(at("x^(sqrt(2)^2) <= 9", -4)).isEqualTo(OUTSIDE);
    assertThat(at("x^(sqrt(2)^2) <= 9", 2)).isEqualTo(INSIDE);
    assertThat(at("x^(sqrt(3)^2) >= 1", -2)).isEqualTo(OUTSIDE);
    assertThat(at("x^sqrt(2) <= 9", -1)).isEqualTo(OUTSIDE);
    assertThat(at("x^2.00000000000000000001 <= 9", -1)).isEqualTo(OUTSIDE);
    assertThat(at("z = x^y and y = 2", -1, 2, 1)).isEqualTo(OUTSIDE);
    Box kept = plane("x^(sqrt(2)^2) <= 1").separate(SQUARE).mayBeInside();
    assertThat(kept.lo(0)).isBetween(-1.000001, -1.0);
  }

  @Test
  void stepsAndRootsGiveTheirAreas() {
    assertVolume(plane("floor(x) + floor(y) <= 0"), SQUARE, 0.01, 13, 0.1);
    assertVolume(plane("y <= ceil(x) - x"), SQUARE, 0.01, 10, 0.1);
    assertVolume(plane("sign(x*y) = 1"), SQUARE, 0.01, 8, 0.2);
    assertVolume(plane("0 <= y <= cbrt(x - 1)"), SQUARE, 0.001, 0.75, 0.002);
    assertVolume(plane("hypot(x, y) in [1, 2]"), SQUARE, 0.001, 3 * Math.PI, 0.01);
    assertThat(at("x = floor(0.3/0.1) + ceil(-2.5) + sign(-1e-330) + hypot(1, 2, 2)", 3.5))
        .isEqualTo(OUTSIDE);
    assertThat(at("x = floor(0.3/0.1) + ceil(-2.5) + sign(-1e-330) + cbrt(-8)", -2))
        .isEqualTo(INSIDE);
  }
}
