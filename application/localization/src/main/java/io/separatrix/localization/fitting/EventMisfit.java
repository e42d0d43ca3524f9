package io.separatrix.localization.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The residuals of one quantity in one event, each as the range that other errors leave of it. */
final class EventMisfit {
  /** One residual, in the unit of the bound. */
  record Residual(Observation observation, double value, double low, double high) {}

  private final List<Residual> direct = new ArrayList<>();
  private final double[] arrivalLows;
  private final double[] arrivalHighs;
  private final double rounding;

  EventMisfit(List<Residual> residuals, double rounding) {
    this.rounding = rounding;
    Map<Integer, double[]> arrivals = new HashMap<>();
    for (Residual residual : residuals) {
      Observation observation = residual.observation();
      if (observation.isArrival()) {
        arrivals.merge(
            observation.suspect(),
            new double[] {residual.low(), residual.high()},
            (a, b) -> new double[] {Math.max(a[0], b[0]), Math.min(a[1], b[1])});
      } else {
        direct.add(residual);
      }
    }
    arrivalLows = arrivals.values().stream().mapToDouble(range -> range[0]).sorted().toArray();
    arrivalHighs = arrivals.values().stream().mapToDouble(range -> range[1]).sorted().toArray();
  }

  /**
   * Returns half the width of the narrowest bound around a bias that all but the outliers meet. It
   * is infinite for a negative number of them.
   */
  double halfWidth(int outliers, int late, double bias) {
    double best = Double.POSITIVE_INFINITY;
    for (int echoes = 0; echoes <= Math.min(late, direct.size()); echoes++) {
      double[] needs = directNeeds(echoes, bias);
      for (int dropped = 0; dropped <= Math.min(outliers, needs.length); dropped++) {
        double rest = dropped == needs.length ? 0 : needs[needs.length - 1 - dropped];
        best = Math.min(best, Math.max(rest, arrivalsHalfWidth(outliers - dropped, late - echoes)));
      }
    }
    return best > 0 ? best + rounding : 0;
  }

  /** Returns in order the half widths that residuals need, once so many may be echoes. */
  private double[] directNeeds(int echoes, double bias) {
    double[] excesses = new double[direct.size()];
    double[] needs = new double[direct.size()];
    for (int i = 0; i < needs.length; i++) {
      Residual residual = direct.get(i);
      List<Integer> signs = residual.observation().kind().distanceSigns();
      needs[i] = Math.max(residual.low() - bias, bias - residual.high());
      // An echo only lengthens a range or a sum, but may move other values either way.
      excesses[i] = signs.isEmpty() || signs.contains(-1) ? needs[i] : residual.low() - bias;
    }
    for (int echo = 0; echo < echoes; echo++) {
      int longest = 0;
      for (int i = 1; i < needs.length; i++) {
        longest = excesses[i] > excesses[longest] ? i : longest;
      }
      needs[longest] = excesses[longest] > 0 ? 0 : needs[longest];
      excesses[longest] = 0;
    }
    Arrays.sort(needs);
    return needs;
  }

  /** The outliers among arrivals are some of the latest and some of the earliest. */
  private double arrivalsHalfWidth(int outliers, int late) {
    int kept = (int) Math.max(0, (long) arrivalLows.length - outliers - late);
    double best = kept > 0 ? Double.POSITIVE_INFINITY : 0;
    for (int earliest = 0; earliest <= outliers && kept > 0; earliest++) {
      best = Math.min(best, (arrivalLows[earliest + kept - 1] - arrivalHighs[earliest]) / 2);
    }
    return Math.max(0, best);
  }
}
