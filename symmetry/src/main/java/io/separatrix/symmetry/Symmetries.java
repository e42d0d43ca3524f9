package io.separatrix.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;

/**
 * The group of all pairs (σ,γ), on variables and parameters, that carry a system of polynomials to
 * itself. It is found without being listed, so it may be as large as all of Bn.
 *
 * <p>Zero and repeated polynomials are ignored, and an empty system has every symmetry. Limits: 256
 * names and polynomials together, 256 {@linkplain Polynomial#call calls}, 20,000 terms, and a
 * search of some seconds; past them, {@link IllegalArgumentException}.
 */
public final class Symmetries {
  private final List<Polynomial> system;
  private final List<String> variables;
  private final List<String> parameters;
  private final Terms terms;
  private final List<ConjugatePair> generators;
  private final List<List<SignedPermutation>> levels;

  private Symmetries(
      List<Polynomial> equations,
      List<Polynomial> inequalities,
      List<String> variables,
      List<String> parameters,
      BooleanSupplier stopped) {
    // A lone list of inequalities bounds the set whose orthants are asked for.
    this.system = List.copyOf(equations.isEmpty() ? inequalities : equations);
    this.variables = List.copyOf(variables);
    this.parameters = List.copyOf(parameters);
    terms = new Terms(new JoinedSystem(equations, inequalities, variables, parameters));
    StabiliserChain chain = new StabiliserChain(terms, stopped);
    generators = terms.split(chain.generators());
    levels = chain.levels();
  }

  /**
   * The pairs that map each polynomial to plus or minus one of the system's: symmetries of the
   * equations f = 0. The two lists of names fix the order of coordinates; each name in the system
   * must be in exactly one of them, and either may be empty.
   */
  public static Symmetries ofEquations(
      List<Polynomial> system, List<String> variables, List<String> parameters) {
    return new Symmetries(system, List.of(), variables, parameters, () -> false);
  }

  /**
   * The pairs that map each polynomial to one of the system's with its sign kept: symmetries of the
   * inequalities f ≤ 0. For one polynomial these are its conjugate pairs. Names are given as for
   * {@link #ofEquations}.
   */
  public static Symmetries ofInequalities(
      List<Polynomial> system, List<String> variables, List<String> parameters) {
    return new Symmetries(List.of(), system, variables, parameters, () -> false);
  }

  /**
   * The pairs that are symmetries both of some equations f = 0 and of some inequalities g ≤ 0.
   *
   * @param stopped asked often during the search
   * @throws java.util.concurrent.CancellationException once that is true
   * @since 0.2
   */
  public static Symmetries of(
      List<Polynomial> equations,
      List<Polynomial> inequalities,
      List<String> variables,
      List<String> parameters,
      BooleanSupplier stopped) {
    return new Symmetries(equations, inequalities, variables, parameters, stopped);
  }

  /** The number of pairs, at least 1. A σ with several partners γ counts once for each. */
  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (List<SignedPermutation> level : levels) {
      order = order.multiply(BigInteger.valueOf(level.size()));
    }
    return order;
  }

  /**
   * Pairs whose products give all the others: at most two for each name or polynomial, not always
   * the fewest possible, and none if the order is 1.
   */
  public List<ConjugatePair> generators() {
    return generators;
  }

  /** Every pair once, made one at a time, the identity first and in the same order every time. */
  public Iterable<ConjugatePair> pairs() {
    return Products::new;
  }

  /**
   * The classes of names that some symmetry carries to each other, signs aside: those of variables,
   * then those of parameters. A name that never moves is a class of its own.
   */
  public List<List<String>> orbits() {
    List<List<String>> orbits = new ArrayList<>();
    addOrbits(variables, generators.stream().map(ConjugatePair::sigma).toList(), orbits);
    addOrbits(parameters, generators.stream().map(ConjugatePair::gamma).toList(), orbits);
    return List.copyOf(orbits);
  }

  /**
   * Symmetries σ, the identity first, that carry the orthant x ≥ 0 to different orthants, which
   * together are proved to hold every solution of the equations f = 0. The proof: anywhere else,
   * some polynomial has terms of only one sign.
   *
   * @throws IllegalArgumentException if that proof fails, naming the signs where it does; or if
   *     there are parameters, or more than 12 variables
   */
  public List<SignedPermutation> orthantCover() {
    if (!parameters.isEmpty()) {
      throw new IllegalArgumentException(
          "orthants need a system without parameters: list " + parameters + " as variables");
    }
    return new OrthantCover(system, variables).from(generators);
  }

  private static void addOrbits(
      List<String> names, List<SignedPermutation> generators, List<List<String>> orbits) {
    boolean[] seen = new boolean[names.size()];
    for (int start = 0; start < seen.length; start++) {
      if (seen[start]) {
        continue;
      }
      seen[start] = true;
      List<Integer> orbit = new ArrayList<>(List.of(start));
      for (int i = 0; i < orbit.size(); i++) {
        for (SignedPermutation generator : generators) {
          int next = generator.source(orbit.get(i));
          if (!seen[next]) {
            seen[next] = true;
            orbit.add(next);
          }
        }
      }
      orbits.add(orbit.stream().sorted().map(names::get).toList());
    }
  }

  /** Counts through the choices of one member from each level, the last level fastest. */
  private final class Products implements Iterator<ConjugatePair> {
    private final int[] choice = new int[levels.size()];
    private boolean hasNext = true;

    @Override
    public boolean hasNext() {
      return hasNext;
    }

    @Override
    public ConjugatePair next() {
      if (!hasNext) {
        throw new NoSuchElementException();
      }
      SignedPermutation product = SignedPermutation.identity(terms.symbols());
      for (int level = 0; level < choice.length; level++) {
        if (choice[level] > 0) {
          product = product.compose(levels.get(level).get(choice[level]));
        }
      }
      hasNext = false;
      for (int level = choice.length - 1; level >= 0 && !hasNext; level--) {
        choice[level] = (choice[level] + 1) % levels.get(level).size();
        hasNext = choice[level] > 0;
      }
      return terms.split(product);
    }
  }
}
