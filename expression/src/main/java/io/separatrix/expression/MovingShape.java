package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shape whose arguments depend on the last variables. On each box it is built from enclosures of
 * them, and its verdicts hold for every value in those.
 */
final class MovingShape implements Separator {
  private static final int REMEMBERED = 1021;

  /** The shape for some ranges of the variables that move it; null if there is none for them. */
  private record Built(Box ranges, @Nullable Separator shape) {}

  private final int dimension;
  private final int moving;
  private final Function<Box, Separator> shapeOn;

  /** A quantifier bisects its range alike for all boxes, so the same few shapes recur. */
  private final AtomicReferenceArray<@Nullable Built> recent =
      new AtomicReferenceArray<>(REMEMBERED);

  /**
   * @param moving how many variables the arguments may depend on
   * @param shapeOn builds the shape in the whole space, or throws {@link IllegalArgumentException}
   */
  MovingShape(int dimension, int moving, Function<Box, Separator> shapeOn) {
    this.dimension = dimension;
    this.moving = moving;
    this.shapeOn = shapeOn;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    if (box.dimension() != dimension) {
      throw new IllegalArgumentException(
          "expected a box of dimension " + dimension + ", but got " + box);
    }
    Separator shape = box.isEmpty() ? null : shapeOn(box);
    if (shape == null) {
      return Separation.of(box, Verdict.UNDECIDED);
    }
    // Its specialization would keep the wide arguments, which a smaller box narrows.
    Separation separation = shape.separate(box, cancellation);
    return Separation.of(separation.mayBeInside(), separation.mayBeOutside());
  }

  private @Nullable Separator shapeOn(Box box) {
    Box ranges =
        Box.ofBounds(Arrays.copyOfRange(box.bounds(), 2 * (dimension - moving), 2 * dimension));
    int slot = Math.floorMod(ranges.hashCode(), REMEMBERED);
    Built built = recent.get(slot);
    if (built == null || !built.ranges.equals(ranges)) {
      try {
        built = new Built(ranges, shapeOn.apply(box));
      } catch (IllegalArgumentException tooWideOrDegenerate) {
        built = new Built(ranges, null);
      }
      recent.set(slot, built);
    }
    return built.shape;
  }
}
