package io.separatrix.tracking.clocks;

import io.separatrix.tracking.clocks.Alignment.Match;
import io.separatrix.tracking.clocks.PingTable.Ping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stretches over which one receiver's detections follow the known pings. A stretch is
 * accepted only if chance is unlikely to explain it, and no other offset explains it as well.
 */
final class AlignmentSearch {
  /** Offsets up to this are tried first, since a pseudo-random beacon repeats itself some day. */
  private static final double LIKELY_OFFSET = 3600;

  /** How many detections on each side of a seed are enough to judge an offset. */
  private static final int PROBE = 200;

  private static final int MOST_SEEDS = 200;
  private static final int MOST_TRIALS = 200_000;
  private static final int MOST_STRETCHES = 100;
  private static final int MOST_DOUBTS = 4;
  private static final int FEWEST_REGULAR = 12;
  private static final int SEEDS_FOR_RIVALS = 6;
  private static final double ODDS = 100;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  final List<Alignment> found = new ArrayList<>();

  /** How far apart two offsets were that fitted alike, if that ended the search. */
  OptionalDouble ambiguity = OptionalDouble.empty();

  private final BeaconSurvey survey;
  private final Receiver receiver;
  private final PingTable table;
  private final ToIntFunction<Alignment> witnesses;
  private final BitSet matchedPings = new BitSet();
  private int[] open;

  /**
   * Searches.
   *
   * @param witnesses counts the detections of other transmitters that an alignment explains
   */
  AlignmentSearch(
      BeaconSurvey survey, Receiver receiver, PingTable table, ToIntFunction<Alignment> witnesses) {
    this.survey = survey;
    this.receiver = receiver;
    this.table = table;
    this.witnesses = witnesses;
    open =
        Arrays.stream(survey.direct(receiver))
            .filter(detection -> table.count(receiver.beacons[detection]) > 0)
            .toArray();
    double limit = survey.settings.maxOffset;
    while (found.size() < MOST_STRETCHES) {
      Alignment next = search(Double.isFinite(limit) ? limit : LIKELY_OFFSET);
      if (next == null && ambiguity.isEmpty() && !Double.isFinite(limit)) {
        next = search(limit);
      }
      if (next == null) {
        break;
      }
      found.add(next);
      next.matches.forEach(match -> matchedPings.set(match.ping()));
      int[] taken = next.matches.stream().mapToInt(Match::detection).toArray();
      open = Arrays.stream(open).filter(one -> Arrays.binarySearch(taken, one) < 0).toArray();
    }
    found.sort(Comparator.comparingDouble(AlignmentSearch::middleTime));
  }

  private static double middleTime(Alignment alignment) {
    Match middle = alignment.matches.get(alignment.matches.size() / 2);
    return middle.sent() - middle.offset();
  }

  /**
   * Tries seeds spread over what is not yet explained: any one may be of a ping that is unknown.
   */
  private @Nullable Alignment search(double reach) {
    List<Integer> seeds = new ArrayList<>();
    for (int i = 0; i < open.length; i++) {
      if (!isCovered(open[i])) {
        seeds.add(i);
      }
    }
    int trials = 0;
    int doubts = 0;
    for (int tried = 0; tried < MOST_SEEDS && trials < MOST_TRIALS && !seeds.isEmpty(); tried++) {
      int seed = seeds.remove((int) ((0.5 + tried * GOLDEN_SECTION) % 1 * seeds.size()));
      Ping bestPing = null;
      Alignment best = null;
      for (Ping ping : candidates(seed, reach)) {
        trials++;
        Alignment alignment = trace(seed, ping, PROBE);
        if (best == null || alignment.evidence > best.evidence) {
          best = alignment;
          bestPing = ping;
        }
      }
      if (best == null || bestPing == null || best.evidence < Math.log(ODDS * trials)) {
        continue;
      }
      if (best.matches.stream().anyMatch(match -> matchedPings.get(match.ping()))) {
        continue;
      }
      List<Alignment> rivals = rivals(best, reach);
      OptionalDouble interval = regularInterval(best, reach);
      if (rivals.isEmpty() && interval.isPresent()) {
        ambiguity = interval;
        return null;
      }
      if (rivals.isEmpty()) {
        ambiguity = OptionalDouble.empty();
        return trace(seed, bestPing, Integer.MAX_VALUE);
      }
      double sent = receiver.sent(open[seed]);
      double offset = best.offsetAt(sent);
      ambiguity = rivals.stream().mapToDouble(r -> Math.abs(r.offsetAt(sent) - offset)).min();
      rivals.add(best);
      Alignment witnessed = witnessed(rivals);
      if (witnessed != null) {
        ambiguity = OptionalDouble.empty();
        return witnessed;
      }
      if (++doubts == MOST_DOUBTS) {
        break;
      }
    }
    return null;
  }

