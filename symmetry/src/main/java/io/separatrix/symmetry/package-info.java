/**
 * Symmetries of polynomial equations within the hyperoctahedral group Bn, the symmetries of a cube.
 *
 * <p>A {@link io.separatrix.symmetry.SignedPermutation} maps boxes to boxes without rounding, so a
 * contractor written for one part of a set serves, through the set's symmetries, for all its parts.
 * {@link io.separatrix.symmetry.ConjugatePairs} finds them for a parametric family of {@link
 * io.separatrix.symmetry.Polynomial}s, and {@link io.separatrix.symmetry.Symmetries} for a whole
 * system.
 *
 * <p>The search never walks through Bn. Names that occur in unlike monomials cannot be exchanged,
 * which leaves few permutations to try; for each, the signs solve a linear system modulo 2.
 */
package io.separatrix.symmetry;
