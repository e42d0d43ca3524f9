package io.separatrix.paver;

import static io.separatrix.paver.TestSets.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Exact checks on pavings that share no code with the paver. */
final class Oracles {
  private Oracles() {}

  record Tile(Verdict verdict, Box box) {}

  static List<Tile> tiles(Consumer<BoxSink> source) {
    List<Tile> tiles = new ArrayList<>();
    source.accept((verdict, box) -> tiles.add(new Tile(verdict, box)));
    return tiles;
  }

  static Paving rebuild(List<Tile> tiles) {
    return Paving.of(sink -> tiles.forEach(tile -> sink.accept(tile.verdict(), tile.box())));
  }

  static List<double[]> corners(Box box) {
    List<double[]> corners = new ArrayList<>();
    for (int bits = 0; bits < 1 << box.dimension(); bits++) {
      double[] corner = new double[box.dimension()];
      for (int axis = 0; axis < corner.length; axis++) {
        corner[axis] = (bits >> axis & 1) == 0 ? box.lo(axis) : box.hi(axis);
      }
      corners.add(corner);
    }
    return corners;
  }

  static BigDecimal volume(List<Box> boxes) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Box box : boxes) {
      BigDecimal product = BigDecimal.ONE;
      for (int axis = 0; axis < box.dimension(); axis++) {
        product = product.multiply(exact(box.hi(axis)).subtract(exact(box.lo(axis))));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /** Boxes tile a frame exactly if their corners, with alternating signs, cancel its corners. */
  static void assertTiles(Paving paving) {
    Map<Box, Integer> weights = new HashMap<>();
    addCorners(weights, paving.frame(), -1);
    paving.forEach((verdict, box) -> addCorners(weights, box, 1));
    assertThat(weights).isEmpty();
    assertThat(tiles(paving::forEach)).allMatch(tile -> paving.frame().encloses(tile.box()));
  }

  private static void addCorners(Map<Box, Integer> weights, Box box, int sign) {
    List<double[]> corners = corners(box);
    for (int bits = 0; bits < corners.size(); bits++) {
      int weight = Integer.bitCount(bits) % 2 == 0 ? sign : -sign;
      weights.merge(Box.point(corners.get(bits)), weight, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  static void assertSummaryMatches(Paving paving) {
    for (Verdict verdict : Verdict.values()) {
      List<Box> boxes = paving.boxes(verdict);
      Interval volume = paving.summary().volume(verdict);
      assertThat(paving.summary().boxes(verdict)).isEqualTo(boxes.size());
      assertThat(volume(boxes)).isBetween(exact(volume.lo()), exact(volume.hi()));
      assertThat(volume.width()).isLessThanOrEqualTo(1e-12 * volume.hi() + 1e-310);
    }
    Interval set = paving.summary().volume();
    BigDecimal least = volume(paving.boxes(Verdict.INSIDE));
    BigDecimal most = least.add(volume(paving.boxes(Verdict.UNDECIDED)));
    assertThat(least).isGreaterThanOrEqualTo(exact(set.lo()));
    assertThat(most).isLessThanOrEqualTo(exact(set.hi()));
    assertThat(set.width())
        .isLessThanOrEqualTo(most.subtract(least).doubleValue() + 1e-11 * set.hi() + 1e-309);
  }

  static void assertComplete(Paving paving, double eps) {
    assertTiles(paving);
    assertSummaryMatches(paving);
    assertThat(paving.summary().isComplete()).isTrue();
    assertThat(paving.boxes(Verdict.UNDECIDED)).allMatch(box -> box.maxWidth() <= eps);
  }

  static void assertSound(Paving paving, TestSets.Ball ball) {
    assertThat(paving.boxes(Verdict.INSIDE))
        .allMatch(box -> corners(box).stream().allMatch(corner -> ball.side(corner) <= 0));
    assertThat(paving.boxes(Verdict.OUTSIDE)).allMatch(box -> ball.side(ball.nearest(box)) >= 0);
  }

  /** The groups of touching boxes, by comparing every pair. */
  static List<List<Box>> components(List<Box> boxes) {
    Box[] all = boxes.toArray(new Box[0]);
    List<List<Box>> groups = new ArrayList<>();
    for (int seed = 0; seed < all.length; seed++) {
      if (all[seed] != null) {
        List<Box> group = new ArrayList<>(Arrays.asList(all[seed]));
        all[seed] = null;
        for (int i = 0; i < group.size(); i++) {
          for (int other = seed; other < all.length; other++) {
            if (all[other] != null && all[other].intersects(group.get(i))) {
              group.add(all[other]);
              all[other] = null;
            }
          }
        }
        groups.add(group);
      }
    }
    return groups;
  }
}
