package io.separatrix.tracking.clocks;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A receiver's matched detections over a stretch in which its clock was not reset, in order, and
 * what the latest fit made of each.
 */
final class ClockPeriod {
  final Receiver receiver;
  final int[] detections;
  final int[] pings;
  final double[] offsets;

  /** Seconds later than the fit expects. */
  final double[] residuals;

  /** The residual that the stated error and the range of speeds allow. */
  final double[] tolerances;

  final boolean[] setAside;

  /** Whether nothing suggests a reset before the first detection, or after the last. */
  boolean openBefore;

  boolean openAfter;

  ClockPeriod(Receiver receiver, int[] detections, int[] pings, double[] offsets) {
    this.receiver = receiver;
    this.detections = detections;
    this.pings = pings;
    this.offsets = offsets;
    residuals = new double[pings.length];
    tolerances = new double[pings.length];
    setAside = new boolean[pings.length];
  }

  /** Returns the part at some indices, with the same open ends and its fit's results. */
  ClockPeriod select(IntPredicate wanted) {
    int[] indices = IntStream.range(0, size()).filter(wanted).toArray();
    ClockPeriod part =
        new ClockPeriod(
            receiver,
            Arrays.stream(indices).map(i -> detections[i]).toArray(),
            Arrays.stream(indices).map(i -> pings[i]).toArray(),
            Arrays.stream(indices).mapToDouble(i -> offsets[i]).toArray());
    Arrays.setAll(part.residuals, i -> residuals[indices[i]]);
    Arrays.setAll(part.tolerances, i -> tolerances[indices[i]]);
    part.openBefore = openBefore;
    part.openAfter = openAfter;
    return part;
  }

  int size() {
    return detections.length;
  }

  double reading(int index) {
    return receiver.readings[detections[index]];
  }

  /** Returns about what the reference's clock showed at a detection. */
  double time(int index) {
    return reading(index) - offsets[index];
  }

  int beacon(int index) {
    return receiver.beacons[detections[index]];
  }

  double distance(int index) {
    return receiver.distance(detections[index]);
  }

  /** Returns half the width of a detection's error, and never less than its rounding. */
  double halfError(int index) {
    double rounding = 64 * Math.ulp(Math.abs(reading(index)) + Math.abs(offsets[index]) + 1);
    return receiver.error(detections[index]).width() / 2 + rounding;
  }
}
