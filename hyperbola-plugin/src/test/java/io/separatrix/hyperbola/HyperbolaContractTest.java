package io.separatrix.hyperbola;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.testkit.SeparatorContract;
import io.separatrix.testkit.Specimen;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

class HyperbolaContractTest implements SeparatorContract {
  private static final Box PLANE = Box.ofBounds(-4, 4, -4, 4);
  private static final Box SPACE = Box.ofBounds(-4, 4, -4, 4, -4, 4);
  private static final Box MAP = Box.ofBounds(500_000, 500_020, 5_400_000, 5_400_020);

  @Override
  public List<Specimen> specimens() {
    return List.of(
        hyperbola("-1,5,2,-2,30,-2", 0).minimal(),
        hyperbola("-1,1,1,3,30,-2", 0).minimal(),
        hyperbola("-1,0,0,0,1,0", 0).minimal(),
        hyperbola("0,0,0,1,0,-1", 0).minimal(),
        hyperbola("-0.1,0.3,0.7,1e-17,1.1,-0.3", 0).minimal(),
        hyperbola("-1e150,5e150,2e150,-2e150,3e151,-2e150", 0).minimal(),
        hyperbola("-1,5,2,0,30,-2", 0.1),
        difference(Box.ofBounds(0, 20, 0, 20), "13,7", "4,6", "7.9,8.1", 0).minimal(),
        difference(MAP, "500013.1,5400007", "500004,5400006.3", "-4.1,3.9", 0).minimal(),
        difference(PLANE, "-1,0", "1,0", "0,5", 0).minimal(),
        difference(PLANE, "-1,0", "1,0", "-3,3", 0).minimal(),
        difference(PLANE, "-1,0", "1,0", "2.5,3", 0).minimal(),
        difference(PLANE, "-1,0", "1,0", "0,0", 0),
        difference(PLANE, "-1,0", "1,0", "2,2", 0),
        difference(PLANE, "1,1", "1,1", "0,1", 0).minimal(),
        difference(PLANE, "-1,0.5", "2,1", "1,2", 0.1),
        difference(SPACE, "-1,0.5,0.3", "2,1,-1", "1.1,2.3", 0).minimal(),
        difference(SPACE, "0,0,-1", "0,0,1", "-1,0", 0).minimal(),
        difference(SPACE, "-1,0,0", "1,0,0", "2,2", 0),
        difference(SPACE, "-1,0.5,0.3", "2,1,-1", "-2,-1", 0.1));
  }

  private static Specimen hyperbola(String text, double doubt) {
    BigDecimal[] q = decimals(text);
    return Specimen.of(
        "hyperbola " + text + " within " + doubt,
        Hyperbolas.hyperbola(enclose(q, doubt)),
        PLANE,
        p -> {
          BigDecimal timesX = q[1].add(q[3].multiply(p[0])).add(q[4].multiply(p[1]));
          BigDecimal timesY = q[2].add(q[5].multiply(p[1]));
          return q[0].add(timesX.multiply(p[0])).add(timesY.multiply(p[1])).signum() <= 0;
        });
  }

  private static Specimen difference(Box frame, String from, String to, String band, double doubt) {
    BigDecimal[] a = decimals(from);
    BigDecimal[] b = decimals(to);
    BigDecimal[] d = decimals(band);
    return Specimen.of(
        "rangeDifference (" + from + ") (" + to + ") [" + band + "] within " + doubt,
        Hyperbolas.rangeDifference(enclose(a, doubt), enclose(b, doubt), Band.of(d[0], d[1])),
        frame,
        p -> {
          BigDecimal u = squaredDistance(p, a);
          BigDecimal v = squaredDistance(p, b);
          return compareDifference(u, v, d[0]) >= 0 && compareDifference(u, v, d[1]) <= 0;
        });
  }

  /** The sign of √u − √v − d. */
  private static int compareDifference(BigDecimal u, BigDecimal v, BigDecimal d) {
    if (d.signum() < 0) {
      return -compareDifference(v, u, d.negate());
    }
    BigDecimal rest = u.subtract(v).subtract(d.pow(2));
    return rest.signum() < 0 ? -1 : rest.pow(2).compareTo(d.add(d).pow(2).multiply(v));
  }

  private static BigDecimal squaredDistance(BigDecimal[] p, BigDecimal[] focus) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < p.length; i++) {
      sum = sum.add(p[i].subtract(focus[i]).pow(2));
    }
    return sum;
  }

  /** The true values are at a corner of the box, where verdicts are nearest to being wrong. */
  private static Box enclose(BigDecimal[] values, double doubt) {
    return Box.of(
        Arrays.stream(values).map(x -> Interval.of(x).add(Interval.of(0, doubt))).toList());
  }

  private static BigDecimal[] decimals(String text) {
    return Arrays.stream(text.split(",")).map(BigDecimal::new).toArray(BigDecimal[]::new);
  }
}
