package io.separatrix.localization.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClippedCubeTest {
  /** One plane leaves a sum of simplices at the corners, with alternating signs. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void onePlaneLeavesItsShareInClosedForm(int dimension) {
    SplittableRandom random = new SplittableRandom(dimension);
    ClippedCube cube = ClippedCube.of(dimension);
    for (int trial = 0; trial < 500; trial++) {
      double[] slopes = random.doubles(3, 0.2, 1).toArray();
      double offset = random.nextDouble(-3, 3);
      double sum = 0;
      double product = dimension == 2 ? 8 : 48;
      for (int corner = 0; corner < 1 << dimension; corner++) {
        double depth = -offset;
        for (int axis = 0; axis < dimension; axis++) {
          depth -= ((corner >> axis) & 1) == 0 ? -slopes[axis] : slopes[axis];
          product *= corner == 0 ? slopes[axis] : 1;
        }
        sum += Math.pow(-1, Integer.bitCount(corner)) * Math.pow(Math.max(0, depth), dimension);
      }
      cube.reset();
      cube.keep(slopes[0], -slopes[1], dimension == 2 ? 0 : slopes[2], offset);
      assertThat(cube.share(new double[3])).isCloseTo(sum / product, within(cube.shareError()));
    }
  }

  /** Small whole slopes put planes through vertices, along edges and on top of each other. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void degeneratePlanesLoseNoPointAndTheirTwoSidesAddUp(int dimension) {
    SplittableRandom random = new SplittableRandom(10 + dimension);
    ClippedCube cube = ClippedCube.of(dimension);
    int kept = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double[][] planes = new double[random.nextInt(1, 12)][];
      double[] point = {random.nextInt(-2, 3) / 2.0, random.nextInt(-2, 3) / 2.0, 0};
      point[2] = dimension == 2 ? 0 : random.nextInt(-2, 3) / 2.0;
      for (int i = 0; i < planes.length; i++) {
        double[] p = {random.nextInt(1, 3), random.nextInt(-2, 3), random.nextInt(-2, 3), 0};
        p[0] *= random.nextBoolean() ? 1 : -1;
        p[2] *= dimension - 2;
        p[3] = -(p[0] * point[0] + p[1] * point[1] + p[2] * point[2]) - random.nextInt(3);
        planes[i] = p;
      }
      double whole = share(cube, planes, 0);
      double far = share(cube, planes, -1);
      double near = share(cube, planes, 1);
      assertThat(near + far).isCloseTo(whole, within(1e-9));
      double[] bounds = {2, -2, 2, -2, 2, -2};
      cube.widen(bounds);
      for (int axis = 0; axis < 3; axis++) {
        assertThat(point[axis]).isBetween(bounds[2 * axis], bounds[2 * axis + 1]);
      }
      kept += near > 0.01 && far > 0.01 ? 1 : 0;
    }
    assertThat(kept).isGreaterThan(200);
  }

  /** Cuts by all the planes, of which the last is multiplied by a sign or left out. */
  private static double share(ClippedCube cube, double[][] planes, int lastSign) {
    cube.reset();
    for (int i = 0; i < planes.length; i++) {
      int sign = i == planes.length - 1 ? lastSign : 1;
      cube.keep(sign * planes[i][0], sign * planes[i][1], sign * planes[i][2], sign * planes[i][3]);
    }
    return cube.share(new double[3]);
  }
}
