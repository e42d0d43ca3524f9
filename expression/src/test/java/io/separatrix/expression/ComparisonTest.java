package io.separatrix.expression;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.expression.Sets.SQUARE;
import static io.separatrix.expression.Sets.assertVolume;
import static io.separatrix.expression.Sets.at;
import static io.separatrix.expression.Sets.plane;
import static io.separatrix.expression.Sets.undecided;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  static final String HYPERBOLA = "-1 + 5*x + 2*y - 2*x^2 + 30*x*y - 2*y^2 <= 0";

  @ParameterizedTest
  @EnumSource(Method.class)
  void undefinedPointsAreOutsideAndContractedAway(Method method) {
    assertVolume(plane("sqrt(x) <= 1", method), SQUARE, 0.01, 4, 1e-12);
    assertVolume(plane("not sqrt(x) <= 1", method), SQUARE, 0.01, 12, 1e-12);
    assertVolume(plane("1/x >= 1", method), SQUARE, 0.01, 4, 1e-12);
    assertVolume(plane("asin(x) in [-inf,inf]", method), SQUARE, 0.01, 8, 1e-12);
    assertVolume(plane("x^0.5 >= 0", method), SQUARE, 0.01, 8, 1e-12);
    assertVolume(plane("tan(x) >= 0", method), SQUARE, 0.01, 8, 1e-12);
  }

  @Test
  void aCurveHasNothingInside() {
    Paving paving = Paver.pave(plane("y = log(x)"), SQUARE, 0.01);
    assertThat(paving.summary().boxes(INSIDE)).isZero();
    assertThat(paving.summary().volume(UNDECIDED).hi()).isLessThan(0.03);
    assertThat(paving.hull().lo(0)).isBetween(Math.exp(-2) - 1e-12, Math.exp(-2));
    assertThat(paving.verdictAt(-1, 0)).isEqualTo(OUTSIDE);
    assertThat(paving.verdictAt(1, 0)).isEqualTo(UNDECIDED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x/x + y <= 9", "0*log(x) + y <= 9", "log(x)^0 <= 9", "x^-1*0 <= y", "1/x - 1/x = 0",
        "x*y/(1-1) <= 9", "atan2(x, x) <= 9", "pow(x, x) <= 9", "min(y, 1/x) <= 9", "sqrt(-1) <= y"
      })
  void nothingErasesUndefinedness(String text) {
    assertThat(at(text, 0, 1)).isEqualTo(OUTSIDE);
    assertThat(at("not " + text, 0, 1)).isEqualTo(INSIDE);
    assertThat(plane(text).separate(SQUARE).mayBeOutside().contains(0, 1)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2 >= -1          | 2   | OUTSIDE
          -x^2 >= -1          | 0.5 | INSIDE
          x = 2^3^2           | 512 | INSIDE
          x = 2^-1            | 0.5 | INSIDE
          x = 8/4/2 - 3 - 1   | -3  | INSIDE
          x = (0.1 + 0.2)*10  | 3   | INSIDE
          x^(6/2) = -8        | -2  | INSIDE
          x^0 = 1             | 0   | INSIDE
          x < 1               | 1   | OUTSIDE
          x <= 1              | 1   | INSIDE
          x > 1               | 1   | OUTSIDE
          1 ≤ x ≤ 2           | 2   | INSIDE
          1 <= x < 2          | 2   | OUTSIDE
          2 >= x > 1          | 1   | OUTSIDE
          2 <= x <= 1         | 1.5 | OUTSIDE
          0 < x < x^2 < 9     | 2   | INSIDE
          0 < x < x^2 < 9     | 0.5 | OUTSIDE
          2 in [x, 2*x]       | 1   | INSIDE
          x in [-inf, pi]     | 3   | INSIDE
          x in [pi, +inf]     | 3   | OUTSIDE
          [1,3]*x <= 4        | 1   | INSIDE
          [1,3]*x <= 4        | 2   | UNDECIDED
          x+[0,1] = x+[0,1]   | 0   | UNDECIDED
          max(x, 1, 7) = 7    | 2   | INSIDE
          x <= 1e999          | 9   | INSIDE
          x <= 9^9^9^9        | 9   | INSIDE
          x^1000000 <= 1      | 0.9 | INSIDE
          1 < 2               | 0   | INSIDE
          not x < 1 and x < 0 | 2   | OUTSIDE
          x>1 or x>2 and x<0  | 2   | INSIDE
          ((x+1)*2 > 3)       | 1   | INSIDE
          """)
  void meansWhatItSays(String text, double x, Verdict verdict) {
    assertThat(at(text, x)).isEqualTo(verdict);
  }

  @Test
  void decimalEndsRoundOutwardForOutsideAndInwardForInside() {
    // The double 0.1 is above 1/10, and the double 0.3 below 3/10.
    Separator set = SetLanguage.parse("x in [0.1,0.3]", "x");
    assertThat(set.separate(Box.ofBounds(0, 1)).mayBeInside())
        .isEqualTo(Box.ofBounds(Math.nextDown(0.1), Math.nextUp(0.3)));
    assertThat(set.separate(Box.ofBounds(0.1, 0.3)).verdict()).isEqualTo(INSIDE);
    assertThat(set.separate(Box.ofBounds(Math.nextDown(0.1), 0.3)).verdict()).isEqualTo(UNDECIDED);
    assertThat(set.separate(Box.ofBounds(0.1, Math.nextUp(0.3))).verdict()).isEqualTo(UNDECIDED);
  }

  @Test
  void hugeAnglesAreSound() {
    double from = 1e10;
    Paving paving =
        Paver.pave(SetLanguage.parse("cos(x) >= 0.5", "x"), Box.ofBounds(from, from + 20), 1e-3);
    for (double x = from; x < from + 20; x += 0.01) {
      assertThat(paving.verdictAt(x)).isIn(UNDECIDED, Math.cos(x) >= 0.5 ? INSIDE : OUTSIDE);
    }
    assertThat(paving.summary().volume(UNDECIDED).hi()).isLessThan(0.01);
  }

  @Test
  void theCentredFormBeatsThePeersAreas() {
    assertVolume(plane(HYPERBOLA, Method.CENTRED), SQUARE, 0.1, 9.019073, 0.0566);
    assertVolume(plane(HYPERBOLA, Method.FORWARD_BACKWARD), SQUARE, 0.1, 9.019073, 0.4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y - x + y^3 <= 0.3", "sin(x+y) - x*cos(y) <= 0.3", "abs(x-y) + max(x,y) - x <= 1",
        "sqrt(x^2+y^2) - sqrt((x-1)^2+y^2) <= 0.5", "(x+3)/(x+y+5) <= 0.6", "atan2(y,x) - y <= 0.5"
      })
  void theCentredFormContractsWhereVariablesRepeat(String text) {
    assertThat(undecided(plane(text, Method.CENTRED), SQUARE, 0.01))
        .isLessThan(0.7 * undecided(plane(text, Method.FORWARD_BACKWARD), SQUARE, 0.01));
  }

  @Test
  void theCentredFormIsNotUsedAcrossTheCutOfAtan2() {
    Separation separation =
        plane("atan2(y,x) + 0*y <= 0").separate(Box.ofBounds(-1.01, -1, -0.001, 0.01));
    assertThat(separation.mayBeInside().contains(-1, -0.001)).isTrue();
    assertThat(separation.mayBeOutside().contains(-1, 0)).isTrue();
  }

  @Test
  void takesEmptyAndUnboundedBoxesOfItsDimension() {
    Separator set = plane("x^2 + y^4 <= 16");
    assertThat(set.separate(Box.entire(2)).mayBeInside()).isEqualTo(Box.ofBounds(-4, 4, -2, 2));
    assertThat(set.separate(Box.empty(2)).mayBeOutside().isEmpty()).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> set.separate(Box.entire(3)));
  }

  @Test
  void threadsShareASeparator() {
    Separator set = plane("sin(x*y) + x/(y+3) in [0.2,0.5]");
    assertThat(Paver.withEps(0.01).threads(4).count(set, SQUARE))
        .isEqualTo(Paver.withEps(0.01).count(set, SQUARE));
  }
}
