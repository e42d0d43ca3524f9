package io.separatrix.localization.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Cancellation;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.BoxExaminer.Detail;
import io.separatrix.localization.constraints.Constraint.Breach;
import io.separatrix.localization.constraints.Constraint.Owner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Single boxes across the boundary of what fits, against trying every set of outliers. */
class BoxExaminerTest {
  private static final int SCALE = Integer.getInteger("separatrix.trials", 1);

  /** The points are within a hair of the boundary, and each box passes on what it has learnt. */
  @ParameterizedTest(name = "{0}-D, speed ±{1}")
  @CsvSource({"2, 0", "2, 0.04", "3, 0", "3, 0.04"})
  void noBoxOnTheWayToAPointMisjudgesIt(int dimension, double doubt) {
    SplittableRandom random = new SplittableRandom(dimension + (doubt > 0 ? 10 : 0));
    int decided = 0;
    for (int trial = 0; trial < 150 * SCALE; trial++) {
      Arrivals arrivals = Arrivals.random(dimension, doubt, random);
      double[] far = Arrays.copyOf(random.doubles(dimension, -40, 40).toArray(), 3);
      double[][] ends = arrivals.crossing(new double[3], far, random.nextInt(6, 30));
      for (double[] point : ends) {
        Detail detail = Detail.values()[random.nextInt(3)];
        decided += descend(arrivals, point, around(point, dimension, random), detail) ? 1 : 0;
      }
    }
    assertThat(decided).isGreaterThan(280 * SCALE);
  }

  private static boolean descend(Arrivals arrivals, double[] point, Box start, Detail detail) {
    boolean fits = arrivals.fit(point);
    double[] own = Arrays.copyOf(point, start.dimension());
    ConstraintSystem system = arrivals.system();
    BoxExaminer examiner = system.examiner(Cancellation.NEVER);
    Hypothesis[] hypotheses = system.hypotheses(arrivals.allowance());
    for (Box box = start; box.maxWidth() > 1e-9; ) {
      ExaminedBox part = examiner.examine(box.bounds(), hypotheses, detail);
      if (part == null || !Box.ofBounds(part.bounds()).contains(own)) {
        assertThat(fits).as("lost").isFalse();
        return true;
      }
      double[] mayFail = detail == Detail.FAILURES ? examiner.mayFail() : box.bounds();
      if (part.isInside() || mayFail == null || !Box.ofBounds(mayFail).contains(own)) {
        assertThat(fits).as("claimed").isTrue();
        return true;
      }
      hypotheses = part.hypotheses;
      box = Box.ofBounds(part.bounds());
      int axis = box.widestAxis();
      double middle = box.get(axis).mid();
      Interval side = own[axis] < middle ? Interval.atMost(middle) : Interval.atLeast(middle);
      box = box.with(axis, box.get(axis).intersect(side));
    }
    return false;
  }

  @ParameterizedTest(name = "{0}-D, speed ±{1}")
  @CsvSource({"2, 0, 40, 64", "2, 0.04, 40, 64", "3, 0, 8, 20", "3, 0.04, 8, 20"})
  void theBracketHoldsTheVolumeAndIsOftenNarrow(
      int dimension, double doubt, int trials, int lines) {
    SplittableRandom random = new SplittableRandom(20 + dimension + (doubt > 0 ? 10 : 0));
    int narrow = 0;
    for (int trial = 0; trial < trials * SCALE; trial++) {
      Arrivals arrivals = Arrivals.random(dimension, doubt, random);
      double[] far = Arrays.copyOf(random.doubles(dimension, -40, 40).toArray(), 3);
      double[] edge = arrivals.crossing(new double[3], far, 10)[0];
      Box box = around(edge, dimension, random.nextDouble(1, 4), random);
      ExaminedBox part =
          arrivals.system().examiner(Cancellation.NEVER).examine(box, arrivals.allowance(), true);
      double whole = box.volume().mid();
      double share = arrivals.share(box, lines);
      double noise = 0.5 / lines;
      assertThat(share).isBetween(part.inner() / whole - noise, part.outer() / whole + noise);
      narrow += part.outer() - part.inner() < 0.05 * whole ? 1 : 0;
    }
    assertThat(narrow).isGreaterThan(trials * SCALE / 2);
  }

