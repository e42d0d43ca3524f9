package io.separatrix.tracking.clocks;

import io.separatrix.tracking.clocks.Screening.Bias;
import io.separatrix.tracking.clocks.Screening.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * From matched pings to bounded clocks. It fits, mends the worst fault that the fit shows (a jump,
 * a faulty receiver, a faulty beacon), and fits again; then it bounds what is left.
 */
final class Adjustment {
  private static final int MOST_ROUNDS = 20;
  private static final int ROUNDS_WITH_JUMPS = 8;
  private static final int FEWEST_AFTER_JUMP = 8;
  private static final double FILLING_NOISE = 0.4;
  private static final double MOST_NEAR_MISSES = 0.08;
  private static final int DETECTIONS_TO_A_JUMP = 500;
  private static final String TOO_FAST = "its rate changes faster than the wander allows";
  private static final String CHECK = "check the positions, the speed, the error and the wander";

  final BeaconSurvey survey;
  final PingMatcher matching;

  /** As they were last fitted. The first is the reference's. */
  List<ClockPeriod> periods;

  /** The same without what was set aside. */
  List<ClockPeriod> kept = List.of();

  List<Envelope> envelopes = List.of();
  ClockFit fit;

  /** Why a receiver that was matched has no clock. */
  final Map<Receiver, String> faults = new LinkedHashMap<>();

  /** The last fit of each such receiver. */
  final List<ClockPeriod> dropped = new ArrayList<>();

  final Map<Receiver, Bias> biases = new LinkedHashMap<>();
  final Map<Integer, Tally> faultyBeacons = new LinkedHashMap<>();

  /** Whether error bounds were widened to hold the fit, since some errors exceed them. */
  boolean widened;

  private final Set<Integer> referenceJumps = new HashSet<>();
  private final Map<Receiver, Integer> jumpCounts = new LinkedHashMap<>();

  Adjustment(BeaconSurvey survey, PingMatcher matching) {
    this.survey = survey;
    this.matching = matching;
    periods = matching.periods;
    for (int round = 0; ; round++) {
      if (round == MOST_ROUNDS) {
        throw contradiction();
      }
      periods = shared(periods);
      fit = new ClockFit(survey, matching.table, periods);
      Screening screening = new Screening(periods);
      // A wrong position can look like a jump, and a jump like a receiver that fits nothing.
      boolean mended =
          dropBeacon(screening)
              || dropReceivers(screening, true)
              || (round < ROUNDS_WITH_JUMPS && cutAtJumps())
              || dropReceivers(screening, false);
      if (!mended && bound(screening)) {
        biases.putAll(screening.biases());
        return;
      }
    }
  }

  /**
   * Leaves out the pings that one receiver alone heard, and the periods that this leaves too few.
   */
  private List<ClockPeriod> shared(List<ClockPeriod> all) {
    int[] hearers = new int[matching.table.size()];
    all.forEach(period -> Arrays.stream(period.pings).forEach(ping -> hearers[ping]++));
    List<ClockPeriod> shared =
        all.stream().map(period -> period.select(i -> hearers[period.pings[i]] > 1)).toList();
    if (shared.get(0).size() < 2) {
      throw new IllegalArgumentException(
          "no other receiver's detections of beacons fit those of '" + reference() + "'; " + CHECK);
    }
    return shared.stream().allMatch(period -> period.size() > 1)
        ? shared
        : shared(shared.stream().filter(period -> period.size() > 1).toList());
  }

  /** Tells whether every other clock jumps, which one jump of the reference would explain. */
  boolean referenceSeemsReset() {
    Map<Receiver, Integer> counts = new LinkedHashMap<>();
    periods.stream().skip(1).forEach(period -> counts.merge(period.receiver, 1, Integer::sum));
    counts.replaceAll((receiver, count) -> count + (matching.lost.containsKey(receiver) ? 1 : 0));
    return counts.size() > 1 && !counts.containsValue(1);
  }

  private String reference() {
    return matching.reference.sensor.id();
  }

  private boolean cutAtJumps() {
    ClockPeriod reference = periods.get(0);
    List<Integer> ofReference = Jumps.in(reference, survey.curvature);
    ofReference.removeIf(jump -> !referenceJumps.add(reference.detections[jump]));
    List<ClockPeriod> pieces = new ArrayList<>(List.of(reference));
    boolean cut = false;
    Map<Receiver, String> restless = new LinkedHashMap<>();
    count(reference.receiver, ofReference.size(), restless);
    for (ClockPeriod period : periods.subList(1, periods.size())) {
      List<Integer> jumps = new ArrayList<>(Jumps.in(period, survey.curvature));
      count(period.receiver, jumps.size(), restless);
      // Offsets count from the reference, so when it jumps they all do.
      for (int jump : ofReference) {
        jumps.add(firstAfter(period, reference, jump - 1, 1));
        jumps.add(firstAfter(period, reference, jump, -1));
      }
      jumps.removeIf(jump -> jump == 0 || jump == period.size());
      cut |= !jumps.isEmpty();
      pieces.addAll(jumps.isEmpty() ? List.of(period) : cut(period, jumps));
    }
    periods = pieces;
    if (!restless.isEmpty()) {
      drop(restless);
    }
    return cut;
  }

  /** Many small jumps are how a clock looks that wanders more than is stated. */
  private void count(Receiver receiver, int jumps, Map<Receiver, String> restless) {
    if (jumpCounts.merge(receiver, jumps, Integer::sum)
        > 2 + receiver.size() / DETECTIONS_TO_A_JUMP) {
      restless.put(receiver, TOO_FAST);
    }
  }

