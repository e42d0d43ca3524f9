package io.separatrix.expression;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The space in which a part of a text is read.
 *
 * @param ranges what is known of the variables there, for warnings and to try out a shape
 * @param outer the scope to which a quantifier added variables, or null if none did
 */
record Scope(List<String> variables, Box ranges, @Nullable Scope outer) {
  Scope {
    variables = Names.requireVariables(variables);
  }

  /** A space of which nothing is known but its variables. */
  static Scope of(List<String> variables) {
    return new Scope(variables, Box.entire(Names.requireVariables(variables).size()), null);
  }

  int dimension() {
    return variables.size();
  }

  Scope quantifying(Frame bound) {
    List<String> all = new ArrayList<>(variables);
    all.addAll(bound.variables());
    List<Interval> sides = new ArrayList<>();
    for (int axis = 0; axis < all.size(); axis++) {
      sides.add(axis < dimension() ? ranges.get(axis) : bound.box().get(axis - dimension()));
    }
    return new Scope(all, Box.of(sides), this);
  }

  /** The space of some of these axes, in that order. Quantified ones at its end stay so. */
  Scope select(int[] axes) {
    List<String> names = new ArrayList<>();
    List<Interval> sides = new ArrayList<>();
    for (int axis : axes) {
      names.add(variables.get(axis));
      sides.add(ranges.get(axis));
    }
    int free = Names.requireVariables(names).size();
    while (free > 1 && quantified().contains(names.get(free - 1))) {
      free--;
    }
    Scope leading = free < names.size() ? select(Arrays.copyOf(axes, free)) : null;
    return new Scope(names, Box.of(sides), leading);
  }

  /** This space as a set sees it that is then moved: the ranges of the frame do not hold there. */
  Scope beforeMoving() {
    Box known = ranges;
    for (int axis = 0; axis < dimension() - quantified().size(); axis++) {
      known = known.with(axis, Interval.entire());
    }
    return new Scope(variables, known, outer);
  }

  /** The last variables, which quantifiers added. */
  List<String> quantified() {
    Scope outermost = this;
    while (outermost.outer != null) {
      outermost = outermost.outer;
    }
    return variables.subList(outermost.dimension(), dimension());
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
