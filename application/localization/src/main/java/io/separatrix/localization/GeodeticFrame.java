package io.separatrix.localization;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Constraint;
import io.separatrix.localization.geometry.TangentAxes;

/** The points in space that lie above or below ranges of latitude and longitude. */
record GeodeticFrame(TangentAxes axes, Interval latitudes, Interval longitudes)
    implements Separator, Constraint.OpaqueSet {
  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public Separator separator() {
    return this;
  }

  @Override
  public Separation separate(Box box) {
    boolean convertible = !box.isEmpty() && box.isBounded();
    return Separation.of(box, convertible ? verdict(axes.bounds(box)) : Verdict.UNDECIDED);
  }

  /** Returns what is proved of some ranges of latitude and longitude. */
  Verdict verdict(Box bounds) {
    double turns = Math.rint((longitudes.mid() - bounds.get(1).mid()) / 360);
    Interval nearest = bounds.get(1).add(Interval.of(360 * turns));
    if (!latitudes.intersects(bounds.get(0)) || !longitudes.intersects(nearest)) {
      return Verdict.OUTSIDE;
    }
    return latitudes.encloses(bounds.get(0))
            && (longitudes.width() >= 360 || longitudes.encloses(nearest))
        ? Verdict.INSIDE
        : Verdict.UNDECIDED;
  }
}
