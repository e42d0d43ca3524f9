package io.separatrix.symmetry;

/**
 * A symmetry that acts on variables and parameters at once. It is conjugate for a polynomial f when
 * f(γq, σx) = f(q, x) for all q and x.
 *
 * @param sigma acts on the variables x
 * @param gamma acts on the parameters q; of dimension 0 where there are none
 */
public record ConjugatePair(SignedPermutation sigma, SignedPermutation gamma) {}
