package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fits all clocks at once by least squares: a smooth curve for each period, an emission time for
 * each ping, and one speed within its range. The emission times are eliminated as weighted means.
 * The rest is solved by conjugate gradients, with each curve's own equations as the preconditioner.
 * The results go into the periods.
 */
final class ClockFit {
  private static final int MOST_CONVEX_ROUNDS = 15;
  private static final int REJECTING_ROUNDS = 3;
  private static final int STEPS_A_ROUND = 20;
  private static final int FINAL_STEPS = 300;

  /** A squared step for each unknown, in units of the error, that is too small to go on for. */
  private static final double SETTLED = 1e-7;

  /** Holds a speed that the beacons do not reveal in the middle of its range, and no other. */
  private static final double SPEED_PRIOR = 0.01;

  /** The first is the reference's, which stays zero. */
  private final List<ClockCurve> curves = new ArrayList<>();

  /** The values at all knots, and last the slowness less the middle of its range. */
  private final double[] unknowns;

  private final Settings settings;
  private final int slowness;
  private final double slownessRange;
  private boolean slownessIsFree;
  private final double[] pingWeights;
  private final double[] pingMeans;

  /** Fits with little regard for the detections that fit worst. */
  ClockFit(BeaconSurvey survey, PingTable table, List<ClockPeriod> periods) {
    settings = survey.settings;
    int size = 0;
    for (ClockPeriod period : periods) {
      ClockCurve curve = new ClockCurve(period, size, table, survey.curvature);
      curves.add(curve);
      size += curve.knots;
    }
    unknowns = new double[size + 1];
    slowness = size;
    Interval range = survey.settings.slowness;
    slownessRange = range.width();
    slownessIsFree = slownessRange > 1e-3 * range.hi();
    pingWeights = new double[table.size()];
    pingMeans = new double[table.size()];
    for (ClockCurve curve : adjustable()) {
      double[] rough = Arrays.stream(curve.period.offsets).map(one -> one - curve.base).toArray();
      double[] values = curve.smooth(rough, curve.stiffness, i -> true);
      System.arraycopy(values, 0, unknowns, curve.start, curve.knots);
    }
    setTolerances();
    solve(STEPS_A_ROUND);
    // Huber's weights have one minimum. From there, their squares let go of the gross errors.
    for (int round = 0; round < MOST_CONVEX_ROUNDS && reweigh(1); round++) {
      solve(STEPS_A_ROUND);
    }
    for (int round = 0; round < REJECTING_ROUNDS && reweigh(2); round++) {
      solve(STEPS_A_ROUND);
    }
  }

  private List<ClockCurve> adjustable() {
    return curves.subList(1, curves.size());
  }

  /** Fits again without what was set aside, with each curve as stiff as its data bear. */
  void refine() {
    for (ClockCurve curve : curves) {
      Arrays.setAll(
          curve.weights, i -> curve.fullWeight(i) * (curve.period.setAside[i] ? 1e-9 : 1));
    }
    solve(STEPS_A_ROUND);
    for (ClockCurve curve : adjustable()) {
      ClockPeriod period = curve.period;
      double[] targets = new double[period.size()];
      for (int i = 0; i < targets.length; i++) {
        // What the other receivers of the ping say, lest the curve be judged by its own work.
        double others = Math.max(0.1, othersShare(curve, i));
        double residual = period.setAside[i] ? 0 : period.residuals[i] / others;
        targets[i] = curve.value(unknowns, i) + residual;
      }
      curve.chooseStiffness(targets);
    }
    solve(FINAL_STEPS);
  }

  /** Returns the offset of the period with an index at a reading. */
  double offsetAt(int period, double reading) {
    return curves.get(period).offsetAt(unknowns, reading);
  }

  private double othersShare(ClockCurve curve, int index) {
    return 1 - curve.weights[index] / pingWeights[curve.period.pings[index]];
  }

  private void setTolerances() {
    sumWeights();
    averageByPing((curve, i) -> curve.period.distance(i));
    for (ClockCurve curve : curves) {
      ClockPeriod period = curve.period;
      Arrays.setAll(
          period.tolerances,
          i ->
              period.halfError(i)
                  + slownessRange * Math.abs(period.distance(i) - pingMeans[period.pings[i]]));
    }
  }

