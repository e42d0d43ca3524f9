package io.separatrix.interval.impl;

import static io.separatrix.interval.impl.Exact.big;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BoxTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final SplittableRandom random = new SplittableRandom(6);

  @Test
  void everyFactoryMakesTheSameValue() {
    Box box = Box.of(Interval.of(0, 1), Interval.of(2, 3.5));
    assertEquals(box, Box.of(List.of(Interval.of(0, 1), Interval.of(2, 3.5))));
    assertEquals(box, Box.ofBounds(0, 1, 2, 3.5));
    assertEquals(box.hashCode(), Box.ofBounds(new double[] {-0.0, 1, 2, 3.5}).hashCode());
    assertNotEquals(box, Box.ofBounds(0, 1, 2, 4));
    assertNotEquals(box.hashCode(), Box.ofBounds(0, 1, 2, 4).hashCode());
    assertEquals("[0, 1] x [2, 3.5]", box.toString());
    assertThat(Box.ofBounds(1, 2, 3, 4, 5, 6).bounds()).containsExactly(1, 2, 3, 4, 5, 6);
    assertEquals(Box.ofBounds(1, 1, 2, 2), Box.point(1, 2));
    assertEquals(Box.ofBounds(-INF, INF), Box.entire(1));
  }

  @Test
  void zeroHasNoSign() {
    assertEquals(Box.point(0), Box.ofBounds(-0.0, -0.0));
    assertEquals(Box.point(0, 0), Box.ofBounds(-0.0, -0.0, -0.0, -0.0));
    assertEquals(Box.point(-0.0, 0, 0), Box.ofBounds(-0.0, -0.0, -0.0, -0.0, -0.0, -0.0));
  }

  @Test
  void arraysAreCopied() {
    double[] bounds = {0, 1};
    Box box = Box.ofBounds(bounds);
    bounds[0] = -1;
    box.bounds()[1] = 5;
    assertThat(box.bounds()).containsExactly(0, 1);
  }

  @Test
  void oneEmptySideEmptiesAll() {
    Box empty = Box.of(Interval.of(0, 1), Interval.empty());
    assertEquals(Box.empty(2), empty);
    assertEquals(empty, Box.entire(2).with(1, Interval.empty()));
    assertEquals(empty, empty.with(0, Interval.of(1)));
    assertTrue(empty.get(0).isEmpty() && empty.isBounded());
    assertFalse(Box.entire(2).intersects(empty) || empty.intersects(Box.entire(2)));
    assertEquals(0, empty.maxWidth());
    assertEquals(0, empty.widestAxis());
    assertEquals(Interval.of(0), empty.volume());
    for (int n = 1; n < 5; n++) {
      assertEquals(n, Box.empty(n).dimension());
      assertTrue(Box.empty(n).isEmpty());
    }
  }

  @Test
  void refusesBadBoundsAndMixedDimensions() {
    Box plane = Box.entire(2);
    List<Runnable> calls =
        List.of(
            () -> Box.of(),
            () -> Box.empty(0),
            () -> Box.point(INF),
            () -> Box.ofBounds(1, 2, 3),
            () -> Box.ofBounds(2, 1),
            () -> Box.ofBounds(2, 1, 0, 1),
            () -> Box.ofBounds(0, 1, Double.NaN, 1),
            () -> Box.ofBounds(2, 1, 0, 1, 0, 1),
            () -> Box.ofBounds(0, 1, 2, 1, 0, 1),
            () -> Box.ofBounds(0, 1, 0, 1, 2, 1),
            () -> plane.contains(1),
            () -> plane.hull(Box.entire(3)),
            () -> plane.intersects(Box.entire(3)));
    for (Runnable call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call::run);
    }
  }

  @Test
  void measures() {
    Box box = Box.ofBounds(0, 1, 2, 5, -3, 0);
    assertThat(box.mid()).containsExactly(0.5, 3.5, -1.5);
    assertEquals(3, box.maxWidth());
    assertEquals(1, box.widestAxis());
    assertEquals(Interval.of(9), box.volume());
    assertEquals(Math.nextUp(1.0), Box.ofBounds(-1e-30, 1).maxWidth());
    assertEquals(1, Box.ofBounds(0, 1, -1e-30, 1).widestAxis());
    assertEquals(Interval.of(0), Box.ofBounds(0, INF, 1, 1).volume());
    assertEquals(Interval.atLeast(Double.MAX_VALUE), Box.ofBounds(0, 1, -INF, 1).volume());
    assertFalse(Box.ofBounds(0, 1, 0, INF).isBounded());
  }

  @Test
  void volumesRoundOutward() {
    for (int i = 0; i < 1000; i++) {
      Interval x = Interval.of(-random.nextDouble(0.1), random.nextDouble(10));
      Interval y = Interval.of(-random.nextDouble(0.1), random.nextDouble(10));
      BigDecimal area =
          big(x.hi()).subtract(big(x.lo())).multiply(big(y.hi()).subtract(big(y.lo())));
      Interval volume = Box.of(x, y).volume();
      assertTrue(volume.encloses(Exact.tightest(area)));
      assertTrue(Doubles.excess(volume, Exact.tightest(area)) <= 4);
    }
  }

  @Test
  void anUnchangedBoxIsTheSameInstance() {
    Box outer = Box.ofBounds(0, 4, 0, 4);
    Box inner = Box.ofBounds(1, 2, 0, 4);
    assertSame(inner, outer.intersect(inner));
    assertSame(inner, inner.intersect(outer));
    assertSame(outer, outer.hull(inner));
    assertSame(outer, inner.hull(outer));
    assertSame(outer, outer.with(1, Interval.of(0, 4)));
    assertEquals(inner, outer.with(0, Interval.of(1, 2)));
  }

  /** With whole bounds, points at multiples of a half tell all these sets apart. */
  @Test
  void setOperationsAgreeWithPoints() {
    for (int i = 0; i < 1500; i++) {
      int n = 1 + i % 3;
      Box a = wholeBox(n);
      Box b = wholeBox(n);
      List<Box> pieces = a.minus(b);
      boolean shared = false;
      boolean enclosed = true;
      for (double[] p : halfPoints(n)) {
        shared |= a.contains(p) && b.contains(p);
        enclosed &= a.contains(p) || !b.contains(p);
        assertEquals(a.contains(p) && b.contains(p), a.intersect(b).contains(p));
        if (a.contains(p) && !b.contains(p)) {
          assertTrue(pieces.stream().anyMatch(piece -> piece.contains(p)), a + " minus " + b);
        }
      }
      assertEquals(shared, a.intersects(b));
      assertEquals(enclosed, a.encloses(b));
      for (int axis = 0; axis < n; axis++) {
        assertEquals(a.get(axis).hull(b.get(axis)), a.hull(b).get(axis));
      }
      assertThat(pieces)
          .hasSizeLessThanOrEqualTo(2 * n)
          .allMatch(p -> a.encloses(p) && !b.encloses(p));
      double volume = pieces.stream().mapToDouble(piece -> piece.volume().lo()).sum();
      assertEquals(a.volume().lo() - a.intersect(b).volume().lo(), volume);
    }
  }

  @Test
  void aFlatSliceTakesNothingButAFlatBoxCanBeCut() {
    Box square = Box.ofBounds(0, 4, 0, 4);
    assertThat(square.minus(Box.ofBounds(1, 1, 0, 4))).containsExactly(square);
    assertThat(Box.ofBounds(1, 1, 0, 4).minus(Box.ofBounds(0, 2, 1, 9)))
        .containsExactly(Box.ofBounds(1, 1, 0, 1));
  }

  private Box wholeBox(int n) {
    List<Interval> sides = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      sides.add(Doubles.between(random.nextInt(4), random.nextInt(4)));
    }
    return random.nextInt(20) == 0 ? Box.empty(n) : Box.of(sides);
  }

  private static List<double[]> halfPoints(int n) {
    List<double[]> points = new ArrayList<>();
    for (int code = 0; code < Math.pow(7, n); code++) {
      double[] point = new double[n];
      for (int i = 0, rest = code; i < n; i++, rest /= 7) {
        point[i] = rest % 7 / 2.0;
      }
      points.add(point);
    }
    return points;
  }
}
