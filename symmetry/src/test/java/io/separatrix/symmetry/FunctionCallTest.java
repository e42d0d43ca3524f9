package io.separatrix.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionCallTest {
  private static final List<String> PLANE = List.of("x", "y");

  private static Symmetries ofInequality(String text) {
    return Symmetries.ofInequalities(
        List.of(Polynomial.parseWithFunctions(text)), PLANE, List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "abs(x)^3 + abs(y)^3 - 1; 8",
        "abs(x)^2.5 + pow(abs(-y), 5/2) - 1; 8",
        "(x^2)^(1/3) + cbrt(y)^2 - 1; 4",
        "abs(x/2)^2.5 + abs(y)^2.5 - 1; 4",
        "x^2.5 + y^2.5 - 1; 2",
        "max(abs(x), abs(y)) - 1; 8",
        "hypot(x - 1, y) + hypot(y, x + 1) - 3; 4",
        "abs(x + y) + abs(x - y) - 1; 8",
        "sin(x)*sin(y); 4",
        "sin(x) + tan(y); 1",
        "exp(x) + exp(-x) + y; 2",
        "1/x + y^-1; 2",
        "atan2(y, x); 1",
        "sin(sin(x)) + sin(x) + sin(y); 1",
        "abs(x - x) + sin(0) + x + y; 2"
      })
  void findsTheKnownOrder(String text, int order) {
    assertThat(ofInequality(text).order()).isEqualTo(order);
  }

  @Test
  void aSuperellipseExchangesItsAxesWithItsRadii() {
    Polynomial f = Polynomial.parseWithFunctions("abs(x/a)^n + abs(y/b)^n - 1");
    ConjugatePairs pairs = ConjugatePairs.of(f, PLANE, List.of("a", "b", "n"));
    assertThat(pairs.list()).hasSize(8);
    assertThat(pairs.gamma(SignedPermutation.of(2, 1)).apply(new double[] {3, 5, 7}))
        .satisfies(
            q ->
                assertThat(new double[] {Math.abs(q[0]), Math.abs(q[1]), q[2]})
                    .containsExactly(5, 3, 7));
  }

  private record Sample(String text, DoubleBinaryOperator value) {}

  @Test
  void everySymmetryFoundKeepsTheValuesOfRandomFormulas() {
    SplittableRandom random = new SplittableRandom(14);
    int found = 0;
    for (int round = 0; round < 300; round++) {
      long seed = random.nextLong();
      // The sum of a formula and of a disturbed twin is often symmetric, and often only nearly so.
      Sample one = formula(new SplittableRandom(seed), 3, "x", "y", 1);
      Sample twin = formula(new SplittableRandom(seed), 3, "y", "x", random.nextInt(2) * 2 - 1);
      DoubleBinaryOperator f =
          (x, y) -> one.value.applyAsDouble(x, y) + twin.value.applyAsDouble(y, x);
      for (ConjugatePair pair : ofInequality(one.text + " + " + twin.text).pairs()) {
        double[] p = {random.nextDouble(-1, 1), random.nextDouble(-1, 1)};
        double[] image = pair.sigma().apply(p);
        assertThat(f.applyAsDouble(image[0], image[1]) - f.applyAsDouble(p[0], p[1]))
            .as("%s + %s under %s", one.text, twin.text, pair.sigma())
            .isBetween(-1e-9, 1e-9);
        found++;
      }
    }
    assertThat(found).isGreaterThan(600);
  }

  private static Sample formula(SplittableRandom random, int depth, String u, String v, int sign) {
    if (depth == 0) {
      return random.nextBoolean()
          ? new Sample("(" + sign + "*" + u + ")", (a, b) -> sign * a)
          : new Sample(v, (a, b) -> b);
    }
    Sample first = formula(random, depth - 1, u, v, sign);
    int choice = random.nextInt(7);
    if (choice < 4) {
      List<DoubleUnaryOperator> functions =
          new ArrayList<>(List.of(Math::abs, Math::sin, Math::cos, Math::exp));
      return new Sample(
          List.of("abs", "sin", "cos", "exp").get(choice) + "(" + first.text + ")",
          (a, b) -> functions.get(choice).applyAsDouble(first.value.applyAsDouble(a, b)));
    }
    Sample second = formula(random, depth - 1, u, v, sign);
    DoubleBinaryOperator join =
        choice == 4 ? (a, b) -> a - b : choice == 5 ? (a, b) -> a * b : Math::min;
    return new Sample(
        List.of("(%s - %s)", "(%s * %s)", "min(%s, %s)")
            .get(choice - 4)
            .formatted(first.text, second.text),
        (a, b) ->
            join.applyAsDouble(first.value.applyAsDouble(a, b), second.value.applyAsDouble(a, b)));
  }

  @Test
  void aCallProvesNoOrthantEmpty() {
    Polynomial f = Polynomial.parseWithFunctions("x + y + sin(x*y)");
    assertThatIllegalArgumentException()
        .isThrownBy(Symmetries.ofEquations(List.of(f), PLANE, List.of())::orthantCover)
        .withMessageContaining("may have solutions");
    assertThat(ofInequality("abs(x)^3 + abs(y)^3 - 1").orthantCover()).hasSize(4);
  }

  @Test
  void refusesWhatItDoesNotKnow() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polynomial.parseWithFunctions("1 + x(y)"))
        .withMessageContaining("no function such as x()")
        .withMessageContaining("character 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Polynomial.parseWithFunctions("abs(x, y)"))
        .withMessageContaining("abs takes 1 argument, not 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ofInequality("abs(z) + x"))
        .withMessageContaining("'z' occurs");
  }
}
