package io.separatrix.localization;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.Arrays;

/**
 * The positions that meet some demands, at a speed that is known up to rounding. Boxes must be
 * bounded. Once a single condition is left, its minimal shape separator takes over.
 */
final class KnownSpeed implements Separator {
  private final Model model;
  private final Demands demands;
  private final double slow;
  private final double fast;

  KnownSpeed(Model model, Demands demands) {
    this.model = model;
    this.demands = demands;
    this.slow = model.site.speed.lo();
    this.fast = model.site.speed.hi();
  }

  @Override
  public int dimension() {
    return model.site.axes.dimension();
  }

  @Override
  public Separation separate(Box box) {
    if (box.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    Distances planes = new Distances(model.site.places, box);
    double[] kept = planes.offsets();
    Demands left = demands.within(planes, slow, fast, kept);
    if (left == null || left.areMet()) {
      return Separation.of(box, left == null ? Verdict.OUTSIDE : Verdict.INSIDE);
    }
    if (left.areFew() && left.open().length > 1) {
      left = Demands.all(withoutRedundant(left.open(), planes));
    }
    if (left.areFew() && left.open().length == 1) {
      Separator shape = left.open()[0].shape(model.site, model.options.shapes);
      Separation separation = shape.separate(box);
      return separation.specializedTo(separation.specializedOr(shape));
    }
    return Separation.of(planes.part(kept), left.mayFail(planes, slow, fast))
        .specializedTo(new KnownSpeed(model, left));
  }

  /**
   * Drops each condition g ≤ 0 that the deepest one, f ≤ 0, implies on the box: those for which g −
   * λf ≤ 0 throughout, with the λ ≥ 0 that best aligns their slopes.
   */
  private Condition[] withoutRedundant(Condition[] conditions, Distances planes) {
    Condition deepest = deepest(conditions, planes);
    planes.enclose(deepest);
    double x = planes.x;
    double y = planes.y;
    double z = planes.z;
    double norm = x * x + y * y + z * z;
    double room = deepest.possible(slow, fast) - planes.lower;
    Condition[] kept = new Condition[conditions.length];
    int count = 0;
    for (Condition condition : conditions) {
      planes.enclose(condition);
      double along = planes.x * x + planes.y * y + planes.z * z;
      double lambda = along > 0 && norm > Plane.TINY ? along / norm : 0;
      planes.x -= lambda * x;
      planes.y -= lambda * y;
      planes.z -= lambda * z;
      if (condition == deepest
          || planes.upper + planes.swing() + lambda * room > condition.certain(slow, fast)) {
        kept[count++] = condition;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Returns the condition that seems to cut off most of the box. No proof rests on the choice. */
  private Condition deepest(Condition[] conditions, Distances planes) {
    Condition deepest = conditions[0];
    double greatestDepth = Double.NEGATIVE_INFINITY;
    for (Condition condition : conditions) {
      planes.enclose(condition);
      double depth = (planes.lower - condition.possible(slow, fast)) / planes.swing();
      if (depth > greatestDepth) {
        greatestDepth = depth;
        deepest = condition;
      }
    }
    return deepest;
  }
}
