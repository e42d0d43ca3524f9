package io.separatrix.interval.impl;

import io.separatrix.interval.Interval;
import java.util.SplittableRandom;

/** Awkward doubles, and distances counted in doubles. */
final class Doubles {
  private static final double[] LANDMARKS = {
    0,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    0x1p-537,
    0x1p-53,
    0.5,
    1,
    2,
    3,
    0x1p53,
    0x1p512,
    0x1p970,
    0x1p1023,
    Double.MAX_VALUE
  };

  private Doubles() {}

  /** A finite double: ordinary, whole, subnormal, huge, of any exponent, or beside a landmark. */
  static double any(SplittableRandom random) {
    double size =
        switch (random.nextInt(6)) {
          case 0 -> random.nextDouble(10);
          case 1 -> random.nextInt(20);
          case 2 -> Math.scalb(random.nextDouble(), random.nextInt(-1074, -1000));
          case 3 -> Math.scalb(random.nextDouble(), random.nextInt(1020, 1025));
          case 4 -> Math.scalb(random.nextDouble(), random.nextInt(-1074, 1025));
          default -> step(LANDMARKS[random.nextInt(LANDMARKS.length)], random.nextInt(-2, 3));
        };
    return Math.min(size, Double.MAX_VALUE) * (random.nextBoolean() ? 1 : -1);
  }

  static double step(double x, int steps) {
    double result = x;
    for (int i = 0; i < Math.abs(steps); i++) {
      result = steps > 0 ? Math.nextUp(result) : Math.nextDown(result);
    }
    return result;
  }

  static Interval between(double a, double b) {
    return Interval.of(Math.min(a, b), Math.max(a, b));
  }

  /** How many doubles the bounds of one interval are from those of another, at most. */
  static double excess(Interval actual, Interval tightest) {
    return Math.max(distance(actual.lo(), tightest.lo()), distance(actual.hi(), tightest.hi()));
  }

  private static double distance(double a, double b) {
    long bitsA = Double.doubleToLongBits(Math.abs(a));
    long bitsB = Double.doubleToLongBits(Math.abs(b));
    return (a < 0) == (b < 0) ? Math.abs(bitsA - bitsB) : (double) bitsA + bitsB;
  }
}
