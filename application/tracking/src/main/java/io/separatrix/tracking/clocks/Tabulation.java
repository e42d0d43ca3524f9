package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Turns the bounds at a receiver's detections into rows of short decimals, evenly spaced. */
final class Tabulation {
  /**
   * Rows are so close that a clock leaves the chord between two by at most this share of the error.
   */
  private static final double SAG = 0.005;

  private static final int MOST_ROWS = 50_000;
  private static final int MOST_ROWS_FOR_DETAIL = 200;
  private static final int DIGITS_OF_ERROR = 3;

  private final Adjustment adjustment;
  private final BeaconSurvey survey;
  private final Receiver receiver;
  private final List<ClockRow> rows = new ArrayList<>();

  private Tabulation(Adjustment adjustment, Receiver receiver) {
    this.adjustment = adjustment;
    this.survey = adjustment.survey;
    this.receiver = receiver;
  }

  /** Returns no rows for a receiver without bounds. */
  static List<ClockRow> rows(Adjustment adjustment, Receiver receiver) {
    Tabulation tabulation = new Tabulation(adjustment, receiver);
    if (receiver == adjustment.matching.reference) {
      tabulation.addReference();
    } else {
      tabulation.addPeriods();
    }
    return tabulation.rows;
  }

  private void addReference() {
    ClockPeriod period = adjustment.periods.get(0);
    for (int end : new int[] {0, period.size() - 1}) {
      BigDecimal time = survey.epoch.add(round(period.reading(end), 3, RoundingMode.HALF_EVEN));
      rows.add(new ClockRow(receiver.sensor.id(), time, 0, Interval.of(0)));
    }
  }

  private void addPeriods() {
    boolean open = true;
    for (int i = 1; i < adjustment.periods.size(); i++) {
      ClockPeriod period = adjustment.periods.get(i);
      if (period.receiver == receiver && isBounded(adjustment.envelopes.get(i))) {
        List<ClockRow> own = rowsOf(i);
        // A last detection that does not fit may be the first after a reset.
        if (!rows.isEmpty()) {
          addBreak(rows.get(rows.size() - 1), 1);
        } else if (!period.openBefore || period.setAside[0]) {
          addBreak(own.get(0), -1);
        }
        rows.addAll(own);
        open = period.openAfter && !period.setAside[period.size() - 1];
      }
    }
    if (!open) {
      addBreak(rows.get(rows.size() - 1), 1);
    }
  }

  static boolean isBounded(Envelope envelope) {
    return envelope.size() > 1 && Double.isFinite(envelope.hi(0) - envelope.lo(0));
  }

  private void addBreak(ClockRow beside, int side) {
    BigDecimal time = beside.time().add(beside.time().ulp().multiply(BigDecimal.valueOf(side)));
    rows.add(new ClockRow(beside.sensor(), time, beside.offset(), Interval.entire()));
  }

  private List<ClockRow> rowsOf(int period) {
    Envelope known = adjustment.envelopes.get(period);
    double error = adjustment.kept.get(period).halfError(0);
    double first = known.time(0);
    double last = known.time(known.size() - 1);
    int decimals = DIGITS_OF_ERROR - (int) Math.floor(Math.log10(error));
    double forSag = Math.ceil((last - first) / Math.sqrt(8 * SAG * error / survey.curvature));
    double wanted = Math.max(forSag, Math.min(known.size() - 1, MOST_ROWS_FOR_DETAIL));
    int steps = (int) Math.min(Math.min(wanted, MOST_ROWS), (last - first) / error);
    double step = (last - first) / Math.max(1, steps);
    double[] readings = new double[steps + 1];
    Arrays.setAll(readings, i -> Math.min(last, first + i * step));

    double[] detections = new double[known.size()];
    Arrays.setAll(detections, known::time);
    double[] all =
        DoubleStream.concat(Arrays.stream(readings), Arrays.stream(detections))
            .sorted()
            .distinct()
            .toArray();
    Envelope envelope = new Envelope(all, survey.curvature);
    for (int i = 0; i < detections.length; i++) {
      envelope.narrow(Arrays.binarySearch(all, detections[i]), known.lo(i), known.hi(i));
    }
    if (envelope.tighten() >= 0) {
      throw Adjustment.contradiction();
    }

    // The sag lets a reader join the rows by straight lines. An arrival's own error is an error of
    // the moment too, over which the offset moves on.
    double more = survey.curvature * step * step / 7 + Envelope.MAX_RATE * receiver.largestError;
    List<ClockRow> own = new ArrayList<>();
    for (double reading : readings) {
      Interval bounds = envelope.at(reading).add(Interval.of(-more, more));
      own.add(row(reading, adjustment.fit.offsetAt(period, reading), bounds, decimals));
    }
    return own;
  }

  private ClockRow row(double reading, double fitted, Interval bounds, int decimals) {
    double inside = Math.max(bounds.lo(), Math.min(bounds.hi(), fitted));
    double estimate = round(inside, decimals, RoundingMode.HALF_EVEN).doubleValue();
    BigDecimal exact = new BigDecimal(reading).subtract(new BigDecimal(estimate));
    BigDecimal time = exact.setScale(decimals - 2, RoundingMode.HALF_EVEN);
    double slip = Interval.of(time.subtract(exact)).mag();
    Interval moved = Envelope.onOtherClock(bounds, estimate, slip);
    // Rounding to the nearest double cannot pass the double that was rounded outward.
    double lo = round(moved.lo(), decimals, RoundingMode.FLOOR).doubleValue();
    double hi = round(moved.hi(), decimals, RoundingMode.CEILING).doubleValue();
    return new ClockRow(
        receiver.sensor.id(), survey.epoch.add(time), estimate, Interval.of(lo, hi));
  }

  private static BigDecimal round(double value, int decimals, RoundingMode mode) {
    return new BigDecimal(value).setScale(decimals, mode);
  }
}
