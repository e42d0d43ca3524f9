package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.function.Function;

/**
 * A shape whose arguments depend on the variables. On each box it is built anew from enclosures of
 * them, and its verdicts hold for every value in those.
 *
 * @param shapeOn builds the shape in the whole space, or throws {@link IllegalArgumentException}
 */
record MovingShape(int dimension, Function<Box, Separator> shapeOn) implements Separator {
  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    if (box.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    Separator shape;
    try {
      shape = shapeOn.apply(box);
    } catch (IllegalArgumentException tooWideOrDegenerate) {
      return Separation.of(box, Verdict.UNDECIDED);
    }
    // Its specialization would keep the wide arguments, which a smaller box narrows.
    Separation separation = shape.separate(box, cancellation);
    return Separation.of(separation.mayBeInside(), separation.mayBeOutside());
  }
}
