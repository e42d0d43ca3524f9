package io.separatrix.localization;

import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.Constraint;
import io.separatrix.localization.constraints.Constraint.Breach;
import io.separatrix.localization.constraints.Constraint.Owner;
import io.separatrix.localization.constraints.ConstraintSystem;
import io.separatrix.localization.constraints.TravelLength;
import java.util.ArrayList;
import java.util.List;

/** Turns readings, and the limits that the user has set, into one system of constraints. */
final class EventConstraints {
  private EventConstraints() {}

  /** Returns a system that suits this allowance, and the same one with any suspect trusted. */
  static ConstraintSystem of(SearchArea area, List<Reading> readings, Allowance allowance) {
    PlacedEvent placed = area.placed;
    List<Constraint> constraints = new ArrayList<>(area.constraints());
    // The arrivals of one suspect bind through their least upper and their greatest lower end.
    DistanceReading[] earliest = new DistanceReading[placed.suspects];
    DistanceReading[] latest = new DistanceReading[placed.suspects];
    double speed = placed.speed.mid();
    boolean allHold = allowance.outliers() == 0 && allowance.late() == 0;
    for (Reading reading : readings) {
      int i = reading.suspect();
      if (allHold || !(reading instanceof DistanceReading next && next.isArrival())) {
        constraints.addAll(reading.constraints());
      } else if (earliest[i] == null) {
        earliest[i] = next;
        latest[i] = next;
      } else {
        earliest[i] = next.upper().at(speed) < earliest[i].upper().at(speed) ? next : earliest[i];
        latest[i] = next.lower().at(speed) > latest[i].lower().at(speed) ? next : latest[i];
      }
    }
    for (int i = 0; i < earliest.length; i++) {
      if (earliest[i] != null) {
        addArrivals(earliest[i], latest[i], placed.speed, allowance, constraints);
      }
    }
    return new ConstraintSystem(
        placed.places, placed.axes.dimension(), placed.axes.tangent(), placed.speed, constraints);
  }

  /** Outliers are counted by broken constraints, so no position may break two of one suspect. */
  private static void addArrivals(
      DistanceReading earliest,
      DistanceReading latest,
      Interval speed,
      Allowance allowance,
      List<Constraint> constraints) {
    TravelLength room = earliest.upper().minus(latest.lower());
    double slow = room.at(speed.lo());
    double fast = room.at(speed.hi());
    boolean sharp = earliest.leastSlowness() == earliest.greatestSlowness();
    if (earliest.index() == latest.index() || Math.min(slow, fast) > room.error()) {
      constraints.add(earliest.notTooEarly());
      constraints.add(latest.notTooLate());
    } else if (sharp && Math.max(slow, fast) < -room.error()) {
      Owner owner = latest.owner(Breach.ECHO);
      constraints.add(Constraint.onDistances(owner, 0, 0, 0, 0, TravelLength.of(-1)));
      if (allowance.outliers() == 0) {
        constraints.add(earliest.notTooEarly());
      }
    } else {
      constraints.addAll(earliest.constraints());
    }
  }
}
