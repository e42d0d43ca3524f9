package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Exact.big;
import static io.separatrix.interval.impl.Exact.tightest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reverse operations keep every solution, and little else. */
class ReverseTest {
  private static final double[] EDGES = {0, 1, -1, 2, -2, 0.5};

  private final SplittableRandom random = new SplittableRandom(4);

  @Test
  void anIsolatedSolutionIsEnclosedClosely() {
    for (int i = 0; i < 60; i++) {
      double turns = random.nextInt(-3, 4) * Math.pow(10, random.nextInt(10));
      double x = turns * Math.PI + (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.3, 1.2);
      checkRoot(x, Exact::sin, Interval::sinRev);
      checkRoot(x, Exact::cos, Interval::cosRev);
      checkRoot(x, Exact::tan, Interval::tanRev);
      double y = (random.nextBoolean() ? 1 : -1) * Math.exp(random.nextDouble(-1, 6.5));
      checkRoot(y, Exact::sinh, Interval::sinhRev);
      checkRoot(y, Exact::cosh, Interval::coshRev);
      checkRoot(y / 100, Exact::tanh, Interval::tanhRev);
    }
  }

  /** The function crosses c between the result's bounds, by the oracle. */
  private static void checkRoot(
      double x, UnaryOperator<BigDecimal> f, BinaryOperator<Interval> rev) {
    double c = f.apply(big(x)).doubleValue();
    Interval root = rev.apply(Interval.of(x - 0.2, x + 0.2), Interval.of(c));
    int atLo = f.apply(big(root.lo())).compareTo(big(c));
    int atHi = f.apply(big(root.hi())).compareTo(big(c));
    assertTrue(atLo * atHi <= 0, x + " gave " + root);
    assertTrue(root.width() <= 1e-14 * (1 + Math.abs(x)), x + " gave " + root);
  }

  @Test
  void noSolutionIsLostFromWideIntervals() {
    for (int i = 0; i < 20_000; i++) {
      double a = value();
      double b = value();
      int n = random.nextInt(-4, 5);
      Interval p = Interval.of(a);
      Interval q = Interval.of(b);
      Interval x = widen(p);
      Interval y = widen(q);
      keeps(a, p.mul(q), c -> x.mulRev(y, c));
      keeps(a, p.sqr(), x::sqrRev);
      keeps(a, p.abs(), x::absRev);
      keeps(a, p.pown(n), c -> x.pownRev(c, n));
      keeps(a, p.sin(), x::sinRev);
      keeps(a, p.cos(), x::cosRev);
      keeps(a, p.tan(), x::tanRev);
      keeps(a, p.sinh(), x::sinhRev);
      keeps(a, p.cosh(), x::coshRev);
      keeps(a, p.tanh(), x::tanhRev);
      keeps(a, p.pow(q), c -> x.powRev1(y, c));
      keeps(b, p.pow(q), c -> y.powRev2(x, c));
      keeps(b, q.atan2(p), c -> y.atan2Rev1(x, c));
      keeps(a, q.atan2(p), c -> x.atan2Rev2(y, c));
    }
  }

