package io.separatrix.interval.impl;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void aDecimalBecomesTheTwoDoublesAroundIt() {
    assertEquals(Interval.of(0.3, Math.nextUp(0.3)), Interval.parse("0.3"));
    assertEquals(Interval.of(Math.nextDown(0.1), Math.nextUp(0.3)), Interval.parse("[0.1, 0.3]"));
    for (int i = 0; i < 5000; i++) {
      BigInteger digits = BigInteger.valueOf(random.nextLong() >> random.nextInt(64));
      int scale = i % 2 == 0 ? random.nextInt(-3, 26) : random.nextInt(-340, 360);
      BigDecimal decimal = new BigDecimal(digits, scale);
      assertEquals(Exact.tightest(decimal), Interval.parse(decimal.toString()), decimal.toString());
      double x = Doubles.any(random);
      assertEquals(Interval.of(x), Interval.of(new BigDecimal(x)));
    }
  }

  @Test
  void hugeExponentsNeedNoHugeNumbers() {
    assertEquals(Interval.atLeast(MAX_VALUE), Interval.parse("1e2000000000"));
    assertEquals(Interval.of(-MIN_VALUE, 0), Interval.parse("-1e-2000000000"));
    assertEquals(Interval.of(0), Interval.parse("0e2000000000"));
    assertEquals(Interval.of(0, INF), Interval.parse("[1e-2000000000,1e2000000000]"));
  }

  @Test
  void readsEveryForm() {
    assertEquals(Interval.atMost(3), Interval.parse(" [ -inf , 3 ] "));
    assertEquals(Interval.atLeast(3), Interval.parse("[+3,+Infinity]"));
    assertEquals(Interval.of(2), Interval.parse("[2]"));
    assertEquals(Interval.of(2), Interval.parse("[2,2.0]"));
    assertEquals(Interval.empty(), Interval.parse("[Empty]"));
    assertEquals(Interval.entire(), Interval.parse("entire"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "[1,2",
        "1,2",
        "1,5",
        "[1,2,3]",
        "[,1]",
        "[2,1]",
        "NaN",
        "inf",
        "[inf,inf]",
        "[-inf,-inf]",
        "1d",
        "0x1p3",
        "1e99999999999",
        "[0.30000000000000000001,0.3]"
      })
  void refusesOtherTextAndShowsIt(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Interval.parse(text))
        .withMessageContaining("'" + text + "'");
  }

  @Test
  void refusesOverlongText() {
    assertEquals(Interval.atLeast(MAX_VALUE), Interval.parse("1".repeat(10_000)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Interval.parse("1".repeat(10_001)))
        .withMessageContaining("10000 characters");
  }

  @ParameterizedTest
  @CsvSource({
    "Infinity,Infinity,no real",
    "-Infinity,-Infinity,no real",
    "NaN,1,no real",
    "1,NaN,no real",
    "2,1,above",
    "Infinity,-Infinity,above",
    "4.9e-324,0,above"
  })
  void refusesBadBounds(double lo, double hi, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Interval.of(lo, hi))
        .withMessageContainingAll(lo + ", " + hi, reason);
  }

  @Test
  void textReadsBackAsAnEnclosure() {
    assertEquals("[1, 2.5]", Interval.of(1, 2.5).toString());
    assertEquals("[-inf, inf]", Interval.entire().toString());
    assertEquals("empty", Interval.empty().toString());
    for (int i = 0; i < 2000; i++) {
      Interval x = Doubles.between(Doubles.any(random), Doubles.any(random));
      Interval back = Interval.parse(x.toString());
      assertTrue(back.encloses(x) && Doubles.excess(back, x) <= 1, x.toString());
    }
  }

  @Test
  void zeroHasNoSignAndTheEmptySetOneForm() {
    Interval zero = Interval.of(-0.0).neg();
    assertEquals(0.0, zero.lo());
    assertEquals(0.0, zero.hi());
    assertEquals(Interval.of(0).hashCode(), zero.hashCode());
    assertEquals(Interval.empty(), Interval.of(1, 2).intersect(Interval.of(3, 4)));
    assertEquals(Interval.empty(), Interval.empty().add(Interval.entire()));
    assertNotEquals(Interval.of(1, 2), Interval.of(1, 3));
    assertNotEquals(Interval.of(1, 2), Interval.of(0, 2));
    assertNotEquals(Interval.of(1, 2).hashCode(), Interval.of(1, 3).hashCode());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # x       | mid | width    | mig | mag      | bounded | point
          [1,4]     | 2.5 | 3        | 1   | 4        | true    | false
          [-4,-1]   |-2.5 | 3        | 1   | 4        | true    | false
          [-3,1]    | -1  | 4        | 0   | 3        | true    | false
          0         | 0   | 0        | 0   | 0        | true    | true
          entire    | 0   | Infinity | 0   | Infinity | false   | false
          empty     | NaN | 0        | NaN | NaN      | true    | false
          [2,inf]   | 1.7976931348623157e308  | Infinity | 2 | Infinity | false | false
          [-inf,2]  | -1.7976931348623157e308 | Infinity | 0 | Infinity | false | false
          """)
  void measures(
      String text,
      double mid,
      double width,
      double mig,
      double mag,
      boolean bounded,
      boolean point) {
    Interval x = Interval.parse(text);
    assertThat(new double[] {x.mid(), x.width(), x.mig(), x.mag()})
        .containsExactly(mid, width, mig, mag);
    assertEquals(bounded, x.isBounded());
    assertEquals(point, x.isPoint());
  }

  @Test
  void theMidpointIsAMemberAtBothEndsOfTheDoubles() {
    assertEquals(0x1.4p1023, Interval.of(0x1p1023, 0x1.8p1023).mid());
    assertEquals(MIN_VALUE, Interval.of(MIN_VALUE).mid());
    assertEquals(0.0, Interval.of(-MIN_VALUE, 0).mid());
  }

  @Test
  void setsAreClosedAndHoldOnlyRealNumbers() {
    Interval x = Interval.of(1, 2);
    assertTrue(x.contains(1) && x.contains(2) && x.encloses(x) && x.encloses(Interval.empty()));
    assertFalse(x.contains(Math.nextDown(1.0)) || x.contains(Math.nextUp(2.0)));
    assertFalse(x.encloses(Interval.of(0, 2)) || x.encloses(Interval.of(1, 3)));
    assertFalse(Interval.entire().contains(INF) || Interval.entire().contains(NaN));
    assertTrue(x.intersects(Interval.of(2, 3)));
    assertFalse(x.intersects(Interval.of(3)) || Interval.entire().intersects(Interval.empty()));
  }
}
