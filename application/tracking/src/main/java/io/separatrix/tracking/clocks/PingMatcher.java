package io.separatrix.tracking.clocks;

import io.separatrix.tracking.clocks.Alignment.Match;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which detections are of the same ping. The reference's detections are the first known
 * pings. Each further receiver is aligned with those known, and adds the ones that it alone heard,
 * so that a receiver which shares no beacon with the reference is reached through others.
 */
final class PingMatcher {
  /** So many detections past the end of a clock suggest a reset. */
  private static final int LOST = 5;

  final Receiver reference;
  final PingTable table;

  /** The reference's comes first, and each receiver's are in the order of time. */
  final List<ClockPeriod> periods = new ArrayList<>();

  /** The seconds between two offsets that fit alike, for each receiver that has such. */
  final Map<Receiver, Double> ambiguities = new HashMap<>();

  /** How many detections lie past the ends of each clock that could not be followed further. */
  final Map<Receiver, Integer> lost = new HashMap<>();

  private final BeaconSurvey survey;
  private final Witnesses witnesses;

  PingMatcher(BeaconSurvey survey, Receiver reference) {
    this.survey = survey;
    this.reference = reference;
    table = new PingTable(survey.beacons.size());
    witnesses = new Witnesses(survey);
    int[] own = survey.direct(reference);
    int[] pings = new int[own.length];
    for (int i = 0; i < own.length; i++) {
      pings[i] = table.add(reference.beacons[own[i]], reference.sent(own[i]));
    }
    periods.add(new ClockPeriod(reference, own, pings, new double[own.length]));
    witnesses.add(reference, reading -> 0);
    table.sort();
    alignOthers();
  }

  /**
   * Takes the receiver with the most in common first, and a failed one again once more is known.
   */
  private void alignOthers() {
    Map<Receiver, int[]> waiting = new LinkedHashMap<>();
    for (Receiver receiver : survey.receivers) {
      int[] counts = new int[survey.beacons.size()];
      Arrays.stream(receiver.beacons).forEach(beacon -> counts[beacon]++);
      waiting.put(receiver, counts);
    }
    waiting.remove(reference);
    Set<Receiver> failed = new HashSet<>();
    boolean progress = false;
    while (true) {
      Receiver next = mostInCommon(waiting, failed);
      if (next == null && !progress) {
        return;
      } else if (next == null) {
        failed.clear();
        progress = false;
      } else if (align(next)) {
        waiting.remove(next);
        progress = !failed.isEmpty();
      } else {
        failed.add(next);
      }
    }
  }

  private @Nullable Receiver mostInCommon(Map<Receiver, int[]> waiting, Set<Receiver> failed) {
    Receiver best = null;
    long most = 0;
    for (Map.Entry<Receiver, int[]> entry : waiting.entrySet()) {
      long common = 0;
      for (int beacon = 0; beacon < survey.beacons.size(); beacon++) {
        common += Math.min(entry.getValue()[beacon], table.count(beacon));
      }
      if (common > most && !failed.contains(entry.getKey())) {
        best = entry.getKey();
        most = common;
      }
    }
    return best;
  }

