package io.separatrix.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ConjugatePairsTest {
  @Test
  void generalConicHasThePairsOfThePaper() {
    ConjugatePairs pairs =
        ConjugatePairs.of(
            Polynomial.parse("q0 + q1*x + q2*y + q3*x^2 + q4*x*y + q5*y^2"),
            List.of("x", "y"),
            List.of("q0", "q1", "q2", "q3", "q4", "q5"));
    assertThat(pairs.list().stream().map(pair -> pair.sigma() + " " + pairs.gamma(pair.sigma())))
        .containsExactlyInAnyOrder(
            "(1,2) (1,2,3,4,5,6)",
            "(1,-2) (1,2,-3,4,-5,6)",
            "(-1,2) (1,-2,3,4,-5,6)",
            "(-1,-2) (1,-2,-3,4,5,6)",
            "(2,1) (1,3,2,6,5,4)",
            "(-2,-1) (1,-3,-2,6,5,4)",
            "(2,-1) (1,3,-2,6,-5,4)",
            "(-2,1) (1,-3,2,6,-5,4)");
  }

  @Test
  void generalQuadricHasAPartnerForAllOfB3() {
    ConjugatePairs pairs =
        ConjugatePairs.of(
            Polynomial.parse(
                "q0 + q1*x + q2*y + q3*z + q4*x^2 + q5*y^2 + q6*z^2 + q7*x*y + q8*x*z + q9*y*z"),
            List.of("x", "y", "z"),
            Oracle.names("q", 10));
    double[] q = {3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
    double[] x = {101, 1009, 100003};
    assertThat(pairs.list()).hasSize(48);
    for (SignedPermutation sigma : SignedPermutation.all(3)) {
      assertThat(quadric(pairs.gamma(sigma).apply(q), sigma.apply(x))).isEqualTo(quadric(q, x));
    }
  }

  private static double quadric(double[] q, double[] p) {
    double x = p[0];
    double y = p[1];
    double z = p[2];
    return q[0]
        + x * (q[1] + q[4] * x + q[7] * y + q[8] * z)
        + y * (q[2] + q[5] * y + q[9] * z)
        + z * (q[3] + q[6] * z);
  }

  @Test
  void parametersMayOccurInPowersAndNeedlessSignsAreKept() {
    ConjugatePairs circle =
        ConjugatePairs.of(
            Polynomial.parse("(x - a)^2 + (y - b)^2 - r^2"),
            List.of("x", "y"),
            List.of("a", "b", "r"));
    assertThat(circle.list()).hasSize(8);
    assertThat(circle.gamma(SignedPermutation.of(2, -1))).isEqualTo(SignedPermutation.of(2, -1, 3));
  }

  @Test
  void agreesWithTryingEveryPair() {
    SplittableRandom random = new SplittableRandom(7);
    for (int round = 0; round < 200; round++) {
      List<int[]> rows = Oracle.randomPolynomial(random, 2, 3);
      List<String> names = new ArrayList<>(Oracle.names("x", 2));
      names.addAll(Oracle.names("q", 3));
      Polynomial f = Polynomial.parse(Oracle.text(rows, names));
      Set<ConjugatePair> expected = Oracle.symmetries(List.of(rows), 2, 3, false);
      List<ConjugatePair> found =
          ConjugatePairs.of(f, names.subList(0, 2), names.subList(2, 5)).list();
      assertThat(expected).as("%s", f).containsAll(found);
      assertThat(found.stream().map(ConjugatePair::sigma))
          .as("%s", f)
          .containsExactlyInAnyOrderElementsOf(
              expected.stream().map(ConjugatePair::sigma).collect(Collectors.toSet()));
    }
  }

  @Test
  void refusesWhatItCannotAnswer() {
    Polynomial parabola = Polynomial.parse("a*x^2 - y");
    List<String> xy = List.of("x", "y");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> ConjugatePairs.of(parabola, xy, List.of("a")).gamma(SignedPermutation.of(2, 1)))
        .withMessageContaining("(2,1)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConjugatePairs.of(parabola, xy, List.of()))
        .withMessageContaining("'a' occurs");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConjugatePairs.of(parabola, xy, List.of("a", "y")))
        .withMessageContaining("'y' is listed twice");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> ConjugatePairs.of(Polynomial.constant(1), Oracle.names("x", 8), List.of()))
        .withMessageContaining("more than 50000");
  }
}
