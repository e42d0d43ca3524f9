package io.separatrix.conic;

import static io.separatrix.conic.ExactQuadric.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardinalFunctionTest {
  private final SplittableRandom random = new SplittableRandom(1788);

  /** The signs of f at both bounds are computed exactly, so one misplaced double fails. */
  @ParameterizedTest
  @CsvSource({"0, 0", "30, 0", "0, 5400000.25", "400, 0.1"})
  void bothBoundsStraddleTheRisingRoot(int exponents, double origin) {
    int proved = 0;
    for (int i = 0; i < 1500; i++) {
      double[] q =
          random
              .doubles(6, -1, 1)
              .map(v -> Math.scalb(v, random.nextInt(-exponents, exponents + 1)))
              .toArray();
      CardinalFunction phi =
          new CardinalFunction(new Quadric(Box.point(q), new double[] {origin, -origin}));
      double[] y = {random.nextDouble(-2, 2) - origin};
      Interval root = phi.at(y[0], 0, Interval.entire());
      if (root.isEmpty() || !root.isBounded()) {
        continue;
      }
      double[] lo = new double[1];
      double[] hi = new double[1];
      phi.thresholds(y, 1, lo, hi);
      for (Interval found : List.of(root, Interval.of(lo[0], hi[0]), phi.threshold(y[0], 0))) {
        if (found.isBounded()
            && rises(q, origin, found.lo(), y[0])
            && rises(q, origin, found.hi(), y[0])) {
          assertThat(ExactQuadric.conic(exact(q)).value(local(origin, found.lo(), y[0])))
              .isNotPositive();
          assertThat(ExactQuadric.conic(exact(q)).value(local(origin, found.hi(), y[0])))
              .isNotNegative();
          proved++;
        }
      }
    }
    assertThat(proved).isGreaterThan(1000);
  }

  @Test
  void theFilterCoversTheWidthOfEachCoefficient() {
    for (int i = 0; i < 3000; i++) {
      double[] q = random.doubles(6, -1, 1).toArray();
      int wide = i % 6;
      Box coefficients = Box.point(q).with(wide, Interval.of(q[wide] - 1e-9, q[wide] + 1e-9));
      double[] y = {random.nextDouble(-3, 3)};
      CardinalFunction phi = new CardinalFunction(new Quadric(coefficients, new double[2]));
      Interval root = phi.at(y[0], 0, Interval.entire());
      double[] lo = new double[1];
      double[] hi = new double[1];
      phi.thresholds(y, 1, lo, hi);
      q[wide] = random.nextBoolean() ? coefficients.lo(wide) : coefficients.hi(wide);
      for (Interval found :
          root.isEmpty() ? List.<Interval>of() : List.of(root, Interval.of(lo[0], hi[0]))) {
        assertThat(ExactQuadric.conic(exact(q)).value(exact(found.lo(), y[0]))).isNotPositive();
        assertThat(ExactQuadric.conic(exact(q)).value(exact(found.hi(), y[0]))).isNotNegative();
      }
    }
  }

  @Test
  void theFilterDeclinesAtADoubleRootAndOnOverflow() {
    assertThat(RootFilter.radius(1e-9, 1, 0, 0, 0, 0, 1e-16)).isNaN();
    assertThat(RootFilter.radius(-1, 1, 0, -1, 0, 0, 0)).isNaN();
    assertThat(RootFilter.radius(1, 1e308, 0, -1e308, 0, 0, 0)).isNaN();
    assertThat(RootFilter.radius(1.5, 0, 2, -2, 0, 0, 0)).isBetween(0.5001, 0.501);
  }

  /** At its root, 16u - 32 may have a slope that is off by 2⁻¹²·16 = 0.0039. */
  @ParameterizedTest
  @CsvSource({"0, 0.0038, false", "0, 0.004, true", "0.00095, 0, false", "0.001, 0, true"})
  void theFilterDeclinesWhenTheSlopeIsInDoubt(double aError, double bError, boolean declines) {
    assertThat(Double.isNaN(RootFilter.radius(2, 0, 16, -32, aError, bError, 0)))
        .isEqualTo(declines);
  }

  /** In 1e-150·x + 1e-150·y², y² times its coefficient underflows to 0, but the root is -y². */
  @Test
  void theFilterCoversUnderflow() {
    double[] q = {0, 1e-150, 0, 0, 0, 1e-150};
    Interval root =
        new CardinalFunction(new Quadric(Box.point(q), new double[2])).threshold(1e-100, 0);
    assertThat(exact(1e-100)[0].pow(2).negate())
        .isBetween(exact(root.lo())[0], exact(root.hi())[0]);
  }

  /** A wrong estimate would cost only speed, which no other test sees. */
  @ParameterizedTest
  @CsvSource({"2, -14, 20, 5", "2, 14, 20, -2", "-2, 14, -20, 2", "0, 4, -12, 3"})
  void theEstimateIsTheRisingRoot(double a, double b, double c, double root) {
    assertThat(RootFilter.estimate(a, b, c)).isEqualTo(root);
  }

  private static BigDecimal[] local(double origin, double x, double y) {
    BigDecimal shift = new BigDecimal(origin);
    return new BigDecimal[] {new BigDecimal(x).subtract(shift), new BigDecimal(y).add(shift)};
  }

  private static boolean rises(double[] coefficients, double origin, double x, double y) {
    BigDecimal[] q = exact(coefficients);
    BigDecimal[] p = local(origin, x, y);
    return q[1].add(q[3].multiply(p[0]).multiply(ExactQuadric.TWO))
            .add(q[4].multiply(p[1]))
            .signum()
        > 0;
  }
}
