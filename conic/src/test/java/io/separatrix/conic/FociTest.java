package io.separatrix.conic;

import static io.separatrix.conic.ExactQuadric.exact;
import static io.separatrix.conic.Given.decimals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FociTest {
  private final SplittableRandom random = new SplittableRandom(15519);

  private static Separator set(BigDecimal[] a, BigDecimal[] b, int sign, BigDecimal[] d) {
    Foci foci = Foci.of(Given.vectors(Map.of("a", a, "b", b)));
    return sign < 0 ? foci.difference(Band.of(d[0], d[1])) : foci.sum(Band.of(d[0], d[1]));
  }

  @ParameterizedTest
  @CsvSource({"2, -1, 250", "2, 1, 250", "3, -1, 120", "3, 1, 120"})
  void isSoundAndMinimalOnRandomFoci(int dimension, int sign, int count) {
    for (int i = 0; i < count; i++) {
      BigDecimal[] a = exact(random.doubles(dimension, -2, 2).toArray());
      BigDecimal[] b = exact(random.doubles(dimension, -2, 2).toArray());
      BigDecimal[] d =
          exact(random.doubles(2, sign < 0 ? -3 : 1, sign < 0 ? 3 : 7).sorted().toArray());
      Separator set = set(a, b, sign, d);
      for (int j = 0; j < 2; j++) {
        Oracle.focal(a, b, sign, d[0], d[1])
            .check(set, RandomBoxes.general(dimension, 4, random), 0, random);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-1 0, 1 0, -1, 0 0",
    "-1 0, 1 0, -1, 2 2",
    "-1 0, 1 0, -1, -2 -2",
    "-1 0, 1 0, -1, 2.5 3",
    "-1 0, 1 0, -1, -3 3",
    "-1 0, 1 0, -1, 0 5",
    "-1 -2, 2 2, -1, 5 5",
    "-1 -2, 2 2, -1, 3 4",
    "-1 -2, 2 2, -1, -1 0",
    "0.1 0.2, 0.4 0.6, -1, 0.3 0.4",
    "0.1 0.2, 1.3 0.2, -1, -0.7 0",
    "-3 0, 3 0, 1, 0 10",
    "-3 0, 3 0, 1, 6 6",
    "-3 0, 3 0, 1, 0 5.9",
    "-1 -2, 2 2, 1, 5 5",
    "0.1 0.3, 0.1 0.3, 1, 2 4",
    "1 1, 1 1, 1, 0 0",
    "-1 0 0, 1 0 0, -1, 0 0",
    "-1 0 0, 1 0 0, -1, 1 2",
    "0 0 0, 1 2 2, -1, 3 3",
    "0 0 0, 1 2 2, -1, 1 2",
    "0 0 0, 0.1 0.3 0.4, -1, 0.3 0.5",
    "0 0 0, 1 2 2, 1, 3 3",
    "-1 0 0, 1 0 0, 1, 2 4",
    "0.1 0.2 0.3, 0.1 0.2 0.3, 1, 2 4"
  })
  void isSoundAndMinimalOnDegenerateFoci(String a, String b, int sign, String ends) {
    BigDecimal[] d = decimals(ends);
    Separator set = set(decimals(a), decimals(b), sign, d);
    Oracle oracle = Oracle.focal(decimals(a), decimals(b), sign, d[0], d[1]);
    int dimension = set.dimension();
    for (int i = 0; i < 25; i++) {
      oracle.check(set, RandomBoxes.general(dimension, 4, random), 1e-6, random);
      oracle.check(set, RandomBoxes.onGrid(dimension, 3, random), 1e-6, random);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1 0.2, 0.4 0.6, -1, 0.5 0.5",
    "0.1 0.2, 0.4 0.6, -1, -0.5 0.5",
    "0.1 0.2, 0.4 0.6, -1, -1e-15 1e-15",
    "0.1 0.2, 0.4 0.6, 1, 0.5 0.5",
    "0.1 0.2, 0.4 0.6, 1, 0 0.49999999999999999999",
    "0 0 0, 0.1 0.2 0.2, -1, 0.3 0.3",
    "0 0 0, 0.1 0.2 0.2, 1, 0.3 0.3"
  })
  void isSoundAndThinWhereRoundingHidesADegeneracy(String a, String b, int sign, String ends) {
    BigDecimal[] d = decimals(ends);
    Separator set = set(decimals(a), decimals(b), sign, d);
    Oracle oracle = Oracle.focal(decimals(a), decimals(b), sign, d[0], d[1]);
    for (int i = 0; i < 100; i++) {
      Box box = RandomBoxes.general(set.dimension(), 1, random);
      oracle.checkSound(set.separate(box), box);
      assertThat(set.separate(Box.point(box.mid())).verdict()).isNotEqualTo(Verdict.UNDECIDED);
    }
  }

  @ParameterizedTest
  @CsvSource({"0 5, INSIDE", "0 0, INSIDE", "-1 0, INSIDE", "1e-30 5, OUTSIDE", "-2 -1, OUTSIDE"})
  void equalDecimalsAreOnePoint(String d, Verdict verdict) {
    Separator set = set(decimals("0.1 0.7"), decimals("0.10 0.7"), -1, decimals(d));
    assertThat(set.separate(Box.entire(2)).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"-1, 7.9 8.1", "1, 10 12"})
  void isAsTightOnAMapAndAtAnyScale(int sign, String ends) {
    BigDecimal[] d = decimals(ends);
    Separator plain = set(decimals("4.1 0.3"), decimals("-4.7 -0.9"), sign, d);
    Separator onMap = set(decimals("500004.1 5400000.3"), decimals("499995.3 5399999.1"), sign, d);
    for (int i = 0; i < 200; i++) {
      Box box = RandomBoxes.general(2, 8, random);
      double expected = plain.separate(box).undecided().volume().mid();
      assertThat(onMap.separate(RandomBoxes.moved(box, 500000, 5400000)).undecided().volume().mid())
          .isCloseTo(expected, within(1e-5));
      int power = i % 2 == 0 ? 100 : -100;
      Separator scaled =
          set(scaled("4.1 0.3", power), scaled("-4.7 -0.9", power), sign, scaled(ends, power));
      double factor = Math.pow(10, power);
      Box large = Box.ofBounds(Arrays.stream(box.bounds()).map(v -> v * factor).toArray());
      assertThat(scaled.separate(large).undecided().volume().mid() / factor / factor)
          .isCloseTo(expected, within(1e-7));
    }
  }

  private static BigDecimal[] scaled(String values, int power) {
    return Arrays.stream(decimals(values))
        .map(v -> v.scaleByPowerOfTen(power))
        .toArray(BigDecimal[]::new);
  }

  @ParameterizedTest
  @CsvSource({"2, -1, 1e-12", "2, -1, 0.2", "2, 1, 0.2", "3, -1, 0.1", "3, 1, 1e-12"})
  void holdsForEveryValueOfUncertainFociAndEnds(int dimension, int sign, double width) {
    Interval doubt = Interval.of(-width, width);
    for (int i = 0; i < 100; i++) {
      double[][] at = {
        random.ints(dimension, -2, 3).asDoubleStream().toArray(),
        random.ints(dimension, -2, 3).asDoubleStream().toArray()
      };
      Box[] foci = new Box[2];
      Arrays.setAll(
          foci,
          k -> Box.of(Arrays.stream(at[k]).mapToObj(v -> Interval.of(v).add(doubt)).toList()));
      int lower = random.nextInt(-3, 4) + (sign > 0 ? 2 : 0);
      Band band = Band.between(Interval.of(lower).add(doubt), Interval.of(lower + 2).add(doubt));
      Separator set =
          sign < 0
              ? Foci.of(foci[0], foci[1]).difference(band)
              : Foci.of(foci[0], foci[1]).sum(band);
      Box box = RandomBoxes.general(dimension, 4, random);
      for (int depth = 0; depth < 4; depth++) {
        Separation separation = set.separate(box);
        BigDecimal[] d = corner(Box.of(band.lower(), band.upper()));
        Oracle.focal(corner(foci[0]), corner(foci[1]), sign, d[0], d[1])
            .checkSound(separation, box);
        set = separation.specializedOr(set);
        box = RandomBoxes.within(box, random);
      }
    }
  }

  private BigDecimal[] corner(Box box) {
    double[] corner = new double[box.dimension()];
    Arrays.setAll(corner, i -> random.nextBoolean() ? box.lo(i) : box.hi(i));
    return exact(corner);
  }

  @Test
  void endsPastTheDoublesOrAbsentLeaveThatSideOpen() {
    Foci foci = Foci.of(Box.point(-1, 0), Box.point(1, 0));
    Box box = Box.ofBounds(2, 3, 0, 1);
    Band huge = Band.of(BigDecimal.ONE, new BigDecimal("1e999"));
    for (Band band : List.of(huge, Band.atLeast(Interval.of(1)), Band.atMost(Interval.of(9)))) {
      assertThat(foci.difference(band).separate(box).verdict())
          .as("difference in %s", band)
          .isEqualTo(Verdict.INSIDE);
      assertThat(foci.sum(band).separate(box).verdict())
          .as("sum in %s", band)
          .isEqualTo(Verdict.INSIDE);
    }
  }

  @Test
  void refusesFociThatAreNoPointsOfOneSpace() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Foci.of(Box.point(0, 0), Box.point(0, 0, 0)))
        .withMessage("a has 2 coordinates but b has 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Foci.coincident(Box.point(1)))
        .withMessage("a needs 2 or 3 coordinates, not 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Foci.of(Box.point(0, 0), Box.entire(2)))
        .withMessageContaining("b must be a finite point");
  }
}
