package io.separatrix.tracking.clocks;

import io.separatrix.tracking.clocks.PingTable.Ping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What follows from supposing that one detection is of one ping: the receiver's clock is traced
 * from there, forward and backward, for as long as its detections fall on known pings.
 */
final class Alignment {
  /** A detection, its ping, the clock's reading when that was sent, and the offset this implies. */
  record Match(int detection, int ping, double sent, double offset) {}

  /** A conflict is a detection too far from a ping to be of it, and too near to be of another. */
  private static final int CONFLICTS_TO_END = 5;

  private static final double COST_OF_CONFLICT = 2;

  /** In the order of the readings. */
  final List<Match> matches = new ArrayList<>();

  /** The logarithm of the odds against so good a fit by chance. */
  double evidence;

  private final BeaconSurvey survey;
  private final Receiver receiver;
  private final PingTable table;
  private double rate;
  private double rateError = Envelope.MAX_RATE;

  /**
   * Traces a clock.
   *
   * @param open the detections that may be matched, in order, of beacons that the table has
   * @param seed the index among them of the one that is supposed to be of the ping
   * @param reach how many of them to look at in each direction
   */
  Alignment(
      BeaconSurvey survey,
      Receiver receiver,
      PingTable table,
      int[] open,
      int seed,
      Ping ping,
      int reach) {
    this.survey = survey;
    this.receiver = receiver;
    this.table = table;
    double sent = receiver.sent(open[seed]);
    Match first = new Match(open[seed], ping.number(), sent, sent - ping.time());
    List<Match> later = trace(first, open, seed, Math.min(open.length - 1 - seed, reach));
    rateError += survey.curvature * (later.get(later.size() - 1).sent() - sent);
    matches.addAll(trace(first, open, seed, -Math.min(seed, reach)));
    Collections.reverse(matches);
    matches.addAll(later.subList(1, later.size()));
  }

  private List<Match> trace(Match first, int[] open, int seed, int steps) {
    List<Match> found = new ArrayList<>();
    found.add(first);
    int anchor = 0;
    int conflicts = 0;
    for (int step = 1; step <= Math.abs(steps) && conflicts < CONFLICTS_TO_END; step++) {
      int detection = open[seed + step * Integer.signum(steps)];
      Cadence cadence = survey.cadences[receiver.beacons[detection]];
      double sent = receiver.sent(detection);
      double ahead = Math.abs(sent - found.get(Math.max(0, found.size() - 2)).sent());
      double drift = (rateError + survey.curvature * ahead / 2) * ahead;
      if (drift > cadence.spacing() / 2) {
        continue;
      }
      double expected = sent - predict(found, sent);
      Ping ping = table.nearest(receiver.beacons[detection], expected);
      double miss = Math.abs(ping.time() - expected);
      double gate = Math.min(cadence.spacing() / 4, cadence.gate() + drift);
      if (miss <= gate) {
        // A true miss is as likely to be of any order of size from the noise to the gate.
        double room = 2 * Math.max(miss, cadence.noise()) * (1 + Math.log(gate / cadence.noise()));
        evidence += Math.max(0, Math.log(cadence.spacing() / room));
        conflicts = 0;
        found.add(new Match(detection, ping.number(), sent, sent - ping.time()));
        anchor = updateRate(found, anchor, cadence.gate());
      } else if (miss < cadence.spacing() / 2) {
        evidence -= COST_OF_CONFLICT;
        conflicts++;
      }
    }
    return found;
  }

  /** The median of what the last three matches predict, so that one wild match does no harm. */
  private double predict(List<Match> found, double sent) {
    int last = found.size() - 1;
    double a = carried(found.get(last), sent);
    double b = carried(found.get(Math.max(0, last - 1)), sent);
    double c = carried(found.get(Math.max(0, last - 2)), sent);
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  private double carried(Match match, double sent) {
    return match.offset() + rate * (sent - match.sent());
  }

  /** Takes the rate from the baseline that bounds it best, and returns where that starts. */
  private int updateRate(List<Match> found, int anchor, double gate) {
    Match last = found.get(found.size() - 1);
    rateError += survey.curvature * Math.abs(last.sent() - found.get(found.size() - 2).sent());
    int start = anchor;
    while (start + 2 < found.size()
        && rateError(found.get(start + 1), last, gate) <= rateError(found.get(start), last, gate)) {
      start++;
    }
    Match from = found.get(start);
    if (rateError(from, last, gate) < rateError) {
      rateError = rateError(from, last, gate);
      rate = (last.offset() - from.offset()) / (last.sent() - from.sent());
    }
    return start;
  }

  private double rateError(Match from, Match to, double gate) {
    double baseline = Math.abs(to.sent() - from.sent());
    return gate / baseline + survey.curvature * baseline / 2;
  }

  /** Returns the offset at a reading, by interpolation, or beyond the ends by a long chord. */
  double offsetAt(double sent) {
    int from = 0;
    int to = matches.size() - 1;
    while (to - from > 1) {
      int middle = (from + to) >>> 1;
      if (matches.get(middle).sent() <= sent) {
        from = middle;
      } else {
        to = middle;
      }
    }
    // A short baseline would carry the errors of its ends far away.
    while (from > 0 && sent - matches.get(to).sent() > matches.get(to).sent() - sentAt(from)) {
      from = Math.max(0, 2 * from - to);
    }
    while (to < matches.size() - 1 && sentAt(from) - sent > sentAt(to) - sentAt(from)) {
      to = Math.min(matches.size() - 1, 2 * to - from);
    }
    double span = sentAt(to) - sentAt(from);
    double rise = matches.get(to).offset() - matches.get(from).offset();
    return matches.get(from).offset() + (span > 0 ? rise * (sent - sentAt(from)) / span : 0);
  }

  private double sentAt(int match) {
    return matches.get(match).sent();
  }

  /**
   * Counts, for each beacon, the matches that continue the two before them as exactly as errors and
   * wander allow. Wrong positions cannot spoil that, and pings that are only nearly regular do.
   */
  int[] exactMatches() {
    int[] counts = new int[survey.beacons.size()];
    Match[] last = new Match[counts.length];
    Match[] before = new Match[counts.length];
    for (Match c : matches) {
      int beacon = receiver.beacons[c.detection()];
      Match a = before[beacon];
      Match b = last[beacon];
      if (a != null) {
        double share = (b.sent() - a.sent()) / (c.sent() - a.sent());
        double miss = b.offset() - a.offset() - share * (c.offset() - a.offset());
        double sag = survey.curvature / 2 * (b.sent() - a.sent()) * (c.sent() - b.sent());
        counts[beacon] += Math.abs(miss) <= 2 * survey.cadences[beacon].noise() + sag ? 1 : 0;
      }
      before[beacon] = b;
      last[beacon] = c;
    }
    return counts;
  }
}
