package io.separatrix.tracking.clocks;

import io.separatrix.tracking.clocks.ReceiverReport.Residual;
import io.separatrix.tracking.clocks.Screening.Bias;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts what an {@link Adjustment} found into rows, reports and sentences. */
final class Findings {
  private final Adjustment adjustment;
  private final BeaconSurvey survey;
  private final List<String> warnings = new ArrayList<>();

  /** The beacons that most of their hearers' biases point to, and so excuse them. */
  private final List<Integer> suspectBeacons = new ArrayList<>();

  private Findings(Adjustment adjustment) {
    this.adjustment = adjustment;
    this.survey = adjustment.survey;
  }

  static Synchronization of(Adjustment adjustment) {
    return new Findings(adjustment).gather();
  }

  private Synchronization gather() {
    warnOfBeacons();
    List<ClockRow> rows = new ArrayList<>();
    List<ReceiverReport> reports = new ArrayList<>();
    for (Receiver receiver : survey.receivers) {
      List<ClockRow> own = Tabulation.rows(adjustment, receiver);
      rows.addAll(own);
      reports.add(report(receiver, own));
    }
    String reference = adjustment.matching.reference.sensor.id();
    if (adjustment.referenceSeemsReset()) {
      warnings.add(
          "every other clock jumps against the reference '%s', so that may have been reset itself;"
                  .formatted(reference)
              + " corrected times then jump with it");
    }
    if (adjustment.widened) {
      warnings.add(
          "some detections of beacons miss the error bound narrowly, so the clocks' bounds were"
              + " widened to hold the fitted clocks; a larger error would be safer");
    }
    return new Synchronization(
        Clocks.of(rows, survey.settings.wander), reference, reports, warnings);
  }

  private void warnOfBeacons() {
    Map<Integer, Integer> blame = new TreeMap<>();
    adjustment.biases.values().forEach(bias -> blame.merge(bias.worst(), 1, Integer::sum));
    for (int i = 0; i < survey.beacons.size(); i++) {
      int beacon = i;
      long hearers =
          survey.receivers.stream()
              .filter(one -> Arrays.stream(one.beacons).anyMatch(heard -> heard == beacon))
              .count();
      String name = "the beacon '" + survey.nameOf(beacon) + "'";
      Screening.Tally fault = adjustment.faultyBeacons.get(beacon);
      if (hearers == 0) {
        warnings.add(name + " is in no log");
      } else if (fault != null) {
        warnings.add(
            "%s is left out: %d of its %d matched detections do not fit, so its position looks wrong"
                .formatted(name, fault.setAside, fault.all));
      } else if (blame.getOrDefault(beacon, 0) > Math.max(2, hearers / 3)) {
        suspectBeacons.add(beacon);
        warnings.add(
            "%d receivers hear %s early or late against the others: its position or the speed looks wrong"
                .formatted(blame.get(beacon), name));
      }
    }
  }

  private ReceiverReport report(Receiver receiver, List<ClockRow> rows) {
    String name = "'" + receiver.sensor.id() + "'";
    List<BigDecimal> resets = new ArrayList<>();
    for (int i = 1; i + 1 < rows.size(); i++) {
      if (rows.get(i).isBreak()) {
        resets.add(rows.get(i).time());
      }
    }
    String failure = rows.isEmpty() ? failure(receiver) : null;
    if (failure != null && receiver.log.size > 0) {
      warnings.add("the receiver " + name + " cannot be synchronised: " + failure);
    }
    if (!resets.isEmpty()) {
      warnings.add(
          "the clock of %s was reset or lost %s; its detections just then cannot be corrected"
              .formatted(name, resets.size() == 1 ? "once" : resets.size() + " times"));
    }
    Integer lost = adjustment.matching.lost.get(receiver);
    if (lost != null && failure == null) {
      warnings.add(
          "the clock of %s is known for only part of its log: %d detections of beacons before or"
                  .formatted(name, lost)
              + " after do not fit, as after a reset");
    }
    String misplacement = misplacement(adjustment.biases.get(receiver));
    if (misplacement != null) {
      String doubt =
          adjustment.biases.size() * 3 > survey.receivers.size() ? ", or the speed," : "";
      warnings.add("the position of " + name + doubt + " looks wrong: " + misplacement);
    }
    return new ReceiverReport(
        receiver.sensor.id(),
        receiver.size(),
        receiver.size() - survey.direct(receiver).length,
        residuals(receiver),
        resets,
        Optional.ofNullable(failure),
        Optional.ofNullable(misplacement));
  }

  private List<Residual> residuals(Receiver receiver) {
    List<ClockPeriod> periods = new ArrayList<>(adjustment.periods);
    periods.addAll(adjustment.dropped);
    double epoch = survey.epoch.doubleValue();
    List<Residual> residuals = new ArrayList<>();
    for (int p = 0; p < periods.size(); p++) {
      ClockPeriod period = periods.get(p);
      boolean bounded =
          p < adjustment.envelopes.size() && Tabulation.isBounded(adjustment.envelopes.get(p));
      for (int i = 0; period.receiver == receiver && i < period.size(); i++) {
        String beacon = survey.nameOf(period.beacon(i));
        boolean used = bounded && !period.setAside[i];
        residuals.add(new Residual(beacon, epoch + period.time(i), period.residuals[i], used));
      }
    }
    return residuals;
  }

  private @Nullable String misplacement(@Nullable Bias bias) {
    if (bias == null || suspectBeacons.contains(bias.worst())) {
      return null;
    }
    // Moving a receiver changes the difference of two paths by at most twice as much.
    double metres = bias.seconds() / survey.settings.slowness.mid() / 2;
    return "it hears '%s' %s ms later than '%s' implies, as if it were at least %s m off"
        .formatted(
            survey.nameOf(bias.late()),
            rounded(bias.seconds() * 1000, 2),
            survey.nameOf(bias.early()),
            rounded(metres, 2));
  }

  private String failure(Receiver receiver) {
    String fault = adjustment.faults.get(receiver);
    return fault != null ? fault : unmatched(adjustment.matching, receiver);
  }

  /** Says why a receiver is not linked to the reference. */
  static String unmatched(PingMatcher matching, Receiver receiver) {
    Double apart = matching.ambiguities.get(receiver);
    if (apart != null) {
      return "the beacons ping so regularly that offsets %s s apart fit alike; if no two clocks"
              .formatted(rounded(apart, 3))
          + " differ by half of that, state the greatest offset (--max-offset)";
    }
    if (receiver.size() < 2) {
      return receiver.size() == 0 ? "it heard no beacon" : "it heard a beacon only once";
    }
    return Arrays.stream(receiver.beacons).allMatch(beacon -> matching.table.count(beacon) == 0)
        ? "no receiver that is linked to the reference heard its beacons"
        : "too few of its %d detections of beacons fit the pings that the others heard"
            .formatted(receiver.size());
  }

  static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
