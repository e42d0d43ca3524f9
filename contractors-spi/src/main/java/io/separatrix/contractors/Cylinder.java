package io.separatrix.contractors;

import io.separatrix.interval.Box;

/** A set on some axes of a larger space, with the other axes free. */
final class Cylinder extends Composite {
  private final Separator set;
  private final Axes axes;

  Cylinder(Separator set, Axes axes, int dimension) {
    super(dimension);
    this.set = set;
    this.axes = axes;
  }

  @Override
  Pass begin(Box box) {
    return new Pass(set, axes.select(box)) {
      @Override
      Separation accept(Separation answer) {
        Separation result =
            Separation.of(
                axes.replace(box, answer.mayBeInside()), axes.replace(box, answer.mayBeOutside()));
        Separator next = answer.specializedOr(set);
        return next == set ? result : result.specializedTo(new Cylinder(next, axes, dimension()));
      }
    };
  }
}
