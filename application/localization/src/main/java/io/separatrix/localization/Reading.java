package io.separatrix.localization;

/**
 * A measurement as a range of true values. For an arrival that is the distance plus an unknown
 * length, which all the arrivals of the event share.
 *
 * @param unit the same for readings that are right or wrong together: the arrivals at one sensor
 * @param a the index of the first sensor
 * @param b the index of the second sensor, or of the first again
 */
record Reading(Measurement measurement, int unit, int a, int b, Length lower, Length upper) {
  boolean isArrival() {
    return measurement.kind() == Measurement.Kind.ARRIVAL;
  }

  Reading widened(double metres) {
    return new Reading(measurement, unit, a, b, lower.plus(-metres), upper.plus(metres));
  }
}
