package io.separatrix.localization;

import io.separatrix.interval.Interval;
import java.math.BigDecimal;

/** The limits on input, which keep the arithmetic clear of overflow. */
final class Checks {
  static final double MAX_LENGTH = 1e12;
  private static final int MAX_WHOLE_DIGITS = 20;
  private static final int MAX_DECIMALS = 400;

  private Checks() {}

  /** Reads a double as the decimal that it prints as. */
  static BigDecimal decimal(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be a finite number, but is " + value);
    }
    return BigDecimal.valueOf(value);
  }

  static BigDecimal moderate(String what, BigDecimal value) {
    if (value.scale() > MAX_DECIMALS
        || value.precision() - (long) value.scale() > MAX_WHOLE_DIGITS) {
      throw new IllegalArgumentException(
          what + " must be below 1e20 and have at most 400 decimals, but is " + value);
    }
    return value;
  }

  static double within(String what, double value, double lo, double hi) {
    if (!(value >= lo && value <= hi)) {
      throw new IllegalArgumentException(
          what + " must be from " + plain(lo) + " to " + plain(hi) + ", but is " + value);
    }
    return value;
  }

  static double length(String what, double metres) {
    return within(what, metres, 0, MAX_LENGTH);
  }

  static Interval speed(Interval speed) {
    if (speed.isEmpty() || speed.lo() < 1e-9 || speed.hi() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the speed must be from 1e-9 to 1e12 m/s, but is "
              + (speed.isPoint() ? speed.lo() : speed));
    }
    return speed;
  }

  static Interval heights(Interval metres) {
    if (metres.isEmpty() || metres.mig() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the heights must hold one within ±1e12, but are " + metres);
    }
    return metres;
  }

  /** Returns the speed of sound in dry air, 331.3 √(1 + T / 273.15). */
  static Interval speedInAir(Interval celsius) {
    if (celsius.isEmpty() || celsius.lo() < -100 || celsius.hi() > 100) {
      throw new IllegalArgumentException(
          "the air temperature must be from -100 to 100 degrees Celsius, but is "
              + (celsius.isPoint() ? celsius.lo() : celsius));
    }
    Interval ratio = celsius.div(Interval.parse("273.15")).add(Interval.of(1));
    return Interval.parse("331.3").mul(ratio.sqrt());
  }

  private static String plain(double limit) {
    return Math.abs(limit) < 1e9 ? Long.toString((long) limit) : Double.toString(limit);
  }
}
