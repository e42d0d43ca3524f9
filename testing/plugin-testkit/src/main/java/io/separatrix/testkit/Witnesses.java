package io.separatrix.testkit;

import io.separatrix.contractors.Separation;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/**
 * Searches a box for a member, or for a non-member. The separator only steers: the membership test
 * confirms whatever is found.
 */
final class Witnesses {
  /** Axes take turns, since the part that matters may be thin along the narrowest of them. */
  private record Part(Box box, int nextAxis) {}

  private Witnesses() {}

  /** Looks at no more than {@code budget} parts of a bounded region. */
  static Optional<double[]> find(Specimen specimen, Box region, boolean inside, int budget) {
    Queue<Part> queue = new ArrayDeque<>(List.of(new Part(region, region.widestAxis())));
    for (int i = 0; i < budget && !queue.isEmpty(); i++) {
      Part part = queue.remove();
      Box box = part.box();
      Separation separation = specimen.separator().separate(box);
      Box possible = box.intersect(inside ? separation.mayBeInside() : separation.mayBeOutside());
      if (possible.isEmpty()) {
        continue;
      }
      List<Box> proved =
          possible.minus(inside ? separation.mayBeOutside() : separation.mayBeInside());
      double[] point = (proved.isEmpty() ? possible : proved.get(0)).mid();
      if (specimen.contains(point) == inside) {
        return Optional.of(point);
      }
      int axis = part.nextAxis();
      int next = (axis + 1) % box.dimension();
      double middle = possible.get(axis).mid();
      queue.add(new Part(possible.with(axis, Interval.of(possible.lo(axis), middle)), next));
      queue.add(new Part(possible.with(axis, Interval.of(middle, possible.hi(axis))), next));
    }
    return Optional.empty();
  }
}
