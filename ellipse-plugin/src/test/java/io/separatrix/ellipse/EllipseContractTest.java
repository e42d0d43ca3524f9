package io.separatrix.ellipse;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.testkit.SeparatorContract;
import io.separatrix.testkit.Specimen;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class EllipseContractTest implements SeparatorContract {
  private static final Box PLANE = Box.ofBounds(-8, 8, -8, 8);
  private static final Box SPACE = Box.ofBounds(-8, 8, -8, 8, -8, 8);
  private static final Box MAP = Box.ofBounds(499_992, 500_008, 5_399_992, 5_400_008);

  /** Exact values, and intervals that have them at one end. */
  private record Given(List<BigDecimal> values, double doubt) {
    Box box() {
      return Box.of(values.stream().map(x -> Interval.of(x).sub(Interval.of(0, doubt))).toList());
    }

    BigDecimal get(int i) {
      return values.get(i);
    }

    BigDecimal squaredDistance(BigDecimal[] p) {
      return IntStream.range(0, p.length)
          .mapToObj(i -> p[i].subtract(get(i)).pow(2))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  @Override
  public List<Specimen> specimens() {
    return List.of(
        ellipse(exact("-11,-6,-6,2,6,9")).minimal(),
        ellipse(exact("11,6,6,-2,-6,-9")).minimal(),
        ellipse(exact("-1.1e-150,0,0,1e-150,1.9e-150,1e-150")).minimal(),
        ellipse(exact("-1,0,1,1,0,1e-17")).minimal(),
        ellipse(exact("1,0,0,1,0,1")).minimal(),
        ellipse(exact("0,0,0,1,0,1")),
        ellipse(roughly("-11,-6,-6,2,6,9")),
        range(PLANE, exact("0,0"), exact("2,4")).minimal(),
        range(MAP, exact("500000.1,5400000.3"), exact("-1,4.7")).minimal(),
        range(PLANE, exact("2,2"), exact("0,0")),
        range(PLANE, roughly("1,2"), exact("2,4")),
        range(SPACE, exact("0.1,2,-1"), exact("3.3,6")).minimal(),
        sum(PLANE, exact("-3,0"), exact("3,0"), exact("9,10")).minimal(),
        sum(MAP, exact("499997.1,5399999"), exact("500002,5400002.3"), exact("0,7.7")).minimal(),
        sum(PLANE, exact("-3,0"), exact("3,0"), exact("0,5.9")).minimal(),
        sum(PLANE, exact("-3,0"), exact("3,0"), exact("6,6")),
        sum(PLANE, roughly("-3,1"), roughly("3,0"), exact("7,10")),
        sum(SPACE, exact("-3,1,0.3"), exact("2,-1,2"), exact("8,12.1")).minimal(),
        sum(SPACE, exact("-2,0,0"), exact("2,0,0"), exact("4,4")),
        sum(SPACE, roughly("-3,1,0.3"), roughly("2,-1,2"), exact("8,12")));
  }

  private static Specimen ellipse(Given q) {
    return Specimen.of(
        "ellipse " + q,
        Ellipses.ellipse(q.box()),
        PLANE,
        p -> {
          BigDecimal[] terms = {
            BigDecimal.ONE, p[0], p[1], p[0].pow(2), p[0].multiply(p[1]), p[1].pow(2)
          };
          BigDecimal value = BigDecimal.ZERO;
          for (int i = 0; i < terms.length; i++) {
            value = value.add(q.get(i).multiply(terms[i]));
          }
          return value.signum() <= 0;
        });
  }

  private static Specimen range(Box frame, Given a, Given d) {
    return Specimen.of(
        "range " + a + " " + d.values(),
        Ellipses.range(a.box(), Band.of(d.get(0), d.get(1))),
        frame,
        p -> sumIsIn(a.squaredDistance(p), BigDecimal.ZERO, d));
  }

  private static Specimen sum(Box frame, Given a, Given b, Given d) {
    return Specimen.of(
        "rangeSum " + a + " " + b + " " + d.values(),
        Ellipses.rangeSum(a.box(), b.box(), Band.of(d.get(0), d.get(1))),
        frame,
        p -> sumIsIn(a.squaredDistance(p), b.squaredDistance(p), d));
  }

  private static boolean sumIsIn(BigDecimal u, BigDecimal v, Given d) {
    return compareSum(u, v, d.get(0)) >= 0 && compareSum(u, v, d.get(1)) <= 0;
  }

  /** The sign of √u + √v − d. */
  private static int compareSum(BigDecimal u, BigDecimal v, BigDecimal d) {
    BigDecimal rest = d.pow(2).subtract(u).subtract(v);
    if (d.signum() < 0 || rest.signum() < 0) {
      return 1;
    }
    return u.add(u).multiply(v.add(v)).compareTo(rest.pow(2));
  }

  private static Given exact(String text) {
    return new Given(Stream.of(text.split(",")).map(BigDecimal::new).toList(), 0);
  }

  private static Given roughly(String text) {
    return new Given(exact(text).values(), 0.1);
  }
}
