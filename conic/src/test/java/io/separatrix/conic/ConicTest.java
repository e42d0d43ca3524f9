package io.separatrix.conic;

import static io.separatrix.conic.ExactQuadric.exact;
import static io.separatrix.conic.Given.decimals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.Polynomial;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConicTest {
  private static final double TANGENT = 1e-7;
  private final SplittableRandom random = new SplittableRandom(2305);

  private static Conic conic(BigDecimal... q) {
    return Conic.of(Given.vectors(Map.of("q", q)));
  }

  @Test
  void contractsThePapersHyperbolaToTheReferenceHull() {
    Box hull =
        conic(decimals("-1 5 2 -2 30 -2"))
            .curve()
            .contract(Box.ofBounds(-1.875, 1.375, -0.25, 1.5));
    assertThat(hull.bounds())
        .containsExactly(
            new double[] {0.022261862392553, 1.375, -0.065973431725094, 1.5}, within(1e-14));
  }

  @Test
  void emptiesTheBoxBetweenTheBranches() {
    assertThat(
            conic(decimals("1 0 0 2 5 1"))
                .curve()
                .contract(Box.ofBounds(-0.5, 0.5, -0.75, 0.875))
                .isEmpty())
        .isTrue();
  }

  @Test
  void isSoundAndMinimalOnRandomConics() {
    for (int i = 0; i < 400; i++) {
      double[] q = random.doubles(6, -3, 3).toArray();
      Separator area = Conic.of(Box.point(q)).area();
      for (int j = 0; j < 3; j++) {
        Oracle.conic(exact(q)).check(area, RandomBoxes.general(2, 3, random), 0, random);
      }
    }
  }

  @Test
  void isSoundAndMinimalOnSmallIntegersWhereTangentsAndDegeneraciesAbound() {
    for (int i = 0; i < 1200; i++) {
      double[] q = random.ints(6, -3, 4).mapToDouble(v -> Math.abs(v) == 3 ? 0 : v).toArray();
      if (Arrays.stream(q).allMatch(v -> v == 0)) {
        continue;
      }
      Separator area = Conic.of(Box.point(q)).area();
      for (int j = 0; j < 2; j++) {
        Oracle.conic(exact(q)).check(area, RandomBoxes.onGrid(2, 2, random), TANGENT, random);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1 0 0 0 1 0",
        "-1 0 0 1e-17 1 0",
        "-1 0 0 0 1 -1e-17",
        "-1 0.3 0.7 -1e-17 1 1e-17",
        "-0.97 -0.3 -0.1 0 1 0",
        "-1 0.1 0.7 0 0.3 0.9",
        "0 0 0 1 0 -1",
        "0.03 -0.3 -0.1 0 1 0",
        "-0.9 -0.2 -0.6 1 0 1",
        "-0.9 -0.2 -0.6 1 1e-17 1",
        "0.1 -1 0.3 0 0 0.7",
        "0.1 -1 0.3 1 2 1",
        "0.1 -1 0.3 0 0 0",
        "-1e150 5e150 2e150 -2e150 30e150 -2e150",
        "-1e-150 5e-150 2e-150 -2e-150 30e-150 -2e-150",
        "-11e-500 -6e-500 -6e-500 2e-500 6e-500 9e-500"
      })
  void isSoundAndMinimalOnHardDecimals(String q) {
    Separator area = conic(decimals(q)).area();
    for (int i = 0; i < 60; i++) {
      Oracle.conic(decimals(q)).check(area, RandomBoxes.general(2, 3, random), 0, random);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x-500000.1)*(y-5400000.3) - 1",
        "(x-500000)^2 - (y-5400000)^2",
        "(x-500000.1)^2 + 2*(y-5400000.3)^2 - 3",
        "(x-500000.1)^2 - (y-5399999)"
      })
  void losesNothingToMapCoordinates(String text) {
    List<String> axes = List.of("x", "y");
    Polynomial f = Polynomial.parse(text);
    BigDecimal[] q = new BigDecimal[6];
    int[][] exponents = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}};
    Arrays.setAll(
        q,
        i ->
            new BigDecimal(f.coefficient(axes, exponents[i]).numerator())
                .divide(new BigDecimal(f.coefficient(axes, exponents[i]).denominator())));
    Separator area = Conic.of(f, axes).orElseThrow().area();
    Separator atZero =
        Conic.of(
                Polynomial.parse(text.replace("x", "(x+500000)").replace("y", "(y+5400000)")), axes)
            .orElseThrow()
            .area();
    for (int i = 0; i < 100; i++) {
      Box box = RandomBoxes.moved(RandomBoxes.general(2, 3, random), 500000, 5400000);
      Separation moved = area.separate(box);
      Oracle.conic(q).checkSound(moved, box);
      Box expected = atZero.separate(RandomBoxes.moved(box, -500000, -5400000)).undecided();
      assertThat(moved.undecided().volume().mid()).isCloseTo(expected.volume().mid(), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-6, 0.3})
  void holdsForEveryValueOfIntervalCoefficients(double width) {
    for (int i = 0; i < 150; i++) {
      Interval[] q = new Interval[6];
      Arrays.setAll(q, k -> Interval.of(random.nextInt(-2, 3)).add(Interval.of(-width, width)));
      Separator area = Conic.of(Box.of(q)).area();
      Box box = RandomBoxes.general(2, 3, random);
      for (int depth = 0; depth < 4; depth++) {
        Separation separation = area.separate(box);
        double[] value =
            Arrays.stream(q)
                .mapToDouble(v -> List.of(v.lo(), v.mid(), v.hi()).get(random.nextInt(3)))
                .toArray();
        Oracle.conic(exact(value)).checkSound(separation, box);
        area = separation.specializedOr(area);
        box = RandomBoxes.within(box, random);
      }
    }
  }

  @Test
  void staysMinimalWhenTheSignOfASquaresCoefficientIsUnknown() {
    Interval tiny = Interval.of(-1e-17, 1e-17);
    Separator area = Conic.of(Box.point(-1, 0.25, 0.5, 0, 1, 0).with(3, tiny).with(5, tiny)).area();
    for (int i = 0; i < 200; i++) {
      Oracle.conic(exact(-1, 0.25, 0.5, 0, 1, 0))
          .check(area, RandomBoxes.general(2, 3, random), 0, random);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void holdsForBothSignsOfASquaresCoefficient(int square) {
    for (int i = 0; i < 150; i++) {
      double[] q = random.doubles(6, -2, 2).toArray();
      Separator area = Conic.of(Box.point(q).with(square, Interval.of(-0.01, 0.01))).area();
      Box box = RandomBoxes.general(2, 5, random);
      for (double value : new double[] {-0.01, 0.01}) {
        q[square] = value;
        Oracle.conic(exact(q)).checkSound(area.separate(box), box);
      }
    }
  }

  /** Unit circles, which boxes near their centres see relative to those. */
  @ParameterizedTest
  @CsvSource({"9999 -200 0 1 0 1, 100, 0", "9999 0 -200 1 0 1, 0, 100"})
  void isSoundAndMinimalAroundACentreOnAnAxis(String q, double x, double y) {
    Separator area = conic(decimals(q)).area();
    for (int i = 0; i < 30; i++) {
      Box box = RandomBoxes.moved(RandomBoxes.general(2, 2, random), x, y);
      Oracle.conic(decimals(q)).check(area, box, 0, random);
    }
  }

  /** Without this, the checks above might never reach a specialized path. */
  @Test
  void aBoxOnOneArcGetsThatArc() {
    Separator disc = conic(decimals("-1 0 0 1 0 1")).area();
    assertThat(disc.separate(Box.ofBounds(0, 1, -1, 0)).specializedOr(disc))
        .isInstanceOf(MonotoneArc.class);
    assertThat(disc.separate(Box.ofBounds(-1, 1, -1, 0)).specializedOr(disc))
        .isNotInstanceOf(MonotoneArc.class);
  }

  /** The complement's separator serves for its closure, which holds the curve too. */
  @Test
  void neverDecidesAPointOfTheCurve() {
    QuadricSet disc = new QuadricSet(new Quadric(Box.point(-25, 0, 0, 1, 0, 1), new double[2]));
    assertThat(disc.at(Box.point(3, 4))).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void separatesEmptyAndUnboundedBoxes() {
    Separator disc = conic(decimals("-1 0 0 1 0 1")).area();
    assertThat(disc.separate(Box.empty(2)).mayBeOutside().isEmpty()).isTrue();
    assertThat(disc.separate(Box.entire(2)).mayBeInside().bounds())
        .containsExactly(new double[] {-1, 1, -1, 1}, within(1e-7));
    for (int i = 0; i < 300; i++) {
      double[] q = random.ints(6, -2, 3).asDoubleStream().toArray();
      Box bounded = RandomBoxes.general(2, 50, random);
      Interval ray =
          random.nextBoolean() ? Interval.atLeast(bounded.lo(0)) : Interval.atMost(bounded.hi(0));
      Separation wide =
          Conic.of(Box.point(q))
              .area()
              .separate(
                  bounded.with(0, ray).with(1, i % 2 == 0 ? Interval.entire() : bounded.get(1)));
      Oracle.conic(exact(q))
          .checkSound(
              Separation.of(
                  wide.mayBeInside().intersect(bounded), wide.mayBeOutside().intersect(bounded)),
              bounded);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-11 -6 -6 2 6 9, HYPERBOLA, 'q describes an ellipse, not a hyperbola'",
    "-1 5 2 -2 30 -2, ELLIPSE, 'q describes a hyperbola, not an ellipse'",
    "0 1 0 0.01 0.06 0.09, ELLIPSE, 'q describes a parabola, not an ellipse'",
    "0 1 0 0 0 0, HYPERBOLA, 'q describes a line, not a hyperbola'",
    "0 1 0, HYPERBOLA, 'q needs 6 coefficients, not 3'"
  })
  void namesTheConicThatItIs(String q, Conic.Kind wanted, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> conic(decimals(q)).require(wanted))
        .withMessage(message);
  }

  @Test
  void takesOnlyPlanarPolynomialsOfDegreeOneOrTwo() {
    assertThat(Conic.of(Polynomial.parse("x^3 - y"), List.of("x", "y"))).isEmpty();
    assertThat(Conic.of(Polynomial.parse("x^2 - y"), List.of("x", "y", "z"))).isEmpty();
    assertThat(Conic.of(Polynomial.parse("x^2 - y"), List.of("x", "y")).flatMap(Conic::kind))
        .contains(Conic.Kind.PARABOLA);
  }
}
