package io.separatrix.tracking.clocks;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** One period's part of a {@link ClockFit}: a broken line through its offsets, and its data. */
final class ClockCurve {
  private static final int MOST_KNOTS = 20_000;

  /**
   * Knots are so close that no clock within the wander leaves a chord by this share of the error.
   */
  private static final double SAG = 0.02;

  /** The widths of smoothing that cross-validation tries, as multiples of the cautious one. */
  private static final double[] WIDTHS = {0.5, 1, 2, 4, 8, 16, 48};

  private static final int FOLDS = 4;
  private static final int FEWEST_TO_VALIDATE = 20;

  final ClockPeriod period;

  /** The index of the first knot among all the fit's unknowns. */
  final int start;

  final int knots;

  /** Is taken off the offsets, which may be years. */
  final double base;

  /** The offset that each detection implies, if its ping's rough time were right. */
  final double[] observed;

  final double[] weights;
  double stiffness;

  private final double step;
  private final double[] places;
  private final double cautiousStiffness;

  ClockCurve(ClockPeriod period, int start, PingTable table, double curvature) {
    this.period = period;
    this.start = start;
    int size = period.size();
    base = period.offsets[size / 2];
    observed = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      observed[i] = period.receiver.sent(period.detections[i]) - base - table.time(period.pings[i]);
      weights[i] = fullWeight(i);
    }
    double total = Arrays.stream(weights).sum();
    double error = Math.sqrt(size / total);
    double span = Math.max(period.reading(size - 1) - period.reading(0), error);
    double wanted = Math.ceil(span / Math.sqrt(8 * SAG * error / curvature));
    knots = 1 + (int) Math.max(1, Math.min(wanted, Math.min(MOST_KNOTS, 4.0 * size)));
    step = span / (knots - 1);
    places = new double[size];
    Arrays.setAll(places, i -> place(period.reading(i)));
    // Smoothing over this width, in knots, costs a clock within the wander half the error at most.
    double width = Math.min(knots, Math.sqrt(error / (2 * curvature)) / step);
    cautiousStiffness = total / knots * Math.pow(width, 4);
    stiffness = cautiousStiffness;
  }

  double fullWeight(int index) {
    double error = period.halfError(index);
    return 1 / (error * error);
  }

  private double place(double reading) {
    return (reading - period.reading(0)) / step;
  }

  private int knot(double place) {
    return Math.max(0, Math.min(knots - 2, (int) place));
  }

  private double valueAt(double[] values, int first, double place) {
    int knot = knot(place);
    return values[first + knot]
        + (place - knot) * (values[first + knot + 1] - values[first + knot]);
  }

  /** Returns the line's value at a detection. */
  double value(double[] unknowns, int index) {
    return valueAt(unknowns, start, places[index]);
  }

  double offsetAt(double[] unknowns, double reading) {
    return base + valueAt(unknowns, start, place(reading));
  }

  /** Shares an amount at a detection between the knots on either side. */
  void spread(double[] sum, int first, int index, double amount) {
    int knot = knot(places[index]);
    double share = places[index] - knot;
    sum[first + knot] += amount * (1 - share);
    sum[first + knot + 1] += amount * share;
  }

  Smoother smoother(double[] pointWeights, double penalty, IntPredicate wanted) {
    Smoother smoother = new Smoother(knots);
    for (int i = 0; i < places.length; i++) {
      if (wanted.test(i)) {
        smoother.add(knot(places[i]), places[i] - knot(places[i]), pointWeights[i]);
      }
    }
    smoother.factor(penalty);
    return smoother;
  }

  /** Returns the knots' values that fit some of these targets, one for each detection. */
  double[] smooth(double[] targets, double penalty, IntPredicate wanted) {
    double[] values = new double[knots];
    for (int i = 0; i < targets.length; i++) {
      if (wanted.test(i)) {
        spread(values, 0, i, weights[i] * targets[i]);
      }
    }
    smoother(weights, penalty, wanted).solve(values, 0);
    return values;
  }

  /** Takes the stiffness that best predicts targets that it has not seen. */
  void chooseStiffness(double[] targets) {
    if (knots == 2 || targets.length < FEWEST_TO_VALIDATE) {
      return;
    }
    // Without its trend a line of any stiffness keeps its digits.
    double rise = (targets[targets.length - 1] - targets[0]) / (knots - 1);
    double[] level = new double[targets.length];
    Arrays.setAll(level, i -> targets[i] - targets[0] - rise * places[i]);
    double least = Double.POSITIVE_INFINITY;
    for (double width : WIDTHS) {
      double penalty = cautiousStiffness * Math.pow(width, 4);
      double misfit = 0;
      for (int fold = 0; fold < FOLDS; fold++) {
        int held = fold;
        double[] values = smooth(level, penalty, i -> foldOf(i) != held);
        for (int i = 0; i < level.length; i++) {
          double miss = foldOf(i) == held ? level[i] - valueAt(values, 0, places[i]) : 0;
          misfit += weights[i] * miss * miss;
        }
      }
      if (misfit < least) {
        least = misfit;
        stiffness = penalty;
      }
    }
  }

  /** Scrambled, since beacons that take turns would each get a fold of their own. */
  private static int foldOf(int index) {
    return (int) (((index * 0x9E3779B97F4A7C15L) >>> 40) % FOLDS);
  }
}
