package io.separatrix.tracking.clocks;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Proves bounds on the offsets at all detections, by two rules in turn until they gain little.
 *
 * <p>Within a ping: a detection's reading, less its error and its clock's offset, is the moment on
 * the reference's clock at which the wave had gone the stated distance. In the order of distance,
 * each such moment follows the one before by the extra distance times the slowness. A pass outward
 * and one back bound every moment by all the others, and each moment bounds its offset. The
 * emission time never enters, and a range of speeds costs only the differences of distance.
 *
 * <p>Within a period: see {@link Envelope}. The reference's offset is zero, which is where all
 * bounds start from.
 */
final class BoundPropagation {
  private static final int MOST_SWEEPS = 100;
  private static final int END = 10;

  /** A sweep that narrows no period's bounds by this share is the last. */
  private static final double WORTHWHILE = 0.002;

  /** One for each period, with a time for each detection. The first is the reference's. */
  final List<Envelope> envelopes = new ArrayList<>();

  private final Settings settings;
  private final Interval slowness;

  /** Where each ping's detections start in the arrays below, which are in the order of distance. */
  private final int[] starts;

  private final Envelope[] clocks;
  private final int[] indices;
  private final double[] distances;

  /** The reading less the error and the ping's rough time, which is any number near the truth. */
  private final double[] earliest;

  private final double[] latest;

  /**
   * Sets up the problem.
   *
   * @param margin if not negative, each error bound grows to hold the fit's residual and so many of
   *     its half-widths more
   */
  BoundPropagation(BeaconSurvey survey, PingTable table, List<ClockPeriod> periods, double margin) {
    settings = survey.settings;
    slowness = settings.slowness;
    starts = new int[table.size() + 1];
    for (ClockPeriod period : periods) {
      Arrays.stream(period.pings).forEach(ping -> starts[ping + 1]++);
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int size = starts[table.size()];
    clocks = new Envelope[size];
    indices = new int[size];
    distances = new double[size];
    earliest = new double[size];
    latest = new double[size];
    int[] ends = starts.clone();
    for (ClockPeriod period : periods) {
      double[] readings = new double[period.size()];
      Arrays.setAll(readings, period::reading);
      Envelope envelope = new Envelope(readings, survey.curvature);
      envelopes.add(envelope);
      for (int i = 0; i < readings.length; i++) {
        int ping = period.pings[i];
        int slot = makeRoom(starts[ping], ends[ping]++, period.distance(i));
        Interval error = period.receiver.error(period.detections[i]);
        // A reading is a decimal rounded to a double, which counts as one more error.
        double more = addUp(2 * Math.ulp(readings[i]), widening(period, i, margin));
        clocks[slot] = envelope;
        indices[slot] = i;
        earliest[slot] = subDown(subDown(readings[i], table.time(ping)), addUp(error.hi(), more));
        latest[slot] = subUp(subUp(readings[i], table.time(ping)), subDown(error.lo(), more));
      }
    }
    for (int i = 0; i < envelopes.get(0).size(); i++) {
      envelopes.get(0).narrow(i, 0, 0);
    }
  }

  static double widening(ClockPeriod period, int index, double margin) {
    // A fit is half as sure at the ends of its data.
    double room = Math.min(index, period.size() - 1 - index) < END ? 2 * margin : margin;
    double beyond = Math.abs(period.residuals[index]) - (1 - room) * period.halfError(index);
    return margin < 0 ? 0 : Math.max(0, beyond);
  }

  /** A step of insertion sort. */
  private int makeRoom(int start, int end, double distance) {
    int slot = end;
    for (; slot > start && distances[slot - 1] > distance; slot--) {
      clocks[slot] = clocks[slot - 1];
      indices[slot] = indices[slot - 1];
      distances[slot] = distances[slot - 1];
      earliest[slot] = earliest[slot - 1];
      latest[slot] = latest[slot - 1];
    }
    distances[slot] = distance;
    return slot;
  }

  /** Narrows the envelopes. Returns false if no clocks at all fit the detections. */
  boolean run() {
    double[] widths = new double[envelopes.size()];
    Arrays.fill(widths, Double.POSITIVE_INFINITY);
    double[] lo = new double[envelopes.size() * 2];
    double[] hi = lo.clone();
    boolean gained = true;
    for (int sweep = 0; gained && sweep < MOST_SWEEPS + envelopes.size(); sweep++) {
      for (int ping = 0; ping + 1 < starts.length; ping++) {
        int count = starts[ping + 1] - starts[ping];
        if (count > lo.length) {
          lo = new double[count];
          hi = new double[count];
        }
        if (!narrowPing(starts[ping], count, lo, hi)) {
          return false;
        }
      }
      settings.stopIfCancelled();
      gained = false;
      for (int i = 1; i < widths.length; i++) {
        Envelope envelope = envelopes.get(i);
        if (envelope.tighten() >= 0) {
          return false;
        }
        double width = typicalWidth(envelope);
        gained |= width < widths[i] * (1 - WORTHWHILE);
        widths[i] = width;
      }
    }
    return true;
  }

  /** The harmonic mean, so that the wide bounds of a long silence do not hide gains elsewhere. */
  private static double typicalWidth(Envelope envelope) {
    double sum = 0;
    for (int i = 0; i < envelope.size(); i++) {
      sum += 1 / (envelope.hi(i) - envelope.lo(i));
    }
    return envelope.size() / sum;
  }

  private boolean narrowPing(int start, int count, double[] lo, double[] hi) {
    for (int i = 0; i < count; i++) {
      int slot = start + i;
      lo[i] = subDown(earliest[slot], clocks[slot].hi(indices[slot]));
      hi[i] = subUp(latest[slot], clocks[slot].lo(indices[slot]));
      if (i > 0) {
        lo[i] = Math.max(lo[i], addDown(lo[i - 1], shortestStep(slot)));
        hi[i] = Math.min(hi[i], addUp(hi[i - 1], longestStep(slot)));
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      int slot = start + i;
      if (i + 1 < count) {
        lo[i] = Math.max(lo[i], subDown(lo[i + 1], longestStep(slot + 1)));
        hi[i] = Math.min(hi[i], subUp(hi[i + 1], shortestStep(slot + 1)));
      }
      if (lo[i] > hi[i]) {
        return false;
      }
      clocks[slot].narrow(
          indices[slot], subDown(earliest[slot], hi[i]), subUp(latest[slot], lo[i]));
    }
    return true;
  }

  private double shortestStep(int slot) {
    return mulDown(subDown(distances[slot], distances[slot - 1]), slowness.lo());
  }

  private double longestStep(int slot) {
    return mulUp(subUp(distances[slot], distances[slot - 1]), slowness.hi());
  }
}
