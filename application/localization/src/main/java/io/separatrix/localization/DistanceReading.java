package io.separatrix.localization;

import io.separatrix.localization.constraints.Constraint;
import io.separatrix.localization.constraints.Constraint.Breach;
import io.separatrix.localization.constraints.TravelLength;
import java.util.List;

/**
 * The reading that |p − a| + sign·|p − b| is from {@code lower} to {@code upper}. For an arrival,
 * that is the distance to a, times its slowness, plus a length τ that all the arrivals share.
 *
 * @param a the index of the first sensor
 * @param b the index of the second sensor, or of the first again
 * @param measured the value without its error
 * @param leastSlowness the event's speed over that of this arrival; 1 if the event has only one
 */
record DistanceReading(
    int index,
    int suspect,
    boolean isArrival,
    int a,
    int b,
    int sign,
    TravelLength measured,
    TravelLength lower,
    TravelLength upper,
    double leastSlowness,
    double greatestSlowness)
    implements Reading {

  @Override
  public DistanceReading widened(double metres) {
    TravelLength more = TravelLength.of(metres * greatestSlowness);
    return new DistanceReading(
        index,
        suspect,
        isArrival,
        a,
        b,
        sign,
        measured,
        lower.minus(more),
        upper.plus(more),
        leastSlowness,
        greatestSlowness);
  }

  @Override
  public List<Constraint> constraints() {
    return List.of(notTooEarly(), notTooLate());
  }

  /** Returns the constraint of the upper end. An echo at b makes a difference break it. */
  Constraint notTooEarly() {
    return isArrival
        ? Constraint.onArrival(owner(Breach.OUTLIER), a, leastSlowness, upper)
        : Constraint.onDistances(
            owner(sign < 0 ? Breach.ECHO : Breach.OUTLIER), a, 1, b, sign, upper);
  }

  Constraint notTooLate() {
    return isArrival
        ? Constraint.onArrival(owner(Breach.ECHO), a, -greatestSlowness, lower.times(-1))
        : Constraint.onDistances(owner(Breach.ECHO), a, -1, b, -sign, lower.times(-1));
  }

  double slowness() {
    return 0.5 * (leastSlowness + greatestSlowness);
  }
}
