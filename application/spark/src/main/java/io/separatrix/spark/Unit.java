package io.separatrix.spark;

import java.util.Locale;

/** What may follow the name of a column of measurements. */
enum Unit {
  M(false, 0),
  KM(false, 3),
  CM(false, -2),
  MM(false, -3),
  S(true, 0),
  MS(true, -3),
  US(true, -6),
  NS(true, -9);

  final boolean isTime;

  /** The unit is ten to this power, in metres or seconds. */
  final int exponent;

  Unit(boolean isTime, int exponent) {
    this.isTime = isTime;
    this.exponent = exponent;
  }

  String suffix() {
    return "_" + name().toLowerCase(Locale.ROOT);
  }
}
