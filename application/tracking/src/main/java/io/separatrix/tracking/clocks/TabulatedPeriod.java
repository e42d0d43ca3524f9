package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A clock's rows from one break to the next, and what follows from them at any reading. */
final class TabulatedPeriod {
  /** Bounds that have grown so many times, and past a second, may hide which ping was heard. */
  private static final double USELESS_GROWTH = 100;

  private static final int DIGITS_OF_WIDTH = 4;
  private static final int MOST_DECIMALS = 15;

  private final BigDecimal origin;
  private final double[] readings;
  private final double[] estimates;
  private final Envelope envelope;
  private final double widest;

  TabulatedPeriod(List<ClockRow> rows, double curvature) {
    origin = rows.get(0).time();
    double[] times = new double[rows.size()];
    readings = new double[rows.size()];
    estimates = new double[rows.size()];
    envelope = new Envelope(times, curvature);
    double narrowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < times.length; i++) {
      ClockRow row = rows.get(i);
      times[i] = since(row.time());
      estimates[i] = row.offset();
      readings[i] = times[i] + estimates[i];
      if (i > 0 && !(times[i] > times[i - 1] && readings[i] > readings[i - 1])) {
        throw refusal(row, "its times must increase from row to row");
      }
      double rounding = Math.ulp(times[i]) * Envelope.MAX_RATE + 2 * Math.ulp(row.bounds().mag());
      envelope.narrow(i, row.bounds().lo() - rounding, row.bounds().hi() + rounding);
      narrowest = Math.min(narrowest, row.bounds().width());
    }
    widest = Math.max(1, USELESS_GROWTH * narrowest);
    int contradiction = envelope.tighten();
    if (contradiction >= 0) {
      throw refusal(
          rows.get(contradiction),
          "no clock within the wander and a rate of 0.1% passes through its bounds");
    }
  }

  private static IllegalArgumentException refusal(ClockRow row, String reason) {
    return new IllegalArgumentException(
        "the clock of '" + row.sensor() + "' at " + row.time().toPlainString() + ": " + reason);
  }

  private double since(BigDecimal time) {
    return time.subtract(origin).doubleValue();
  }

  boolean startsAfter(BigDecimal reading) {
    return since(reading) < readings[0];
  }

  boolean endsBefore(BigDecimal reading) {
    return since(reading) > readings[readings.length - 1];
  }

  /**
   * Tells whether this clock, had it run on, could have shown the reading before the next began.
   */
  boolean mayShowBefore(TabulatedPeriod next, BigDecimal reading) {
    double end = since(next.origin);
    return since(reading) <= end + envelope.at(end).hi();
  }

  /** The same for a clock that may have started as soon as the previous one ended. */
  boolean mayShowAfter(TabulatedPeriod previous, BigDecimal reading) {
    double start = since(previous.origin) + previous.envelope.time(previous.readings.length - 1);
    return since(reading) >= start + envelope.at(start).lo();
  }

  Optional<ClockOffset> offset(BigDecimal reading) {
    double shown = since(reading);
    double estimate = estimate(shown);
    double time = shown - estimate;
    double slip = Math.ulp(shown) + Math.ulp(time);
    Interval bounds = Envelope.onOtherClock(envelope.at(time), estimate, slip);
    if (!(bounds.width() <= widest)) {
      return Optional.empty();
    }
    int decimals =
        (int) Math.min(MOST_DECIMALS, DIGITS_OF_WIDTH - Math.ceil(Math.log10(bounds.width())));
    double inside = Math.max(bounds.lo(), Math.min(bounds.hi(), estimate));
    return Optional.of(
        new ClockOffset(
            new BigDecimal(inside).setScale(decimals, RoundingMode.HALF_EVEN),
            new BigDecimal(bounds.lo()).setScale(decimals, RoundingMode.FLOOR),
            new BigDecimal(bounds.hi()).setScale(decimals, RoundingMode.CEILING)));
  }

  private double estimate(double reading) {
    if (readings.length == 1) {
      return estimates[0];
    }
    int found = Arrays.binarySearch(readings, reading);
    int next = Math.max(1, Math.min(readings.length - 1, found < 0 ? -found - 1 : found));
    double share = (reading - readings[next - 1]) / (readings[next] - readings[next - 1]);
    return estimates[next - 1] + share * (estimates[next] - estimates[next - 1]);
  }
}
