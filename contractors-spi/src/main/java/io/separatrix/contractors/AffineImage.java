package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * The image of a set under x ↦ matrix·x + offset. A box is pulled back by the inverse, separated
 * there, and both results are pushed forward again.
 */
final class AffineImage extends Composite {
  private final Separator set;
  private final IntervalMatrix matrix;
  private final IntervalMatrix inverse;
  private final Box offset;

  AffineImage(Separator set, IntervalMatrix matrix, IntervalMatrix inverse, Box offset) {
    super(offset.dimension());
    this.set = set;
    this.matrix = matrix;
    this.inverse = inverse;
    this.offset = offset;
  }

  @Override
  Pass begin(Box box) {
    Interval[] shifted = new Interval[dimension()];
    for (int axis = 0; axis < shifted.length; axis++) {
      shifted[axis] = box.get(axis).sub(offset.get(axis));
    }
    return new Pass(set, Box.of(inverse.times(shifted))) {
      @Override
      Separation accept(Separation answer) {
        return image(answer, question, box, shifted);
      }
    };
  }

  private Separation image(Separation there, Box source, Box box, Interval[] shifted) {
    if (there.verdict() != Verdict.UNDECIDED) {
      return Separation.of(box, there.verdict());
    }
    Separation result =
        Separation.of(
            there.mayBeInside().encloses(source)
                ? box
                : pushForward(there.mayBeInside(), box, shifted),
            there.mayBeOutside().encloses(source)
                ? box
                : pushForward(there.mayBeOutside(), box, shifted));
    // Interval arithmetic is monotone, so a sub-box pulls back into source, as specializing needs.
    Separator next = there.specializedOr(set);
    return next == set
        ? result
        : result.specializedTo(new AffineImage(next, matrix, inverse, offset));
  }

  private Box pushForward(Box part, Box box, Interval[] shifted) {
    Interval[] sides = new Interval[shifted.length];
    for (int axis = 0; axis < sides.length; axis++) {
      sides[axis] = part.get(axis);
    }
    Interval[] image = matrix.times(sides);
    for (int axis = 0; axis < image.length; axis++) {
      image[axis] = image[axis].intersect(shifted[axis]);
    }
    // The image of a box is slanted: its faces cut more off the box than its hull does.
    inverse.narrow(image, part);
    for (int axis = 0; axis < image.length; axis++) {
      image[axis] = image[axis].add(offset.get(axis));
    }
    return box.intersect(Box.of(image));
  }
}
