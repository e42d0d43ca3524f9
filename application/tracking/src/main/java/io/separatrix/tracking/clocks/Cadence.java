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
 * @param regular whether most intervals are seen to be multiples of the spacing
 */
record Cadence(double echoWindow, double spacing, double noise, double gate, boolean regular) {
  /** Stands in for the interval of a beacon that nothing heard twice. */
  private static final double UNKNOWN_INTERVAL = 600;

  static Cadence[] ofAll(List<Receiver> receivers, int beacons, Settings settings) {
    DoubleStream.Builder[] gaps = new DoubleStream.Builder[beacons];
    Arrays.setAll(gaps, beacon -> DoubleStream.builder());
    boolean[] heardThrice = new boolean[beacons];
    double[] farthest = new double[beacons];
    double[] errors = new double[beacons];
    for (Receiver receiver : receivers) {
      double[] last = new double[beacons];
      Arrays.fill(last, Double.NaN);
      int[] counts = new int[beacons];
      for (int i = 0; i < receiver.size(); i++) {
        int beacon = receiver.beacons[i];
        if (receiver.readings[i] > last[beacon]) {
          gaps[beacon].add(receiver.readings[i] - last[beacon]);
        }
        last[beacon] = receiver.readings[i];
        heardThrice[beacon] |= ++counts[beacon] >= 3;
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
      long multiples =
          Arrays.stream(apart)
              .filter(
                  gap ->
                      Math.abs(Math.IEEEremainder(gap, spacing))
                          < 2 * noise + Envelope.MAX_RATE * gap)
              .count();
      boolean several =
          apart.length > 1 && (heardThrice[beacon] || apart[apart.length - 1] > 1.5 * spacing);
      boolean regular = several && multiples > 0.8 * apart.length;
      cadences[beacon] = new Cadence(echoWindow, spacing, Math.min(noise, gate), gate, regular);
    }
    return cadences;
  }
}
