package io.separatrix.paver;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.ellipse.Ellipses.ellipse;
import static io.separatrix.hyperbola.Hyperbolas.hyperbola;
import static io.separatrix.paver.TestSets.cube;
import static io.separatrix.paver.TestSets.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.ellipse.Ellipses;
import io.separatrix.hyperbola.Hyperbolas;
import io.separatrix.interval.Box;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in shapes against areas from closed forms and quadrature. */
class ReferenceTest {
  private static final double[] FIRST_HYPERBOLA = {-1, 5, 2, -2, 30, -2};
  private static final Separator ELLIPSE = ellipse(-11, -6, -6, 2, 6, 9);
  private static final Box FIELD = cube(2, 0, 20);

  private static Band band(String lo, String hi) {
    return Band.of(new BigDecimal(lo), new BigDecimal(hi));
  }

  private static Separator ab(int sign) {
    Band d = sign > 0 ? band("7.9", "8.1") : band("-8.1", "-7.9");
    return Hyperbolas.rangeDifference(Box.point(13, 7), Box.point(4, 6), d);
  }

  private static Separator ac(int sign) {
    Band d = sign > 0 ? band("3.9", "4.1") : band("-4.1", "-3.9");
    return Hyperbolas.rangeDifference(Box.point(13, 7), Box.point(16, 10), d);
  }

  /** The reference area is good to {@code digits}, and the bracket must be narrower than 0.002. */
  private static Summary assertArea(Separator set, Box frame, double area, double digits) {
    Summary summary = Paver.withEps(1e-4).count(set, frame);
    assertThat(summary.volume(INSIDE).lo()).isLessThanOrEqualTo(area + digits);
    assertThat(summary.volume(INSIDE).add(summary.volume(UNDECIDED)).hi())
        .isGreaterThanOrEqualTo(area - digits);
    assertThat(summary.volume(UNDECIDED).hi()).isLessThan(0.002);
    return summary;
  }

  private static double undecided(Separator set, Box frame, double eps) {
    Paving paving = Paver.pave(set, frame, eps);
    Oracles.assertComplete(paving, eps);
    return paving.summary().volume(UNDECIDED).hi();
  }

  @Test
  void lessIsLeftUndecidedThanByTheBestPeer() {
    assertThat(undecided(hyperbola(FIRST_HYPERBOLA), cube(2, -2, 2), 0.1)).isLessThan(0.056);
    assertThat(undecided(ELLIPSE, cube(2, -3, 7), 0.1)).isLessThan(0.50);
    assertThat(undecided(ab(1).and(ac(-1)), FIELD, 0.05)).isLessThan(0.215);
  }

