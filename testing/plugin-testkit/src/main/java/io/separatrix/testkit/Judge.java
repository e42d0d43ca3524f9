package io.separatrix.testkit;

import io.separatrix.contractors.Separation;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.Arrays;

/** The rules that one separation must obey. A broken rule raises an {@link AssertionError}. */
final class Judge {
  private static final int POINTS_PER_BOX = 4;
  private static final int POINTS_PER_FACE = 6;
  private static final int SEARCH_BUDGET = 4000;

  private final Specimen specimen;
  private final Sampler sampler;

  Judge(Specimen specimen, Sampler sampler) {
    this.specimen = specimen;
    this.sampler = sampler;
  }

  static void requireCovering(Box box, Separation separation) {
    Box inside = separation.mayBeInside();
    Box outside = separation.mayBeOutside();
    if (inside.dimension() != box.dimension() || outside.dimension() != box.dimension()) {
      throw failure("a result has the wrong dimension", box, separation);
    }
    if (!box.encloses(inside) || !box.encloses(outside)) {
      throw failure("a result is not within the box", box, separation);
    }
    for (Box rest : box.minus(inside)) {
      if (!outside.encloses(rest)) {
        throw failure("the results leave part of " + rest + " uncovered", box, separation);
      }
    }
  }

  void requireSound(Box box, Separation separation) {
    if (box.isEmpty()) {
      return;
    }
    for (Sampler.Landmark landmark : sampler.landmarks()) {
      if (box.contains(landmark.point)) {
        requireKept(landmark.point, landmark.inside, box, separation);
      }
    }
    for (int i = 0; i < POINTS_PER_BOX; i++) {
      probe(sampler.pointIn(box), box, separation);
    }
    probeFaces(separation.mayBeInside(), box, separation);
    probeFaces(separation.mayBeOutside(), box, separation);
  }

  /** Tries the first doubles that a result leaves out, where a wrong rounding shows. */
  private void probeFaces(Box result, Box box, Separation separation) {
    for (int face = 0; face < 2 * box.dimension() && !result.isEmpty(); face++) {
      int axis = face / 2;
      double beyond = face % 2 == 0 ? Math.nextDown(result.lo(axis)) : Math.nextUp(result.hi(axis));
      for (int i = 0; i < POINTS_PER_FACE && box.get(axis).contains(beyond); i++) {
        double[] point = sampler.pointIn(box);
        point[axis] = beyond;
        probe(point, box, separation);
      }
    }
  }

  private void probe(double[] point, Box box, Separation separation) {
    if (!separation.undecided().contains(point)) {
      requireKept(point, specimen.contains(point), box, separation);
    }
  }

  private static void requireKept(double[] point, boolean inside, Box box, Separation separation) {
    if (!result(separation, inside).contains(point)) {
      String loss = name(inside) + " loses the " + kind(inside) + " " + Arrays.toString(point);
      throw failure(loss, box, separation);
    }
  }

  void requireMinimal(Box box, Separation separation) {
    for (boolean inside : new boolean[] {true, false}) {
      Box result = result(separation, inside);
      for (int face = 0; face < 2 * box.dimension() && !result.isEmpty(); face++) {
        int axis = face / 2;
        double bound = face % 2 == 0 ? result.lo(axis) : result.hi(axis);
        Box near = grow(box.with(axis, Interval.of(bound)));
        if (Witnesses.find(specimen, near, inside, SEARCH_BUDGET).isEmpty()) {
          String slack = name(inside) + " has no " + kind(inside) + " near its bound " + bound;
          throw failure(slack + " on axis " + axis, box, separation);
        }
      }
    }
  }

  /** Grows every side, since rounding may keep a point that is just beyond the box. */
  private Box grow(Box face) {
    Box grown = face;
    for (int axis = 0; axis < face.dimension(); axis++) {
      Interval side = face.get(axis);
      double tolerance = 1e-9 * specimen.frame().maxWidth() + 16 * Math.ulp(side.mag());
      grown = grown.with(axis, side.add(Interval.of(-tolerance, tolerance)));
    }
    return grown;
  }

  private static Box result(Separation separation, boolean inside) {
    return inside ? separation.mayBeInside() : separation.mayBeOutside();
  }

  private static String name(boolean inside) {
    return inside ? "mayBeInside" : "mayBeOutside";
  }

  static String kind(boolean inside) {
    return inside ? "member" : "non-member";
  }

  private static AssertionError failure(String what, Box box, Separation separation) {
    return new AssertionError(what + "; the box " + box + " gave " + separation);
  }
}
