package io.separatrix.tracking.clocks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The scales of time, in seconds, on which one beacon's detections are matched.
 *
 * @param echoWindow a detection this soon after another at the same receiver is its echo
 * @param spacing few intervals between pings are shorter
 * @param noise the most by which errors can part two detections of one ping
 * @param gate the most by which they may differ and still be matched. It is far above the noise, so
 *     that a wrong position or speed can be measured and named.
 */
record Cadence(double echoWindow, double spacing, double noise, double gate) {
  /** Stands in for the interval of a beacon that nothing heard twice. */
  private static final double UNKNOWN_INTERVAL = 600;

  static Cadence[] ofAll(List<Receiver> receivers, int beacons, Settings settings) {
    DoubleStream.Builder[] gaps = new DoubleStream.Builder[beacons];
    Arrays.setAll(gaps, beacon -> DoubleStream.builder());
    double[] farthest = new double[beacons];
    double[] errors = new double[beacons];
    for (Receiver receiver : receivers) {
      double[] last = new double[beacons];
      Arrays.fill(last, Double.NaN);
      for (int i = 0; i < receiver.size(); i++) {
        int beacon = receiver.beacons[i];
        if (receiver.readings[i] > last[beacon]) {
          gaps[beacon].add(receiver.readings[i] - last[beacon]);
        }
        last[beacon] = receiver.readings[i];
        farthest[beacon] = Math.max(farthest[beacon], receiver.distance(i));
        errors[beacon] =
            Math.max(errors[beacon], receiver.error(i).width() + 8 * Math.ulp(last[beacon]));
      }
    }
    Cadence[] cadences = new Cadence[beacons];
    for (int beacon = 0; beacon < beacons; beacon++) {
      double[] sorted = gaps[beacon].build().sorted().toArray();
      // Echoes make short gaps and missed pings long ones. A high quantile survives the first.
      double typical = sorted.length == 0 ? UNKNOWN_INTERVAL : sorted[sorted.length * 3 / 4];
      double echoWindow = typical / 20;
      double[] apart = Arrays.stream(sorted).filter(gap -> gap > echoWindow).toArray();
      double spacing = apart.length == 0 ? typical : apart[apart.length / 10];
      double noise = errors[beacon] + farthest[beacon] * settings.slowness.width();
      double loose = Math.min(echoWindow, 10 * noise + farthest[beacon] * settings.slowness.hi());
      double gate = Math.min(spacing / 4, Math.max(2 * noise, loose));
      cadences[beacon] = new Cadence(echoWindow, spacing, Math.min(noise, gate), gate);
    }
    return cadences;
  }
}
