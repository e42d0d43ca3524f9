package io.separatrix.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.expression.ConstraintSystem;
import io.separatrix.interval.Box;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
  /** Its roots are the 81 pairs of multiples of π in the frame. */
  private static final ConstraintSystem GRID =
      ConstraintSystem.parse(
          "sin(x) + sin(y)/3 = 0 and sin(y)*(2 + cos(x*y)) = sin(x)/5", "x=[-13,14], y=[-14,15]");

  private static Solutions solve(String text, String frame) {
    return Solver.standard().solve(ConstraintSystem.parse(text, frame));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^2 + y^2 = 1 and y = x^2 | x=[-2,2], y=[-2,2] | 2 | 0",
        "x^2 + y^2 = 1 and y = x^2 and x > 0 | x=[-2,2], y=[-2,2] | 1 | 0",
        "x^2 + y^2 = 1 and y = x and not range(a=(1,1), d=[0,1]) | x=[-2,2], y=[-2,2] | 1 | 0",
        "x^2 + y^2 = 1 and y = x^2 + 2 | x=[-inf,inf], y=[-inf,inf] | 0 | 0",
        "x*y = 1 and x - y = 1e6 | x=[-inf,inf], y=[-inf,inf] | 2 | 0",
        "x^3 - 2*x^2 + 1 = 0 | x=[-inf,inf] | 3 | 0",
        "exp(x) = 2 | x=[-inf,inf] | 1 | 0",
        "sin(x) = 0 | x=[-10,10] | 7 | 0",
        "tan(x) = 1 | x=[0,1.5] | 1 | 0",
        "sqrt(x) + log(x) = 1 | x=[-5,5] | 1 | 0",
        "abs(x) + max(x, 0) = 1 | x=[-5,5] | 2 | 0",
        "x + floor(x) = 2.5 | x=[-5,5] | 1 | 0",
        "x^2 = [1.9,2.1] + 0 | x=[-5,5] | 2 | 0",
        "x^2 - 2*x + 1 = 0 | x=[-5,5] | 0 | 1",
        "x^3 - 3*x^2 + 3*x - 1 = 0 | x=[-5,5] | 0 | 1",
        "x^2 + y^2 = 1 and y = 1 | x=[-2,2], y=[-2,2] | 0 | 1",
        "x^2 = 1 | x=[-2,1] | 1 | 1",
        "10*x = 1 | x=[0.1,1] | 0 | 1",
        "sin(x) = 0 | x=[1,pi] | 0 | 1",
        "x^2 = 2 and x^2 >= 2 | x=[0,2] | 0 | 1",
        "x = 1 and y = 1 and x = y | x=[0,2], y=[0,2] | 0 | 1",
        "x + sign(x) = 0.5 | x=[-1,1] | 0 | 0"
      })
  void provesWhatCanBeProved(String text, String frame, int unique, int unknown) {
    Solutions solutions = solve(text, frame);
    assertThat(solutions.isComplete()).isTrue();
    assertThat(solutions.unique()).hasSize(unique);
    assertThat(solutions.unknown()).hasSize(unknown);
  }

  @Test
  void aHundredVariables() {
    // The discrete problem u'' = 2, with ends 0 and 101², has the solution u = i².
    Solutions solutions =
        solve(
            "let r(u, i) = (u - i^2)^3/1e9\n"
                + "x2 - 2*x1 = 2 and 101^2 - 2*x100 + x99 = 2"
                + " and and(i in 2..99, x[i+1] - 2*x[i] + x[i-1] = 2 + r(x[i], i))",
            "x[1..100]=[-1,20000]");
    double[] squares = new double[100];
    Arrays.setAll(squares, i -> (i + 1) * (i + 1));
    assertThat(solutions.unknown()).isEmpty();
    assertThat(solutions.unique()).singleElement().matches(box -> box.contains(squares));
  }

  @Test
  void aCurveIsCoveredAtAWiderEps() {
    Solutions solutions =
        Solver.standard()
            .maxBoxes(500)
            .solve(
                ConstraintSystem.parse(
                    "(x - y)*(x - 1) = 0 and (x - y)*(y + 1) = 0", "x=[-2,2], y=[-2,3]"));
    assertThat(solutions.isComplete()).isFalse();
    assertThat(solutions.eps()).isBetween(1e-3, 1.0);
    assertThat(solutions.unknown()).hasSizeLessThanOrEqualTo(500);
    for (double t = -2; t <= 2; t += 0.125) {
      assertThat(holds(solutions, t, t)).isTrue();
    }
    assertThat(holds(solutions, 1, -1)).isTrue();
  }

  @Test
  void endlessRootsStopAtTheLimit() {
    for (String frame : List.of("x=[1,inf]", "x=[-inf,inf]")) {
      Solutions solutions =
          Solver.standard().maxBoxes(100).solve(ConstraintSystem.parse("sin(x) = 0", frame));
      assertThat(solutions.isComplete()).isFalse();
      assertThat(solutions.unique()).hasSizeBetween(90, 101);
      assertThat(solutions.unknown()).anyMatch(box -> box.contains(1e40));
    }
  }

  private static boolean holds(Solutions solutions, double... point) {
    Box near = Box.ofBounds(point[0] - 1e-9, point[0] + 1e-9, point[1] - 1e-9, point[1] + 1e-9);
    return Stream.concat(solutions.unique().stream(), solutions.unknown().stream())
        .anyMatch(near::intersects);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "and(i in 1..4, x[i]^3 - 2*x[i] + x1*x2*x3*x4/9 = 0) | x[1..4]=[-3,3] | 24",
        "and(i in 1..4, x[i]^3 - 2*x[i] + x1*x2*x3*x4/9 = 0) | x[1..3]=[-3,3], x4=[-1,3] | 6",
        "and(i in 1..3, cos(3*x[i]) + (x1^2 + x2^2 + x3^2)/40 = 0) and x1 + x2 > -9 | x[1..3]=[-2,2] | 4",
        "and(i in 1..3, cos(3*x[i]) + (x1^2 + x2^2 + x3^2)/40 = 0) | x1=[-1,2], x2=[-2,1], x3=[-2,2] | 4",
        "sin(4*x)*y + sin(4*y) + 0*log(x + 2) = 0.1 and sin(4*y)*x + sin(4*x) = 0.1 | x=[-5,5], y=[-5,5] | 1",
        "sin(4*x)*y + sin(4*y) = 0.1 and sin(4*y)*x + sin(4*x) = 0.1 | x=[-5,5], y=[-5,5] | 2",
        "sin(5*x)^2 = 0 and sin(5*y)^2 = 0 | x=[-2,2], y=[-2,2] | 8"
      })
  void symmetriesChangeOnlyTheWork(String text, String frame, int order) {
    ConstraintSystem system = ConstraintSystem.parse(text, frame);
    Solutions reduced = Solver.standard().solve(system);
    Solutions plain = Solver.standard().withoutSymmetry().solve(system);
    assertThat(reduced.symmetries()).isEqualTo(order);
    assertThat(reduced.unique()).hasSameSizeAs(plain.unique());
    assertThat(reduced.unknown()).hasSameSizeAs(plain.unknown());
    for (Box root : plain.unique()) {
      assertThat(reduced.unique().stream().filter(root::intersects)).hasSize(1);
    }
  }

  @Test
  void threadsAndProgress() {
    List<Double> fractions = new ArrayList<>();
    Solutions alone = Solver.standard().solve(GRID);
    Solutions shared = Solver.standard().threads(3).onProgress(fractions::add).solve(GRID);
    assertThat(alone.unique()).hasSize(81).isEqualTo(shared.unique());
    assertThat(alone.boxesSearched()).isGreaterThan(64).isEqualTo(shared.boxesSearched());
    assertThat(fractions).isSorted().endsWith(1.0);
    assertThatThrownBy(
            () ->
                Solver.standard()
                    .onProgress(
                        fraction -> {
                          throw new IllegalStateException("from the listener");
                        })
                    .solve(GRID))
        .hasMessage("from the listener");
  }

  @Test
  void aStoppedSearchLosesNothing() {
    ConstraintSystem symmetric =
        ConstraintSystem.parse(
            "sin(x) + sin(y)/3 = 0 and sin(y) + sin(x)/3 = 0", "x=[-20,20], y=[-20,20]");
    for (ConstraintSystem system : List.of(GRID, symmetric)) {
      for (int polls = 1; polls < 3000; polls *= 2) {
        int[] left = {polls};
        Solutions solutions = Solver.standard().cancelWhen(() -> --left[0] < 0).solve(system);
        assertThat(solutions.isComplete()).isEqualTo(solutions.unknown().isEmpty());
        for (int i = 0; i < 25; i++) {
          assertThat(holds(solutions, (i % 5 - 2) * Math.PI, (i / 5 - 2) * Math.PI)).isTrue();
        }
      }
    }
    assertThat(Solver.standard().timeout(Duration.ZERO).solve(GRID).unknown())
        .containsExactly(GRID.frame().box());
    Thread.currentThread().interrupt();
    Solutions interrupted = Solver.standard().threads(2).solve(GRID);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.isComplete()).isFalse();
  }
}
