package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.SmoothFunction;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Formula.Value;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.symmetry.SignedPermutation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound on second derivatives, and the walks that interpolate with it. */
class CurvatureTest {
  private static final int CASES = Integer.getInteger("separatrix.cases", 80);
  private static final List<String> XYZ = List.of("x", "y", "z");

  private final SplittableRandom random = new SplittableRandom(17);

  /** A second difference over a step of 1 is the second derivative somewhere between. */
  @Test
  void noSecondDifferenceExceedsTheBound() {
    int close = 0;
    for (int i = 0; i < 60 * CASES; i++) {
      Formula formula = Formula.random(random, Formula.ALL, 1 + i % 3);
      double[] middle = onLattice(2);
      double[] step = onLattice(Math.scalb(1.0, -random.nextInt(1, 12)));
      double[] from = new double[3];
      double[] to = new double[3];
      Arrays.setAll(from, axis -> middle[axis] - step[axis]);
      Arrays.setAll(to, axis -> middle[axis] + step[axis]);
      double bound = curvature(formula.toString(), from, to, step);
      List<Value> values = List.of(formula.at(from), formula.at(middle), formula.at(to));
      if (Double.isFinite(bound) && values.stream().allMatch(value -> value.mid() != null)) {
        BigDecimal twice = values.get(1).mid().add(values.get(1).mid());
        double bend = values.get(0).mid().add(values.get(2).mid()).subtract(twice).doubleValue();
        double doubt = 2 * values.stream().mapToDouble(Value::error).sum();
        assertThat(Math.abs(bend) - doubt)
            .as("%s at %s", formula, Box.point(middle))
            .isLessThanOrEqualTo(bound);
        close += bound > 0 && Math.abs(bend) > 0.5 * bound ? 1 : 0;
      }
    }
    assertThat(close).isGreaterThan(10 * CASES);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1.5, 0.5, 1.5, 2.5})
  void norForAPowerThatIsNotWhole(double exponent) {
    for (double x : new double[] {0.125, 1, 30}) {
      double step = x / 16;
      double bend =
          Math.pow(x - step, exponent) - 2 * Math.pow(x, exponent) + Math.pow(x + step, exponent);
      double[] from = {x - step, 0, 0};
      double[] to = {x + step, 0, 0};
      assertThat(curvature("x^(" + exponent + ")", from, to, new double[] {step, 0, 0}))
          .isBetween(Math.abs(bend), 8 * Math.abs(bend));
    }
  }

  private double[] onLattice(double size) {
    return random.doubles(3, -size, size).map(x -> Math.rint(x * 0x1p30) * 0x1p-30).toArray();
  }

  private static double curvature(String text, double[] from, double[] to, double[] step) {
    SmoothFunction function = new TapeFunction(Tape.compile(Expression.parse(text), XYZ));
    Box box = Box.point(from).hull(Box.point(to));
    return function.gradient(box).isBounded()
        ? function.sampler(box).curvature(Arrays.stream(step).map(Math::abs).toArray())
        : Double.POSITIVE_INFINITY;
  }

  /** For y ≤ x³ the bound is nearly exact, so a chord that is too bold puts a corner wrong. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void noCornerBetweenSolvedVerticesIsOnTheWrongSide(int variant) {
    boolean below = variant % 2 == 0;
    boolean swapped = variant >= 2;
    Separator plain = Sets.plane("y - x^3 " + (below ? "<= 0" : ">= 0"));
    Separator set = swapped ? plain.image(SignedPermutation.of(2, -1)) : plain;
    Box frame = swapped ? Box.ofBounds(0, 0.1, -0.41, -0.4) : Box.ofBounds(0.4, 0.41, 0, 0.1);
    BiFunction<BigDecimal, BigDecimal, Integer> side =
        (x, y) -> swapped ? x.add(y.pow(3)).signum() : y.subtract(x.pow(3)).signum();
    DoubleBinaryOperator excess = (x, y) -> side.apply(new BigDecimal(x), new BigDecimal(y));
    int[] proved = {0};
    Paver.withEps(1e-5).stream(
        set,
        frame,
        (verdict, box) -> {
          for (int corner = 0; verdict != Verdict.UNDECIDED && corner < 4; corner++) {
            double[] bounds = box.bounds();
            double sign = excess.applyAsDouble(bounds[corner % 2], bounds[2 + corner / 2]);
            boolean wanted = (verdict == Verdict.INSIDE) == below;
            proved[0]++;
            assertThat(wanted ? sign : -sign).as("%s on %s", verdict, box).isNotPositive();
          }
        });
    assertThat(proved[0]).isGreaterThan(15_000);
  }
}
