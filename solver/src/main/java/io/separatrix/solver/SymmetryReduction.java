package io.separatrix.solver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.expression.Comparison;
import io.separatrix.expression.ConstraintSystem;
import io.separatrix.expression.Expression;
import io.separatrix.expression.spi.PolynomialForm;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.ConjugatePair;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.SignedPermutation;
import io.separatrix.symmetry.Symmetries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * The signed permutations that keep a system and its frame, and inequalities that choose one part
 * of the frame whose images cover it.
 *
 * <p>Take a variable b that some symmetry moves. Among the images of any point there is one where b
 * is largest, and so no less than any ±x that a symmetry puts in its place. The symmetries that
 * leave b alone keep those inequalities, and the argument goes on with them.
 *
 * @param order the number of symmetries
 */
record SymmetryReduction(
    BigInteger order, List<SignedPermutation> generators, List<Comparison> cuts) {
  static final SymmetryReduction NONE = new SymmetryReduction(BigInteger.ONE, List.of(), List.of());

  /** Each step searches for a group anew. Stopping early leaves a larger part, which is sound. */
  private static final int MAX_STEPS = 16;

  static SymmetryReduction of(ConstraintSystem system, Cancellation cancellation) {
    PolynomialForm form = system.polynomialForm().orElse(null);
    try {
      return form == null ? NONE : of(system, form, cancellation);
    } catch (IllegalArgumentException | CancellationException pastALimit) {
      return NONE;
    }
  }

  private static SymmetryReduction of(
      ConstraintSystem system, PolynomialForm form, Cancellation cancellation) {
    // For each chosen axis, its orbit: entries from 1, negative for a change of sign.
    Map<Integer, List<Integer>> orbits = new LinkedHashMap<>();
    Symmetries whole = group(system, form, orbits, cancellation);
    List<SignedPermutation> generators = generators(whole);
    int dimension = system.frame().variables().size();
    for (int b = 1; b <= dimension && orbits.size() < MAX_STEPS; b++) {
      List<Integer> orbit = orbit(b, generators);
      if (orbit.size() > 1) {
        orbits.put(b, orbit);
        generators = generators(group(system, form, orbits, cancellation));
      }
    }
    return orbits.isEmpty()
        ? NONE
        : new SymmetryReduction(whole.order(), generators(whole), cuts(system, orbits));
  }

  private static List<SignedPermutation> generators(Symmetries group) {
    return group.generators().stream().map(ConjugatePair::sigma).toList();
  }

  /** The symmetries that also keep the frame, and leave the chosen axes alone. */
  private static Symmetries group(
      ConstraintSystem system,
      PolynomialForm form,
      Map<Integer, List<Integer>> chosen,
      Cancellation cancellation) {
    List<String> variables = system.frame().variables();
    Box frame = system.frame().box();
    // Equal ranges, up to sign, get equal coefficients; a linear term fixes a sign.
    List<Interval> ranges = new ArrayList<>();
    List<Polynomial> terms = new ArrayList<>();
    for (int axis = 0; axis < variables.size(); axis++) {
      Interval range = frame.get(axis);
      int sign = range.equals(range.neg()) ? 0 : range.hi() > -range.lo() ? 1 : -1;
      ranges.add(sign < 0 ? range.neg() : range);
      boolean fixed = chosen.containsKey(axis + 1);
      Polynomial x = Polynomial.variable(variables.get(axis));
      int weight = 1 + (fixed ? variables.size() + axis : ranges.indexOf(ranges.get(axis)));
      terms.add(
          x.add(Polynomial.constant(fixed ? 1 : sign)).mul(x).mul(Polynomial.constant(weight)));
    }
    List<Polynomial> inequalities = new ArrayList<>(form.inequalities());
    inequalities.add(Polynomial.call("frame").mul(Polynomial.sum(terms)));
    return Symmetries.of(
        form.equations(), inequalities, variables, List.of(), cancellation::isRequested);
  }

  private static List<Integer> orbit(int start, List<SignedPermutation> generators) {
    List<Integer> orbit = new ArrayList<>(List.of(start));
    for (int i = 0; i < orbit.size(); i++) {
      int entry = orbit.get(i);
      for (SignedPermutation generator : generators) {
        int next = Integer.signum(entry) * generator.get(Math.abs(entry) - 1);
        if (!orbit.contains(next)) {
          orbit.add(next);
        }
      }
    }
    return orbit;
  }

  private static List<Comparison> cuts(
      ConstraintSystem system, Map<Integer, List<Integer>> orbits) {
    List<String> variables = system.frame().variables();
    List<Comparison> cuts = new ArrayList<>();
    orbits.forEach(
        (b, orbit) -> {
          Expression largest = Expression.variable(variables.get(b - 1));
          for (int entry : orbit) {
            Expression x = Expression.variable(variables.get(Math.abs(entry) - 1));
            if (entry == -b) {
              cuts.add(largest.atLeast(0));
            } else if (entry != b && !isImplied(b, entry, orbits)) {
              cuts.add(largest.atLeast(entry > 0 ? x : x.neg()));
            }
          }
        });
    return cuts;
  }

  /** Tells whether b ≥ entry follows from b ≥ c and c ≥ entry, for a later chosen axis c. */
  private static boolean isImplied(int b, int entry, Map<Integer, List<Integer>> orbits) {
    List<Integer> own = orbits.getOrDefault(b, List.of());
    for (Map.Entry<Integer, List<Integer>> later : orbits.entrySet()) {
      int c = later.getKey();
      if (c > b && c != entry && own.contains(c) && later.getValue().contains(entry)) {
        return true;
      }
    }
    return false;
  }
}
