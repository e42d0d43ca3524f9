package io.separatrix.sector;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/** The points to the right of the line through an apex with x / y = slope, which is positive. */
record HalfPlane(Box apex, Interval slope) implements MonotoneArc {
  /** Returns the side of the line along a ray on which bearings are greater. */
  static MonotoneArc clockwiseOf(Box apex, Octant ray) {
    MonotoneArc seed = new HalfPlane(ray.sigma().inverse().apply(apex), ray.slopes());
    return (ray.mirrored() ? seed.not() : seed).image(ray.sigma());
  }

  @Override
  public boolean insideBelow(int axis) {
    return axis == 1;
  }

  @Override
  public Interval crossing(int axis, double at) {
    Interval offset = Interval.of(at).sub(apex.get(1 - axis));
    return apex.get(axis).add(axis == 0 ? offset.mul(slope) : offset.div(slope));
  }
}
