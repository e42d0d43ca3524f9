package io.separatrix.tracking.clocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Ranks receivers as references, from a first matching. Every bound starts at the reference, so it
 * should never be reset or silent, lie in the middle of the array, and hear well. Among such, the
 * clock that agrees best with others is the likeliest to show the true time, in which users' other
 * records are: clocks start out right, and drift apart.
 */
final class ReferenceChoice {
  private static final int STRETCHES = 50;

  private final Map<Receiver, List<ClockPeriod>> periods = new LinkedHashMap<>();
  private final Map<Receiver, BitSet> heard = new LinkedHashMap<>();
  private final PingMatcher matching;
  private final int[] pingsInOrder;

  private ReferenceChoice(BeaconSurvey survey, PingMatcher matching) {
    this.matching = matching;
    pingsInOrder =
        IntStream.range(0, matching.table.size())
            .boxed()
            .sorted(Comparator.comparingDouble(matching.table::time))
            .mapToInt(Integer::intValue)
            .toArray();
    for (Receiver receiver : survey.receivers) {
      List<ClockPeriod> own =
          matching.periods.stream().filter(p -> p.receiver == receiver).toList();
      if (!own.isEmpty()) {
        periods.put(receiver, own);
        BitSet pings = new BitSet();
        own.forEach(period -> Arrays.stream(period.pings).forEach(pings::set));
        heard.put(receiver, pings);
      }
    }
  }

  /** Returns the best few, in order. */
  static List<Receiver> best(BeaconSurvey survey, PingMatcher matching, int count) {
    ReferenceChoice choice = new ReferenceChoice(survey, matching);
    List<Receiver> left = new ArrayList<>(choice.periods.keySet());
    Map<Receiver, Double> silence = choice.measure(choice::silence);
    Map<Receiver, Double> remoteness = choice.measure(choice::remoteness);
    Map<Receiver, Double> offsets = choice.measure(choice::offset);
    double mode =
        mode(offsets.values().stream().mapToDouble(Double::doubleValue).sorted().toArray());
    List<Receiver> best = new ArrayList<>();
    while (best.size() < count && !left.isEmpty()) {
      List<Receiver> fit = nearLeast(left, choice::resets, 1, 0);
      fit = nearLeast(fit, one -> silence.getOrDefault(one, 0.0), 1, 1);
      fit = nearLeast(fit, one -> remoteness.getOrDefault(one, 0.0), 1.15, 0);
      fit = nearLeast(fit, one -> 1.0 / choice.pingsOf(one).cardinality(), 1.25, 0);
      fit = nearLeast(fit, one -> Math.abs(offsets.getOrDefault(one, 0.0) - mode), 1.001, 0);
      best.add(fit.get(0));
      left.remove(fit.get(0));
    }
    return best;
  }

  /** The half-sample mode: the shortest half of the shortest half, and so on. */
  private static double mode(double[] sorted) {
    if (sorted.length <= 2) {
      return (sorted[0] + sorted[sorted.length - 1]) / 2;
    }
    int half = (sorted.length + 1) / 2;
    int best = 0;
    for (int from = 1; from + half <= sorted.length; from++) {
      if (sorted[from + half - 1] - sorted[from] < sorted[best + half - 1] - sorted[best]) {
        best = from;
      }
    }
    return mode(Arrays.copyOfRange(sorted, best, best + half));
  }

  private Map<Receiver, Double> measure(ToDoubleFunction<Receiver> measure) {
    Map<Receiver, Double> values = new LinkedHashMap<>();
    periods.keySet().forEach(receiver -> values.put(receiver, measure.applyAsDouble(receiver)));
    return values;
  }

  private static List<Receiver> nearLeast(
      List<Receiver> receivers, ToDoubleFunction<Receiver> cost, double factor, double more) {
    double least = receivers.stream().mapToDouble(cost).min().orElseThrow();
    return receivers.stream()
        .filter(one -> cost.applyAsDouble(one) <= least * factor + more)
        .toList();
  }

  private List<ClockPeriod> periodsOf(Receiver receiver) {
    return periods.getOrDefault(receiver, List.of());
  }

  private BitSet pingsOf(Receiver receiver) {
    return heard.getOrDefault(receiver, new BitSet());
  }

  private int pieces(Receiver receiver) {
    return periodsOf(receiver).size() + (matching.lost.containsKey(receiver) ? 1 : 0);
  }

  /** A reset of the first matching's reference shows as one of every other clock. */
  private double resets(Receiver receiver) {
    return receiver != matching.reference
        ? pieces(receiver)
        : periods.keySet().stream()
            .filter(other -> other != receiver)
            .mapToDouble(other -> pieces(other) > 1 ? pieces(other) + 1 : 1)
            .min()
            .orElse(1);
  }

  /** The longest run of all the survey's pings that a receiver missed, in fiftieths of them. */
  private double silence(Receiver receiver) {
    BitSet own = pingsOf(receiver);
    int longest = 0;
    int run = 0;
    for (int ping : pingsInOrder) {
      run = own.get(ping) ? 0 : run + 1;
      longest = Math.max(longest, run);
    }
    return longest / Math.max(10, (double) matching.table.size() / STRETCHES);
  }

  /** The sum over all receivers of the steps to them, each between two that share a ping. */
  private double remoteness(Receiver receiver) {
    BitSet reached = (BitSet) pingsOf(receiver).clone();
    List<Receiver> left = new ArrayList<>(periods.keySet());
    left.remove(receiver);
    int sum = 0;
    for (boolean grew = true; grew; ) {
      sum += left.size();
      List<Receiver> next = left.stream().filter(one -> pingsOf(one).intersects(reached)).toList();
      next.forEach(one -> reached.or(pingsOf(one)));
      grew = left.removeAll(next);
    }
    return sum;
  }

  private double offset(Receiver receiver) {
    return Medians.of(periodsOf(receiver).stream().flatMapToDouble(p -> Arrays.stream(p.offsets)));
  }
}