  @Test
  void aSolutionAtTheBoundOfAHugeIntervalIsKept() {
    for (double x : new double[] {1e15, 0x1p53, 1e17, -1e22, 1e300, Double.MAX_VALUE}) {
      assertTrue(Interval.atLeast(x).sinRev(tightest(Exact.sin(big(x)))).contains(x));
      assertTrue(Interval.atMost(x).cosRev(tightest(Exact.cos(big(x)))).contains(x));
      assertTrue(Interval.of(x).tanRev(tightest(Exact.tan(big(x)))).contains(x));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # operation | receiver | other     | c          | result, to nine decimals
          sinRev      | [1,20]   | 0         | 0          | [3.141592654,18.849555922]
          sinRev      | entire   | 0         | [2,3]      | empty
          cosRev      | [2,4]    | 0         | [0.5,1]    | empty
          cosRev      | [2,inf]  | 0         | [0.5,1]    | [5.235987756,inf]
          tanRev      | [1,8]    | 0         | [0,1]      | [3.141592654,7.068583471]
          sinhRev     | entire   | 0         | [0,inf]    | [0,inf]
          sinhRev     | entire   | 0         | [-inf,0]   | [-inf,0]
          sinhRev     | entire   | 0         | empty      | empty
          coshRev     | entire   | 0         | [0,1]      | 0
          coshRev     | entire   | 0         | [0,0.5]    | empty
          coshRev     | [-9,1]   | 0         | [2,inf]    | [-9,-1.316957897]
          tanhRev     | entire   | 0         | [1,2]      | empty
          tanhRev     | entire   | 0         | [-2,-1]    | empty
          tanhRev     | entire   | 0         | [0.5,1]    | [0.549306144,inf]
          tanhRev     | entire   | 0         | [-7,0]     | [-inf,0]
          powRev1     | entire   | [0.5,0.5] | [2,3]      | [4,9]
          powRev1     | [-1,9]   | [-1,2]    | [4,9]      | [0,9]
          powRev1     | [0.5,9]  | [-1,2]    | [4,9]      | [2,9]
          powRev1     | entire   | [1,2]     | 0          | 0
          powRev1     | entire   | [-1,0]    | 0          | empty
          powRev1     | [1,2]    | [1,2]     | 0          | empty
          powRev2     | entire   | 2         | [4,8]      | [2,3]
          powRev2     | [-5,5]   | 0         | [0,1]      | [0,5]
          powRev2     | [-5,5]   | 0         | [1,2]      | empty
          powRev2     | [-5,5]   | 1         | 1          | [-5,5]
          atan2Rev1   | entire   | [1,2]     | [0.5,1]    | [0.546302490,3.114815449]
          atan2Rev1   | entire   | [-2,-1]   | [-3,-2]    | [-4.370079727,-0.142546543]
          atan2Rev1   | entire   | [0,1]     | [2,3]      | empty
          atan2Rev1   | [0,1]    | [-2,-1]   | [-4,-3]    | empty
          atan2Rev1   | entire   | [-2,-1]   | [4,5]      | empty
          atan2Rev2   | entire   | [1,2]     | [1,2]      | [-0.915315109,1.284185232]
          atan2Rev2   | [-3,3]   | 0         | [3,4]      | [-3,0]
          """)
  void contractsToTheHullOfTheSolutions(
      String operation, String receiver, String other, String result, String hull) {
    Interval x = Interval.parse(receiver);
    Interval y = Interval.parse(other);
    Interval c = Interval.parse(result);
    Interval actual =
        switch (operation) {
          case "sinRev" -> x.sinRev(c);
          case "cosRev" -> x.cosRev(c);
          case "tanRev" -> x.tanRev(c);
          case "sinhRev" -> x.sinhRev(c);
          case "coshRev" -> x.coshRev(c);
          case "tanhRev" -> x.tanhRev(c);
          case "powRev1" -> x.powRev1(y, c);
          case "powRev2" -> x.powRev2(y, c);
          case "atan2Rev1" -> x.atan2Rev1(y, c);
          default -> x.atan2Rev2(y, c);
        };
    Interval expected = Interval.parse(hull);
    Interval slack = Interval.of(-1e-9, 1e-9);
    assertThat(actual)
        .matches(a -> a.add(slack).encloses(expected) && expected.add(slack).encloses(a));
  }

  private void keeps(double solution, Interval image, UnaryOperator<Interval> reverse) {
    if (!image.isEmpty()) {
      Interval c = widen(image);
      assertTrue(reverse.apply(c).contains(solution), () -> solution + " lost for c = " + c);
    }
  }

  private double value() {
    return switch (random.nextInt(4)) {
      case 0 -> EDGES[random.nextInt(EDGES.length)];
      case 1 -> Doubles.any(random);
      default -> random.nextDouble(-8, 8);
    };
  }

  private Interval widen(Interval x) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> x;
      case 2 -> Interval.atLeast(x.lo());
      case 3 -> Interval.atMost(x.hi());
      default -> x.hull(Interval.of(value()));
    };
  }
}
