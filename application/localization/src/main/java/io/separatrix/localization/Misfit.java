package io.separatrix.localization;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The residuals of one event at its true position, each as the range that sensor errors allow. */
final class Misfit {
  private final double[] arrivalLows;
  private final double[] arrivalHighs;
  private final double[] directLows;
  private final double[] directHighs;

  /** Exceeds the rounding errors of the residuals. */
  private final double slack;

  Misfit(Site site, double[] residuals) {
    Map<Integer, double[]> bySensor = new HashMap<>();
    double[] lows = new double[residuals.length];
    double[] highs = new double[residuals.length];
    int direct = 0;
    double size = 0;
    for (int i = 0; i < residuals.length; i++) {
      Measurement measurement = site.event.measurements().get(i);
      double misplacement = site.misplacement(measurement);
      double[] range = {residuals[i] - misplacement, residuals[i] + misplacement};
      if (measurement.kind() == Measurement.Kind.ARRIVAL) {
        bySensor.merge(
            site.first(measurement),
            range,
            (a, b) -> new double[] {Math.max(a[0], b[0]), Math.min(a[1], b[1])});
      } else {
        lows[direct] = range[0];
        highs[direct++] = range[1];
      }
      size = Math.max(size, Tangent.norm(site.places[site.first(measurement)]));
    }
    arrivalLows = bySensor.values().stream().mapToDouble(range -> range[0]).sorted().toArray();
    arrivalHighs = bySensor.values().stream().mapToDouble(range -> range[1]).sorted().toArray();
    directLows = Arrays.copyOf(lows, direct);
    directHighs = Arrays.copyOf(highs, direct);
    slack = Plane.ROUNDING * size;
  }

  /** Returns measured minus true for each measurement; for arrivals, less their median. */
  static double[] residuals(Site site, Position truth) {
    if (truth.dimension() < site.axes.dimension()) {
      throw site.event.refusal(
          "the sensors have heights, but the true position "
              + truth
              + " has none; give it one, or calibrate flat");
    }
    double[] source = site.place(truth);
    List<Measurement> measurements = site.event.measurements();
    double[] residuals = new double[measurements.size()];
    Samples arrivals = new Samples();
    for (int i = 0; i < residuals.length; i++) {
      Measurement measurement = measurements.get(i);
      double a = Site.distance(source, site.places[site.first(measurement)]);
      double b = Site.distance(source, site.places[site.last(measurement)]);
      double exact =
          switch (measurement.kind()) {
            case ARRIVAL, RANGE -> a;
            case DIFFERENCE -> a - b;
            case SUM -> a + b;
          };
      residuals[i] = site.measured(measurement).at(site.speed.mid()) - exact;
      if (measurement.kind() == Measurement.Kind.ARRIVAL) {
        arrivals.add(residuals[i]);
      }
    }
    double median = Samples.median(arrivals.sorted());
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] -= measurements.get(i).kind() == Measurement.Kind.ARRIVAL ? median : 0;
    }
    return residuals;
  }

  /** Returns half the width of the narrowest bound around a bias that all but the outliers meet. */
  double halfWidth(int outliers, double bias) {
    double[] direct = new double[directLows.length];
    for (int i = 0; i < direct.length; i++) {
      direct[i] = Math.max(directLows[i] - bias, bias - directHighs[i]);
    }
    Arrays.sort(direct);
    double best = Double.POSITIVE_INFINITY;
    for (int dropped = 0; dropped <= Math.min(outliers, direct.length); dropped++) {
      double rest = dropped == direct.length ? 0 : direct[direct.length - 1 - dropped];
      best = Math.min(best, Math.max(rest, arrivalsHalfWidth(outliers - dropped)));
    }
    return best > 0 ? best + slack : 0;
  }

  /** The outliers among arrivals are some of the latest and some of the earliest. */
  private double arrivalsHalfWidth(int outliers) {
    int count = arrivalLows.length;
    double best = outliers < count ? Double.POSITIVE_INFINITY : 0;
    for (int latest = 0; latest <= outliers && outliers < count; latest++) {
      best =
          Math.min(best, (arrivalLows[count - 1 - latest] - arrivalHighs[outliers - latest]) / 2);
    }
    return Math.max(0, best);
  }
}
