package io.separatrix.contractors;

import static io.separatrix.contractors.AlgebraFixtures.cube;
import static io.separatrix.contractors.AlgebraFixtures.subBox;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Symmetries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OrthantContractorTest {
  private static final List<String> XYZ = List.of("x", "y", "z");

  /** x·y = z for x, y, z ≥ 0, where the product rises with both factors. */
  private static final Contractor SEED =
      Contractor.of(
          3,
          box -> {
            assertThat(Math.min(box.lo(0), Math.min(box.lo(1), box.lo(2)))).isNotNegative();
            Interval z = box.get(2).intersect(box.get(0).mul(box.get(1)));
            return Box.of(box.get(0).mulRev(box.get(1), z), box.get(1).mulRev(box.get(0), z), z);
          });

  private static Symmetries symmetries(String equation) {
    return Symmetries.ofEquations(List.of(Polynomial.parse(equation)), XYZ, List.of());
  }

  /**
   * The hull of x·y = z in a box is that of its points on the box's edges: elsewhere each
   * coordinate can still move both ways along the surface, or stays constant up to an edge.
   */
  private static Box exactHull(Box box) {
    Box hull = Box.empty(3);
    for (int corner = 0; corner < 8; corner++) {
      double x = (corner & 1) == 0 ? box.lo(0) : box.hi(0);
      double y = (corner & 2) == 0 ? box.lo(1) : box.hi(1);
      double z = (corner & 4) == 0 ? box.lo(2) : box.hi(2);
      // Products of sixteenths are exact, and no quotient lies within a rounding of a sixteenth.
      hull = hull.hull(box.intersect(Box.point(x, y, x * y)));
      if (y != 0) {
        hull = hull.hull(box.intersect(Box.of(quotient(z, y), Interval.of(y), Interval.of(z))));
      }
      if (x != 0) {
        hull = hull.hull(box.intersect(Box.of(Interval.of(x), quotient(z, x), Interval.of(z))));
      }
    }
    return hull;
  }

  /** The doubles next to a / b. */
  private static Interval quotient(double a, double b) {
    double near = a / b;
    int side =
        new BigDecimal(a)
            .divide(new BigDecimal(b), new MathContext(80))
            .compareTo(new BigDecimal(near));
    return Interval.of(side < 0 ? Math.nextDown(near) : near, side > 0 ? Math.nextUp(near) : near);
  }

  @Test
  void productIsMinimalToTheLastBit() {
    Contractor product = Contractor.fromOrthant(symmetries("x*y - z"), SEED);
    SplittableRandom random = new SplittableRandom(10);
    int contracted = 0;
    for (int round = 0; round < 8000; round++) {
      Box box = subBox(cube(3, round % 2 == 0 ? 3 : 0.25), random);
      Box expected = exactHull(box);
      assertThat(product.contract(box)).as("%s", box).isEqualTo(expected);
      contracted += expected.isEmpty() || expected.equals(box) ? 0 : 1;
    }
    assertThat(contracted).isGreaterThan(2000);
  }

  @Test
  void takesEmptyAndUnboundedBoxes() {
    Contractor product = Contractor.fromOrthant(symmetries("x*y - z"), SEED);
    assertThat(product.contract(Box.empty(3))).isEqualTo(Box.empty(3));
    assertThat(product.contract(Box.of(Interval.atMost(-2), Interval.entire(), Interval.of(1, 4))))
        .isEqualTo(Box.of(Interval.atMost(-2), Interval.of(-2, 0), Interval.of(1, 4)));
  }

  @Test
  void refusesRatherThanLoseAnOrthant() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Contractor.fromOrthant(symmetries("x*y - z - 1"), SEED))
        .withMessageContaining("may have solutions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Contractor.fromOrthant(symmetries("x*y - z"), Contractor.nothing(2)))
        .withMessageContaining("dimensions differ");
  }
}