  /** Returns whether any weight changed much. */
  private boolean reweigh(int power) {
    boolean changed = false;
    for (ClockCurve curve : curves) {
      ClockPeriod period = curve.period;
      for (int i = 0; i < period.size(); i++) {
        double share = Math.min(1, period.tolerances[i] / Math.abs(period.residuals[i]));
        double weight = curve.fullWeight(i) * (power == 1 ? share : share * share);
        changed |= Math.abs(weight - curve.weights[i]) > 0.2 * Math.max(weight, curve.weights[i]);
        curve.weights[i] = weight;
      }
    }
    return changed;
  }

  private void sumWeights() {
    Arrays.fill(pingWeights, 0);
    for (ClockCurve curve : curves) {
      for (int i = 0; i < curve.weights.length; i++) {
        pingWeights[curve.period.pings[i]] += curve.weights[i];
      }
    }
  }

  private interface ByDetection {
    double at(ClockCurve curve, int index);
  }

  /** Leaves the values in the periods' residuals, and their weighted means in the pings'. */
  private void averageByPing(ByDetection value) {
    Arrays.fill(pingMeans, 0);
    for (ClockCurve curve : curves) {
      ClockPeriod period = curve.period;
      for (int i = 0; i < period.size(); i++) {
        period.residuals[i] = value.at(curve, i);
        pingMeans[period.pings[i]] += curve.weights[i] * period.residuals[i];
      }
    }
    Arrays.setAll(pingMeans, ping -> pingMeans[ping] / pingWeights[ping]);
  }

  /**
   * Returns half the gradient of the misfit; without the data, that is the matrix times a vector.
   */
  private double[] gradient(double[] at, boolean withData) {
    averageByPing(
        (curve, i) ->
            (withData ? curve.observed[i] : 0)
                - curve.value(at, i)
                - at[slowness] * curve.period.distance(i));
    double[] gradient = new double[at.length];
    for (ClockCurve curve : curves) {
      ClockPeriod period = curve.period;
      for (int i = 0; i < period.size(); i++) {
        period.residuals[i] -= pingMeans[period.pings[i]];
        double pull = -curve.weights[i] * period.residuals[i];
        curve.spread(gradient, curve.start, i, pull);
        gradient[slowness] += pull * period.distance(i);
      }
      Smoother.addPenalty(at, gradient, curve.start, curve.knots, curve.stiffness);
    }
    gradient[slowness] = slownessIsFree ? gradient[slowness] + speedPrior() * at[slowness] : 0;
    Arrays.fill(gradient, 0, curves.get(0).knots, 0);
    return gradient;
  }

  private double speedPrior() {
    return SPEED_PRIOR * 4 / (slownessRange * slownessRange);
  }

  private void solve(int steps) {
    sumWeights();
    descend(steps);
    if (Math.abs(unknowns[slowness]) > slownessRange / 2 && steps == FINAL_STEPS) {
      unknowns[slowness] = Math.copySign(slownessRange / 2, unknowns[slowness]);
      slownessIsFree = false;
      descend(steps);
    }
    gradient(unknowns, true);
    for (ClockCurve curve : curves) {
      Arrays.setAll(curve.period.offsets, i -> curve.base + curve.value(unknowns, i));
    }
  }

  private void descend(int steps) {
    List<Smoother> blocks = new ArrayList<>();
    for (ClockCurve curve : adjustable()) {
      double[] effective = new double[curve.weights.length];
      Arrays.setAll(effective, i -> curve.weights[i] * Math.max(0.01, othersShare(curve, i)));
      blocks.add(curve.smoother(effective, curve.stiffness, i -> true));
    }
    double[] direction = new double[unknowns.length];
    direction[slowness] = 1;
    double slownessBlock = slownessIsFree ? gradient(direction, false)[slowness] : 1;
    double[] gradient = gradient(unknowns, true);
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < steps; step++) {
      settings.stopIfCancelled();
      double[] scaled = gradient.clone();
      for (int i = 0; i < blocks.size(); i++) {
        blocks.get(i).solve(scaled, curves.get(i + 1).start);
      }
      scaled[slowness] /= slownessBlock;
      double size = dot(gradient, scaled);
      if (!(size > SETTLED * unknowns.length)) {
        return;
      }
      double carried = size / previous;
      Arrays.setAll(direction, i -> carried * direction[i] - scaled[i]);
      double[] change = gradient(direction, false);
      double length = size / dot(direction, change);
      if (!(length > 0 && Double.isFinite(length))) {
        return;
      }
      for (int i = 0; i < unknowns.length; i++) {
        unknowns[i] += length * direction[i];
        gradient[i] += length * change[i];
      }
      previous = size;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
