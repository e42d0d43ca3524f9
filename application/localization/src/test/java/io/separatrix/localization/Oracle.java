package io.separatrix.localization;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Decides whether a position fits by trying every subset, with no code of the product. */
record Oracle(Event event, double lower, double upper, double slow, double fast, int outliers) {
  static double distance(double[] p, double[] q) {
    double sum = 0;
    for (int k = 0; k < Math.min(p.length, q.length); k++) {
      sum += (p[k] - q[k]) * (p[k] - q[k]);
    }
    return Math.sqrt(sum);
  }

  static double trueValue(Measurement measurement, ToDoubleFunction<Sensor> distance) {
    double a = distance.applyAsDouble(measurement.sensors().get(0));
    return switch (measurement.kind()) {
      case ARRIVAL, RANGE -> a;
      case DIFFERENCE -> a - distance.applyAsDouble(measurement.sensors().get(1));
      case SUM -> a + distance.applyAsDouble(measurement.sensors().get(1));
    };
  }

  boolean fits(double[] point, double tolerance) {
    return fits(sensor -> distance(point, sensor.position().coordinates()), tolerance, null);
  }

  /** The tolerance widens the bound, and the trusted measurement, if any, must be right. */
  boolean fits(ToDoubleFunction<Sensor> distance, double tolerance, Measurement trusted) {
    List<Measurement> all = event.measurements();
    List<Object> units = new ArrayList<>();
    double[] truths = new double[all.size()];
    int[] bit = new int[all.size()];
    int must = 0;
    for (int i = 0; i < truths.length; i++) {
      Measurement measurement = all.get(i);
      Object unit = isArrival(i) ? measurement.sensors().get(0) : i;
      if (!units.contains(unit)) {
        units.add(unit);
      }
      bit[i] = 1 << units.indexOf(unit);
      must |= measurement.equals(trusted) ? bit[i] : 0;
      truths[i] = trueValue(measurement, distance);
    }
    for (int wrong = 0; wrong < 1 << units.size(); wrong++) {
      if (Integer.bitCount(wrong) <= outliers
          && (wrong & must) == 0
          && agree(truths, bit, wrong, tolerance)) {
        return true;
      }
    }
    return false;
  }

  private boolean agree(double[] truths, int[] bit, int wrong, double tolerance) {
    double least = slow;
    double most = fast;
    for (int i = 0; i < truths.length; i++) {
      Measurement first = event.measurements().get(i);
      if ((bit[i] & wrong) == 0 && !isArrival(i)) {
        double error = first.value().doubleValue() - truths[i];
        if (error < lower - tolerance || error > upper + tolerance) {
          return false;
        }
      }
      for (int j = 0; j < truths.length; j++) {
        if (((bit[i] | bit[j]) & wrong) == 0 && isArrival(i) && isArrival(j)) {
          double delay = first.value().subtract(event.measurements().get(j).value()).doubleValue();
          double room = truths[i] - truths[j] + upper - lower + 2 * tolerance;
          most = delay > 0 ? Math.min(most, room / delay) : most;
          least = delay < 0 ? Math.max(least, room / delay) : least;
          if (delay == 0 && room < 0) {
            return false;
          }
        }
      }
    }
    return least <= most;
  }

  private boolean isArrival(int index) {
    return event.measurements().get(index).kind() == Measurement.Kind.ARRIVAL;
  }
}
