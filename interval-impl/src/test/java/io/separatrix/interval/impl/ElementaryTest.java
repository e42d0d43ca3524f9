package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Exact.big;
import static io.separatrix.interval.impl.Exact.tightest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The forward functions against power series: contained, and within one double. */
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
  void hugeExponentsOfBasesNearOne() {
    double base = 0.99999975851300015872169524300261400640010833740234375;
    Interval stated = Interval.of(base).pow(Interval.of(2101319989.132223606109619140625));
    check("pow", tightest(new BigDecimal("4.177798358850736329751e-221")), stated);
    for (int i = 0; i < 60; i++) {
      double y = i == 0 ? 0x1.c9eee35374af6p+31 : Math.scalb(random.nextDouble(1, 2), 20 + i / 2);
      double x = i == 0 ? 0x1.000002c5e2e99p+0 : 1 + random.nextDouble(-700, 700) / y;
      check(x + "^" + y, power(x, y), Interval.of(x).pow(Interval.of(y)));
    }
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

  /** Each reduced argument is at the end of its range, where the series errs most. */
  @Test
  void whereEachSeriesIsWorst() {
    for (int i = 0; i < 40; i++) {
      double near = 1 + random.nextDouble(-1e-3, 1e-3);
      double x = (random.nextInt(-1000, 1000) + 0.5 * near) * Math.log(2);
      check("exp " + x, tightest(Exact.exp(big(x))), Interval.of(x).exp());
      check("sinh " + near, tightest(Exact.sinh(big(near))), Interval.of(near).sinh());
      check("tanh " + near, tightest(Exact.tanh(big(near))), Interval.of(near).tanh());
      double m = Math.sqrt(i % 2 == 0 ? 2 : 0.5) * near;
      check("log " + m, tightest(Exact.log(m)), Interval.of(m).log());
      double y = random.nextDouble(-2000, 2000);
      check(m + "^" + y, power(m, y), Interval.of(m).pow(Interval.of(y)));
      Interval angle =
          Interval.of((random.nextInt() >> random.nextInt(32)) * Math.PI / 2 + Math.PI / 4 * near);
      check("sin " + angle, ends(angle, Exact::sin), angle.sin());
      check("cos " + angle, ends(angle, Exact::cos), angle.cos());
      check("tan " + angle, ends(angle, Exact::tan), angle.tan());
      double t = (i % 8 + 0.5) / 8 * near;
      Interval atan = tightest(Math.atan(t), a -> Exact.tan(a).compareTo(big(t)));
      check("atan " + t, atan, Interval.of(t).atan());
    }
  }

  @Test
  void aTangentThatFdlibmMissesByMoreThanAnUlp() {
    Interval tan = Interval.of(0x1.3f9605aaeb51bp+21).tan();
    check("tan", tightest(new BigDecimal("-0.7938913811688396147504")), tan);
  }

  /** No m·2ᵉ·2/π with m below 2⁵³ is nearer to a whole number than at a convergent's m. */
  @Test
  void noDoubleIsTooNearAQuarterTurnToBeReduced() {
    BigInteger one = BigInteger.ONE.shiftLeft(1300);
    BigInteger twoOverPi =
        new BigDecimal(one.shiftLeft(1)).divide(Exact.PI, 0, RoundingMode.FLOOR).toBigInteger();
    for (int exponent = -53; exponent <= 971; exponent++) {
      BigInteger before = BigInteger.ONE.shiftLeft(250);
      BigInteger distance = twoOverPi.shiftLeft(exponent).mod(one).shiftRight(1050);
      BigInteger earlier = BigInteger.ZERO;
      for (BigInteger m = BigInteger.ONE; m.bitLength() <= 53; ) {
        assertTrue(distance.bitLength() > 250 - 63, "exponent " + exponent);
        BigInteger[] division = before.divideAndRemainder(distance);
        BigInteger next = m.multiply(division[0]).add(earlier);
        before = distance;
        distance = division[1];
        earlier = m;
        m = next;
      }
    }
    Interval nearest = Interval.of(Math.scalb(6381956970095103.0, 797));
    check("cos", ends(nearest, Exact::cos), nearest.cos());
  }

  @Test
  void stepsAndRoots() {
    assertEquals(Interval.of(-2, 2), Interval.of(-1.5, 2.5).floor());
    assertEquals(Interval.of(0, 3), Interval.of(-0.5, 2.5).ceil());
    assertEquals(Interval.of(0, 1), Interval.atLeast(0).sign());
    assertEquals(Interval.of(-2, 3), Interval.of(-8, 27).cbrt());
    assertEquals(Interval.of(4, 5), Interval.of(-3, 1).hypot(Interval.of(-4)));
    assertEquals(Interval.atLeast(1), Interval.entire().hypot(Interval.of(1)));
    Interval none = Interval.empty();
    assertThat(
            new Interval[] {none.floor(), none.ceil(), none.sign(), none.cbrt(), none.hypot(none)})
        .containsOnly(none);
    for (int i = 0; i < 200; i++) {
      double x = Doubles.any(random);
      double y = i % 2 == 0 ? Doubles.any(random) : x * random.nextDouble();
      assertEquals(tightest(Math.cbrt(x), c -> c.pow(3).compareTo(big(x))), Interval.of(x).cbrt());
      BigDecimal square = big(x).pow(2).add(big(y).pow(2));
      Interval hypot = tightest(Math.hypot(x, y), h -> h.pow(2).compareTo(square));
      assertTrue(Interval.of(x).hypot(Interval.of(y)).encloses(hypot));
      assertThat(Doubles.excess(Interval.of(x).hypot(Interval.of(y)), hypot)).isLessThan(4);
    }
  }

  @Test
  void printedDecimalsEncloseTheIntervalAndNameItsDoubles() {
    assertEquals("[3.3166247903553998, 3.3166247903554003]", Interval.of(11).sqrt().toString());
    for (int i = 0; i < 500; i++) {
      double x = Doubles.any(random) + 0.0;
      String[] ends = Interval.of(x).toString().replaceAll("[\\[\\]]", "").split(", ", -1);
      assertThat(big(x)).isBetween(new BigDecimal(ends[0]), new BigDecimal(ends[1]));
      assertEquals(x, Double.parseDouble(ends[0]));
      assertEquals(x, Double.parseDouble(ends[1]));
    }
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
    assertTrue(Doubles.excess(actual, tightest) <= 1, message);
  }
}