  /**
   * A few regular pings may have no rival only because the right offset shares fewer still. Returns
   * their interval if an alignment rests on nothing else, and another offset is within reach.
   */
  private OptionalDouble regularInterval(Alignment alignment, double reach) {
    if (alignment.matches.size() >= FEWEST_REGULAR) {
      return OptionalDouble.empty();
    }
    double interval = 0;
    for (Match match : alignment.matches) {
      Cadence cadence = survey.cadences[receiver.beacons[match.detection()]];
      boolean stated = Double.isFinite(survey.settings.maxOffset);
      if (!cadence.regular() || (stated && cadence.spacing() - Math.abs(match.offset()) > reach)) {
        return OptionalDouble.empty();
      }
      interval = Math.max(interval, cadence.spacing());
    }
    return OptionalDouble.of(interval);
  }

  private boolean isCovered(int detection) {
    for (Alignment alignment : found) {
      List<Match> matches = alignment.matches;
      if (detection > matches.get(0).detection()
          && detection < matches.get(matches.size() - 1).detection()) {
        return true;
      }
    }
    return false;
  }

  private List<Ping> candidates(int seed, double reach) {
    int beacon = receiver.beacons[open[seed]];
    double spacing = survey.cadences[beacon].spacing();
    boolean stated = Double.isFinite(survey.settings.maxOffset);
    return table.around(
        beacon, receiver.sent(open[seed]), stated ? reach : Math.max(reach, 3 * spacing));
  }

  private Alignment trace(int seed, Ping ping, int reach) {
    survey.settings.stopIfCancelled();
    return new Alignment(survey, receiver, table, open, seed, ping, reach);
  }

  /** Returns an alignment for each other offset that fits about as well. */
  private List<Alignment> rivals(Alignment best, double reach) {
    List<Alignment> rivals = new ArrayList<>();
    int[] exact = best.exactMatches();
    int count = Math.min(SEEDS_FOR_RIVALS, best.matches.size());
    for (int i = 0; i < count; i++) {
      Match match = best.matches.get((best.matches.size() - count) / 2 + i);
      int seed = Arrays.binarySearch(open, match.detection());
      double same = survey.cadences[receiver.beacons[match.detection()]].spacing() / 4;
      List<Ping> candidates = candidates(seed, reach);
      double[] known =
          rivals.stream().mapToDouble(r -> r.offsetAt(match.sent())).sorted().toArray();
      for (Ping ping : candidates) {
        double offset = match.sent() - ping.time();
        int near = PingTable.firstFrom(known, offset - same);
        if (ping.number() != match.ping()
            && (near == known.length || known[near] > offset + same)) {
          Alignment rival = trace(seed, ping, PROBE);
          if (rival.evidence > Math.min(best.evidence / 3, Math.log(ODDS * candidates.size()))
              && !outdoes(exact, rival.exactMatches())) {
            rivals.add(rival);
          }
        }
      }
    }
    return rivals;
  }

  /** Missed pings favour one shift of a regular beacon a little; only a rout is evidence. */
  private static boolean outdoes(int count, int rival) {
    return count >= 3 * rival + 3;
  }

  private static boolean outdoes(int[] counts, int[] rival) {
    for (int beacon = 0; beacon < counts.length; beacon++) {
      if (outdoes(counts[beacon], rival[beacon])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the one alignment that the other transmitters bear out, traced to its ends. */
  private @Nullable Alignment witnessed(List<Alignment> alike) {
    int[] counts = alike.stream().mapToInt(witnesses).toArray();
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    for (int i = 0; i < counts.length; i++) {
      if (i != best && !outdoes(counts[best], counts[i])) {
        return null;
      }
    }
    List<Match> matches = alike.get(best).matches;
    Match middle = matches.get(matches.size() / 2);
    Ping ping = new Ping(middle.ping(), table.time(middle.ping()));
    return trace(Arrays.binarySearch(open, middle.detection()), ping, Integer.MAX_VALUE);
  }
}
