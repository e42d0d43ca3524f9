package io.separatrix.contractors;

import static io.separatrix.contractors.AlgebraFixtures.assertBrackets;
import static io.separatrix.contractors.AlgebraFixtures.assertSound;
import static io.separatrix.contractors.AlgebraFixtures.cube;
import static io.separatrix.contractors.AlgebraFixtures.halfSpace;
import static io.separatrix.contractors.AlgebraFixtures.quadric;
import static io.separatrix.contractors.AlgebraFixtures.strict;
import static io.separatrix.contractors.AlgebraFixtures.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SeparatorsTest {
  private static final Separator DISC = strict(quadric(1, 1, 1));

  private static Interval[][] matrix(int size, double... entries) {
    Interval[][] matrix = new Interval[size][size];
    for (int i = 0; i < entries.length; i++) {
      matrix[i / size][i % size] = Interval.of(entries[i]);
    }
    return matrix;
  }

  @Test
  void productOfASegmentAndADiscIsACylinder() {
    Separator cylinder = Separators.product(strict(Separator.of(Box.ofBounds(0, 2))), DISC);
    assertSound(cylinder, p -> p[0] >= 0 && p[0] <= 2 && p[1] * p[1] + p[2] * p[2] <= 1, 500);
    assertThat(cylinder.separate(cube(3, 5)).mayBeInside())
        .isEqualTo(Box.ofBounds(0, 2, -1, 1, -1, 1));
    assertThat(cylinder.separate(Box.ofBounds(1, 3, 0, 0.5, 0, 0.5)).mayBeOutside())
        .isEqualTo(Box.ofBounds(2, 3, 0, 0.5, 0, 0.5));
  }

  @Test
  void liftsASetToAxesInTheGivenOrder() {
    assertSound(
        Separators.onAxes(strict(halfSpace(1, 1, 2)), 4, 3, 1), p -> p[3] + 2 * p[1] <= 1, 500);
    for (int[] axes : new int[][] {{0}, {1, 1}, {0, 3}, {-1, 0}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Separators.onAxes(DISC, 3, axes));
    }
  }

  @Test
  void affineImagesAgreeWithCramersRule() {
    SplittableRandom random = new SplittableRandom(8);
    for (int round = 0; round < 100; round++) {
      double[] m = random.ints(4, -3, 4).asDoubleStream().toArray();
      double det = m[0] * m[3] - m[1] * m[2];
      if (det == 0) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Separators.affine(DISC, matrix(2, m), Box.point(0, 0)))
            .withMessageContaining("singular");
        continue;
      }
      Separator image = Separators.affine(DISC, matrix(2, m), Box.point(0.5, -1));
      assertSound(
          image,
          p -> {
            double u = m[3] * (p[0] - 0.5) - m[1] * (p[1] + 1);
            double v = m[0] * (p[1] + 1) - m[2] * (p[0] - 0.5);
            return u * u + v * v <= det * det;
          },
          30);
      assertBrackets(volume(image, cube(2, 8), 0.1), Math.PI * Math.abs(det), 3);
    }
  }

  @Test
  void affineImageInSpaceHasTheVolumeOfItsDeterminant() {
    Separator slanted =
        Separators.affine(
            Separator.of(cube(3, 0.5)), matrix(3, 0, 1, 2, 1, 0, 1, 1, 1, 0), Box.point(0, 0, 0));
    assertBrackets(volume(slanted, cube(3, 2), 0.05), 3, 0.9);
  }

  @Test
  void slantedFacesCutABox() {
    Separator diamond =
        Separators.affine(Separator.of(cube(2, 1)), matrix(2, 1, -1, 1, 1), Box.point(0, 0));
    assertThat(diamond.separate(Box.ofBounds(1, 3, 0.5, 3)).mayBeInside())
        .isEqualTo(Box.ofBounds(1, 1.5, 0.5, 1));
  }

  @Test
  void verdictsHoldForEveryFactorAndOffset() {
    Separator scaled = Separators.scale(DISC, Interval.of(-2, -1));
    Separator moved = Separators.translate(DISC, Box.ofBounds(0, 0.5, 1, 1));
    for (double t : new double[] {0, 0.25, 0.5}) {
      assertSound(scaled, p -> p[0] * p[0] + p[1] * p[1] <= (1 + 2 * t) * (1 + 2 * t), 300);
      assertSound(moved, p -> (p[0] - t) * (p[0] - t) + (p[1] - 1) * (p[1] - 1) <= 1, 300);
    }
    assertThat(moved.separate(cube(2, 9)).mayBeInside()).isEqualTo(Box.ofBounds(-1, 1.5, 0, 2));
  }

  @Test
  void affineRefusesWhatItCannotInvert() {
    Box origin = Box.point(0, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.scale(DISC, Interval.of(-1, 2)))
        .withMessageContaining("singular");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.scale(DISC, Interval.atLeast(1)))
        .withMessageContaining("bounded");
    assertThatIllegalArgumentException().isThrownBy(() -> Separators.translate(DISC, Box.empty(2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.affine(DISC, matrix(1, 1), origin))
        .withMessageContaining("2 rows");
  }

  @Test
  void fixpointRepeatsWhatOnePassLeaves() {
    // y ≥ 2x and x ≥ 2y + 1 have no common point with x ≥ 0, which takes several passes to see.
    Separator wedge = strict(halfSpace(0, 2, -1)).and(strict(halfSpace(-1, -1, 2)));
    Box box = Box.ofBounds(0, 1000, 0, 1000);
    assertThat(wedge.separate(box).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(Separators.fixpoint(wedge).separate(box).verdict()).isEqualTo(Verdict.OUTSIDE);
    assertThat(Separators.fixpoint(wedge.not()).separate(box).verdict()).isEqualTo(Verdict.INSIDE);
    assertSound(Separators.fixpoint(wedge), p -> 2 * p[0] <= p[1] && 2 * p[1] + 1 <= p[0], 500);
  }

  @Test
  void fixpointEndsWhereBoundsCreepForEver() {
    Separator apart = halfSpace(-1, 1, -1).and(halfSpace(-1, -1, 1));
    Box quadrant = Box.of(Interval.atLeast(0), Interval.atLeast(0));
    assertThat(Separators.fixpoint(apart).separate(quadrant).mayBeInside().lo(0))
        .isBetween(100.0, 1000.0);
  }
}
