package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import io.separatrix.symmetry.Symmetries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The union of σ•seed over symmetries σ that reach every orthant with solutions. */
final class OrthantContractor implements Contractor {
  private final int dimension;
  private final List<Contractor> images;

  private OrthantContractor(int dimension, List<Contractor> images) {
    this.dimension = dimension;
    this.images = images;
  }

  static Contractor of(Symmetries symmetries, Contractor seed) {
    int dimension = seed.dimension();
    Box orthant = Box.of(Collections.nCopies(dimension, Interval.atLeast(0)));
    Contractor confined = Contractor.of(dimension, orthant::intersect).and(seed);
    List<Contractor> images = new ArrayList<>();
    for (SignedPermutation sigma : symmetries.orthantCover()) {
      images.add(confined.image(sigma));
    }
    return new OrthantContractor(dimension, images);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Box contract(Box box) {
    return contract(box, Cancellation.NEVER);
  }

  @Override
  public Box contract(Box box, Cancellation cancellation) {
    Box hull = Box.empty(dimension);
    for (Contractor image : images) {
      hull = cancellation.isRequested() ? box : hull.hull(image.contract(box, cancellation));
      if (hull.encloses(box)) {
        break;
      }
    }
    return hull;
  }
}