  /** All three only graze the box, and the nearest hides the others, yet one outlier is too few. */
  @ParameterizedTest
  @EnumSource(Detail.class)
  void aConstraintBehindOneThatGrazesIsNotForgotten(Detail detail) {
    List<Constraint> ranges = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      TravelLength limit = TravelLength.of(1e4 + 0.98 + 0.004 * i);
      ranges.add(Constraint.onDistances(new Owner(i, i, Breach.OUTLIER), 0, 1, 0, 0, limit));
    }
    ConstraintSystem system =
        new ConstraintSystem(new double[][] {{-1e4, 0, 0}}, 2, null, Interval.of(1), ranges);
    BoxExaminer examiner = system.examiner(Cancellation.NEVER);
    Hypothesis[] all = system.hypotheses(new Allowance(1, 0));
    Hypothesis[] left = examiner.examine(new double[] {-1, 1, -1, 1}, all, detail).hypotheses;
    assertThat(examiner.examine(new double[] {0.982, 0.982, 0, 0}, left, detail).isInside())
        .isTrue();
    assertThat(examiner.examine(new double[] {0.986, 0.986, 0, 0}, left, detail)).isNull();
  }

  /** Its own floor and ceiling are equal, so their enclosures always cross. */
  @Test
  void aSensorWithoutErrorDoesNotHideTheInside() {
    double[][] places = new double[12][];
    Arrays.setAll(places, i -> new double[] {300 * Math.cos(i / 2.0), 300 * Math.sin(i / 2.0), 0});
    double[] lengths = new double[12];
    double[] errors = new double[12];
    Arrays.fill(errors, 1, 12, 5);
    Arrivals arrivals = new Arrivals(2, places, lengths, errors, 0, Allowance.NONE);
    Box box = Box.ofBounds(-9, 9, -9, 9);
    ExaminedBox part =
        arrivals.system().examiner(Cancellation.NEVER).examine(box, Allowance.NONE, true);
    assertThat(part.inner() / (18 * 18 * arrivals.share(box, 64))).isBetween(0.7, 1.0);
  }

  private static Box around(double[] point, int dimension, SplittableRandom random) {
    return around(point, dimension, Math.pow(10, random.nextDouble(2.5)), random);
  }

  private static Box around(double[] point, int dimension, double size, SplittableRandom random) {
    double[] bounds = new double[2 * dimension];
    Arrays.setAll(bounds, k -> point[k / 2] + (k % 2 - 0.5) * size * random.nextDouble(0.1, 2));
    return Box.ofBounds(bounds);
  }

  /** Arrivals from the origin, as lengths at the middle speed, which is 1. */
  private record Arrivals(
      int dimension,
      double[][] places,
      double[] lengths,
      double[] errors,
      double doubt,
      Allowance allowance) {
    static Arrivals random(int dimension, double doubt, SplittableRandom random) {
      Allowance allowance = new Allowance(random.nextInt(3), random.nextInt(4) / 3);
      int wrong = allowance.outliers() + allowance.late();
      int count = dimension + 2 + wrong + random.nextInt(6);
      // A twin hides behind its sensor until that one is taken for an outlier.
      boolean twins = random.nextInt(3) == 0;
      double[][] places = new double[count][];
      double[] lengths = new double[count];
      double[] errors = new double[count];
      for (int i = 0; i < count; i++) {
        double reach = random.nextInt(8) == 0 ? 20 : 300;
        places[i] = Arrays.copyOf(random.doubles(dimension, -reach, reach).toArray(), 3);
        errors[i] = i == count - 1 && random.nextBoolean() ? 0 : random.nextDouble(2, 6);
        lengths[i] = distance(places[i], new double[3]) + errors[i] * random.nextDouble(-0.9, 0.9);
        lengths[i] += i < wrong && !twins && random.nextBoolean() ? random.nextDouble(30) : 0;
        if (twins && i % 2 == 1) {
          places[i] = places[i - 1];
          lengths[i] = lengths[i - 1];
          errors[i] = errors[i - 1] + Math.pow(10, random.nextDouble(-2, 0));
        }
      }
      return new Arrivals(dimension, places, lengths, errors, doubt, allowance);
    }

    ConstraintSystem system() {
      List<Constraint> constraints = new ArrayList<>();
      for (int i = 0; i < places.length; i++) {
        double size = 2 * (Math.abs(lengths[i]) + errors[i]);
        TravelLength upper = new TravelLength(errors[i], lengths[i], size);
        TravelLength lower = new TravelLength(errors[i], -lengths[i], size);
        constraints.add(Constraint.onArrival(new Owner(i, i, Breach.OUTLIER), i, 1, upper));
        constraints.add(Constraint.onArrival(new Owner(i, i, Breach.ECHO), i, -1, lower));
      }
      return new ConstraintSystem(
          places, dimension, null, Interval.of(1 - doubt, 1 + doubt), constraints);
    }

    boolean fit(double[] point) {
      double[] distances = new double[places.length];
      Arrays.setAll(distances, i -> distance(places[i], point));
      return fit(distances, 0, 0, 0, allowance.outliers(), allowance.late());
    }

    /** Outliers are left out. An echo only says that the signal had arrived by then. */
    private boolean fit(double[] distances, int next, int out, int echoes, int outliers, int late) {
      for (int i = next; i < distances.length; i++) {
        if ((outliers > 0 && fit(distances, i + 1, out | 1 << i, echoes, outliers - 1, late))
            || (late > 0 && fit(distances, i + 1, out, echoes | 1 << i, outliers, late - 1))) {
          return true;
        }
      }
      return outliers + late == 0 && agree(distances, out, echoes);
    }

    private boolean agree(double[] distances, int out, int echoes) {
      double slow = 1 - doubt;
      double fast = 1 + doubt;
      for (int i = 0; i < distances.length && slow <= fast; i++) {
        for (int j = 0; j < distances.length && ((out | echoes) >> i & 1) == 0; j++) {
          if (j != i && (out >> j & 1) == 0) {
            double delay = lengths[i] - lengths[j];
            double room = distances[i] - distances[j] + errors[i] + errors[j];
            fast = delay > 0 ? Math.min(fast, room / delay) : fast;
            slow = delay < 0 ? Math.max(slow, room / delay) : slow;
            fast = delay == 0 && room < 0 ? 0 : fast;
          }
        }
      }
      return slow <= fast;
    }

    /** Halves a segment, keeping the half whose ends are judged differently. */
    double[][] crossing(double[] from, double[] to, int halvings) {
      double[][] ends = {from, to};
      boolean first = fit(from);
      for (int i = 0; i < halvings; i++) {
        double[] middle = new double[3];
        Arrays.setAll(middle, k -> 0.5 * (ends[0][k] + ends[1][k]));
        ends[fit(middle) == first ? 0 : 1] = middle;
      }
      return ends;
    }

    /** Measures what fits along so many lines for each other axis. */
    double share(Box box, int lines) {
      int count = dimension == 2 ? lines : lines * lines;
      int steps = 12;
      double sum = 0;
      for (int line = 0; line < count; line++) {
        double y = box.lo(1) + box.get(1).width() * (line % lines + 0.5) / lines;
        double z =
            dimension == 2 ? 0 : box.lo(2) + box.get(2).width() * (line / lines + 0.5) / lines;
        double[] from = {box.lo(0), y, z};
        boolean fitted = fit(from);
        for (int step = 1; step <= steps; step++) {
          double[] to = {box.lo(0) + box.get(0).width() * step / steps, y, z};
          boolean fits = fit(to);
          double change = fits == fitted ? to[0] : crossing(from, to, 8)[0][0];
          sum += (fitted ? change - from[0] : 0) + (fits ? to[0] - change : 0);
          from = to;
          fitted = fits;
        }
      }
      return sum / count / box.get(0).width();
    }

    private static double distance(double[] a, double[] b) {
      double squares = 0;
      for (int k = 0; k < 3; k++) {
        squares += (a[k] - b[k]) * (a[k] - b[k]);
      }
      return Math.sqrt(squares);
    }
  }
}
