package io.separatrix.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}
