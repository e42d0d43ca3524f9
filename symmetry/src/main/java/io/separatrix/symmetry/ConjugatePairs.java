package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The symmetries σ of a parametric polynomial's variables, each with a partner γ on its parameters
 * such that f(γq, σx) = f(q, x). Compute them once for a family, and keep them.
 */
public final class ConjugatePairs {
  private static final int MAX_PAIRS = 50_000;

  private final List<ConjugatePair> pairs;
  private final Map<SignedPermutation, SignedPermutation> partners;

  private ConjugatePairs(
      List<ConjugatePair> pairs, Map<SignedPermutation, SignedPermutation> partners) {
    this.pairs = List.copyOf(pairs);
    this.partners = partners;
  }

  /**
   * Derives the pairs of {@code f}, which need not be linear in its parameters. The two lists fix
   * the order of coordinates; each name of {@code f} must be in exactly one of them, and either may
   * be empty. More than 50,000 pairs are refused.
   */
  public static ConjugatePairs of(Polynomial f, List<String> variables, List<String> parameters) {
    Terms terms = new Terms(new JoinedSystem(List.of(), List.of(f), variables, parameters));
    List<ConjugatePair> generators =
        terms.split(new StabiliserChain(terms, () -> false).generators());
    List<ConjugatePair> pairs = new ArrayList<>();
    Map<SignedPermutation, SignedPermutation> partners = new HashMap<>();
    pairs.add(terms.split(SignedPermutation.identity(terms.symbols())));
    partners.put(pairs.get(0).sigma(), pairs.get(0).gamma());
    for (int i = 0; i < pairs.size(); i++) {
      ConjugatePair known = pairs.get(i);
      for (ConjugatePair generator : generators) {
        SignedPermutation sigma = known.sigma().compose(generator.sigma());
        if (!partners.containsKey(sigma)) {
          SignedPermutation gamma = known.gamma().compose(generator.gamma());
          partners.put(sigma, gamma);
          pairs.add(new ConjugatePair(sigma, gamma));
        }
      }
      if (pairs.size() > MAX_PAIRS) {
        throw new IllegalArgumentException(
            "the polynomial has more than " + MAX_PAIRS + " conjugate pairs on " + variables);
      }
    }
    return new ConjugatePairs(pairs, partners);
  }

  /** One pair for each σ that has a partner, the identity first, in the same order every time. */
  public List<ConjugatePair> list() {
    return pairs;
  }

  /**
   * The choice function: a γ with f(γq, σx) = f(q, x). Where several exist, always the same one.
   *
   * @throws IllegalArgumentException if {@code sigma} has no partner
   */
  public SignedPermutation gamma(SignedPermutation sigma) {
    SignedPermutation gamma = partners.get(sigma);
    if (gamma == null) {
      throw new IllegalArgumentException(
          "no signed permutation of the parameters is conjugate to " + sigma);
    }
    return gamma;
  }
}
