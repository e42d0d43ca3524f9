package io.separatrix.localization.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexUnionTest {
  /**
   * The cube's mirrors cut it into equal chambers, so parts that they bound can be measured by
   * counting. They share planes, edges and vertices, which is the hard case.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void partsBetweenMirrorsCoverWholeChambers(int dimension) {
    SplittableRandom random = new SplittableRandom(dimension);
    List<int[]> chambers = chambers(dimension);
    ConvexUnion union = new ConvexUnion(dimension);
    int overlapping = 0;
    for (int trial = 0; trial < 2000; trial++) {
      union.clear();
      int[] covers = new int[chambers.size()];
      for (int part = random.nextInt(1, 7); part > 0; part--) {
        int[][] mirrors = new int[random.nextInt(5)][];
        Arrays.setAll(mirrors, i -> mirror(dimension, random));
        union.next().reset();
        for (int[] mirror : mirrors) {
          double scale = Math.pow(10, random.nextDouble(-9, 9));
          union.next().keep(scale * mirror[0], scale * mirror[1], scale * mirror[2], 0);
        }
        union.add();
        for (int i = 0; i < covers.length; i++) {
          int[] point = chambers.get(i);
          covers[i] += Arrays.stream(mirrors).allMatch(mirror -> dot(mirror, point) < 0) ? 1 : 0;
        }
      }
      union.measure();
      double share =
          Arrays.stream(covers).filter(count -> count > 0).count() / (double) covers.length;
      assertThat(union.leastShare()).isBetween(share - 1e-6, share);
      assertThat(union.greatestShare()).isBetween(share, share + 1e-6);
      overlapping += share < 1 && Arrays.stream(covers).anyMatch(count -> count > 1) ? 1 : 0;
    }
    assertThat(overlapping).isGreaterThan(300);
  }

  /** Strips across each other make more pieces than are worth measuring. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void tooManyPiecesStayInDoubt(int dimension) {
    ConvexUnion union = new ConvexUnion(dimension);
    for (int strip = 0; strip < 64; strip++) {
      int x = strip % 2;
      double from = (strip - x) / 32.0 - 1;
      union.next().reset();
      union.next().keep(-x, x - 1, 0, from);
      union.next().keep(x, 1 - x, 0, -(from + 1.0 / 32));
      union.add();
    }
    union.measure();
    assertThat(union.leastShare()).isBetween(0.25, 0.74);
    assertThat(union.greatestShare()).isBetween(0.75, 1.001);
  }

  private static int[] mirror(int dimension, SplittableRandom random) {
    int[] normal = new int[3];
    normal[random.nextInt(dimension)] = random.nextBoolean() ? 1 : -1;
    normal[random.nextInt(dimension)] = random.nextBoolean() ? 1 : -1;
    return normal;
  }

  /** Returns a point in each chamber. */
  private static List<int[]> chambers(int dimension) {
    List<int[]> points = new ArrayList<>();
    for (int code = 0; code < 343; code++) {
      int[] point = {code % 7 - 3, code / 7 % 7 - 3, code / 49 - 3};
      int[] sizes = Arrays.stream(point).map(Math::abs).sorted().toArray();
      if (dimension == 3
          ? Arrays.equals(sizes, new int[] {1, 2, 3})
          : point[2] == 0 && Arrays.equals(sizes, new int[] {0, 1, 2})) {
        points.add(point);
      }
    }
    return points;
  }

  private static int dot(int[] a, int[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
