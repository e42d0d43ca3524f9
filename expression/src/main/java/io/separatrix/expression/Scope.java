package io.separatrix.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The space in which a part of a text is read.
 *
 * @param outer the scope to which a quantifier added variables, or null if none did
 * @param loops the number of enclosing quantifiers and fixpoints, whose costs multiply
 */
record Scope(List<String> variables, @Nullable Scope outer, int loops) {
  static final int MAX_LOOPS = 3;

  Scope {
    variables = Names.requireVariables(variables);
    if (loops > MAX_LOOPS) {
      throw new IllegalArgumentException(
          "exists, forall and fixpoint nest past the limit of "
              + MAX_LOOPS
              + "; one quantifier can take several variables");
    }
  }

  int dimension() {
    return variables.size();
  }

  Scope quantifying(List<String> bound) {
    List<String> all = new ArrayList<>(variables);
    all.addAll(bound);
    return new Scope(all, this, loops + 1);
  }

  Scope iterated() {
    return new Scope(variables, outer, loops + 1);
  }

  Scope restrictedTo(List<String> chosen) {
    return new Scope(chosen, null, loops);
  }

  /** Tells whether this has so many variables, or had before a quantifier added its own. */
  boolean startsWithSpaceOf(int dimension) {
    return dimension == dimension() || (outer != null && outer.startsWithSpaceOf(dimension));
  }

  @Override
  public String toString() {
    return dimension() + " (" + Source.shorten(String.join(", ", variables)) + ")";
  }
}
