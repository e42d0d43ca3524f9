package io.separatrix.conic;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded boxes, in general position or on a grid that makes tangents and flat sides common. */
final class RandomBoxes {
  private RandomBoxes() {}

  static Box general(int dimension, double reach, SplittableRandom random) {
    Interval[] sides = new Interval[dimension];
    Arrays.setAll(
        sides,
        i ->
            Interval.of(random.nextDouble(-reach, reach))
                .hull(Interval.of(random.nextDouble(-reach, reach))));
    return Box.of(sides);
  }

  static Box onGrid(int dimension, int reach, SplittableRandom random) {
    Interval[] sides = new Interval[dimension];
    Arrays.setAll(
        sides,
        i ->
            Interval.of(random.nextInt(-2 * reach, 2 * reach + 1) / 2.0)
                .hull(Interval.of(random.nextInt(-reach, reach + 1))));
    return Box.of(sides);
  }

  /** A half or so along each axis, keeping one end as a paver would. */
  static Box within(Box box, SplittableRandom random) {
    Interval[] sides = new Interval[box.dimension()];
    Arrays.setAll(
        sides,
        i ->
            Interval.of(box.get(i).mid())
                .hull(Interval.of(random.nextBoolean() ? box.lo(i) : box.hi(i))));
    return Box.of(sides);
  }

  static Box moved(Box box, double... offset) {
    double[] bounds = box.bounds();
    Arrays.setAll(bounds, i -> bounds[i] + offset[i / 2]);
    return Box.ofBounds(bounds);
  }
}
