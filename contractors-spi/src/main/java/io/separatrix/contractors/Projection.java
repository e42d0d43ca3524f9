package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * The points x for which some z puts (x,z) in a set.
 *
 * <p>It keeps pieces: boxes of (x,z) that hold all of the set above the box it was specialized to.
 * Their shadow gives what may be inside ({@link ShadowSearch}); single values of z give what is
 * proved inside ({@link WitnessSearch}). Sub-boxes inherit the pieces, so a paving bisects the
 * range of z about once, not once for each box.
 */
record Projection(Separator set, Quantifier quantifier, List<Box> pieces) implements Separator {
  static Separator of(Separator set, Box quantified, double eps) {
    int dimension = set.dimension();
    int free = dimension - quantified.dimension();
    Quantifier quantifier = new Quantifier(Axes.range(0, free), Axes.range(free, dimension), eps);
    Box all = quantifier.bound().replace(Box.entire(dimension), quantified);
    return new Projection(set, quantifier, List.of(all));
  }

  @Override
  public int dimension() {
    return quantifier.free().count();
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    Dimensions.requireSame(dimension(), box.dimension());
    Axes free = quantifier.free();
    List<Box> above = clip(pieces, free.replace(Box.entire(set.dimension()), box));
    Box column = free.replace(hull(above), box);
    Separation whole = set.separate(column, cancellation);
    if (whole.mayBeInside().isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    // A value of z that mayBeOutside does not reach serves for all of the box.
    if (!free.replace(whole.mayBeOutside(), box).encloses(column)) {
      return Separation.of(box, Verdict.INSIDE);
    }
    Separator next = whole.specializedOr(set);
    WitnessSearch witnesses =
        new WitnessSearch(next, quantifier, whole.mayBeOutside(), cancellation);
    witnesses.tryCentreOf(whole.mayBeInside());
    if (witnesses.unproved().isEmpty()) {
      return Separation.of(box, Verdict.INSIDE);
    }
    ShadowSearch shadow =
        new ShadowSearch(next, quantifier, clip(above, whole.mayBeInside()), cancellation);
    for (Box outermost : shadow.refine()) {
      witnesses.tryCentreOf(outermost);
    }
    List<Box> refined = shadow.pieces();
    Box occupied = hull(refined);
    witnesses.searchIn(occupied);
    return Separation.of(free.select(occupied), witnesses.unproved())
        .specializedTo(new Projection(next, quantifier, refined));
  }

  private static List<Box> clip(List<Box> pieces, Box region) {
    List<Box> clipped = new ArrayList<>(pieces.size());
    for (Box piece : pieces) {
      if (piece.intersects(region)) {
        clipped.add(piece.intersect(region));
      }
    }
    return clipped;
  }

  private Box hull(List<Box> boxes) {
    Box hull = Box.empty(set.dimension());
    for (Box box : boxes) {
      hull = hull.hull(box);
    }
    return hull;
  }
}
