package io.separatrix.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Single roundings, which the contract's samples are too few to tell apart. */
class EdgeTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void aCrossingLiesBetweenItsBounds() {
    for (int i = 0; i < 20_000; i++) {
      Segment s = new Segment(coordinate(), coordinate(), coordinate(), coordinate());
      double x = s.ax() + random.nextDouble(0.01, 0.99) * (s.bx() - s.ax());
      Box part =
          new Edge(Box.point(s.ax(), s.ay()), Box.point(s.bx(), s.by()))
              .contract(Box.of(Interval.of(x), Interval.entire()));
      assertTrue(side(s, x, part.lo(1)) * side(s, x, part.hi(1)) <= 0, () -> s + " at " + x);
    }
  }

  @Test
  void pointsBesideALineGetTheirExactSide() {
    for (int i = 0; i < 5000; i++) {
      Segment s = new Segment(coordinate(), coordinate(), coordinate(), coordinate());
      double t = random.nextDouble();
      double x = s.ax() + t * (s.bx() - s.ax());
      double y = s.ay() + t * (s.by() - s.ay());
      if (side(s, x, y) != 0) {
        assertEquals(side(s, x, y) > 0, s.hasOnLeft(x, y), () -> s + " at " + x + ", " + y);
      }
    }
  }

  private double coordinate() {
    return random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-2, 2));
  }

  /** The sign of the triangle's area, by the shoelace formula. */
  private static int side(Segment s, double x, double y) {
    return cross(s.ax(), s.ay(), s.bx(), s.by())
        .add(cross(s.bx(), s.by(), x, y))
        .add(cross(x, y, s.ax(), s.ay()))
        .signum();
  }

  private static BigDecimal cross(double x0, double y0, double x1, double y1) {
    return new BigDecimal(x0)
        .multiply(new BigDecimal(y1))
        .subtract(new BigDecimal(x1).multiply(new BigDecimal(y0)));
  }
}