  @Test
  void thePapersConics() {
    assertArea(hyperbola(FIRST_HYPERBOLA), cube(2, -2, 2), 9.019073, 5e-7);
    assertArea(hyperbola(-1, 1, 1, 3, 30, -2), cube(2, -2, 2), 8.257516, 5e-7);
    assertArea(ELLIPSE, cube(2, -3, 7), 16 * Math.PI / 3, 1e-14);
    assertThat(Paver.pave(ELLIPSE, cube(2, -3, 7), 0.1).regions()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0, 0", "1, -1, 1.4239, 1", "-1, 1, 0.2392, 1", "-1, -1, 0.0747, 2"})
  void thePapersLocalization(int signAb, int signAc, double area, int regions) {
    Separator set = ab(signAb).and(ac(signAc));
    assertArea(set, FIELD, area, 5e-5);
    for (double eps : new double[] {0.5, 0.1, 0.05, 0.003}) {
      assertThat(Paver.pave(set, FIELD, eps).regions()).as("eps %s", eps).hasSize(regions);
    }
  }

  @Test
  void withSignsIgnoredThereAreFourRegions() {
    Separator set = ab(1).or(ab(-1)).and(ac(1).or(ac(-1)));
    assertArea(set, FIELD, 1.7378, 1e-4);
    assertThat(Paver.pave(set, FIELD, 0.05).regions()).hasSize(4).allMatch(Region::hasInside);
  }

  @Test
  void hyperbolasWithoutSquaresAndPairsOfLines() {
    assertArea(hyperbola(-1, 0, 0, 0, 1, 0), cube(2, -3, 3), 20 + 2 * Math.log(9), 1e-14);
    assertArea(hyperbola(-1, 0, 0, 1e-17, 1, 0), cube(2, -3, 3), 20 + 2 * Math.log(9), 1e-14);
    assertArea(hyperbola(-1, 0, 0, 0, 1, -1e-17), cube(2, -3, 3), 20 + 2 * Math.log(9), 1e-14);
    assertArea(hyperbola(0, 0, 0, 1, 0, -1), cube(2, -1, 1), 2, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e150, 1e-150})
  void scalingTheCoefficientsChangesNothing(double factor) {
    Separator scaled = hyperbola(Arrays.stream(FIRST_HYPERBOLA).map(q -> q * factor).toArray());
    assertArea(scaled, cube(2, -2, 2), 9.019073, 5e-7);
    assertThat(undecided(scaled, cube(2, -2, 2), 0.1)).isLessThan(0.056);
  }

  /** The last four columns are the hull of the set within [-6,6]², if it is not empty. */
  @ParameterizedTest
  @CsvSource({
    "difference, 1, 0, 0, 0, 0, 0, -6, 6",
    "difference, 1, 2, 2, 0, 1, 6, 0, 0",
    "difference, 1, 2.5, 3, 0, , , , ",
    "difference, 1, -3, 3, 144, -6, 6, -6, 6",
    "difference, 1, 0, 5, 72, 0, 6, -6, 6",
    "difference, 0, -1, 1, 144, -6, 6, -6, 6",
    "difference, 0, 1, 2, 0, , , , ",
    "sum, 3, 0, 10, 62.83185307179586, -5, 5, -4, 4",
    "sum, 3, 6, 6, 0, -3, 3, 0, 0",
    "sum, 3, 0, 5.9, 0, , , , "
  })
  void degenerateBandsHereAndAtMapCoordinates(
      String kind,
      double focus,
      String lo,
      String hi,
      double area,
      Double xLo,
      Double xHi,
      Double yLo,
      Double yHi) {
    long[] boxes = new long[2];
    for (int moved = 0; moved < 2; moved++) {
      double x = moved * 500_000;
      double y = moved * 5_400_000;
      Box a = Box.point(x - focus, y);
      Box b = Box.point(x + focus, y);
      Separator set =
          kind.equals("sum")
              ? Ellipses.rangeSum(a, b, band(lo, hi))
              : Hyperbolas.rangeDifference(a, b, band(lo, hi));
      Box frame = Box.ofBounds(x - 6, x + 6, y - 6, y + 6);
      boxes[moved] = assertArea(set, frame, area, 1e-13).boxes(UNDECIDED);
      Paving paving = Paver.pave(set, frame, 0.05);
      assertThat(paving.regions()).hasSize(xLo == null ? 0 : 1);
      if (xLo != null) {
        Box hull = Box.ofBounds(x + xLo, x + xHi, y + yLo, y + yHi);
        assertThat(paving.hull().encloses(hull)).isTrue();
        assertThat(paving.hull().volume().hi()).isLessThan(hull.volume().hi() + 0.01);
      }
    }
    assertThat(boxes[1]).isCloseTo(boxes[0], withinPercentage(10));
  }

  @Test
  void noCornerOfARandomConicsPavingIsOnTheWrongSide() {
    SplittableRandom random = new SplittableRandom(11);
    for (int trial = 0; trial < 16; trial++) {
      double[] q = random.doubles(6, -2, 2).toArray();
      Separator set = q[4] * q[4] > 4 * q[3] * q[5] ? hyperbola(q) : ellipse(q);
      Paving paving = Paver.pave(set, cube(2, -2.1, 1.9), 0.06);
      Oracles.assertComplete(paving, 0.06);
      assertThat(paving.boxes(INSIDE))
          .allMatch(box -> Oracles.corners(box).stream().allMatch(p -> sign(q, p) <= 0));
      assertThat(paving.boxes(OUTSIDE))
          .allMatch(box -> Oracles.corners(box).stream().allMatch(p -> sign(q, p) >= 0));
    }
  }

  private static int sign(double[] q, double[] point) {
    BigDecimal x = exact(point[0]);
    BigDecimal y = exact(point[1]);
    BigDecimal[] monomials = {BigDecimal.ONE, x, y, x.multiply(x), x.multiply(y), y.multiply(y)};
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < q.length; i++) {
      sum = sum.add(exact(q[i]).multiply(monomials[i]));
    }
    return sum.signum();
  }
}
