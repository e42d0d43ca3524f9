package io.separatrix.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The space in which a part of a text is read.
 *
 * @param outer the scope to which a quantifier added variables, or null if none did
 */
record Scope(List<String> variables, @Nullable Scope outer) {
  Scope {
    variables = Names.requireVariables(variables);
  }

  int dimension() {
    return variables.size();
  }

  Scope quantifying(List<String> bound) {
    List<String> all = new ArrayList<>(variables);
    all.addAll(bound);
    return new Scope(all, this);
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