  private boolean align(Receiver receiver) {
    AlignmentSearch search = new AlignmentSearch(survey, receiver, table, witnesses.of(receiver));
    ambiguities.remove(receiver);
    search.ambiguity.ifPresent(apart -> ambiguities.put(receiver, apart));
    List<Alignment> found = search.found;
    int[] direct = survey.direct(receiver);
    boolean[] taken = new boolean[receiver.size()];
    found.forEach(one -> one.matches.forEach(match -> taken[match.detection()] = true));
    for (int i = 0; i < found.size(); i++) {
      Alignment alignment = found.get(i);
      List<Match> matches = alignment.matches;
      int first = Arrays.binarySearch(direct, matches.get(0).detection());
      int last = Arrays.binarySearch(direct, matches.get(matches.size() - 1).detection());
      int[] before = Arrays.stream(direct, 0, first).filter(one -> !taken[one]).toArray();
      int[] after =
          Arrays.stream(direct, last + 1, direct.length).filter(one -> !taken[one]).toArray();
      boolean openBefore =
          i == 0 && before.length == first && areAllNew(receiver, alignment, before);
      boolean openAfter =
          i == found.size() - 1
              && last + after.length == direct.length - 1
              && areAllNew(receiver, alignment, after);
      if (i == 0 && !openBefore && before.length >= LOST) {
        lost.merge(receiver, before.length, Integer::sum);
        first = pastConflicts(receiver, alignment, direct, first, last);
      }
      if (i == found.size() - 1 && !openAfter && after.length >= LOST) {
        lost.merge(receiver, after.length, Integer::sum);
        last = pastConflicts(receiver, alignment, direct, last, first);
      }
      int[] spanned =
          Arrays.copyOfRange(direct, openBefore ? 0 : first, openAfter ? direct.length : last + 1);
      ClockPeriod period = period(receiver, alignment, spanned, taken);
      period.openBefore = openBefore;
      period.openAfter = openAfter;
      periods.add(period);
      double from = receiver.readings[spanned[0]];
      double to = receiver.readings[spanned[spanned.length - 1]];
      witnesses.add(receiver, at -> at < from || at > to ? Double.NaN : alignment.offsetAt(at));
    }
    table.sort();
    return !found.isEmpty();
  }

  /**
   * If a clock was set back and could not be found again, its later readings lie among the last of
   * the earlier ones. Steps inward from an end, by half the way at most, to where several in a row
   * fit.
   */
  private int pastConflicts(
      Receiver receiver, Alignment alignment, int[] direct, int end, int other) {
    Set<Integer> matched = new HashSet<>();
    alignment.matches.forEach(match -> matched.add(match.detection()));
    int step = Integer.signum(other - end);
    int index = end;
    for (int fitting = 0;
        fitting < LOST && Math.abs(index - end) < Math.abs(other - end) / 2;
        index += step) {
      boolean fits = matched.contains(direct[index]);
      fitting = fits ? fitting + 1 : isNew(receiver, alignment, direct[index]) ? fitting : 0;
    }
    return index;
  }

  private boolean areAllNew(Receiver receiver, Alignment alignment, int[] detections) {
    return IntStream.of(detections).allMatch(one -> isNew(receiver, alignment, one));
  }

  private boolean isNew(Receiver receiver, Alignment alignment, int detection) {
    int beacon = receiver.beacons[detection];
    double time = receiver.sent(detection) - alignment.offsetAt(receiver.sent(detection));
    return table.count(beacon) == 0
        || Math.abs(table.nearest(beacon, time).time() - time)
            >= survey.cadences[beacon].spacing() / 2;
  }

  /** Joins the matches of an alignment with the detections among them that are of new pings. */
  private ClockPeriod period(
      Receiver receiver, Alignment alignment, int[] spanned, boolean[] taken) {
    List<Match> members = new ArrayList<>();
    int next = 0;
    while (next < alignment.matches.size()
        && alignment.matches.get(next).detection() < spanned[0]) {
      next++;
    }
    for (int detection : spanned) {
      if (next < alignment.matches.size() && alignment.matches.get(next).detection() == detection) {
        members.add(alignment.matches.get(next++));
      } else if (!taken[detection] && isNew(receiver, alignment, detection)) {
        taken[detection] = true;
        double sent = receiver.sent(detection);
        double offset = alignment.offsetAt(sent);
        int ping = table.add(receiver.beacons[detection], sent - offset);
        members.add(new Match(detection, ping, sent, offset));
      }
    }
    return new ClockPeriod(
        receiver,
        members.stream().mapToInt(Match::detection).toArray(),
        members.stream().mapToInt(Match::ping).toArray(),
        members.stream().mapToDouble(Match::offset).toArray());
  }
}