  /** Finds a period's first detection from just after or before one of the reference's. */
  private int firstAfter(ClockPeriod period, ClockPeriod reference, int detection, int side) {
    double gate = survey.cadences[reference.beacon(detection)].gate();
    int index = 0;
    while (index < period.size()
        && period.time(index) < reference.time(detection) + 2 * side * gate) {
      index++;
    }
    return index;
  }

  private static List<ClockPeriod> cut(ClockPeriod period, List<Integer> jumps) {
    List<ClockPeriod> pieces = new ArrayList<>();
    int[] ends = jumps.stream().mapToInt(Integer::intValue).sorted().toArray();
    for (int piece = 0; piece <= ends.length; piece++) {
      int from = piece == 0 ? 0 : ends[piece - 1];
      int to = piece == ends.length ? period.size() : ends[piece];
      if (to - from >= FEWEST_AFTER_JUMP) {
        ClockPeriod part = period.select(i -> i >= from && i < to);
        part.openBefore &= from == 0;
        part.openAfter &= to == period.size();
        pieces.add(part);
      }
    }
    return pieces;
  }

  /**
   * A bad beacon spoils a share of every receiver's detections, and the reverse: blame the worse.
   */
  private boolean dropBeacon(Screening screening) {
    double worst = Screening.worst(screening.byBeacon.values());
    List<Integer> faulty = new ArrayList<>(screening.byBeacon.keySet());
    faulty.removeIf(
        beacon ->
            screening.ofBeacon(beacon).share() <= Math.max(Screening.FAULTY_SHARE, worst / 2));
    if (faulty.isEmpty()
        || worst < Screening.worst(screening.byReceiver.values())
        || 2 * (faulty.size() + faultyBeacons.size())
            >= screening.byBeacon.size() + faultyBeacons.size()) {
      return false;
    }
    faulty.forEach(beacon -> faultyBeacons.put(beacon, screening.ofBeacon(beacon)));
    periods = periods.stream().map(p -> p.select(i -> !faulty.contains(p.beacon(i)))).toList();
    return true;
  }

  private boolean dropReceivers(Screening screening, boolean onlyBiased) {
    double limit =
        Math.max(Screening.FAULTY_SHARE, Screening.worst(screening.byReceiver.values()) / 2);
    Map<Receiver, String> found = new LinkedHashMap<>();
    screening.byReceiver.forEach(
        (receiver, tally) -> {
          if (tally.share() > limit) {
            found.put(
                receiver,
                "%d of its %d matched detections do not fit the others'; %s"
                    .formatted(tally.setAside, tally.all, CHECK));
          }
        });
    Map<Receiver, Bias> theirs = found.isEmpty() ? new LinkedHashMap<>() : screening.biases();
    theirs.keySet().retainAll(found.keySet());
    if (onlyBiased) {
      found.keySet().retainAll(theirs.keySet());
    }
    if (found.isEmpty()) {
      return false;
    }
    biases.putAll(theirs);
    drop(found);
    return true;
  }

  private void drop(Map<Receiver, String> found) {
    faults.putAll(found);
    Predicate<ClockPeriod> faulty = period -> found.containsKey(period.receiver);
    periods.stream().filter(faulty).forEach(dropped::add);
    periods = periods.stream().filter(faulty.negate()).toList();
    boolean chosen = survey.settings.reference == null && found.containsKey(matching.reference);
    if (chosen
        || faults.size() >= periods.stream().map(period -> period.receiver).distinct().count()) {
      throw contradiction();
    }
    if (found.containsKey(matching.reference)) {
      throw new IllegalArgumentException(
          "'" + reference() + "' cannot be the reference: " + found.get(matching.reference));
    }
  }

  static IllegalArgumentException contradiction() {
    return new IllegalArgumentException(
        "no clocks fit most of the beacons' detections: the error or the wander is too small, or"
            + " the speed or the positions are wrong");
  }

  /** Returns false if it has dropped a receiver instead. */
  private boolean bound(Screening screening) {
    // Where errors fill their bound, a near miss may be the fit's fault. If it is not, the bounds
    // are narrow enough to contradict it.
    if (screening.nearMisses == 0 || screening.noise > FILLING_NOISE) {
      screening.setAside(screening.nearMisses == 0 ? screening.usualLimit() : Screening.NEAR_MISS);
      widened = !propagate(-1);
      if (!widened) {
        fit.refine();
        return true;
      }
    }
    if (screening.nearMisses > MOST_NEAR_MISSES) {
      throw contradiction();
    }
    widened = true;
    screening.setAside(screening.usualLimit());
    fit.refine();
    if (propagate(screening.noise)) {
      return true;
    }
    // The fit now meets every error bound, so some fitted clock must break the wander.
    Map<Receiver, String> found = new LinkedHashMap<>();
    for (ClockPeriod period : kept.subList(1, kept.size())) {
      if (breaksWander(period, screening.noise)) {
        found.put(period.receiver, TOO_FAST);
      }
    }
    if (found.isEmpty()) {
      throw contradiction();
    }
    drop(found);
    return false;
  }

  private boolean propagate(double margin) {
    kept = periods.stream().map(period -> period.select(i -> !period.setAside[i])).toList();
    BoundPropagation propagation = new BoundPropagation(survey, matching.table, kept, margin);
    envelopes = propagation.envelopes;
    return propagation.run();
  }

  private boolean breaksWander(ClockPeriod period, double margin) {
    double[] readings = new double[period.size()];
    Arrays.setAll(readings, period::reading);
    Envelope envelope = new Envelope(readings, survey.curvature);
    for (int i = 0; i < readings.length; i++) {
      double observed = period.offsets[i] + period.residuals[i];
      double error = period.halfError(i) + BoundPropagation.widening(period, i, margin);
      envelope.narrow(i, observed - error, observed + error);
    }
    return envelope.tighten() >= 0;
  }
}
