package io.separatrix.tracking.clocks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Sets aside the detections that a fit shows to be wrong, and looks for a cause in their pattern.
 */
final class Screening {
  /** Whatever has more than this share of its detections set aside is itself at fault. */
  static final double FAULTY_SHARE = 0.3;

  private static final int FEWEST_TO_BLAME = 3;

  /** A beacon that is always early or late by this share of the tolerance is worth a warning. */
  private static final double BIAS = 0.3;

  /** Errors up to so many tolerances suggest others, just past the bound, that cannot be seen. */
  static final double NEAR_MISS = 4;

  /** How many detections there are of something, and how many of them were set aside. */
  static final class Tally {
    int all;
    int setAside;

    double share() {
      return setAside < FEWEST_TO_BLAME ? 0 : (double) setAside / all;
    }
  }

  /**
   * A receiver that hears one beacon later than another by more than chance explains, and by much.
   *
   * @param seconds the difference of the two medians of residuals
   * @param worst whichever of the two beacons is farther from the fit
   */
  record Bias(int late, int early, double seconds, int worst) {}

  final Map<Receiver, Tally> byReceiver = new LinkedHashMap<>();
  final Map<Integer, Tally> byBeacon = new TreeMap<>();

  /** The root mean square of the ordinary residuals, in tolerances. */
  final double noise;

  /** The share of all detections that are set aside although they are not far off. */
  final double nearMisses;

  private final List<ClockPeriod> periods;

  Screening(List<ClockPeriod> periods) {
    this.periods = periods;
    double squares = 0;
    int count = 0;
    for (ClockPeriod period : periods) {
      for (int i = 0; i < period.size(); i++) {
        double size = size(period, i);
        squares += size < 2 ? size * size : 0;
        count += size < 2 ? 1 : 0;
      }
    }
    noise = Math.min(0.6, Math.sqrt(squares / Math.max(1, count)));
    int near = 0;
    for (ClockPeriod period : periods) {
      Tally own = byReceiver.computeIfAbsent(period.receiver, key -> new Tally());
      for (int i = 0; i < period.size(); i++) {
        boolean wrong = size(period, i) > usualLimit();
        near += wrong && size(period, i) < NEAR_MISS ? 1 : 0;
        Tally beacon = byBeacon.computeIfAbsent(period.beacon(i), key -> new Tally());
        own.all++;
        beacon.all++;
        own.setAside += wrong ? 1 : 0;
        beacon.setAside += wrong ? 1 : 0;
      }
    }
    nearMisses = (double) near / periods.stream().mapToInt(ClockPeriod::size).sum();
    setAside(usualLimit());
  }

  /** A residual holds the errors of the fitted clock and emission time as well as its own. */
  double usualLimit() {
    return 1 + 2 * noise;
  }

  /** Sets aside exactly the detections whose residuals exceed so many tolerances. */
  void setAside(double limit) {
    for (ClockPeriod period : periods) {
      for (int i = 0; i < period.size(); i++) {
        period.setAside[i] = size(period, i) > limit;
      }
    }
  }

  Tally ofBeacon(int beacon) {
    return byBeacon.getOrDefault(beacon, new Tally());
  }

  static double worst(Collection<Tally> tallies) {
    return tallies.stream().mapToDouble(Tally::share).max().orElse(0);
  }

  private static double size(ClockPeriod period, int index) {
    return Math.abs(period.residuals[index]) / period.tolerances[index];
  }

  Map<Receiver, Bias> biases() {
    Map<Receiver, List<ClockPeriod>> grouped = new LinkedHashMap<>();
    periods.forEach(one -> grouped.computeIfAbsent(one.receiver, r -> new ArrayList<>()).add(one));
    Map<Receiver, Bias> biases = new LinkedHashMap<>();
    grouped.forEach((receiver, own) -> addBias(receiver, own, biases));
    return biases;
  }

  private record Typical(int beacon, double residual, double allowed) {}

  private void addBias(Receiver receiver, List<ClockPeriod> own, Map<Receiver, Bias> biases) {
    Map<Integer, DoubleStream.Builder> residuals = new TreeMap<>();
    Map<Integer, Double> tolerances = new TreeMap<>();
    for (ClockPeriod period : own) {
      for (int i = 0; i < period.size(); i++) {
        residuals
            .computeIfAbsent(period.beacon(i), key -> DoubleStream.builder())
            .add(period.residuals[i]);
        tolerances.merge(period.beacon(i), period.tolerances[i], Math::max);
      }
    }
    List<Typical> typical = new ArrayList<>();
    residuals.forEach(
        (beacon, builder) -> {
          double[] values = builder.build().toArray();
          if (values.length >= 2 * FEWEST_TO_BLAME) {
            double chance = 5 * noise / Math.sqrt(values.length);
            double allowed = tolerances.getOrDefault(beacon, 0.0) * (BIAS + chance);
            typical.add(new Typical(beacon, Medians.of(DoubleStream.of(values)), allowed));
          }
        });
    if (typical.isEmpty()) {
      return;
    }
    Typical late =
        typical.stream().max(Comparator.comparingDouble(t -> t.residual - t.allowed)).orElseThrow();
    Typical early =
        typical.stream().min(Comparator.comparingDouble(t -> t.residual + t.allowed)).orElseThrow();
    if (late.residual - late.allowed > early.residual + early.allowed) {
      int worst = late.residual > -early.residual ? late.beacon : early.beacon;
      biases.put(
          receiver, new Bias(late.beacon, early.beacon, late.residual - early.residual, worst));
    }
  }
}
