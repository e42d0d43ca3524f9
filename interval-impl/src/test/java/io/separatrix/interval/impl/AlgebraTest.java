package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Exact.big;
import static io.separatrix.interval.impl.Exact.tightest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The algebraic operations equal the tightest interval, so a flipped rounding cannot pass. */
class AlgebraTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void arithmeticIsTheHullOfTheExactCorners() {
    for (int i = 0; i < 1500; i++) {
      Interval x = Doubles.between(Doubles.any(random), Doubles.any(random));
      Interval y = Doubles.between(Doubles.any(random), Doubles.any(random));
      String pair = x + ", " + y;
      assertEquals(corners(x, y, (a, b) -> tightest(big(a).add(big(b)))), x.add(y), pair);
      assertEquals(corners(x, y, (a, b) -> tightest(big(a).subtract(big(b)))), x.sub(y), pair);
      assertEquals(corners(x, y, (a, b) -> tightest(big(a).multiply(big(b)))), x.mul(y), pair);
      if (!y.contains(0)) {
        assertEquals(corners(x, y, Exact::quotient), x.div(y), pair);
      }
      assertEquals(tightest(big(x.hi()).subtract(big(x.lo()))).hi(), x.width(), pair);
      assertEquals(power(x.mig(), 2).hull(power(x.mag(), 2)), x.sqr(), pair);
      assertEquals(root(x.mig(), 2).hull(root(x.mag(), 2)), x.abs().sqrt(), pair);
    }
  }

  @Test
  void integerPowersAreTightest() {
    for (int i = 0; i < 1500; i++) {
      double x = Doubles.any(random);
      int n = random.nextInt(-7, 8);
      if (x != 0) {
        assertEquals(power(x, n), Interval.of(x).pown(n), x + "^" + n);
      }
    }
  }

  @Test
  void longPowersAreTightest() {
    for (int i = 0; i < 60; i++) {
      double x = random.nextDouble(0.4, 2.5);
      int n = random.nextInt(-1024, 1025);
      assertEquals(power(x, n), Interval.of(x).pown(n), x + "^" + n);
    }
  }

  @Test
  void powersTooCloseToADoubleForTwiceThePrecisionAreTightest() {
    for (int steps = -4; steps <= 4; steps++) {
      for (int n : new int[] {-1024, -301, -3, -2, -1, 3, 4, 5, 301, 1024}) {
        double x = Doubles.step(1, steps);
        assertEquals(power(x, n), Interval.of(x).pown(n), x + "^" + n);
      }
    }
  }

  /** Each true power is a double plus a remainder near the last bit of twice the precision. */
  @Test
  void powersBesideAPowerOfTwoAreTightest() {
    for (int bit = 20; bit <= 53; bit++) {
      for (int n = -9; n <= 9; n++) {
        for (double x : new double[] {1 + Math.scalb(2.0, -bit), 1 - Math.scalb(1.0, -bit)}) {
          assertEquals(power(x, n), Interval.of(x).pown(n), x + "^" + n);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # x       | c          | n  | contracted x
          [1,4]     | [8,100]    | 3  | [2,4]
          [1,4]     | [0,8]      | 3  | [1,2]
          [1,4]     | [0.125,9]  | -3 | [1,2]
          [1,4]     | [0,0.125]  | -3 | [2,4]
          [0,4]     | [1,inf]    | -3 | [0,1]
          [-4,1]    | [16,81]    | 4  | [-3,-2]
          entire    | [-1,0]     | -4 | empty
          entire    | 0          | 5  | 0
          """)
  void reversePowersMoveEitherBound(String x, String c, int n, String expected) {
    assertEquals(Interval.parse(expected), Interval.parse(x).pownRev(Interval.parse(c), n));
  }

  @Test
  void extremeExponentsAreSoundAndQuick() {
    for (int n : new int[] {1025, -1025, 1 << 20, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
      for (double x : new double[] {Math.nextUp(1.0), Math.nextDown(1.0), 1 + 1e-7, 1 - 1e-7}) {
        Interval expected = tightest(Exact.exp(Exact.log(x).multiply(big(n))));
        Interval actual = Interval.of(x).pown(n);
        assertThat(actual.encloses(expected)).as(x + "^" + n).isTrue();
        assertThat(Doubles.excess(actual, expected)).isLessThanOrEqualTo(1);
      }
    }
    assertEquals(Interval.atLeast(Double.MAX_VALUE), Interval.of(3).pown(Integer.MAX_VALUE));
    assertEquals(Interval.of(0, Double.MIN_VALUE), Interval.of(3).pown(Integer.MIN_VALUE));
    for (double subnormal : new double[] {Double.MIN_VALUE, 0x1.8p-1070}) {
      assertEquals(Interval.of(0, Double.MIN_VALUE), Interval.of(subnormal).pown(100));
      assertEquals(Interval.atLeast(Double.MAX_VALUE), Interval.of(subnormal).pown(-100));
    }
    assertEquals(Interval.of(-1), Interval.of(-1).pown(Integer.MAX_VALUE));
  }

  @Test
  void rootsAreTightest() {
    for (int i = 0; i < 400; i++) {
      double c = Math.abs(Doubles.any(random));
      int n = random.nextInt(-7, 8);
      if (c != 0 && n != 0) {
        Interval actual = Interval.atLeast(0).pownRev(Interval.of(c), n);
        assertEquals(root(c, n), actual, c + "^(1/" + n + ")");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # x       | b       | c       | contracted x
          [1,2]     | 0       | 0       | [1,2]
          [1,2]     | [-1,1]  | [-1,1]  | [1,2]
          entire    | 0       | [1,2]   | empty
          entire    | [2,4]   | [4,8]   | [1,4]
          entire    | [0,4]   | [4,8]   | [1,inf]
          entire    | [-4,0]  | [4,8]   | [-inf,-1]
          [-1,9]    | [-1,2]  | [4,8]   | [2,9]
          [-9,1]    | [-1,2]  | [4,8]   | [-9,-4]
          [-3,1]    | [-1,2]  | [4,8]   | empty
          [1,2]     | empty   | [-1,1]  | empty
          [1,2]     | [-1,1]  | empty   | empty
          """)
  void reverseMultiplicationIsRelational(String x, String b, String c, String expected) {
    assertEquals(
        Interval.parse(expected), Interval.parse(x).mulRev(Interval.parse(b), Interval.parse(c)));
  }

  private static Interval corners(Interval x, Interval y, BiFunction<Double, Double, Interval> f) {
    return f.apply(x.lo(), y.lo())
        .hull(f.apply(x.lo(), y.hi()))
        .hull(f.apply(x.hi(), y.lo()))
        .hull(f.apply(x.hi(), y.hi()));
  }

  private static Interval power(double x, int n) {
    BigDecimal power = big(x).pow(Math.abs(n));
    if (n >= 0) {
      return tightest(power);
    }
    return tightest(
        Math.pow(x, n), p -> p.multiply(power).compareTo(BigDecimal.ONE) * power.signum());
  }

  private static Interval root(double c, int n) {
    double guess = c == 0 ? 0 : Exact.exp(Exact.log(c).divide(big(n), Exact.DIGITS)).doubleValue();
    return tightest(
        guess,
        r ->
            n > 0
                ? r.pow(n).compareTo(big(c))
                : r.pow(-n).multiply(big(c)).compareTo(BigDecimal.ONE));
  }
}
