package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Exact.big;
import static io.separatrix.interval.impl.Exact.tightest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The forward functions against power series: contained, and within four doubles. */
class ElementaryTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void piIsTheTwoDoublesAroundIt() {
    assertEquals(tightest(Exact.PI), Interval.pi());
  }

  @Test
  void exponentialsAtPoints() {
    for (int i = 0; i < 200; i++) {
      double x = i % 2 == 0 ? random.nextDouble(-760, 760) : moderate();
      Interval point = Interval.of(x);
      check("exp " + x, tightest(Exact.exp(big(x))), point.exp());
      check("sinh " + x, tightest(Exact.sinh(big(x))), point.sinh());
      check("cosh " + x, tightest(Exact.cosh(big(x))), point.cosh());
      check("tanh " + x, tightest(Exact.tanh(big(x))), point.tanh());
      double size = Math.max(Double.MIN_VALUE, Math.abs(Doubles.any(random)));
      check("log " + size, tightest(Exact.log(size)), Interval.of(size).log());
      double base = random.nextDouble(0.01, 3);
      double y = random.nextDouble(-300, 300);
      check(base + "^" + y, power(base, y), Interval.of(base).pow(Interval.of(y)));
    }
  }

  @Test
  void aWholeExponentGivesAnExactPower() {
    assertEquals(Interval.of(512), Interval.of(2).pow(Interval.of(3).pow(Interval.of(2))));
  }

  @Test
  void aHugeExponentIsSoundWhereStrictMathIsNot() {
    double x = 0x1.000002c5e2e99p+0;
    double y = 0x1.c9eee35374af6p+31;
    Interval actual = Interval.of(x).pow(Interval.of(y));
    assertTrue(actual.encloses(power(x, y)));
    assertThat(actual.width() / actual.lo()).isLessThan(1e-12);
  }

  @Test
  void periodicFunctionsOnIntervalsOfAnySize() {
    for (int i = 0; i < 600; i++) {
      double lo =
          switch (i % 4) {
            case 0 -> random.nextDouble(-10, 10);
            case 1 -> besideAQuarterTurn();
            case 2 -> 1e10 + random.nextDouble(10);
            default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(1024));
          };
      double hi =
          random.nextInt(3) == 0 ? Doubles.step(lo, random.nextInt(3)) : lo + random.nextDouble(8);
      Interval x = Interval.of(lo, hi);
      Interval sin = ends(x, Exact::sin);
      Interval cos = ends(x, Exact::cos);
      Interval tan = ends(x, Exact::tan);
      BigDecimal first = Exact.quarters(lo);
      BigDecimal count = Exact.quarters(hi).subtract(first).min(big(4));
      for (int k = 1; k <= count.intValue(); k++) {
        int quarter = (first.toBigInteger().intValue() + k) & 3;
        Interval extreme = Interval.of(quarter < 2 ? 1 : -1);
        if (quarter % 2 == 0) {
          cos = cos.hull(extreme);
        } else {
          sin = sin.hull(extreme);
          tan = Interval.entire();
        }
      }
      check("sin " + x, sin, x.sin());
      check("cos " + x, cos, x.cos());
      check("tan " + x, tan, x.tan());
    }
  }

  /** Dividing by π/2 in doubles puts many of these on the wrong side of the pole. */
  @Test
  void aPoleIsFoundBetweenItsTwoNeighboursAndNowhereElse() {
    for (int i = 0; i < 500; i++) {
      long odd = random.nextLong() >> random.nextInt(15, 62) | 1;
      Interval pole = tightest(Exact.PI.multiply(big(odd / 2.0)));
      assertEquals(Interval.entire(), pole.tan());
      assertTrue(Interval.of(Math.nextDown(pole.lo()), pole.lo()).tan().isBounded(), "" + pole);
      assertTrue(Interval.of(pole.hi(), Math.nextUp(pole.hi())).tan().isBounded(), "" + pole);
    }
  }

  @Test
  void anglesAtPoints() {
    for (int i = 0; i < 100; i++) {
      double s = random.nextDouble(-1, 1);
      double t = moderate();
      Interval asin = tightest(Math.asin(s), a -> Exact.sin(a).compareTo(big(s)));
      Interval acos = tightest(Math.acos(s), a -> big(s).compareTo(Exact.cos(a)));
      Interval atan = tightest(Math.atan(t), a -> Exact.tan(a).compareTo(big(t)));
      Interval atan2 =
          tightest(
              Math.atan2(t, s),
              a -> Exact.sin(a).multiply(big(s)).compareTo(Exact.cos(a).multiply(big(t))));
      check("asin " + s, asin, Interval.of(s).asin());
      check("acos " + s, acos, Interval.of(s).acos());
      check("atan " + t, atan, Interval.of(t).atan());
      check("atan2 " + t + ", " + s, atan2, Interval.of(t).atan2(Interval.of(s)));
    }
  }

  @Test
  void knownPointsAreExactAndSignsAreKept() {
    Interval zero = Interval.of(0);
    Interval one = Interval.of(1);
    assertThat(new Interval[] {zero.sin(), zero.tan(), zero.asin(), zero.atan(), zero.sinh()})
        .containsOnly(zero);
    assertThat(new Interval[] {zero.tanh(), one.log(), one.acos(), zero.atan2(one)})
        .containsOnly(zero);
    assertThat(new Interval[] {zero.cos(), zero.exp(), zero.cosh()}).containsOnly(one);
    assertEquals(0, Interval.of(Double.MIN_VALUE).sinh().lo());
    assertEquals(0, Interval.of(-1000).exp().lo());
    assertEquals(1, Interval.of(1000).tanh().hi());
    assertEquals(1, Interval.of(Math.PI / 2).sin().hi());
    assertEquals(-1, Interval.of(Math.PI).cos().lo());
    assertEquals(1, Interval.of(2).pow(Interval.of(1e-30)).lo());
    assertEquals(1, Interval.of(2).pow(Interval.of(-1e-30)).hi());
  }

  @Test
  void errorBoundsCountTheLargerUlpsPastAPowerOfTwo() {
    double below = Math.nextDown(2.0);
    assertEquals(
        Interval.of(Doubles.step(2, -2), Doubles.step(2, 1)), Accuracy.ONE_ULP.around(below));
    assertEquals(Accuracy.ONE_ULP.around(below).neg(), Accuracy.ONE_ULP.around(-below));
    assertEquals(
        Interval.of(Doubles.step(2, -3), Doubles.step(2, 3)), Accuracy.THREE_ULPS.around(2));
    assertEquals(Doubles.step(2, 2), Accuracy.TWO_ULPS.around(below).hi());
  }

  private double moderate() {
    return Math.scalb(random.nextDouble(-1, 1), random.nextInt(-30, 6));
  }

  private double besideAQuarterTurn() {
    long quarters = random.nextLong() >> random.nextInt(15, 62) | 4;
    double nearest = Exact.PI.multiply(big(quarters / 2.0)).round(Exact.DIGITS).doubleValue();
    return Doubles.step(nearest, random.nextInt(-2, 2));
  }

  private static Interval power(double x, double y) {
    return tightest(Exact.exp(Exact.log(x).multiply(big(y))));
  }

  private static Interval ends(Interval x, UnaryOperator<BigDecimal> f) {
    return tightest(f.apply(big(x.lo()))).hull(tightest(f.apply(big(x.hi()))));
  }

  private static void check(String what, Interval tightest, Interval actual) {
    String message = what + " gave " + actual + " for " + tightest;
    assertTrue(actual.encloses(tightest), message);
    assertTrue(Doubles.excess(actual, tightest) <= 4, message);
  }
}
