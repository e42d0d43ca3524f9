package io.separatrix.localization;

import io.separatrix.localization.constraints.Constraint;
import io.separatrix.localization.constraints.Constraint.Breach;
import io.separatrix.localization.constraints.Constraint.Owner;
import java.util.List;

/** A measurement as the range of true values that it allows. */
interface Reading {
  /** Returns the measurement's place in its event. */
  int index();

  /** Is the same for readings that are right or wrong together: one wave's arrivals at a sensor. */
  int suspect();

  /** Returns this reading with more room at both ends, in metres or else in its own unit. */
  Reading widened(double more);

  /** Returns its constraints, of which no position breaks two. */
  List<Constraint> constraints();

  default Owner owner(Breach breach) {
    return new Owner(index(), suspect(), breach);
  }
}
