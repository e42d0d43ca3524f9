package io.separatrix.interval.impl;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.divDown;
import static io.separatrix.interval.Rounding.divUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.sqrtDown;
import static io.separatrix.interval.Rounding.sqrtUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;
import static io.separatrix.interval.impl.Exact.big;
import static io.separatrix.interval.impl.Exact.tightest;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.separatrix.interval.Interval;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RoundingTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void everyResultIsTheNearestDoubleOnItsSide() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10_000; i++) {
      checkAll(Doubles.any(random), Doubles.any(random));
    }
  }

  @Test
  void sumsWhoseErrorTermWouldOverflow() {
    for (double sign : new double[] {1, -1}) {
      for (double half : new double[] {0x1.8p971, 0x1.4p972, 0x1p970, 0x1p971}) {
        checkAll(sign * MAX_VALUE, -sign * half);
        checkAll(-sign * half, sign * MAX_VALUE);
      }
    }
  }

  @Test
  void infinitiesAndZerosBehaveAsInJavaButForZeroTimesInfinity() {
    double[] values = {-INF, -3, -0.0, 0, 3, INF, NaN};
    for (double a : values) {
      for (double b : values) {
        boolean zeroTimesInfinity = Double.isNaN(a * b) && !Double.isNaN(a + b);
        checkExact(a + b, addDown(a, b), addUp(a, b));
        checkExact(a - b, subDown(a, b), subUp(a, b));
        checkExact(zeroTimesInfinity ? 0 : a * b, mulDown(a, b), mulUp(a, b));
        checkExact(a / b, divDown(a, b), divUp(a, b));
      }
      if (a != 3) {
        checkExact(Math.sqrt(a), sqrtDown(a), sqrtUp(a));
      }
    }
  }

  private static void checkExact(double expected, double down, double up) {
    assertThat(new double[] {down + 0.0, up + 0.0}).containsOnly(expected + 0.0);
  }

  private static void checkAll(double a, double b) {
    String pair = a + ", " + b;
    assertEquals(tightest(big(a).add(big(b))), Interval.of(addDown(a, b), addUp(a, b)), pair);
    assertEquals(tightest(big(a).subtract(big(b))), Interval.of(subDown(a, b), subUp(a, b)), pair);
    assertEquals(tightest(big(a).multiply(big(b))), Interval.of(mulDown(a, b), mulUp(a, b)), pair);
    if (b != 0) {
      assertEquals(Exact.quotient(a, b), Interval.of(divDown(a, b), divUp(a, b)), pair);
    }
    double size = Math.abs(a);
    assertEquals(
        tightest(Math.sqrt(size), r -> r.multiply(r).compareTo(big(size))),
        Interval.of(sqrtDown(size), sqrtUp(size)),
        pair);
  }
}
