package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** A set on some axes of a larger space, with the other axes free. */
record Cylinder(Separator set, Axes axes, int dimension) implements Separator {
  @Override
  public Separation separate(Box box) {
    Dimensions.requireSame(dimension, box.dimension());
    Separation base = set.separate(axes.select(box));
    Separation result =
        Separation.of(
            axes.replace(box, base.mayBeInside()), axes.replace(box, base.mayBeOutside()));
    Separator next = base.specializedOr(set);
    return next == set ? result : result.specializedTo(new Cylinder(next, axes, dimension));
  }
}
