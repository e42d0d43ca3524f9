package io.separatrix.localization.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Constraint.Breach;
import io.separatrix.localization.constraints.Constraint.Owner;
import io.separatrix.localization.geometry.Boxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SquaredArrivalsTest {
  /** Every error is at an end of its bound, and the sensors may be in a plane or on a line. */
  @Test
  void theSourceStaysInABoxThatMostlyShrinks() {
    SplittableRandom random = new SplittableRandom(9);
    int shrunk = 0;
    for (int trial = 0; trial < 4000; trial++) {
      int dimension = 2 + trial % 2;
      int outliers = Math.max(0, trial % 7 - 3);
      double error = Math.pow(10, random.nextDouble(-4, 1));
      double[] source = Arrays.copyOf(random.doubles(dimension, -150, 150).toArray(), 3);
      double[][] places = new double[outliers + dimension + random.nextInt(2, 7 + 4 * outliers)][];
      List<Constraint> constraints = new ArrayList<>();
      List<Integer> wrong = random.ints(outliers, 0, places.length).boxed().toList();
      for (int i = 0; i < places.length; i++) {
        int spanned = trial % 5 == 0 ? dimension - 1 : dimension;
        places[i] = Arrays.copyOf(random.doubles(spanned, -100, 100).toArray(), 3);
        double x = source[0] - places[i][0];
        double y = source[1] - places[i][1];
        double length = Math.hypot(Math.hypot(x, y), source[2] - places[i][2]) - 80;
        length += wrong.contains(i) ? 500 : (random.nextBoolean() ? 1 : -1) * 0.999999 * error;
        Owner early = new Owner(i, i, Breach.OUTLIER);
        Owner late = new Owner(i, i, Breach.ECHO);
        constraints.add(Constraint.onArrival(early, i, 1, TravelLength.of(length + error)));
        constraints.add(Constraint.onArrival(late, i, -1, TravelLength.of(error - length)));
      }
      ConstraintSystem system =
          new ConstraintSystem(places, dimension, null, Interval.of(1), constraints);
      Box frame = Boxes.grown(Box.point(new double[dimension]), 1000);
      Hypothesis hypothesis = system.hypotheses(new Allowance(outliers, 0))[0];
      Box box = SquaredArrivals.contract(system, hypothesis, frame);
      assertThat(box.contains(Arrays.copyOf(source, dimension))).as("trial %d", trial).isTrue();
      shrunk += box.get(0).width() < 20 ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThan(2000);
  }
}
