package io.separatrix.expression;

import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;

import io.separatrix.interval.Interval;

/**
 * Bounds of [lo, hi]ⁿ for n ≥ 1 by repeated squaring, which are a few doubles from tightest but
 * quick, and of powers whose exponent may be whole.
 */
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
    double root = StrictMath.pow(y, 1.0 / n);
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
    double root = StrictMath.pow(y, 1.0 / n);
    for (double step = Math.ulp(root); down(root, n) < y; step *= 2) {
      root += step;
    }
    return root;
  }

  /** Returns the hull of the whole numbers in an interval. */
  static Interval wholeIn(Interval range) {
    double first = Math.ceil(range.lo());
    double last = Math.floor(range.hi());
    return first <= last ? Interval.of(first, last) : Interval.empty();
  }

  /** Encloses {@link Operation#POWC}. */
  static Interval perhapsWhole(Interval base, Interval exponent) {
    Interval whole = wholeIn(exponent);
    Interval power = base.pow(exponent).hull(withSigns(base.neg().pow(whole), whole));
    return base.contains(0) && whole.contains(0) ? power.hull(Interval.of(1)) : power;
  }

  /** Contracts the base of {@link Operation#POWC} to where it can give this power. */
  static Interval perhapsWholeRev(Interval base, Interval exponent, Interval power) {
    Interval whole = wholeIn(exponent);
    Interval kept =
        base.powRev1(exponent, power)
            .hull(base.neg().powRev1(whole, withSigns(power, whole)).neg());
    boolean zeroFits = base.contains(0) && whole.contains(0) && power.contains(1);
    return zeroFits ? kept.hull(Interval.of(0)) : kept;
  }

  /** Multiplies by (−1)ⁿ for the whole numbers n of a range. */
  private static Interval withSigns(Interval value, Interval whole) {
    if (!whole.isPoint()) {
      return value.hull(value.neg());
    }
    return whole.lo() % 2 == 0 ? value : value.neg();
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
