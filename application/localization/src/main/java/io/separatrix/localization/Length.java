package io.separatrix.localization;

import java.math.BigDecimal;

/**
 * The length {@code metres + seconds · speed}, for a speed that is not yet fixed. The sizes add up
 * the magnitudes of all terms, which bounds what rounding has done to a sum of a few of them.
 */
record Length(double metres, double seconds, double metresSize, double secondsSize) {
  /** 32 roundings; a condition's limit takes at most 12. */
  private static final double RELATIVE_ERROR = 0x1p-48;

  static Length of(BigDecimal decimal, boolean inSeconds) {
    double value = decimal.doubleValue();
    double size = Math.abs(value);
    return inSeconds ? new Length(0, value, 0, size) : new Length(value, 0, size, 0);
  }

  Length plus(double more) {
    return new Length(metres + more, seconds, metresSize + Math.abs(more), secondsSize);
  }

  Length minus(Length other) {
    return new Length(
        metres - other.metres,
        seconds - other.seconds,
        metresSize + other.metresSize,
        secondsSize + other.secondsSize);
  }

  Length negated() {
    return new Length(-metres, -seconds, metresSize, secondsSize);
  }

  double at(double speed) {
    return metres + seconds * speed;
  }

  /** Bounds the error of {@link #at} for every speed up to this one. */
  double error(double fastest) {
    return RELATIVE_ERROR * (metresSize + secondsSize * fastest);
  }
}
