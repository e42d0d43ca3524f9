package io.separatrix.localization.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Constraint.Owner;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.spi.HalfSpace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The planes around each constraint, against distances in 50 digits. */
class LinearizationTest {
  private static final MathContext DIGITS = new MathContext(50);
  private static final int[][] SIGNS = {{1, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, 0}, {-1, 0}};

  @Test
  void planesEncloseEverySumOfDistances() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1500; trial++) {
      int dimension = 2 + trial % 2;
      double[] a = scaled(dimension, random);
      double[] b = trial % 7 == 0 ? a : scaled(dimension, random);
      double[] centre = trial % 5 == 0 ? a : scaled(dimension, random);
      double size = trial % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(-14, 6));
      Box box = Boxes.grown(Box.point(Arrays.copyOf(centre, dimension)), size);
      double[] point = new double[3];
      for (int k = 0; k < dimension; k++) {
        double anywhere = centre[k] + size * random.nextDouble(-2, 2);
        point[k] = Math.max(box.lo(k), Math.min(anywhere, box.hi(k)));
      }
      NearField field = new NearField(system(dimension, a, b));
      field.moveTo(box.bounds());
      assertEnclosed(field, exact(point), exact(point), a, b);
    }
  }

  /** The limit is the true difference up to its doubt, so the row must allow 0 at the point. */
  @Test
  void theRowOfASquaredDifferenceHasItsSign() {
    SplittableRandom random = new SplittableRandom(3);
    int written = 0;
    for (int trial = 0; trial < 3000; trial++) {
      int dimension = 2 + trial % 2;
      double[] a = scaled(dimension, random);
      double[] b = scaled(dimension, random);
      double[] centre = trial % 5 == 0 ? b : scaled(dimension, random);
      double size =
          Boxes.distance(a, centre) * Math.pow(10, random.nextDouble(-1, 0) * (trial % 16));
      Box box = Box.point(Arrays.copyOf(centre, dimension));
      double[] point = new double[3];
      for (int k = 0; k < dimension; k++) {
        double half = size * random.nextDouble(0.3);
        box = box.with(k, Interval.of(centre[k] - half, centre[k] + half));
        point[k] = centre[k] + half * Math.max(-1, Math.min(random.nextDouble(-2, 2), 1));
      }
      NearField field = new NearField(system(dimension, a, b));
      field.moveTo(box.bounds());
      BigDecimal difference = distance(exact(point), a).subtract(distance(exact(point), b));
      double limit = difference.doubleValue() + (trial % 3 - 1) * 1e-3 * size;
      double doubt = Math.nextUp(difference.subtract(new BigDecimal(limit)).abs().doubleValue());
      double[] row = new double[LinearRows.STRIDE];
      if (field.encloseDifference(0, 1, limit, doubt, row)) {
        written++;
        assertThat(linearPart(field, row, exact(point)).negate())
            .isBetween(new BigDecimal(row[LinearRows.LO]), new BigDecimal(row[LinearRows.HI]));
      }
    }
    assertThat(written).isGreaterThan(2500);
  }

  @Test
  void planesEncloseEveryFaceNearAndFar() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 2000; trial++) {
      int dimension = 2 + trial % 2;
      double[] normal = scaled(dimension, random);
      double[] origin = scaled(dimension, random);
      double limit = scaled(dimension, random)[0];
      double doubt = trial % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 0));
      Face face =
          new Face(
              new HalfSpace(
                  withCornerAt(normal, dimension, doubt, random),
                  withCornerAt(origin, dimension, doubt, random),
                  withCornerAt(new double[] {limit}, 1, doubt, random).get(0)));
      ConstraintSystem system = system(dimension, scaled(dimension, random));
      boolean far = trial % 4 < 2;
      double distance = Math.pow(10, random.nextDouble(6));
      BigDecimal stretch = new BigDecimal(distance * (trial % 5 == 0 ? 1e9 : 1));
      double[] inBox = far ? unit(scaled(dimension, random)) : scaled(dimension, random);
      Linearization field = far ? new FarField(system, distance, 1) : new NearField(system);
      field.moveTo(withCornerAt(inBox, dimension, random.nextDouble(), random).bounds());
      BigDecimal value = new BigDecimal(-limit);
      for (int k = 0; k < 3; k++) {
        BigDecimal at = new BigDecimal(inBox[k]);
        at = far ? at.multiply(stretch).add(new BigDecimal(system.origin[k])) : at;
        value =
            value.add(at.subtract(new BigDecimal(origin[k])).multiply(new BigDecimal(normal[k])));
      }
      double[] row = new double[LinearRows.STRIDE];
      field.enclose(face, row);
      BigDecimal scaled = value.multiply(new BigDecimal(scaleOf(face, normal)));
      scaled = far ? scaled.divide(stretch, DIGITS) : scaled;
      assertThat(scaled.subtract(linearPart(field, row, exact(inBox))))
          .isBetween(new BigDecimal(row[LinearRows.LO]), new BigDecimal(row[LinearRows.HI]));
    }
  }

  /** Returns the power of two by which a face has multiplied its normal. */
  private static double scaleOf(Face face, double[] normal) {
    return Math.pow(2, Math.rint(Math.log(face.normal[0] / normal[0]) / Math.log(2)));
  }

  /** Returns a box that goes from a point by up to a quarter of each coordinate, times a share. */
  private static Box withCornerAt(
      double[] point, int dimension, double share, SplittableRandom random) {
    double[] other = new double[dimension];
    Arrays.setAll(other, k -> point[k] * (1 + share * random.nextDouble(-0.25, 0.25)));
    return Box.point(Arrays.copyOf(point, dimension)).hull(Box.point(other));
  }

  private static double[] unit(double[] vector) {
    double length = Boxes.distance(vector, new double[3]);
    return Arrays.stream(vector).map(coordinate -> coordinate / length).toArray();
  }

  @Test
  void planesOfDirectionsEncloseAllThatIsFar() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 600; trial++) {
      int dimension = 2 + trial % 2;
      double[] a = scaled(dimension, random);
      double[] b = scaled(dimension, random);
      ConstraintSystem system = system(dimension, a, b);
      double distance = system.extent * (0.5 + Math.pow(10, random.nextDouble(4)));
      double farther = trial % 3 == 0 ? 1 : Math.pow(10, random.nextDouble(6));
      BigDecimal[] unit = exact(scaled(dimension, random));
      BigDecimal length = distance(unit, new double[3]);
      BigDecimal[] point = new BigDecimal[3];
      double[] near = new double[dimension];
      for (int k = 0; k < 3; k++) {
        unit[k] = unit[k].divide(length, DIGITS);
        point[k] =
            unit[k]
                .multiply(new BigDecimal(distance * farther))
                .add(new BigDecimal(system.origin[k]));
      }
      Arrays.setAll(near, k -> unit[k].doubleValue() + random.nextDouble(-0.009, 0.009));
      FarField field = new FarField(system, distance, 1);
      assertThat(field.moveTo(Boxes.grown(Box.point(near), 0.01).bounds())).isTrue();
      assertEnclosed(field, unit, point, a, b);
    }
  }

  private static void assertEnclosed(
      Linearization field, BigDecimal[] inBox, BigDecimal[] point, double[] a, double[] b) {
    BigDecimal toA = distance(point, a);
    BigDecimal toB = distance(point, b);
    for (int[] signs : SIGNS) {
      double[] row = new double[LinearRows.STRIDE];
      field.enclose(
          Constraint.onDistances(Owner.USER, 0, signs[0], 1, signs[1], TravelLength.of(0)), row, 0);
      BigDecimal value =
          toA.multiply(BigDecimal.valueOf(signs[0]))
              .add(toB.multiply(BigDecimal.valueOf(signs[1])));
      assertThat(value)
          .isBetween(
              new BigDecimal(row[LinearRows.LEAST]), new BigDecimal(row[LinearRows.GREATEST]));
      assertThat(value.subtract(linearPart(field, row, inBox)))
          .isBetween(new BigDecimal(row[LinearRows.LO]), new BigDecimal(row[LinearRows.HI]));
    }
  }

  private static BigDecimal linearPart(Linearization field, double[] row, BigDecimal[] inBox) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < 3; k++) {
      if (field.half[k] > 0) {
        BigDecimal offset = inBox[k].subtract(new BigDecimal(field.centre[k]));
        BigDecimal scaled = offset.divide(new BigDecimal(field.half[k]), DIGITS);
        sum = sum.add(scaled.multiply(new BigDecimal(row[k])));
      }
    }
    return sum;
  }

  private static ConstraintSystem system(int dimension, double[]... places) {
    return new ConstraintSystem(places, dimension, null, Interval.of(1), List.of());
  }

  private static BigDecimal[] exact(double[] point) {
    return Arrays.stream(point).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  private static BigDecimal distance(BigDecimal[] point, double[] place) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < 3; k++) {
      sum = sum.add(point[k].subtract(new BigDecimal(place[k])).pow(2));
    }
    return sum.round(DIGITS).sqrt(DIGITS);
  }

  private static double[] scaled(int dimension, SplittableRandom random) {
    double scale = Math.pow(10, random.nextDouble(-3, 7));
    return Arrays.copyOf(random.doubles(dimension, -scale, scale).toArray(), 3);
  }
}
