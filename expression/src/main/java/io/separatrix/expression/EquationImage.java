package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.RootWitness.Finding;
import io.separatrix.interval.Box;
import java.util.List;

/**
 * A projection that has equations, with the witnesses that give it an inside.
 *
 * @param hasOtherBranches whether a part of it has no witness, and may get its inside otherwise
 */
record EquationImage(Separator projection, List<RootWitness> witnesses, boolean hasOtherBranches)
    implements Separator {
  @Override
  public int dimension() {
    return projection.dimension();
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    if (box.dimension() == dimension() && !box.isEmpty() && box.isBounded()) {
      boolean futile = false;
      for (RootWitness witness : witnesses) {
        Finding finding = witness.search(box, cancellation);
        if (finding == Finding.INSIDE) {
          return Separation.of(box, Verdict.INSIDE);
        }
        futile |= finding == Finding.REACHES_EVERY_FACE;
      }
      if (futile && !hasOtherBranches) {
        return Separation.of(box, Verdict.UNDECIDED);
      }
    }
    Separation separation = projection.separate(box, cancellation);
    return separation.specializedTo(
        new EquationImage(separation.specializedOr(projection), witnesses, hasOtherBranches));
  }
}
