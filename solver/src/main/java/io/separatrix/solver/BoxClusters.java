package io.separatrix.solver;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/** Joins the narrow boxes around one multiple root, so that it is reported once. */
final class BoxClusters {
  /** The search for neighbours is quadratic, and so many boxes are a curve rather than a root. */
  private static final int MAX_BOXES = 5_000;

  private BoxClusters() {}

  /**
   * Replaces each group of boxes that lie close together by its hull, if that is no wider than √eps
   * and meets no proved root.
   */
  static List<Box> join(List<Box> boxes, double eps, List<Box> roots) {
    if (boxes.size() > MAX_BOXES) {
      return boxes;
    }
    // Rounding errors leave the boxes around a triple root many eps apart.
    double gap = Math.max(eps, Math.sqrt(eps) / 8);
    List<Box> joined = new ArrayList<>();
    boolean[] taken = new boolean[boxes.size()];
    for (int first = 0; first < taken.length; first++) {
      if (taken[first]) {
        continue;
      }
      List<Box> group = new ArrayList<>(List.of(boxes.get(first)));
      Box hull = boxes.get(first);
      for (int member = 0; member < group.size(); member++) {
        for (int other = first + 1; other < taken.length; other++) {
          if (!taken[other] && areNear(group.get(member), boxes.get(other), gap)) {
            taken[other] = true;
            group.add(boxes.get(other));
            hull = hull.hull(boxes.get(other));
          }
        }
      }
      boolean small = group.size() > 1 && hull.maxWidth() <= Math.sqrt(eps);
      joined.addAll(small && roots.stream().noneMatch(hull::intersects) ? List.of(hull) : group);
    }
    return joined;
  }

  private static boolean areNear(Box a, Box b, double gap) {
    for (int axis = 0; axis < a.dimension(); axis++) {
      if (a.lo(axis) - b.hi(axis) > gap || b.lo(axis) - a.hi(axis) > gap) {
        return false;
      }
    }
    return true;
  }
}
