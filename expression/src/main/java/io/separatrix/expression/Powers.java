package io.separatrix.expression;

import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;

/** Bounds of [lo, hi]ⁿ for n ≥ 1 by repeated squaring: a few doubles from tightest, but quick. */
final class Powers {
  private Powers() {}

  static double lo(double lo, double hi, int n) {
    if (n % 2 == 0) {
      return down(lo > 0 ? lo : hi < 0 ? -hi : 0, n);
    }
    return lo >= 0 ? down(lo, n) : -up(-lo, n);
  }

  static double hi(double lo, double hi, int n) {
    return n % 2 == 0 ? up(Math.max(-lo, hi), n) : -lo(-hi, -lo, n);
  }

  /** A lower bound of the n-th root of y, which must not be negative if n is even. */
  static double rootDown(double y, int n) {
    if (y < 0) {
      return -rootUp(-y, n);
    }
    double root = Math.pow(y, 1.0 / n);
    // The estimate is only a start: each candidate is proved by raising it to the power.
    for (double step = Math.ulp(root); root > 0 && up(root, n) > y; step *= 2) {
      root -= step;
    }
    return Math.max(root, 0);
  }

  /** An upper bound of the n-th root of y, which must not be negative if n is even. */
  static double rootUp(double y, int n) {
    if (y < 0) {
      return -rootDown(-y, n);
    }
    double root = Math.pow(y, 1.0 / n);
    for (double step = Math.ulp(root); down(root, n) < y; step *= 2) {
      root += step;
    }
    return root;
  }

  private static double down(double base, int n) {
    double power = base;
    for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
      power = mulDown(power, power);
      power = (n & bit) == 0 ? power : mulDown(power, base);
    }
    return power;
  }

  private static double up(double base, int n) {
    double power = base;
    for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
      power = mulUp(power, power);
      power = (n & bit) == 0 ? power : mulUp(power, base);
    }
    return power;
  }
}
