package io.separatrix.solver;

import io.separatrix.expression.spi.SystemEvaluator;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Boxes that each hold one root, and of which no two meet. Neighbouring parts of a search, and the
 * images under a symmetry, may find a root more than once.
 */
final class DistinctRoots {
  private final SystemEvaluator evaluator;

  /** The boxes by a weighted sum of their centres, which tells most of them apart. */
  private final NavigableMap<Double, List<Box>> byKey = new TreeMap<>();

  private final List<Box> doubtful = new ArrayList<>();
  private double largestReach;
  private int size;

  DistinctRoots(SystemEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Adds a box with exactly one root, and returns false if it meets an earlier one. */
  boolean add(Box root) {
    double key = 0;
    double reach = 0;
    double[] centre = root.mid();
    for (int axis = 0; axis < centre.length; axis++) {
      double weight = 1 / (centre.length * (2 + Math.sqrt(axis + 0.5)));
      key += weight * centre[axis];
      // The last term is far above the rounding of the key, and keeps the window wide enough.
      reach +=
          weight * (root.get(axis).width() + 1e-9 * Math.abs(centre[axis]) + Double.MIN_NORMAL);
    }
    largestReach = Math.max(largestReach, reach);
    for (List<Box> near :
        byKey.subMap(key - 2 * largestReach, true, key + 2 * largestReach, true).values()) {
      for (Box earlier : near) {
        if (earlier.intersects(root)) {
          if (!evaluator.hasAtMostOneRoot(earlier.hull(root).bounds())) {
            doubtful.add(root);
          }
          return false;
        }
      }
    }
    byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(root);
    size++;
    return true;
  }

  int size() {
    return size;
  }

  List<Box> boxes() {
    return byKey.values().stream().flatMap(List::stream).toList();
  }

  /** The boxes that met an earlier one, and could not be proved to hold the same root. */
  List<Box> doubtful() {
    return doubtful;
  }
}
