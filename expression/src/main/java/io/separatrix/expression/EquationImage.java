package io.separatrix.expression;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.List;

/** A projection that has equations, with the witnesses that give it an inside. */
record EquationImage(Separator projection, List<RootWitness> witnesses) implements Separator {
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
      for (RootWitness witness : witnesses) {
        if (witness.provesInside(box, cancellation)) {
          return Separation.of(box, Verdict.INSIDE);
        }
      }
    }
    Separation separation = projection.separate(box, cancellation);
    return separation.specializedTo(
        new EquationImage(separation.specializedOr(projection), witnesses));
  }
}
