package io.separatrix.tracking.clocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds resets too small to upset the matching: steps in the offset that last, as no echo does. */
final class Jumps {
  private static final int WINDOW = 8;
  private static final int RATE_WINDOW = 32;
  private static final int LEAST_WINDOW = 3;

  private Jumps() {}

  /** Returns the index of the first detection after each jump of a period that has been fitted. */
  static List<Integer> in(ClockPeriod period, double curvature) {
    List<Integer> jumps = new ArrayList<>();
    for (int at = LEAST_WINDOW; at + LEAST_WINDOW <= period.size(); at++) {
      double step = Math.abs(period.residuals[at] - period.residuals[at - 1]);
      int from = Math.max(at - WINDOW, jumps.isEmpty() ? 0 : jumps.get(jumps.size() - 1));
      int to = Math.min(period.size(), at + WINDOW);
      if (step > period.tolerances[at]
          && at - from >= LEAST_WINDOW
          && misfits(period, from, to) >= LEAST_WINDOW
          && isJump(period, from, at, to, curvature)) {
        jumps.add(at);
      }
    }
    return jumps;
  }

  /** No smooth curve follows a jump, so it leaves several large residuals. */
  private static long misfits(ClockPeriod period, int from, int to) {
    return IntStream.range(from, to)
        .filter(i -> Math.abs(period.residuals[i]) > period.tolerances[i])
        .count();
  }

  private static boolean isJump(ClockPeriod period, int from, int at, int to, double curvature) {
    IntToDoubleFunction offset = i -> period.offsets[i] + period.residuals[i];
    // The fit bends toward a jump, so the rate is taken from each side's own detections.
    double rate =
        Medians.of(
            DoubleStream.concat(
                rates(period, offset, Math.max(0, at - RATE_WINDOW), at),
                rates(period, offset, at, Math.min(period.size(), at + RATE_WINDOW))));
    IntToDoubleFunction level =
        i -> offset.applyAsDouble(i) - rate * (period.reading(i) - period.reading(at));
    double sign = Math.signum(level.applyAsDouble(at) - level.applyAsDouble(at - 1));
    double[] before = sorted(from, at, i -> sign * level.applyAsDouble(i));
    double[] after = sorted(at, to, i -> sign * level.applyAsDouble(i));
    // A full window may hold one gross error.
    double top = before[before.length - (before.length == WINDOW ? 2 : 1)];
    double bottom = after[after.length == WINDOW ? 1 : 0];
    double middle = (top + bottom) / 2;

    double tolerance = Arrays.stream(period.tolerances, from, to).max().orElseThrow();
    double gap = period.reading(at) - period.reading(at - 1);
    double sides = period.reading(to - 1) - period.reading(from) - gap;
    // The rate is uncertain, and must be carried past a gross error on either side.
    double across = period.reading(at + 1) - period.reading(at - 2);
    double drift = 4 * tolerance / sides * across + curvature * (sides + gap) / 2 * gap;
    return bottom - top > 2 * tolerance + drift
        && sign * level.applyAsDouble(at - 1) < middle
        && sign * level.applyAsDouble(at) > middle;
  }

  private static DoubleStream rates(
      ClockPeriod period, IntToDoubleFunction offset, int from, int to) {
    int lag = (to - from) / 2;
    return IntStream.range(from, to - lag)
        .mapToDouble(
            i ->
                (offset.applyAsDouble(i + lag) - offset.applyAsDouble(i))
                    / (period.reading(i + lag) - period.reading(i)))
        .filter(Double::isFinite);
  }

  private static double[] sorted(int from, int to, IntToDoubleFunction value) {
    return IntStream.range(from, to).mapToDouble(value).sorted().toArray();
  }
}
